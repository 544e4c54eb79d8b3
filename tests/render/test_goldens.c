/* Screenshot regression. With VIEWPOS_UPDATE_GOLDENS set, it writes the goldens instead. */
#include "support/gpu.h"
#include "support/program.h"

#include "demo/tour.h"

#define SIZE "--size 192x108 "
#define OFF_CENTRE "--frustum -0.07,0.13,-0.05,0.0625 "

typedef struct Golden {
    const char *name, *options;
    bool is_noise; /* it shows rounding, which differs between CPUs pixel by pixel */
} Golden;

static const Golden goldens[] = {
    {"fov", "--method fov"},
    {"matrix", "--method matrix"},
    {"inverse", "--method inverse"},
    {"stable", ""},
    {"fov-off-centre", OFF_CENTRE "--method fov"},
    {"matrix-off-centre", OFF_CENTRE "--method matrix"},
    {"inverse-off-centre", OFF_CENTRE "--method inverse"},
    {"stable-off-centre", OFF_CENTRE},
    {"depth", "--view depth"},
    {"linear", "--view linear"},
    {"position", "--view position"},
    {"normal", "--view normal"},
    {"error", "--view error", .is_noise = true},
    {"compare", OFF_CENTRE "--view compare", .is_noise = true},
    {"frustum", "--view frustum"},
    {"frustum-ndc", "--view frustum --morph 1 --near 4 --far 40"},
    {"ao", "--view ao"},
    {"lights", "--view lights --lights 256"},
    {"material", "--gbuffer material"},
    {"slopes", "slopes"},
    {"msaa", "--msaa 4"},
    {"log-depth", "--log-depth --view depth"},
    {"faraway", "faraway"},
    {"smooth", "--view normal --normals smooth"},
};

static void save(const Picture *picture, const char *path)
{
    FILE *file = fopen(path, "wb");
    Error error;
    expect(file && picture_write_png(picture, file, &error) && fclose(file) == 0, "cannot write %s",
           path);
}

/* Each block's mean colour, which the noise within it barely moves. */
static bool matches_on_average(const Picture *a, const Picture *b)
{
    enum { BLOCK = 12 };
    for (int block = 0; block < 3 * (a->width / BLOCK) * (a->height / BLOCK); block++) {
        const int left = block / 3 % (a->width / BLOCK) * BLOCK,
                  top = block / 3 / (a->width / BLOCK) * BLOCK;
        int sum = 0;
        for (int i = 0; i < BLOCK * BLOCK; i++) {
            const int at = 3 * ((top + i / BLOCK) * a->width + left + i % BLOCK) + block % 3;
            sum += a->rgb[at] - b->rgb[at];
        }
        if (abs(sum) > 10 * BLOCK * BLOCK)
            return false;
    }
    return true;
}

static void save_failure(const char *name, Picture *actual, const Picture *golden)
{
    char path[128];
    snprintf(path, sizeof path, "%s-actual.png", name);
    save(actual, path);
    for (int i = 0; i < 3 * actual->width * actual->height; i++)
        actual->rgb[i] = (uint8_t)fmin(16.0 * abs(actual->rgb[i] - golden->rgb[i]), 255.0);
    snprintf(path, sizeof path, "%s-difference.png", name);
    save(actual, path);
}

/* Judges the latest frame. A failure leaves two pictures in the working folder. */
static bool matches(const Golden *golden, const char *failure_name, bool may_update)
{
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "%s/golden/%s.png", VIEWPOS_TESTS, golden->name);
    Picture actual = gpu_picture(), expected;
    if (may_update && getenv("VIEWPOS_UPDATE_GOLDENS"))
        save(&actual, path);
    Error error;
    expect(picture_read(path, &expected, &error), "%s; ./run goldens writes it", error.message);

    const int wrong = count_differences(&actual, &expected, 2);
    const bool same = golden->is_noise ? matches_on_average(&actual, &expected)
                                       : wrong <= actual.width * actual.height / 1000;
    if (!same) {
        print_message("%s: %d pixels differ; see %s-difference.png\n", golden->name, wrong,
                      failure_name);
        save_failure(failure_name, &actual, &expected);
    }
    free(actual.rgb);
    free(expected.rgb);
    return same;
}

TEST(every_method_and_view_matches_its_golden)
{
    int failures = 0;
    EACH(golden, goldens) {
        gpu_draw(SIZE "%s", golden->options);
        failures += !matches(golden, golden->name, true);
    }
    assert_int_equal(failures, 0);
}

TEST(the_hud_matches_its_golden)
{
    gpu_draw("slopes --size 640x360 --view depth --hud --method fov " OFF_CENTRE);
    assert_true(matches(&(Golden){"hud"}, "hud", true));
}

TEST(every_stop_of_the_tour_matches_its_golden)
{
    int failures = 0;
    for (int stop = 1; stop <= tour_stop_count; stop++) {
        char name[32];
        snprintf(name, sizeof name, "tour-%02d", stop);
        gpu_draw("--tour %d --size 648x360", stop);
        const Settings *s = &gpu.demo.settings;
        const bool is_noise =
            s->view == VIEW_COMPARE || (strcmp(s->scene, "hall") != 0 && !s->camera.reversed_z);
        failures += !matches(&(Golden){name, .is_noise = is_noise}, name, true);
    }
    assert_int_equal(failures, 0);
}

/* The same path with no mistake passes, so it is the mistake that is caught. */
TEST(the_classic_mistakes_are_caught)
{
    const char *const inputs[] = {"uv, depth", "uv + 0.5 / uResolution, depth",
                                  "uv.x, 1.0 - uv.y, depth", "uv, 0.5 * depth + 0.5"};
    EACH(input, inputs) {
        write_text("mistake.glsl",
                   "uniform mat4 uInverseProjection; uniform vec2 uResolution;\n"
                   "vec3 reconstruct(vec2 uv, float depth) {\n"
                   "    vec4 h = uInverseProjection * vec4(2.0 * vec3(%s) - 1.0, 1.0);\n"
                   "    return h.xyz / h.w;\n}\n",
                   *input);
        const Golden judges[] = {
            {"inverse"}, {"position", "--view position"}, {"error", "--view error", true}};
        EACH(golden, judges) {
            remove("caught-difference.png");
            gpu_draw(SIZE "--shader mistake.glsl %s", golden->options ? golden->options : "");
            expect(matches(golden, "caught", false) == (input == inputs), "%s: %s", golden->name,
                   *input);
            assert_true((platform_path_info("caught-difference.png").kind == PATH_FILE) ==
                        (input != inputs));
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_and_view_matches_its_golden),
        cmocka_unit_test(the_hud_matches_its_golden),
        cmocka_unit_test(every_stop_of_the_tour_matches_its_golden),
        cmocka_unit_test(the_classic_mistakes_are_caught),
    };
    return cmocka_run_group_tests(tests, gpu_open, gpu_close);
}
