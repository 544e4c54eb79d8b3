/* Runs a user's shader on the GPU, and judges it. */
#ifndef CHECK_CHECK_H
#define CHECK_CHECK_H

#include "check/diagnosis.h"
#include "check/user_shader.h"

typedef struct CheckResult {
    ViewposProjection projection;
    Verdict verdict;
    Diagnosis diagnosis; /* if it failed */
    double stable_error; /* the max_error of `stable` on the same frame */
} CheckResult;

bool check_run(Renderer *renderer, UserShader *shader, const CameraSettings *camera,
               CheckResult *result, Error *error);

enum { CHECK_CASES = 10 };

typedef struct CheckCase {
    const char *name;
    bool pass;
} CheckCase;

/* Other projections under the depth convention of `own`, and then other conventions. */
bool check_other_cameras(Renderer *renderer, UserShader *shader, const ViewposProjection *own,
                         CheckCase cases[CHECK_CASES], Error *error);

#endif
