/* A tiny picture of a mesh, drawn on the CPU, to judge a viewpoint before there is any GL. */
#ifndef SCENE_GLANCE_H
#define SCENE_GLANCE_H

#include "camera/camera.h"
#include "scene/mesh.h"

enum { GLANCE_SIDE = 48, GLANCE_PIXELS = GLANCE_SIDE * GLANCE_SIDE, GLANCE_PLANES = 4096 };

typedef struct Glance {
    double view_from_world[16];
    double slope;                  /* the tangent of half its field of view */
    double z[GLANCE_PIXELS];       /* INFINITY where there is nothing */
    uint16_t plane[GLANCE_PIXELS]; /* alike for triangles that lie in nearly one plane */
} Glance;

/* Fills `z` and `plane`, by the other two members. */
void glance_draw(Glance *glance, const Mesh *mesh, double radius);

/* The point at distance z under a pixel, in world space. */
void glance_point(const Glance *glance, int pixel, double z, double point[3]);

/* True unless something lies more than `margin` in front of the point. */
bool glance_sees(const Glance *glance, const double point[3], double margin);

#endif
