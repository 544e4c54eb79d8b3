/* An interpretation is one way to take a shader's value as a position or a linear depth: its space,
 * sign, scale and origin. This module converts a value to view space under an interpretation, as
 * evidence for the diagnosis. */
#ifndef CHECK_INTERPRETATION_H
#define CHECK_INTERPRETATION_H

#include "check/flow.h"
#include "mistakes/diagnosis.h"

typedef enum Scale {
    SCALE_UNITS,
    SCALE_FAR,   /* z / far */
    SCALE_PLANES /* 0 on the near plane, and 1 on the far one */
} Scale;

/* Where a world position is measured from. */
typedef enum Origin {
    ORIGIN_WORLD,
    ORIGIN_EYE,
    ORIGIN_HEAD /* Minecraft's player, about which the eye bobs */
} Origin;

typedef struct Interpretation {
    Computes computes;
    bool flips_z; /* z has the opposite of its usual sign */
    Scale scale;
    Origin origin;
    bool is_homogeneous; /* it is yet to be divided by its fourth component */
} Interpretation;

/* Up to four nodes that the shader treats as one scalar or vector. */
typedef struct Vector {
    int count, nodes[4];
} Vector;

/* Where a value's depth is taken to belong. */
typedef enum Location {
    LOCATION_READ,  /* at the very point where it was read */
    LOCATION_TEXEL, /* at the centre of that texel */
    LOCATION_PIXEL  /* at the pixel that is being shaded */
} Location;

/* Evidence, with the storage that it points to, so a Case must not move after case_begin. */
typedef struct Case {
    Camera camera; /* with its pose measured from the interpretation's origin */
    double view_from_value[16];
    Evidence evidence;
    Observation at_probes[PROBES];
} Case;

/* Starts a case with no observations. `uses` are the Uses bits of the value. */
void case_begin(Case *c, const Camera *camera, const Interpretation *as, unsigned uses);

/* Takes the value's numbers to our view space. */
void case_observe(const Case *c, const Interpretation *as, const double value[4],
                  double position[3]);

/* The vector's first three components must be known; for linear depth, its first. */
void case_at_probes(Case *c, const Flow *flow, const Vector *vector, const Interpretation *as,
                    Location location);

/* The Uses bits of the components that this interpretation looks at. */
unsigned vector_uses(const Flow *flow, const Vector *vector, const Interpretation *as);

/* Returns a "slice": a flag for each node, set if the vector is computed from that node. It is in
 * the flow's pool, or NULL if that is exhausted. `follows_forks` adds the conditions of forks. */
bool *vector_slice(Flow *flow, const Vector *vector, bool is_exact, bool follows_forks);

/* For each input, whether a node of the slice takes its value. NULL if memory has run out. */
bool *slice_inputs(Flow *flow, const bool *slice);
int vector_read(const Flow *flow, const Vector *vector);

/* Gives the position that a probe's depth belongs to, in pixels from the bottom left. `read` is the
 * node that reads depth, or 0 for the pixel itself. */
void locate_probe(const Flow *flow, int read, Location location, int probe, double position[2]);

/* How many texels the read moves across for each pixel: 2 in a pass at half size. */
double locate_scale(const Flow *flow, int read);

/* As locate_probe, for a read whose operands are (u, v), at the pixel (x, y). */
void locate(const Flow *flow, int read, Location location, const double uv[2],
            const double pixel[2], double position[2]);

#endif
