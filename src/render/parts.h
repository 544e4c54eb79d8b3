/* A mesh cut into compact runs of triangles, so that those out of view need not be drawn. */
#ifndef RENDER_PARTS_H
#define RENDER_PARTS_H

#include "camera/camera.h"
#include "scene/mesh.h"

typedef struct Part {
    size_t batch, first, count; /* of indices */
    Box bounds;
    double distance; /* from the latest camera */
} Part;

/* Zero is none. */
typedef struct Parts {
    Part *all, *seen;
    size_t count, seen_count;
} Parts;

/* Returns the mesh's indices in the parts' order, for the caller to free; NULL if memory has run
 * out. No triangle leaves its batch. */
uint32_t *parts_build(Parts *parts, const Mesh *mesh);
void parts_release(Parts *parts);

/* Fills `seen` with those that may reach into the frustum. */
void parts_find_seen(Parts *parts, const Camera *camera, bool nearest_first);

/* The back of a solid shows only along a ray that starts inside it, where the near plane cuts it.
 * False if no ray can. */
bool parts_may_show_backs(const Mesh *mesh, const Camera *camera);

#endif
