/* Finds a camera's intrinsics in text: K as a matrix, or the JSON or YAML of a calibration. */
#ifndef FORMATS_LENS_FILE_H
#define FORMATS_LENS_FILE_H

#include "base/error.h"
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

/* `text` comes from text_decode. It fails unless there is at least one. */
bool lens_file_parse(const char *text, FileLenses *lenses, Error *error);

/* For an image of this size, or of any if `size` is NULL. NULL if several fit alike. */
const FileLens *lens_file_choose(const FileLenses *lenses, const int *size);

ViewposIntrinsics lens_file_intrinsics(const FileLens *lens, const int size[2]);

#endif
