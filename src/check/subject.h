/* Chooses the value of a shader that is to be judged. */
#ifndef CHECK_SUBJECT_H
#define CHECK_SUBJECT_H

#include "check/candidates.h"

/* A value as the user knows it. */
typedef struct Mention {
    const char *name; /* NULL for none */
    bool is_result;   /* of the function of that name */
    Place place;
} Mention;

typedef struct Subject {
    Tap tap;
    Reading reading;
    Mention value;
    Mention origin; /* the first to hold the same numbers: where they are made */
    Mention right_before, wrong_beside; /* other values that the user may have meant */
    bool was_found;                     /* and not named by --value or the contract */
} Subject;

/* Also marks the inputs that matter to it. Fails if one of those has no role. */
bool subject_choose(Subject *subject, UserRun *run, const Candidates *candidates,
                    const CustomSettings *wishes, const Camera *camera, Error *error);

#endif
