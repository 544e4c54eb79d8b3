/* What is built on the positions: normals, culling, occlusion, shadows, and depth that fights. */
#include "render/probe.h"
#include "support/gpu.h"
#include "support/program.h"
#include "support/truth.h"

static double share_of_normals_within_1_degree(void)
{
    const Readback read = gpu_read(QUANTITY_NORMAL);
    int covered = 0, within = 0;
    for (int i = 0; i < read.width * read.height; i++) {
        const int x = i % read.width, y = i / read.width;
        if (!viewpos_is_surface(&gpu.renderer->frame.camera.projection, read.samples[i].depth))
            continue;
        const Truth truth =
            truth_trace(&gpu.demo.scene, &gpu.demo.settings.camera, x + 0.5, y + 0.5);
        covered++;
        within +=
            truth.shape >= 0 && truth_error(read.samples[i].value, truth.normal) < radians(1.0);
    }
    free(read.samples);
    return (double)within / covered;
}

TEST(edge_aware_normals_hold_at_edges)
{
    double shares[NORMALS_COUNT];
    for (int mode = 0; mode < NORMALS_COUNT; mode++) {
        gpu_draw("slopes --size 401x227 --view normal --reversed-z --depth-format 32f --normals %s",
                 names_at(&normals_names, mode));
        shares[mode] = share_of_normals_within_1_degree();
    }
    expect(shares[2] >= 0.995 && shares[2] > shares[1] && shares[1] > shares[0] && shares[0] > 0.9,
           "shares %g, %g, %g", shares[0], shares[1], shares[2]);

    const char *const others[] = {"", "--ortho -7,9,-4,5 --far 60", "--oblique 0.2,0.3,-1,-6",
                                  "--gbuffer material", "--gbuffer position"};
    EACH(options, others) {
        gpu_draw("slopes --size 401x227 --view normal %s", *options);
        expect(share_of_normals_within_1_degree() >= 0.995, "%s", *options);
    }
}

TEST(normals_hold_up_to_the_horizon)
{
    write_text("plain.scene",
               "camera eye 0 1 0 target 0 1 -1 far inf\nquad size 9e4 9e4 turn -90 0 0");
    gpu_draw("plain.scene --size 64x200 --view normal");
    expect_near(share_of_normals_within_1_degree(), 1.0, 0.0);
}

static int count_changes(const char *options, const char *change, int steps)
{
    gpu_draw("%s", options);
    const Picture before = gpu_picture();
    gpu_draw("%s %s", options, change);
    const Picture after = gpu_picture();
    const int count = count_differences(&before, &after, steps);
    free(before.rgb);
    free(after.rgb);
    return count;
}

TEST(culling_changes_nothing)
{
    /* In the hall, lights lie behind the camera and across its near plane. */
    const char *const cameras[] = {
        "--lights 1",
        "--lights 4096 --eye 0,1,-12",
        "--lights 300 --near 3 --fov 140 --time 7",
        "--lights 300 --frustum 0.02,0.2,-0.09,0.01 --jitter 0.5,0.5",
        "--lights 300 --ortho -8,8,-3,6 --near -5 --eye 0,6,0 --target 1,0,-9",
        "--lights 300 --oblique 0.3,0.2,-1,-2 --reversed-z --far inf",
        "--lights 300 --matrix 1,0,0,0,0.4,1.7,0,0,0.1,0,-1.002,-1,0,0,-0.2002,0",
        "--lights 4096 --eye 0,300,200 --target 0,0,-10 --fov 30", /* all in a few tiles */
        "--lights 300 --gbuffer position",
        "--lights 300 --mistake y-flipped",
        "--lights 300 --method fov --frustum -0.06,0.1,-0.04,0.05"};
    EACH(camera, cameras) {
        char options[256];
        snprintf(options, sizeof options, "hall --size 203x117 --no-shadows %s", *camera);
        expect(count_changes(options, "--no-culling", 1) == 0, "%s", options);
    }
    expect(count_changes("hall --size 203x117 --no-shadows", "--lights 0", 8) > 5000, "no light");
}

/* GL lets a driver offer as little room as this. */
TEST(no_light_is_dropped_when_the_lists_overflow)
{
    Clusters *clusters = &gpu.renderer->lights.clusters;
    const Clusters roomy = *clusters;
    clusters->light_capacity = clusters->run_capacity = 65536;
    const char *options = "hall --size 320x200 --no-shadows --lights 4096";
    assert_int_equal(count_changes(options, "--no-culling", 1), 0);
    assert_true(clusters->tile > 32);
    *clusters = roomy;
}

TEST(relayed_uniforms_draw_what_plain_ones_do)
{
    Picture pictures[2];
    for (int relays = 0; relays < 2; relays++) {
        programs_release(&gpu.renderer->programs);
        gpu.renderer->programs.relays = relays;
        gpu_draw("hall --size 160x90");
        pictures[relays] = gpu_picture();
    }
    GLint program = 0;
    GLuint shaders[2];
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    glGetAttachedShaders((GLuint)program, 2, NULL, shaders);
    char source[1 << 14];
    glGetShaderSource(shaders[0], sizeof source, NULL, source);
    expect_text(source, "relayed_uSize");
    assert_int_equal(count_differences(&pictures[0], &pictures[1], 2), 0);
    free(pictures[0].rgb);
    free(pictures[1].rgb);
}

/* Seen from straight above at 10 pixels a metre: a 2 m cube, whose shadow runs 2 m along +x. */
static Picture draw_cube(const char *options)
{
    write_text("cube.scene", "sky sun -1 1 0\npattern none\nlights 0\nstage size 12 6 12 unit 1\n"
                             "box at 0 1 0 size 2 2 2\nquad size 12 12 turn -90 0 0\n");
    gpu_draw("cube.scene --size 100x100 --ortho -5,5,-5,5 --far 50 %s", options);
    return gpu_picture();
}

static int green_at(const Picture *picture, int x, int y)
{
    return picture->rgb[3 * (y * picture->width + x) + 1];
}

TEST(the_shadow_falls_where_geometry_puts_it_and_nowhere_else)
{
    const Picture with = draw_cube("--eye 0,9,0 --target 0,0,0 --no-ao");
    const Picture without = draw_cube("--eye 0,9,0 --target 0,0,0 --no-ao --no-shadows");
    for (int i = 0; i < 100 * 100; i++) {
        const int x = i % 100, y = i / 100, loss = green_at(&without, x, y) - green_at(&with, x, y);
        if (x > 61 && x < 78 && y > 41 && y < 58)
            expect(loss > 50, "no shadow at %d, %d", x, y);
        else if (x < 58 || x > 81 || y < 38 || y > 61)
            expect(loss == 0, "acne at %d, %d", x, y);
    }
    free(with.rgb);
    free(without.rgb);
}

/* From the front and 45 degrees up, the cube's foot is on row 57 and its top's far edge on 29. */
TEST(occlusion_darkens_the_crease_and_leaves_no_halo)
{
    const Picture ao = draw_cube("--eye 0,9,9 --target 0,0,0 --view ao");
    expect(green_at(&ao, 50, 58) < 225, "the crease is %d", green_at(&ao, 50, 58));
    for (int y = 10; y < 42; y++)
        expect(green_at(&ao, 50, y) > 250, "a halo of %d on row %d", green_at(&ao, 50, y), y);
    assert_int_equal(green_at(&ao, 15, 80), 255);
    free(ao.rgb);
}

/* Front sheets are blue and have odd indices. A pixel of one is wrong if it is drawn orange. */
static double share_fighting(const char *options)
{
    gpu_draw("zfight --size 640x360 --gbuffer material %s", options);
    const Picture picture = gpu_picture();
    gpu.demo.scene.shape_count = 21; /* one piece of the ground can stand for all of it */
    gpu.demo.scene.shapes[20].size[0] = gpu.demo.scene.shapes[20].size[1] = 1e5;
    int front = 0, wrong = 0;
    for (int i = 0; i < 640 * 360; i += 7) {
        const int x = i % 640, y = 359 - i / 640;
        bool inside = true;
        for (int k = 0; k < 4 && inside; k++) {
            const Truth t = truth_trace(&gpu.demo.scene, &gpu.demo.settings.camera,
                                        x + (k & 1 ? 3 : -2), y + (k & 2 ? 3 : -2));
            inside = t.shape % 2 == 1;
        }
        const uint8_t *rgb = &picture.rgb[3 * (size_t)i];
        front += inside;
        wrong += inside && rgb[0] > rgb[2];
    }
    free(picture.rgb);
    assert_true(front > 5000);
    return (double)wrong / front;
}

TEST(zfight_fights_at_24_bits_and_is_clean_with_reversed_floats)
{
    const double usual = share_fighting("");
    expect(usual > 0.1, "only %g fights", usual);
    expect_near(share_fighting("--reversed-z --depth-format 32f"), 0.0, 0.0);
}

TEST(the_probe_reads_its_pixel)
{
    gpu_draw("slopes --size 200x120 --no-shadows");
    Probe probe = {0};
    ProbeReading reading;
    probe_ask(&probe, gpu.renderer, (const int[2]){150, 30});
    glFinish();
    assert_true(probe_collect(&probe, &reading));
    const Truth truth = truth_trace(&gpu.demo.scene, &gpu.demo.settings.camera, 150.5, 30.5);
    expect_near(dvec3_distance(reading.position, truth.position), 0.0, 2e-3);
    expect_near(reading.ndc[0], 0.505, 1e-9);
    expect_near(reading.error, 0.0, 1e-4);
    probe_release(&probe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(edge_aware_normals_hold_at_edges),
        cmocka_unit_test(normals_hold_up_to_the_horizon),
        cmocka_unit_test(culling_changes_nothing),
        cmocka_unit_test(no_light_is_dropped_when_the_lists_overflow),
        cmocka_unit_test(relayed_uniforms_draw_what_plain_ones_do),
        cmocka_unit_test(the_shadow_falls_where_geometry_puts_it_and_nowhere_else),
        cmocka_unit_test(occlusion_darkens_the_crease_and_leaves_no_halo),
        cmocka_unit_test(zfight_fights_at_24_bits_and_is_clean_with_reversed_floats),
        cmocka_unit_test(the_probe_reads_its_pixel),
    };
    return cmocka_run_group_tests(tests, gpu_open, gpu_close);
}
