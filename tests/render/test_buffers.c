/* Logarithmic and multisampled depth, and world position far from the origin. */
#include "support/gpu.h"
#include "support/program.h"
#include "support/truth.h"

/* Against traced geometry, at `sample` in each pixel. */
static double worst_error(const double sample[2])
{
    const Readback read = gpu_read(QUANTITY_POSITION);
    const Demo *demo = &gpu.demo;
    double worst = 0.0;
    for (int i = 0; i < read.width * read.height; i += 3) {
        const int row = i / read.width;
        const double x = i % read.width + sample[0], y = row + sample[1];
        const Truth truth = truth_trace(&demo->scene, &demo->settings.camera, x, y);
        if (truth.shape >= 0 && truth_is_clear(&demo->scene, &demo->settings.camera, x, y))
            worst = fmax(worst, truth_error(read.samples[i].value, truth.position));
    }
    free(read.samples);
    return worst;
}

static const double CENTRE[2] = {0.5, 0.5};

TEST(log_depth_is_the_formulas_and_only_stable_undoes_it)
{
    for (int m = 0; m < BUILT_IN_METHODS; m++) {
        gpu_draw("slopes --size 97x61 --log-depth --far 500 --method %s --gbuffer %s",
                 methods[m].name, gbuffers[m % 2].name);
        assert_true((worst_error(CENTRE) < 1e-3) == (m == METHOD_STABLE));
        assert_true(!method_objection((Method)m, &gpu.demo.camera.projection) ==
                    (m == METHOD_STABLE));
    }
    const Readback read = gpu_read(QUANTITY_DEPTH);
    const double z =
        -truth_trace(&gpu.demo.scene, &gpu.demo.settings.camera, 10.5, 0.5).position[2];
    expect_near(read.samples[10].depth, log2(1.0 + z) / log2(501.0), 1e-4);
    free(read.samples);
}

TEST(what_cannot_be_logarithmic_says_so)
{
    const char *const others[] = {"--reversed-z",        "--far inf",
                                  "--ortho -1,1,-1,1",   "--oblique 0.2,0.3,-1,-6",
                                  "--depth-range 0.2,1", "--msaa 4"};
    EACH(other, others)
        expect_text(run_viewpos(2, "projection --log-depth %s", *other), "--log-depth");
    expect_text(run_viewpos(2, "projection --msaa 2"), "1 or 4");
}

/* Vulkan and Direct3D fix the first of four samples, and GL drivers follow them. */
TEST(a_sample_is_rebuilt_where_it_lies)
{
    const char *const cameras[] = {"--method fov", "--method matrix", "--method inverse",
                                   "--reversed-z --depth-format 32f",
                                   "--ortho -7,9,-4,5 --far 60 --gbuffer material"};
    EACH(camera, cameras) {
        gpu_draw("slopes --size 97x61 --msaa 4 %s", *camera);
        const double *sample = gpu.renderer->frame.camera.sample;
        expect_near(sample[0], 0.375, 0.0);
        expect_near(fabs(sample[1] - 0.5), 0.375, 0.0);
        expect(worst_error(sample) < 1e-3 && worst_error(CENTRE) > 3e-3, "%s", *camera);
    }
}

/* The mean of a frame four times the size is what an edge should look like. */
static double distance_from_supersampled(const Picture *large, const char *options)
{
    gpu_draw("slopes --size 96x54 --no-ao --no-smoothing --lights 0 --gbuffer material %s",
             options);
    const Picture small = gpu_picture();
    double sum = 0.0;
    for (int i = 0; i < 96 * 54; i++) {
        double mean = 0.0;
        for (int k = 0; k < 16; k++) {
            const int at = 3 * ((i / 96 * 4 + k / 4) * 384 + i % 96 * 4 + k % 4);
            mean += large->rgb[at] / 16.0;
        }
        sum += fabs(mean - small.rgb[(size_t)3 * i]) > 25.0;
    }
    free(small.rgb);
    return sum;
}

TEST(edges_are_shaded_by_sample)
{
    gpu_draw("slopes --size 384x216 --no-ao --no-smoothing --lights 0 --gbuffer material");
    const Picture large = gpu_picture();
    const double plain = distance_from_supersampled(&large, ""),
                 sampled = distance_from_supersampled(&large, "--msaa 4");
    expect(sampled < 0.6 * plain, "%g pixels are far off, against %g", sampled, plain);
    free(large.rgb);
}

TEST(only_a_dump_that_needs_it_is_of_version_2)
{
    const char *const cases[][2] = {
        {"", "\"version\": 1"}, {"--log-depth", "\"version\": 2"}, {"--msaa 4", "\"version\": 2"}};
    EACH(c, cases) {
        run_viewpos(0, "render slopes --size 40x30 %s --dump dump", (*c)[0]);
        const Bytes json = read_bytes("dump/camera.json");
        json.data[json.size - 1] = '\0';
        expect_text((const char *)json.data, (*c)[1]);
        free(json.data);
        const char *const routes[] = {"dump", "dump/depth.npy"};
        EACH(route, routes) {
            run_viewpos(0, "unproject %s -o out.npy", *route);
            float *drawn = read_npy("dump/position.npy", "(30, 40, 3)"),
                  *found = read_npy("out.npy", "(30, 40, 3)");
            for (size_t i = (size_t)3 * 40 * 20; i < (size_t)3 * 40 * 30; i += 3)
                expect_near(
                    truth_error(&found[i], (const double[3]){drawn[i], drawn[i + 1], drawn[i + 2]}),
                    0.0, 2e-6);
            free(drawn);
            free(found);
        }
    }
}

TEST(the_inverse_view_projection_shakes_far_from_the_origin_and_ours_does_not)
{
    for (int far = 0; far < 2; far++) {
        write_text(
            "out.scene",
            "version 2\nworld origin %d 0 0\ncamera eye 3 2 5 target 0 0 0\nbox size 20 1 20\n",
            far * 100000);
        gpu_draw("out.scene --size 64x48");
        assert_true(worst_error(CENTRE) < 1e-3);
        gpu_draw("out.scene --size 64x48 --world view-projection");
        assert_true(far ? worst_error(CENTRE) > 1e-2 : worst_error(CENTRE) < 1e-3);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(log_depth_is_the_formulas_and_only_stable_undoes_it),
        cmocka_unit_test(what_cannot_be_logarithmic_says_so),
        cmocka_unit_test(a_sample_is_rebuilt_where_it_lies),
        cmocka_unit_test(edges_are_shaded_by_sample),
        cmocka_unit_test(only_a_dump_that_needs_it_is_of_version_2),
        cmocka_unit_test(the_inverse_view_projection_shakes_far_from_the_origin_and_ours_does_not),
    };
    return cmocka_run_group_tests(tests, gpu_open, gpu_close);
}
