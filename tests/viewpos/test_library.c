/* The library's matrices, classification and unprojection, with no GL. */
#include "support/expect.h"
#include "support/truth.h"

#include <cglm/cglm.h>
#include <cglm/clipspace/ortho_lh_zo.h>
#include <cglm/clipspace/ortho_rh_zo.h>
#include <cglm/clipspace/persp_lh_zo.h>
#include <cglm/clipspace/persp_rh_zo.h>

enum { WIDTH = 37, HEIGHT = 23, PIXELS = WIDTH * HEIGHT };

static ViewposProjection build(ViewposDesc desc)
{
    ViewposProjection p;
    const ViewposResult result = viewpos_projection_build(&desc, &p);
    expect(result == VIEWPOS_OK, "%s", viewpos_result_text(result));
    return p;
}

static void expect_matrix(ViewposDesc desc, mat4 expected)
{
    const ViewposProjection p = build(desc);
    for (int i = 0; i < 16; i++)
        expect_near(p.clip_from_view[i], expected[i / 4][i % 4], 1e-6 * fabsf(p.clip_from_view[i]));
}

TEST(matrices_match_cglm)
{
    ViewposDesc d = {640,           480,          .fov_y = 0.9, .bounds = {-0.6, 1.0, -0.4, 0.5},
                     .z_near = 0.5, .z_far = 80.0};
    for (int zo = 0; zo < 2; zo++) {
        mat4 m;
        d.zero_to_one = zo;
        d.lens = VIEWPOS_LENS_FOV;
        (zo ? glm_perspective_rh_zo : glm_perspective)(0.9f, 640.0f / 480.0f, 0.5f, 80.0f, m);
        expect_matrix(d, m);
        d.lens = VIEWPOS_LENS_ORTHO;
        (zo ? glm_ortho_rh_zo : glm_ortho)(-0.6f, 1.0f, -0.4f, 0.5f, 0.5f, 80.0f, m);
        expect_matrix(d, m);
    }
    mat4 m;
    d.zero_to_one = false;
    d.lens = VIEWPOS_LENS_FRUSTUM;
    glm_frustum(-0.6f, 1.0f, -0.4f, 0.5f, 0.5f, 80.0f, m);
    expect_matrix(d, m);
}

/* The same random camera, as the library and as the truth take it. */
static ViewposDesc random_camera(uint64_t *seed, CameraSettings *c)
{
    *c = (CameraSettings){{WIDTH, HEIGHT}, (ViewposLens)random_below(seed, 4)};
    double *k = c->lens_values;
    c->fov = random_between(seed, 10.0, 130.0);
    c->z_near = pow(10.0, random_between(seed, -3.0, 1.0));
    c->z_far = c->z_near * pow(10.0, random_between(seed, 0.5, 4.0));
    for (int i = 0; i < 4; i++) {
        k[i] = c->lens == VIEWPOS_LENS_INTRINSICS
                   ? random_between(seed, 10.0, 30.0)
                   : c->z_near * random_between(seed, 0.1, 1.0) * (i % 2 ? 1.0 : -1.0);
    }
    if (c->lens != VIEWPOS_LENS_ORTHO && random_below(seed, 4) == 0)
        c->z_far = INFINITY;
    for (int i = 0, jittered = random_below(seed, 2); i < 2 * jittered; i++)
        c->jitter[i] = random_between(seed, 0.1, 0.5);

    ViewposDesc d = {WIDTH,
                     HEIGHT,
                     c->lens,
                     radians(c->fov),
                     {k[0], k[1], k[2], k[3]},
                     {k[0], k[1], k[2], k[3]},
                     .z_near = c->z_near,
                     .z_far = c->z_far,
                     .jitter = {c->jitter[0], c->jitter[1]}};
    d.zero_to_one = random_below(seed, 2);
    d.reversed = random_below(seed, 2);
    d.depth_range[0] = 0.125 * random_below(seed, 3);
    d.depth_range[1] = 1.0 - 0.125 * random_below(seed, 3);
    return d;
}

static void to_ndc(const ViewposProjection *p, const double point[3], double ndc[3])
{
    const float *m = p->clip_from_view;
    const double w = m[3] * point[0] + m[7] * point[1] + m[11] * point[2] + m[15];
    for (int i = 0; i < 3; i++)
        ndc[i] = (m[i] * point[0] + m[4 + i] * point[1] + m[8 + i] * point[2] + m[12 + i]) / w;
}

TEST(frustum_corners_land_on_the_cube)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 2000; trial++) {
        CameraSettings c;
        const ViewposDesc d = random_camera(&seed, &c);
        const ViewposProjection p = build(d);
        for (int i = 0; i < 8; i++) {
            const int right = i & 1, top = i >> 1 & 1, is_far = i >> 2;
            double point[3], ndc[3];
            truth_point(&c, right * WIDTH, top * HEIGHT, is_far ? fmin(c.z_far, 1e12) : c.z_near,
                        point);
            to_ndc(&p, point, ndc);
            expect_near(ndc[0], 2.0 * right - 1.0, 1e-6);
            expect_near(ndc[1], 2.0 * top - 1.0, 1e-6);
            expect_near(ndc[2], is_far != d.reversed ? 1.0 : d.zero_to_one ? 0.0 : -1.0, 1e-6);
        }
    }
}

TEST(an_oblique_plane_becomes_the_near_plane_and_loses_no_far_corner)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < 500; trial++) {
        CameraSettings c;
        ViewposDesc d = random_camera(&seed, &c);
        const double *plane =
            memcpy(d.oblique, (double[4]){0.05, -0.08, -1.0, -1.5 * c.z_near}, 32);
        const ViewposProjection p = build(d);
        assert_int_equal(p.shape.kind, VIEWPOS_OBLIQUE);
        const double lowest = d.zero_to_one ? 0.0 : -1.0;
        for (int i = 0; i < 4; i++) {
            double point[3] = {c.z_near * (i & 1), c.z_near * (i >> 1), 0.0}, ndc[3];
            point[2] = dvec3_dot(plane, point) + plane[3];
            to_ndc(&p, point, ndc);
            expect_near(ndc[2], d.reversed ? 1.0 : lowest, 1e-6);
            truth_point(&c, (i & 1) * WIDTH, (i >> 1) * HEIGHT, fmin(c.z_far, 1e12), point);
            to_ndc(&p, point, ndc);
            expect(d.reversed ? ndc[2] > lowest - 1e-6 : ndc[2] < 1.0 + 1e-6,
                   "a corner is cut off");
        }
    }
}

TEST(project_then_unproject)
{
    uint64_t seed = 3;
    for (int trial = 0; trial < 5000; trial++) {
        CameraSettings c;
        const ViewposProjection p = build(random_camera(&seed, &c));
        const double x = random_between(&seed, 0.0, WIDTH), y = random_between(&seed, 0.0, HEIGHT);
        double point[3], window[3], back[3];
        truth_point(&c, x, y, c.z_near * random_between(&seed, 1.0, 3.0), point);
        viewpos_project(&p, point, window);
        expect_near(hypot(window[0] - x, window[1] - y), 0.0, 1e-4);
        viewpos_unproject(&p, window, back);
        expect_near(dvec3_distance(back, point), 0.0, 1e-10 * dvec3_length(point));
        assert_true(viewpos_is_surface(&p, window[2]));
        assert_false(viewpos_is_surface(&p, p.far_depth));
    }
}

TEST(build_then_classify)
{
    uint64_t seed = 4;
    for (int trial = 0; trial < 5000; trial++) {
        CameraSettings c;
        const ViewposDesc d = random_camera(&seed, &c);
        const ViewposProjection p = build(d);
        double m[16], corner[3];
        widen(p.clip_from_view, m, 16);
        ViewposShape s;
        assert_int_equal(viewpos_classify(m, d.zero_to_one, &s), VIEWPOS_OK);

        const bool centred = c.lens == VIEWPOS_LENS_FOV && c.jitter[0] == 0.0;
        assert_int_equal(s.kind, c.lens == VIEWPOS_LENS_ORTHO ? VIEWPOS_ORTHOGRAPHIC
                                 : centred                    ? VIEWPOS_SYMMETRIC
                                                              : VIEWPOS_OFF_CENTRE);
        assert_true(s.reversed == d.reversed && !s.left_handed && !s.y_down);
        expect_near(s.z_near / c.z_near, 1.0, 2e-3);
        expect_near(1.0 / s.z_far, 1.0 / c.z_far, 2e-3 / c.z_far);
        truth_point(&c, 0.0, HEIGHT, s.z_near, corner);
        expect_near(hypot(s.bounds.left - corner[0], s.bounds.top - corner[1]), 0.0,
                    1e-5 * c.z_near);
    }
}

TEST(left_handed_and_y_down_matrices_draw_the_same_picture)
{
    for (int ortho = 0; ortho < 2; ortho++) {
        mat4 given, expected;
        glm_perspective_lh_zo(0.9f, 1.5f, 0.5f, 80.0f, given);
        glm_perspective_rh_zo(0.9f, 1.5f, 0.5f, 80.0f, expected);
        if (ortho) {
            glm_ortho_lh_zo(-3.0f, 3.0f, -2.0f, 2.0f, 0.5f, 80.0f, given);
            glm_ortho_rh_zo(-3.0f, 3.0f, -2.0f, 2.0f, 0.5f, 80.0f, expected);
        }
        given[1][1] = -given[1][1];
        ViewposDesc d = {600, 400, VIEWPOS_LENS_MATRIX, .zero_to_one = true};
        widen((const float *)given, d.matrix, 16);
        expect_matrix(d, expected);
        assert_true(build(d).shape.left_handed && build(d).shape.y_down);
    }
}

TEST(cameras_with_no_meaning_are_refused)
{
    const struct {
        ViewposResult result;
        ViewposDesc desc;
    } cases[] = {
        {VIEWPOS_BAD_SIZE, {0, 4, .fov_y = 1, .z_near = 1, .z_far = 2}},
        {VIEWPOS_BAD_FOV, {4, 4, .fov_y = 60, .z_near = 1, .z_far = 2}},
        {VIEWPOS_BAD_NEAR, {4, 4, .fov_y = 1, .z_near = NAN, .z_far = 2}},
        {VIEWPOS_BAD_FAR, {4, 4, .fov_y = 1, .z_near = 2, .z_far = 2}},
        {VIEWPOS_BAD_BOUNDS, {4, 4, VIEWPOS_LENS_FRUSTUM, .z_near = 1, .z_far = 2}},
        {VIEWPOS_BAD_INTRINSICS, {4, 4, VIEWPOS_LENS_INTRINSICS, .z_near = 1, .z_far = 2}},
        {VIEWPOS_INFINITE_ORTHO, {4, 4, VIEWPOS_LENS_ORTHO, .z_far = INFINITY}},
        {VIEWPOS_BAD_PLANE, {4, 4, .fov_y = 1, .z_near = 1, .z_far = 2, .oblique = {0, 0, 1, 1}}},
        {VIEWPOS_BAD_DEPTH_RANGE,
         {4, 4, .fov_y = 1, .z_near = 1, .z_far = 2, .depth_range = {0, 2}}},
        {VIEWPOS_SINGULAR, {4, 4, VIEWPOS_LENS_MATRIX}},
        {VIEWPOS_NOT_PROJECTION,
         {4, 4, VIEWPOS_LENS_MATRIX, .matrix = {[0] = 1, [5] = 1, [10] = 1, [15] = 1}}},
    };
    EACH(c, cases) {
        ViewposProjection p = {.width = 7};
        assert_int_equal(viewpos_projection_build(&c->desc, &p), c->result);
        assert_int_equal(p.width, 7);
    }
}

/* 24-bit depth with near 0.1 and far 1000 steps by z^2 (f - n) / (f n 2^24). */
TEST(depth_step_follows_the_closed_form)
{
    const ViewposProjection p =
        build((ViewposDesc){64, 64, .fov_y = 1, .z_near = 0.1, .z_far = 1e3});
    expect_near(viewpos_depth_step(&p, 24, (double[3]){0.0, 0.0, -100.0}), 5.9599e-3, 1e-6);

    /* Floats near 0.1 are 2^-27 apart, and near 1000 they are 2^-14, whatever depth could hold. */
    expect_near(viewpos_depth_step(&p, 32, (double[3]){0.0, 0.0, -0.1}), ldexp(1.0, -27), 1e-12);
    const ViewposProjection reversed = build((ViewposDesc){
        64, 64, .fov_y = 1, .z_near = 0.1, .z_far = 1e3, .zero_to_one = true, .reversed = true});
    expect_near(viewpos_depth_step(&reversed, 32, (double[3]){0.0, 0.0, -1e3}), ldexp(1.0, -14),
                1e-9);
}

static float encode(const ViewposProjection *p, const CameraSettings *c, ViewposEncoding encoding,
                    const double point[3])
{
    double ndc[3];
    to_ndc(p, point, ndc);
    const double t = p->zero_to_one ? ndc[2] : 0.5 * ndc[2] + 0.5, z = -point[2];
    const double samples[] = {p->depth_range[0] + t * (p->depth_range[1] - p->depth_range[0]), z,
                              c->lens == VIEWPOS_LENS_ORTHO ? z : dvec3_length(point),
                              (z - c->z_near) / (c->z_far - c->z_near)};
    return (float)samples[encoding];
}

TEST(images_unproject_in_every_encoding)
{
    uint64_t seed = 5;
    for (int trial = 0; trial < 400; trial++) {
        CameraSettings c;
        const ViewposProjection p = build(random_camera(&seed, &c));
        float samples[PIXELS], positions[PIXELS][3];
        double truth[PIXELS][3];
        const ViewposImage image = {samples, (ViewposEncoding)(trial % 4), trial / 4 % 2};
        for (int i = 0; i < PIXELS; i++) {
            const int row = i / WIDTH;
            const double x = i % WIDTH + 0.5, y = image.bottom_up ? row + 0.5 : HEIGHT - row - 0.5;
            truth_point(&c, x, y, c.z_near * random_between(&seed, 1.1, 3.0), truth[i]);
            samples[i] = encode(&p, &c, image.encoding, truth[i]);
            if (image.encoding == VIEWPOS_ENCODING_WINDOW)
                truth_unproject(&p, x, y, samples[i], truth[i]);
        }
        const float background[] = {(float)p.far_depth, 0.0f, 0.0f, 1.0f};
        samples[0] = background[image.encoding];
        samples[1] = NAN;
        samples[2] = INFINITY;
        samples[3] = -INFINITY;

        const bool possible = image.encoding != VIEWPOS_ENCODING_NORMALIZED || isfinite(c.z_far);
        assert_int_equal(viewpos_unproject_image(&p, &image, positions[0]),
                         possible ? VIEWPOS_OK : VIEWPOS_BAD_ENCODING);
        for (int i = 0; i < PIXELS && possible; i++) {
            if (i < 4)
                expect(isnan(positions[i][0]) && isnan(positions[i][2]), "sample %d is kept", i);
            else
                expect_near(truth_error(positions[i], truth[i]), 0.0, 1e-6);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(matrices_match_cglm),
        cmocka_unit_test(frustum_corners_land_on_the_cube),
        cmocka_unit_test(an_oblique_plane_becomes_the_near_plane_and_loses_no_far_corner),
        cmocka_unit_test(project_then_unproject),
        cmocka_unit_test(build_then_classify),
        cmocka_unit_test(left_handed_and_y_down_matrices_draw_the_same_picture),
        cmocka_unit_test(cameras_with_no_meaning_are_refused),
        cmocka_unit_test(depth_step_follows_the_closed_form),
        cmocka_unit_test(images_unproject_in_every_encoding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
