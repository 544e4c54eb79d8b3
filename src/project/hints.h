/* Works out hints. A hint is something that the rest of a project reveals about a shader, such as
 * its engine or depth range, written as the command-line option that would state it. */
#ifndef PROJECT_HINTS_H
#define PROJECT_HINTS_H

#include "base/line.h"
#include "camera/engine.h"
#include "project/project.h"

typedef enum Certainty {
    CERTAINTY_GUESS, /* other evidence conflicts, so it is only an alternative to try */
    CERTAINTY_FACT,
    CERTAINTY_COMPLETE /* a fact that leaves no other convention open */
} Certainty;

typedef struct Hint {
    const char *options; /* one option with its value, or for a guess several; or "" */
    Certainty certainty;
    const char *grounds; /* the evidence: "src/main.c:12 has glClipControl" */
} Hint;

/* hints_add drops any hints beyond this many. */
enum { MAX_HINTS = 8 };

/* The hints for one shader. The project's pool owns their strings. */
typedef struct Hints {
    int count;
    Hint items[MAX_HINTS];
    const char *flipped_viewport;  /* the evidence that Vulkan's viewport is flipped; or NULL */
    const char *opengl_projection; /* likewise, that projections have clip z in [-1,1] */
    bool writes_own_depth;         /* see HostEvidence in check/host.h, as for the next */
    Line unlikely;
} Hints;

/* The shader to find hints for, and what its own text shows. */
typedef struct HintsDesc {
    const char *path;
    Engine engine;
    bool is_plainly_opengl;
} HintsDesc;

void hints_add(Hints *hints, const char *options, Certainty certainty, const char *grounds);

/* Adds the hints that follow from the calls and macros in the host's source: see host.h. */
void hints_from_host(Project *project, const HintsDesc *shader, Hints *hints);

/* Each of these three returns its evidence, or NULL if there is none. This one looks for a source
 * file of the shader's host that has both of these planes. */
const char *hints_find_planes(Project *project, const char *shader, double z_near, double z_far);

/* Looks for a Unity script that names the uniform and calls GL.GetGPUProjectionMatrix. `flips` gets
 * whether the call is for a render texture, whose y is flipped. */
const char *hints_find_gpu_matrix(Project *project, const char *uniform, bool *flips);

/* Looks for Unity scripts that send the corners of the frustum, all without its far plane. */
const char *hints_find_unit_rays(Project *project);

/* Returns the shown path of the vertex shader that goes with `fragment`, or NULL. If there is one,
 * `grounds` gets the evidence for it. */
const char *hints_find_vertex_shader(Project *project, const char *fragment, const char **grounds);

#endif
