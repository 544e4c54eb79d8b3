/* The verdict on a user's shader. It needs no GL, and runs no other program.
 *
 *   file -> tokens -> syntax tree -> graph        lang/
 *        -> roles -> values at the probes         binding.c, flow.c
 *        -> right and suspect values              candidates.c, suspect.c, judge.c
 *
 * That is one trial. If it does not pass, the other common readings of each guess are tried. */
#ifndef CHECK_CHECK_H
#define CHECK_CHECK_H

#include "check/needs.h"
#include "check/sweep.h"
#include "check/variation.h"

typedef enum Verdict { VERDICT_PASS, VERDICT_FAIL, VERDICT_UNDECIDED } Verdict;

typedef struct CheckDesc {
    const Settings *settings;
    const char *text; /* of the shader's file, from text_decode */
    bool reads_no_files;
    bool tries_other_cameras; /* whatever the verdict; they are always tried after a pass */
    bool is_brief;            /* skip the other cameras and the precision */

    bool skips_depthless; /* stop early if no depth is read: see Check.is_depthless */

    /* A passing check of the same shader under another camera, or NULL. If it is given, no other
     * reading is tried, and the shader must reach at least the Level that it reached then. */
    const struct Check *before;

    /* Gives the settings as they would be with the options in `words` added. */
    bool (*amend)(const void *data, int count, char *const *words, Settings *result, Error *error);
    const void *data;
} CheckDesc;

/* The result under one of the other cameras of variation.h. */
typedef struct CheckCase {
    const char *name;
    bool pass;
} CheckCase;

typedef struct Check {
    Verdict verdict;
    bool is_depthless;   /* it reads no depth under any of its macros, and was judged no further */
    const char *learnt;  /* more notes, each ending in a \n, for the caller to set; or NULL */
    const char *include; /* the file reported on, if the trial's includes it; or NULL */
    Trial *trial;        /* the trial that the report describes */
    int earlier_count;
    Trial *earlier[5];  /* replaced trials, kept because they own strings used here */
    Reading assumed;    /* the options by which `trial` differs from the first trial */
    bool passed_before; /* see CheckDesc.before */
    bool has_sweep;
    Sweep sweep;
    Needs needs;
    int case_count;
    CheckCase cases[VARIATION_COUNT];
} Check;

/* Call check_release afterwards, even on failure. */
bool check_run(const CheckDesc *desc, Check *check, Error *error);
void check_release(Check *check);

#endif
