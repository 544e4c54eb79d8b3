/* Geometry made to measure for a camera: a grid of facets that fills its view and spans its depth
 * range. Each is slanted its own way and they lie in shuffled order, so that an error in x, y or
 * depth cannot pass for one in another. */
#ifndef MEASURE_RAMP_H
#define MEASURE_RAMP_H

#include "render/renderer.h"

enum { RAMP_COLUMNS = 8, RAMP_ROWS = 6 };

typedef struct Facet {
    bool exists;         /* an oblique plane can clip a whole cell */
    double planes[2][4]; /* of its lower right and upper left triangles */
} Facet;

/* Zero is ready to be built, any number of times. */
typedef struct Ramp {
    Scene scene;
    Settings settings; /* as drawn */
    Camera camera;
    int columns, rows;
    Facet facets[RAMP_COLUMNS * RAMP_ROWS];
} Ramp;

/* Makes the ramp for this camera, wherever its eye is, and hands it to the renderer. */
bool ramp_build(Ramp *ramp, Renderer *renderer, const CameraSettings *camera, Error *error);

bool ramp_draw(Ramp *ramp, Renderer *renderer, Method method, Error *error);

/* Where the pixel's ray really meets the ramp, in double. False if it does not. */
bool ramp_truth(const Ramp *ramp, int x, int y, double position[3]);

/* Takes the ramp from the renderer too. */
void ramp_release(Ramp *ramp, Renderer *renderer);

#endif
