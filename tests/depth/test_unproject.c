/* `viewpos unproject`: one scene of slanted planes, under an off-centre camera, in every format. */
#include "support/depth_files.h"
#include "support/gpu.h"
#include "support/program.h"
#include "support/truth.h"

#include <stb_image_write.h>

#define CAMERA "--frustum -0.424,0.636,-0.3,0.44 --near 1 --far 20 "

enum { WINDOW, REVERSED, Z, DISTANCE, NORMALIZED, KINDS };
static const char *const kind_options[KINDS] = {"--encoding window",
                                                "--encoding window --reversed-z", "--encoding z",
                                                "--encoding distance", "--encoding normalized"};
static const double PLANES[2][4] = {{0.36, 0.48, 0.8, 4.0}, {-0.6, 0.0, 0.8, 7.0}};

static double points[PIXELS][3], images[KINDS][PIXELS];

/* The left half is one plane, the right half another, and the top three rows are background. */
static int make_scene(void **state)
{
    const CameraSettings camera = {{WIDTH, HEIGHT},
                                   VIEWPOS_LENS_FRUSTUM,
                                   .lens_values = {-0.424, 0.636, -0.3, 0.44},
                                   .z_near = 1.0};
    for (int i = 0; i < PIXELS; i++) {
        const int x = i % WIDTH, row = i / WIDTH;
        const double *plane = PLANES[x > WIDTH / 2];
        truth_point(&camera, x + 0.5, HEIGHT - row - 0.5, 1.0, points[i]);
        const double z = -plane[3] / dvec3_dot(plane, points[i]), window = (1.0 - 1.0 / z) / 0.95;
        truth_point(&camera, x + 0.5, HEIGHT - row - 0.5, row < 3 ? NAN : z, points[i]);
        const double values[2][KINDS] = {
            {window, 1.0 - window, z, dvec3_length(points[i]), (z - 1.0) / 19.0},
            {1.0, 0.0, 0.0, 0.0, 1.0}};
        for (int kind = 0; kind < KINDS; kind++)
            images[kind][i] = values[row < 3][kind];
    }
    return gpu_open(state);
}

static const double *scaled(int kind, double factor)
{
    static double image[PIXELS];
    for (int i = 0; i < PIXELS; i++)
        image[i] = factor * images[kind][i];
    return image;
}

/* The file's name says nothing of its format. */
static void expect_points(int kind, const char *options, double slack)
{
    const char *said =
        run_viewpos(0, "unproject depth " CAMERA "%s %s -o out.npy", kind_options[kind], options);
    expect(!strstr(said, "warning") && strstr(said, "1802 kept, 159 dropped"), "%s", said);
    float *positions = read_npy("out.npy", "(37, 53, 3)");
    for (size_t i = 0; i < PIXELS; i++) {
        const double error = truth_error(&positions[3 * i], points[i]);
        expect(isnan(points[i][0]) ? isnan(positions[3 * i]) : error <= slack,
               "%s %s: pixel %zu is out by %g", kind_options[kind], options, i, error);
    }
    free(positions);
}

TEST(float_formats_give_the_same_points_in_every_encoding)
{
    for (int kind = 0; kind < KINDS; kind++) {
        write_npy("depth", images[kind], 1, "<f4", false, "(%d, %d)");
        expect_points(kind, "", 1e-6);
        write_npy("depth", images[kind], 2, ">f4", true, "(%d, %d, 1)");
        expect_points(kind, "", 1e-6);
        write_npy("depth", images[kind], 3, kind % 2 ? "<f8" : ">f8", kind % 2, "(1, %d, %d)");
        expect_points(kind, "", 1e-6);
        for (int other = 0; other < 2; other++) {
            write_pfm("depth", images[kind], other);
            expect_points(kind, "", 1e-6);
            write_raw("depth", images[kind], other);
            expect_points(kind, other ? "--size 53x37 --bottom-up" : "--size 53x37", 1e-6);
        }
    }
    write_npy("depth", images[Z], 1, "<f2", false, "(%d, %d)");
    expect_points(Z, "", 5e-4);
}

TEST(integers_span_their_range_or_take_a_scale)
{
    for (int kind = 0; kind < KINDS; kind++) {
        const bool metric = kind == Z || kind == DISTANCE;
        write_png16("depth", scaled(kind, metric ? 1e3 : 65535.0));
        expect_points(kind, metric ? "--scale 1000" : "", 1.5e-4);
        write_npy("depth", scaled(kind, metric ? 1e3 : 65535.0), 1, ">u2", false, "(%d, %d)");
        expect_points(kind, metric ? "--scale 1000" : "", 1.5e-4);
        write_npy("depth", scaled(kind, metric ? 1e7 : 4294967295.0), 1, "<u4", true, "(%d, %d)");
        expect_points(kind, metric ? "--scale 1e7" : "", 1e-6);
    }
}

TEST(exr_depth_is_found_by_its_channels_name)
{
    write_exr("depth", images[Z], (const char *[]){"Z", NULL}, 0, false, false);
#ifdef VIEWPOS_HAVE_OPENEXR
    expect_points(Z, "", 1e-6);
    write_exr("depth", images[WINDOW], (const char *[]){"B", "G", "R", "depth", NULL}, 3, false,
              true);
    expect_points(WINDOW, "", 1e-6);
    write_exr("depth", images[Z],
              (const char *[]){"View.Depth.Z", "View.Normal.X", "View.Normal.Z", NULL}, 0, true,
              false);
    expect_points(Z, "", 5e-4);
    write_exr("depth", images[DISTANCE], (const char *[]){"Y", NULL}, 0, false, false);
    expect_points(DISTANCE, "", 1e-6);
    write_exr("depth", images[Z], (const char *[]){"mist", "range", NULL}, 1, false, false);
    expect_points(Z, "--channel range", 1e-6);
    expect_text(run_viewpos(2, "unproject depth -o out.npy"), "--channel among mist, range");
    write_exr("depth", images[WINDOW], (const char *[]){"B", "G", "R", NULL}, 2, false, false);
    expect_text(run_viewpos(2, "unproject depth -o out.npy"), "colour picture");
#else
    expect_text(run_viewpos(2, "unproject depth -o out.npy"), "libopenexr-dev");
#endif
}

TEST(a_ply_holds_points_normals_and_colours)
{
    uint8_t colors[PIXELS][3];
    for (int i = 0; i < PIXELS; i++)
        memcpy(colors[i], (uint8_t[3]){(uint8_t)(i % WIDTH), (uint8_t)(i / WIDTH), 200}, 3);
    stbi_write_png("color.png", WIDTH, HEIGHT, 3, colors, 0);
    write_pfm("depth", images[Z], false);
    run_viewpos(0, "unproject depth " CAMERA
                   "--encoding z --axes opencv --color color.png -o out.ply");

    const Bytes ply = read_bytes("out.ply");
    const size_t start = ply.size - (size_t)27 * 1802;
    ply.data[start - 1] = '\0';
    expect_text((const char *)ply.data, "format binary_little_endian 1.0\n");
    expect_text((const char *)ply.data, "element vertex 1802\nproperty float x\n");
    expect_text((const char *)ply.data, "property uchar blue\nend_header");
    for (size_t i = 159; i < PIXELS; i++) {
        const uint8_t *record = ply.data + start + 27 * (i - 159);
        const double *p = points[i], *n = PLANES[i % WIDTH > WIDTH / 2];
        float values[6];
        memcpy(values, record, sizeof values);
        expect_near(truth_error(values, (double[3]){p[0], -p[1], -p[2]}), 0.0, 1e-6);
        expect_near(truth_error(values + 3, (double[3]){n[0], -n[1], -n[2]}), 0.0, 1e-4);
        assert_memory_equal(record + 24, colors[i], 3);
    }
    free(ply.data);
}

TEST(a_dump_unprojects_to_the_gpus_positions)
{
    const char *const cameras[] = {
        "", "--reversed-z --depth-format 32f --far inf", "--ortho -7,9,-4,5 --near -30 --far 20",
        "--depth-format 16 --depth-range 0.2,0.7",
        "--intrinsics 60,61,30,20 --oblique 0.2,0.3,-1,-6 --zero-to-one"};
    EACH(camera, cameras) {
        run_viewpos(0, "render slopes --size 75x41 %s --dump dump", *camera);
        run_viewpos(0, "unproject dump -o out.npy");
        float *drawn = read_npy("dump/position.npy", "(41, 75, 3)"),
              *found = read_npy("out.npy", "(41, 75, 3)");
        assert_true(drawn[3 * (75 * 40 + 37) + 1] < 0.0f); /* the last row is the bottom */
        for (size_t i = 0; i < (size_t)75 * 41 * 3; i += 3) {
            const double expected[3] = {drawn[i], drawn[i + 1], drawn[i + 2]};
            expect(isnan(drawn[i]) ? isnan(found[i]) : truth_error(&found[i], expected) < 1e-6,
                   "%s", *camera);
        }
        free(drawn);
        free(found);
    }
}

/* A dump of format version 1, as `render slopes --size 8x6 --reversed-z` wrote it. */
TEST(a_stored_dump_still_opens)
{
    expect_text(run_viewpos(0, "unproject '%s/data/dump-1' -o out.npy", VIEWPOS_TESTS), "reversed");
    float *stored = read_npy(VIEWPOS_TESTS "/data/dump-1/position.npy", "(6, 8, 3)");
    float *found = read_npy("out.npy", "(6, 8, 3)");
    for (int i = 3 * 8 * 3; i < 3 * 8 * 6; i++)
        expect_near(found[i], stored[i], 1e-5);
    free(stored);
    free(found);
}

TEST(a_depth_image_is_drawn_where_it_unprojects)
{
    for (int kind = 0; kind < KINDS; kind++) {
        write_pfm("depth", images[kind], false);
        gpu_draw("depth " CAMERA "%s --view %s", kind_options[kind], kind % 2 ? "lit" : "frustum");
        const Readback read = gpu_read(QUANTITY_POSITION);
        for (int i = 159; i < PIXELS; i++) {
            const Sample *sample = &read.samples[(HEIGHT - 1 - i / WIDTH) * WIDTH + i % WIDTH];
            expect_near(truth_error(sample->value, points[i]), 0.0, 2e-6);
        }
        free(read.samples);
    }
    expect_text(run_viewpos(2, "render depth --view error -o a.png"), "no true positions");
}

TEST(data_that_contradicts_the_options_is_never_silent)
{
    const struct {
        int kind, status;
        const char *type, *options, *message;
    } cases[] = {
        {Z, 2, "<f4", "", "--encoding window (as stored), z"},
        {Z, 2, "<f4", "--encoding window", "outside the depth range"},
        {Z, 2, "<f4", "--encoding normalized", "try --encoding z"},
        {Z, 0, "<u2", "--encoding z", "--scale 1000"},
        {REVERSED, 0, "<f4", "", "try --reversed-z"},
        {WINDOW, 0, "<f4", "--reversed-z", "try without --reversed-z"},
        {WINDOW, 0, "<f2", "", "half floats"},
        {WINDOW, 0, "<f4", "--encoding z", "try --encoding window"},
        {WINDOW, 0, "<f4", "--frustum -1,1,-1,1", "the frustum's aspect is 1"},
        {WINDOW, 2, "<u1", "", "8-bit"},
        {WINDOW, 2, "<f4", "--size 9x9", "is 53x37"},
        {WINDOW, 2, "<f4", "--color small.png", "its size is 2x2"},
    };
    stbi_write_png("small.png", 2, 2, 1, "abcd", 0);
    EACH(c, cases) {
        write_npy("depth", images[c->kind], 1, c->type, false, "(%d, %d)");
        expect_text(run_viewpos(c->status, "unproject depth %s -o out.ply", c->options),
                    c->message);
    }
    expect_text(run_viewpos(2, "unproject small.png -o out.ply"), "8-bit");
    write_npy("depth", images[Z], 1, "<f4", false, "(%d000, %d000)");
    expect_text(run_viewpos(2, "unproject depth -o out.ply"), "from 1 to 16384");
}

TEST(a_cut_file_is_refused_and_the_old_output_kept)
{
    write_npy("0", images[WINDOW], 1, "<f4", false, "(%d, %d)");
    write_pfm("1", images[WINDOW], false);
    write_png16("2", scaled(WINDOW, 65535.0));
    write_exr("3", images[WINDOW], (const char *[]){"Z", NULL}, 0, false, false);
    write_text("kept.ply", "old");
    for (int format = 0; format < 4; format++) {
        const Bytes whole = read_bytes((const char[2]){(char)('0' + format)});
        const size_t sizes[] = {0, 5, 9, 40, 400, whole.size / 2, whole.size - 5};
        EACH(size, sizes) {
            write_bytes("depth", whole.data, *size);
            expect_text(run_viewpos(2, "unproject depth --encoding window -o kept.ply"), "depth: ");
        }
        free(whole.data);
    }
    assert_int_equal(platform_path_info("kept.ply").size, 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(float_formats_give_the_same_points_in_every_encoding),
        cmocka_unit_test(integers_span_their_range_or_take_a_scale),
        cmocka_unit_test(exr_depth_is_found_by_its_channels_name),
        cmocka_unit_test(a_ply_holds_points_normals_and_colours),
        cmocka_unit_test(a_dump_unprojects_to_the_gpus_positions),
        cmocka_unit_test(a_stored_dump_still_opens),
        cmocka_unit_test(a_depth_image_is_drawn_where_it_unprojects),
        cmocka_unit_test(data_that_contradicts_the_options_is_never_silent),
        cmocka_unit_test(a_cut_file_is_refused_and_the_old_output_kept),
    };
    return cmocka_run_group_tests(tests, make_scene, gpu_close);
}
