/* A flow is the evaluation of a whole program, in double, which gives a Fact for each node. It is
 * done at a few probes: a probe is one test pixel with one stored depth, which every texel holds.
 *
 * An unknown is a value that the file does not determine, such as an input with no role. It spreads
 * to whatever uses it, and nothing stands in for it, with two exceptions that hold for any host. An
 * unknown coordinate at which depth is read is taken to be the pixel's own, since a position must
 * be right for whichever texel it reads. And an unknown that is written to the clip position is
 * taken to be the clip position. */
#ifndef CHECK_FLOW_H
#define CHECK_FLOW_H

#include "check/binding.h"
#include "check/fact.h"

/* Probe i is at pixel i % PROBE_PIXELS, with depth i / PROBE_PIXELS. */
enum { PROBE_PIXELS = 5, PROBE_DEPTHS = 4, PROBES = PROBE_PIXELS * PROBE_DEPTHS };

typedef struct Flow {
    Pool pool;
    const Program *program;
    Camera camera;
    Roles roles;
    bool is_direct3d_9; /* its pixels are half a texel off, which shaders make up for */
    bool takes_then;    /* which side to take at a fork (a branch on an unknown) */
    double x[PROBES], y[PROBES], depth[PROBES]; /* pixels' centres, as the engine counts */
    Fact *facts;                                /* for each node */
} Flow;

/* Fill in the program, the camera and `takes_then` first. Call flow_release even on failure. */
bool flow_run(Flow *flow, const CustomSettings *flags, Error *error);
void flow_release(Flow *flow);

/* Lists the nodes that a node's value is computed from, and returns their count. With `is_exact`, a
 * loosely equal node (see Fact) gives its real operands, if they are all known. */
int flow_operands(const Flow *flow, int node, bool is_exact, int operands[3]);

/* The form of depth that a node reads, or FORM_NONE. */
DepthForm flow_depth_form(const Flow *flow, int node);

/* False unless the node is a constant, an input or inferred: something affine in the pixel, which
 * is then worked out for this camera. For a read of depth, it gives what is affine in that depth.
 */
bool flow_leaf(const Flow *flow, int node, const Camera *camera, Affine *value);

/* True if the shader reads depth from a texture or a parameter, or computes with the fragment's own
 * depth. */
bool flow_reads_depth(const Flow *flow);

/* False only if the condition is known to be false at every pixel. */
bool flow_may_hold(const Flow *flow, int condition);

/* Gives the position at which a node reads depth, in pixels from the bottom left. `u` and `v` are
 * the values of the node's operands. */
void flow_read_position(const Flow *flow, int read, double u, double v, double position[2]);

bool flow_is_for(const Flow *flow, const char *engine);

/* The stored depth and the z of each of the first pixel's probes. */
void flow_probe_depths(const Flow *flow, double depths[PROBE_DEPTHS], double zs[PROBE_DEPTHS]);

/* True if the values are equal at every probe. NaN counts as equal to NaN. */
bool values_are_equal(const double *a, const double *b);

#endif
