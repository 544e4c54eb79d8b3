/* What `check` says, as text or as JSON. */
#ifndef CHECK_REPORT_H
#define CHECK_REPORT_H

#include "check/check.h"

typedef struct Report {
    const UserShader *shader;
    const CustomSettings *custom;
    const char *renderer;
    bool engine_is_given;
    CheckResult result;
    bool has_cases;
    CheckCase cases[CHECK_CASES];
} Report;

void report_print_text(const Report *report, FILE *file);
void report_print_json(const Report *report, FILE *file);

#endif
