/* Depth and camera files as other programs save them. Those in data/depth are one table-top scene,
 * whose points are in expected.npy. */
#include "support/gpu.h"
#include "support/program.h"
#include "support/truth.h"

#include <stb_image_write.h>
#include <unistd.h>

#define D "data/depth/"
#define C "@data/cameras/"
#define K " --intrinsics 40,40,23.5,17.5"
#define Z " --encoding z"

enum { WIDTH = 48, HEIGHT = 36, PIXELS = WIDTH * HEIGHT };

static float *expected;

static int load_expected(void **state)
{
    remove("data");
    assert_int_equal(symlink(VIEWPOS_TESTS "/data", "data"), 0);
    expected = read_npy(D "expected.npy", "(36, 48, 3)");
    return gpu_open(state);
}

static const char *expect_matches(const float *truth, double slack, const char *options)
{
    const char *said = run_viewpos(0, "unproject -o out.npy %s", options);
    expect(!strstr(said, "warning"), "%s: %s", options, said);
    float *found = read_npy("out.npy", "(36, 48, 3)");
    for (int i = 0; i < 3 * PIXELS; i++)
        expect(isnan(truth[i]) ? isnan(found[i]) : fabsf(found[i] - truth[i]) <= slack,
               "%s: %g, not %g", options, found[i], truth[i]);
    free(found);
    return said;
}

static void shell(const char *command)
{
    expect(system(command) == 0, "%s", command); // NOLINT(cert-env33-c)
}

TEST(each_format_gives_the_scenes_points_and_says_what_it_guessed)
{
    const struct {
        const char *options;
        double slack;
        const char *guess;
    } cases[] = {
        {D "saturated.png --scale 1000" K Z, 6e-4, "65535"},
        {D "saturated.png --scale 1000 --no-surface 65535" K Z, 6e-4},
        {D "top-down.pfm --top-down" K Z, 1e-6},
        {D "negative.npy" K Z, 1e-6, "negative values"},
        {D "batch-int32.npy --scale 1000" K Z, 6e-4},
        {D "mm.pgm --scale 1000" K Z, 6e-4},
        {D "capture.dds --near 0.05 --far 20" K, 2e-6},
        {D "packed.png --packed rgb --scale 16777.215" K Z, 4e-5},
        {D "disparity.npy --encoding disparity --scale 4.8" K, 1e-6},
        {D "window.npy --zero-to-one --matrix " C "d3d.txt", 2e-6, "window depth"},
        {D "log.npy --log-depth --near 0.05 --far 20" K, 1e-6, "window depth"},
        {D "metres.npy --hfov 61.9275" Z, 1e-6},
#ifdef VIEWPOS_HAVE_OPENEXR
        {D "layers.exr" K Z, 1e-6, "Depth.V"},
        {D "pxr24.exr" K Z, 1e-5},
#endif
#ifdef VIEWPOS_HAVE_TIFF
        {D "metres.tif" K Z, 1e-6},
#endif
#ifdef VIEWPOS_HAVE_ZIP
        {D "frame.npz" K Z, 1e-6, "the array depth"},
#endif
    };
    EACH(c, cases) {
        const char *said = expect_matches(expected, c->slack, c->options);
        if (c->guess)
            expect_text(strstr(said, "assumed") ? strstr(said, "assumed") : "", c->guess);
        else
            expect(!strstr(said, "assumed"), "%s", said);
    }
}

/* The formats' own tools save the same samples in other ways. */
TEST(every_compression_and_layout_reads_alike)
{
    const char *const commands[] = {
#ifdef VIEWPOS_HAVE_OPENEXR
        "exrmaketiled -t 20 7 -z piz " D "layers.exr again",
        "exrmaketiled -m -t 16 16 -z zip " D "layers.exr again",
        "exrmaketiled -z rle " D "layers.exr again",
        "exrmaketiled -z b44 " D "layers.exr again",
        "exrmultipart -combine -i " D "layers.exr::one -o again >/dev/null",
#endif
#ifdef VIEWPOS_HAVE_TIFF
        "tiffcp -c lzw:3 -r 5 " D "metres.tif again",
        "tiffcp -t -w 32 -l 16 -c zip " D "metres.tif again",
        "tiffcp -B -8 -c packbits " D "metres.tif again",
#endif
        "cp " D "metres.npy again"};
    EACH(command, commands) {
        remove("again");
        shell(*command);
        expect_matches(expected, 1e-6, "again" K Z);
    }
}

static double z_at(int pixel)
{
    return isnan(expected[(size_t)3 * pixel]) ? 0.0 : -expected[(size_t)3 * pixel + 2];
}

static void write_with_header(const void *header, size_t header_size, const void *samples,
                              size_t size)
{
    FILE *file = fopen("made", "wb");
    assert_true(file && fwrite(header, 1, header_size, file) && fwrite(samples, 1, size, file) &&
                fclose(file) == 0);
}

static void write_dds(uint32_t dxgi, uint32_t d3d9, const void *samples, size_t size)
{
    const uint32_t header[37] = {0x20534444,  124,       0x100f, HEIGHT,
                                 WIDTH,       [19] = 32, 4,      dxgi ? 0x30315844 : d3d9,
                                 [32] = dxgi, 3,         0,      1};
    write_with_header(header, dxgi ? 148 : 128, samples, size);
}

TEST(other_spellings_of_those_formats_read_alike)
{
    static float with_stencil[PIXELS][2], red[PIXELS][4], holed[PIXELS];
    static uint16_t low_first[PIXELS];
    static uint8_t bytes[PIXELS][4];
    for (int i = 0; i < PIXELS; i++) {
        const double z = z_at(i);
        const uint32_t whole = (uint32_t)llround(1e9 * z);
        with_stencil[i][0] = z > 0.0 ? (float)(0.05 / z) : 0.0f;
        with_stencil[i][1] = red[i][3] = 1.0f;
        red[i][0] = (float)z;
        holed[i] = z > 0.0 ? (float)z : -9999.9f;
        low_first[i] = (uint16_t)lround(1e3 * z);
        for (int k = 0; k < 4; k++)
            bytes[i][3 - k] = (uint8_t)(whole >> 8 * k);
    }
    write_dds(20, 0, with_stencil, sizeof with_stencil);
    expect_matches(expected, 1e-6, "made --reversed-z --near 0.05 --far inf" K);
    write_dds(0, 116, red, sizeof red);
    expect_matches(expected, 1e-6, "made" K Z);
    write_bytes("made", holed, sizeof holed);
    expect_matches(expected, 1e-6, "made --size 48x36 --no-surface -9999.9" K Z);
    write_with_header("P5 48 36 65535\n", 15, low_first, sizeof low_first);
    expect_text(expect_matches(expected, 6e-4, "made --scale 1000" K Z), "low byte comes first");
    stbi_write_png("made", WIDTH, HEIGHT, 4, bytes, 0);
    expect_matches(expected, 1e-6, "made --packed abgr --scale 1e9" K Z);
    expect_text(run_viewpos(2, "unproject made -o out.npy"), "--packed");
    expect_text(run_viewpos(2, "unproject made --packed rr -o out.npy"), "at most once");
}

TEST(each_camera_file_is_the_same_camera)
{
    const char *const files[] = {
        "k-3x3.txt",       "k-4x4.txt",
        "k-3x4.txt",       "k-pandas.csv",
#ifdef VIEWPOS_HAVE_YAML
        "open3d.json",     "camera-info.yaml",
        "realsense.json",  "realsense-viewer.json",
        "transforms.json", "transforms-angle.json",
        "ros2-echo.yaml",  "opencv.yml",
        "orb-slam.yaml",
#endif
    };
    EACH(file, files) {
        char options[1024];
        snprintf(options, sizeof options, D "metres.npy" Z " --intrinsics " C "%s", *file);
        expect_matches(expected, 1e-6, options);
    }
}

/* x, y, z and the normal of the PLY's last point. */
static void read_last_point(float values[6])
{
    const Bytes ply = read_bytes("out.ply");
    memcpy(values, ply.data + ply.size - 24, 24);
    free(ply.data);
}

TEST(a_pose_puts_points_and_normals_in_the_world)
{
    float *world = read_npy(D "expected-world.npy", "(36, 48, 3)");
    expect_matches(world, 1e-6, D "metres.npy --pose " C "pose.txt" K Z);
    expect_matches(world, 1e-6, D "metres.npy --view-matrix " C "view-matrix.txt" K Z);
    write_text("opencv.txt", "0.877582562 -0.229848847 -0.420735492 2\n0 -0.877582562 0.479425539 "
                             "-1\n-0.479425539 -0.420735492 -0.770151153 0.5\n");
    expect_matches(world, 1e-6, D "metres.npy --axes opencv --pose @opencv.txt" K Z);
    free(world);

    float before[6], after[6];
    run_viewpos(0, "unproject " D "metres.npy -o out.ply" K Z);
    read_last_point(before);
    run_viewpos(0, "unproject " D "metres.npy --pose 0,-1,0,5,1,0,0,6,0,0,1,7 -o out.ply" K Z);
    read_last_point(after);
    expect_near(
        truth_error(after, (const double[3]){5.0 - before[1], 6.0 + before[0], 7.0 + before[2]}),
        0.0, 1e-6);
    expect_near(truth_error(after + 3, (const double[3]){-before[4], before[3], before[5]}), 0.0,
                1e-6);
}

/* The ground of `slopes` is y = 0, and is all that the last row sees. */
TEST(our_own_camera_json_is_found_and_taken)
{
    run_viewpos(0,
                "render slopes --size 48x36 --fov 40 --reversed-z --depth-format 32f --dump own");
    float *drawn = read_npy("own/position.npy", "(36, 48, 3)");
    expect_text(expect_matches(drawn, 1e-4, "own/depth.npy"), "own/camera.json");
    expect_matches(drawn, 1e-3, "own/depth.npy --near 0.1");
    shell("cp own/depth.npy moved.npy");
    expect_matches(drawn, 1e-4, "moved.npy --matrix @own/camera.json");
    free(drawn);

    run_viewpos(0, "unproject own --view-matrix @own/camera.json -o out.npy");
    float *world = read_npy("out.npy", "(36, 48, 3)");
    expect_near(world[3 * (PIXELS - WIDTH) + 1], 0.0, 2e-3);
    free(world);
}

TEST(no_misreading_is_silent)
{
    write_text("inverse.txt", "0.6 0 0 0  0 0.45 0 0  0 0 0 -1  0 0 -9.975 10.025");
    write_text("bent.json", "{\"width\": 48, \"height\": 36, \"K\": [[40, 0, 23.5], [0, 40, 17.5], "
                            "[0, 0, 1]], \"D\": [-0.2, 0.1]}");
    write_text(
        "larger.json",
        "{\"width\": 96, \"height\": 72, \"fx\": 80, \"fy\": 80, \"cx\": 47.5, \"cy\": 35.5}");
    write_text("hdf", "\x89HDF\r\n");
    write_text("table", "1.5,1.6\n1.7,1.8\n");
    const struct {
        int status;
        const char *options, *message;
    } cases[] = {
        {0, D "metres.npy" K, "so try --encoding z"},
        {0, D "metres.npy" K, "assumed near 0.1"},
        {0, D "metres.npy" Z, "assumed a vertical field of view of 60"},
        {0, D "window.npy --matrix " C "d3d.txt",
         "near is 0.0250313 as read, and 0.05 with --zero-to-one"},
        {2, D "metres.npy --matrix " C "k-4x4.txt" Z, "--intrinsics 40,40,23.5,17.5"},
        {2, D "window.npy --matrix @inverse.txt", "an inverse projection"},
        {2, D "metres.npy --intrinsics " C "pose.txt" Z, "not K"},
        {2, D "metres.npy --pose " C "d3d.txt" Z, "not a rotation"},
        {0, D "metres.npy --pose 0,-1,0,0,1,0,0,0,0,0,1,0,0,0,0,1" Z, "rows from columns"},
        {0, D "metres.npy --fov 0.8458" Z, "radians, give 48.46"},
        {0, D "mm.pgm --scale 0.001" K Z, "try --scale 1000"},
        {0, D "saturated.png --scale 1000 --no-surface 0" K Z, "--no-surface 65535"},
        {0, D "metres.npy --intrinsics 20,20,11.5,8.5" Z, "another size"},
#ifdef VIEWPOS_HAVE_YAML
        {0, D "metres.npy --intrinsics @bent.json" Z, "lens distortion"},
        {0, D "metres.npy --intrinsics @larger.json" Z, "give --intrinsics 40,40,23.5,17.5"},
#endif
        {2, "hdf", "an HDF5 file"},
        {2, "table", "this is text"},
    };
    EACH(c, cases)
        expect_text(run_viewpos(c->status, "unproject %s -o out.npy", c->options), c->message);
}

TEST(a_cut_file_of_any_format_is_refused)
{
    const char *const files[] = {D "metres.tif",  D "frame.npz", D "mm.pgm",
                                 D "capture.dds", D "pxr24.exr", D "packed.png"};
    EACH(file, files) {
        const Bytes whole = read_bytes(*file);
        for (size_t part = 1; part < 4; part++) {
            write_bytes("cut", whole.data, whole.size * part / 4);
            expect_text(run_viewpos(2, "unproject cut -o out.npy" K Z), "cut: ");
        }
        free(whole.data);
    }
}

static double degrees_between(const float normal[3], const double truth[3])
{
    double wide[3];
    widen(normal, wide, 3);
    return degrees(acos(fmin(dvec3_dot(wide, truth) / dvec3_length(truth), 1.0)));
}

#define WALL D "stepped-wall.png --intrinsics 525,525,79.5,59.5 --scale 1000" Z

TEST(a_stepped_wall_gets_the_walls_normal_in_the_ply_and_the_demo)
{
    enum { COUNT = 160 * 120 };
    static const double truth[3] = {-0.6, -0.2, 1.0};
    run_viewpos(0, "unproject " WALL " -o out.ply");
    gpu_draw(WALL);
    const Bytes ply = read_bytes("out.ply");
    const Readback drawn = gpu_read(QUANTITY_NORMAL);
    double sums[2] = {0};
    for (size_t i = 0; i < COUNT; i++) {
        float normal[3];
        memcpy(normal, ply.data + ply.size - 24 * i - 12, 12);
        sums[0] += degrees_between(normal, truth);
        sums[1] += degrees_between(drawn.samples[i].value, truth);
    }
    expect(sums[0] < COUNT && sums[1] < COUNT, "%g and %g degrees", sums[0] / COUNT,
           sums[1] / COUNT);
    free(ply.data);
    free(drawn.samples);
}

/* Two slanted planes, half a metre apart at their outline, in steps of 2 cm. */
TEST(fitted_normals_keep_an_outline)
{
    static const double planes[2][4] = {{-0.5, 0.2, 1.0, 2.0}, {0.6, -0.1, 1.0, 2.5}};
    static float z[120][160];
    for (int i = 0; i < 160 * 120; i++) {
        const int x = i % 160, y = i / 160;
        const double *plane = planes[x >= 80],
                     ray[3] = {(x - 79.5) / 400.0, (59.5 - y) / 400.0, -1.0};
        z[y][x] = (float)(0.02 * round(-50.0 * plane[3] / dvec3_dot(plane, ray)));
    }
    write_bytes("two.raw", z, sizeof z);
    gpu_draw("two.raw --size 160x120 --intrinsics 400,400,79.5,59.5" Z);
    const Readback drawn = gpu_read(QUANTITY_NORMAL);
    for (int x = 76; x < 84; x++)
        expect_near(degrees_between(drawn.samples[60 * 160 + x].value, planes[x >= 80]), 0.0, 8.0);
    free(drawn.samples);
}

TEST(color_paints_the_relit_picture)
{
    static uint8_t colors[PIXELS][3];
    for (int i = 0; i < PIXELS; i++)
        colors[i][i < PIXELS / 2 ? 0 : 2] = 255;
    stbi_write_png("color.png", WIDTH, HEIGHT, 3, colors, 0);
    gpu_draw(D "metres.npy --color color.png --lights 0" K Z);
    const Picture picture = gpu_picture();
    const uint8_t *top = &picture.rgb[(size_t)3 * (WIDTH + 40)],
                  *bottom = &picture.rgb[(size_t)3 * (PIXELS - 8)];
    assert_true(top[0] > top[2] + 60 && bottom[2] > bottom[0] + 60);
    free(picture.rgb);
}

TEST(the_frustum_view_fits_any_aspect)
{
    const char *const sizes[] = {"320x240", "120x400", "600x110"};
    EACH(size, sizes) {
        gpu_draw("slopes --view frustum --size %s", *size);
        const Picture p = gpu_picture();
        for (int i = 0; i < p.width * p.height; i++) {
            const uint8_t *c = &p.rgb[(size_t)3 * i];
            const bool on_border =
                i < p.width || i % p.width == p.width - 1 || i >= p.width * (p.height - 1);
            expect(!on_border || c[0] < 200 || c[1] < 150, "%s: a line leaves the picture", *size);
        }
        free(p.rgb);
    }
}

static int finish(void **state)
{
    free(expected);
    return gpu_close(state);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_format_gives_the_scenes_points_and_says_what_it_guessed),
        cmocka_unit_test(every_compression_and_layout_reads_alike),
        cmocka_unit_test(other_spellings_of_those_formats_read_alike),
        cmocka_unit_test(each_camera_file_is_the_same_camera),
        cmocka_unit_test(a_pose_puts_points_and_normals_in_the_world),
        cmocka_unit_test(our_own_camera_json_is_found_and_taken),
        cmocka_unit_test(no_misreading_is_silent),
        cmocka_unit_test(a_cut_file_of_any_format_is_refused),
        cmocka_unit_test(a_stepped_wall_gets_the_walls_normal_in_the_ply_and_the_demo),
        cmocka_unit_test(fitted_normals_keep_an_outline),
        cmocka_unit_test(color_paints_the_relit_picture),
        cmocka_unit_test(the_frustum_view_fits_any_aspect),
    };
    return cmocka_run_group_tests(tests, load_expected, finish);
}
