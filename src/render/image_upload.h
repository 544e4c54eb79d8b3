/* Puts a depth image into the G-buffer, in place of the geometry pass. */
#ifndef RENDER_IMAGE_UPLOAD_H
#define RENDER_IMAGE_UPLOAD_H

#include "render/frame.h"

/* Zero is ready. */
typedef struct ImageUpload {
    GLuint depth;                 /* the G-buffer's texture that holds the image, */
    ViewposProjection projection; /* as this would have stored it */
    GLuint colors, normals;       /* where the image has them */
} ImageUpload;

/* `depth` is the G-buffer's. Does nothing that is done already. */
void image_upload(ImageUpload *upload, const Frame *frame, GLuint depth);
void image_upload_release(ImageUpload *upload);

#endif
