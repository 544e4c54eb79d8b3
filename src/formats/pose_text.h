/* A camera's pose, pasted as a 3x4 or 4x4 matrix, by rows or by columns. */
#ifndef FORMATS_POSE_TEXT_H
#define FORMATS_POSE_TEXT_H

#include "base/error.h"

typedef struct PastedPose {
    bool is_given;
    bool order_is_guessed; /* it has no translation to tell by, so it was taken by rows */
    double world_from_camera[16];
} PastedPose;

/* `is_view` if the text is world to camera. */
bool pose_text_parse(const char *text, bool is_view, PastedPose *pose, Error *error);

#endif
