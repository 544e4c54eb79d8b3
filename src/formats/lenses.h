/* The cameras that a calibration file describes. */
#ifndef FORMATS_LENSES_H
#define FORMATS_LENSES_H

#include "viewpos/viewpos.h"

typedef struct FileLens {
    ViewposIntrinsics k; /* in OpenCV's convention */
    double angles[2];    /* where the file has only these: the fields of view in x and y, or 0 */
    int size[2];         /* that it was made for; 0 if the file does not say */
    bool is_distorted, is_skewed;
    bool names_depth; /* as against the colour camera of the same device */
} FileLens;

/* Each differs from the others. */
typedef struct FileLenses {
    int count;
    FileLens items[16];
} FileLenses;

#endif
