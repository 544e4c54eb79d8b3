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

/* Loads the shader of `custom` and judges it. The other cameras are tried if it passes, or if
 * `always_cases`. The caller releases `shader`, after a failure too. */
bool report_make(Report *report, Renderer *renderer, UserShader *shader,
                 const CustomSettings *custom, const CameraSettings *settings, const Camera *camera,
                 bool always_cases, Error *error);

void report_print_text(const Report *report, FILE *file);
void report_print_json(const Report *report, FILE *file);

#endif
