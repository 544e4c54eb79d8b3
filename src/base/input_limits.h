/* Every limit on input. docs/reference.md lists them for users. */
#ifndef BASE_INPUT_LIMITS_H
#define BASE_INPUT_LIMITS_H

enum {
    MAX_SIDE = 16384,         /* pixels, for frames, depth images and textures */
    MAX_TEXT_BYTES = 1 << 20, /* scene, matrix, shader and camera files */
    MAX_MODEL_BYTES = 1 << 30,
    MAX_TRIANGLES = 20000000,
    MAX_SHAPES = 10000, /* in a scene file, after its repeats */
    MAX_FACETS = 256,   /* of a round shape */
    MAX_LIGHTS = 4096
};

#define MAX_DEPTH_BYTES 0x80000000u /* of samples, unpacked */

/* Coordinates and times, so that their squares and products still fit in a float. */
#define MAX_MAGNITUDE 1e12

#endif
