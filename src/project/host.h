/* Searches the source of the host, the application that loads the shaders, for clues and for the
 * shaders that it loads together. A clue is a call or macro that reveals a graphics API or a
 * convention, or marks a program's main function. The source is searched as text, not parsed. */
#ifndef PROJECT_HOST_H
#define PROJECT_HOST_H

#include "lang/tokens.h"
#include "project/project.h"

typedef enum Clue {
    CLUE_OPENGL,
    CLUE_VULKAN,
    CLUE_CLIP_ZERO_TO_ONE,
    CLUE_CLIP_MINUS_ONE_TO_ONE,
    CLUE_GLM_ZERO_TO_ONE,
    CLUE_GLM_LEFT_HANDED,
    CLUE_CLEARS_TO_ZERO,
    CLUE_D3D_RIGHT_HANDED,
    CLUE_D3D_LEFT_HANDED,
    CLUE_THREE_LOGARITHMIC,
    CLUE_THREE_REVERSED,
    CLUE_TESTS_LESS, /* a depth test of Direct3D, Vulkan or WebGPU */
    CLUE_TESTS_GREATER,
    CLUE_GLM,               /* its matrices are for column vectors, as GLSL's usually are */
    CLUE_OPENGL_PROJECTION, /* a call that gives clip z in [-1,1], unless GLM is told otherwise */
    CLUE_ZERO_TO_ONE_PROJECTION,
    CLUE_FLIPS_PROJECTION, /* so that Vulkan's viewport need not be flipped */
    CLUE_FLIPS_VIEWPORT,
    CLUE_XNA, /* or MonoGame, neither of which lets a shader read the depth buffer */
    CLUE_BEVY_ORTHOGRAPHIC,
    CLUE_UNIT_RAYS, /* a Unity script makes the frustum's corners without the far plane */
    CLUE_FAR_RAYS,
    CLUE_MAIN,
    CLUE_COUNT
} Clue;

/* The first place in a file where one of the patterns for a clue matches. */
typedef struct HostMatch {
    Clue clue;
    const char *word;
    Place place; /* with a full path */
} HostMatch;

/* The file names of two shaders that the host loads together, as the host spells them. */
typedef struct StagePair {
    const char *vertex, *fragment;
    Place place;
} StagePair;

/* A number that the host gives to a near or far plane. */
typedef struct HostPlane {
    bool is_far;
    double distance;
    Place place;
} HostPlane;

/* A Unity script that calls GL.GetGPUProjectionMatrix, always with the same flag. */
typedef struct GpuMatrixScript {
    const char *text;
    bool flips;
    Place place;
} GpuMatrixScript;

typedef struct Host {
    struct {
        HostMatch *items;
        int count, capacity;
    } matches;
    struct {
        StagePair *items;
        int count, capacity;
    } pairs;
    struct {
        HostPlane *items;
        int count, capacity;
    } planes;
    struct {
        GpuMatrixScript *items;
        int count, capacity;
    } scripts;
} Host;

/* Searches the host's source on the first call, and returns the same result after that. */
const Host *host_read(Project *project);

#endif
