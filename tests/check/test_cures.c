/* Every cure, under every engine: a shader with the mistake is told of it, and with the cure that
 * it is given put in place of that step, it passes. */
#include "support/checking.h"

/* What each engine's documents say, and not the product's table. */
typedef struct Convention {
    const char *options;
    Syntax syntax;
    const char *z_ndc, *share; /* of depth; the share is 0 at near and 1 at far */
    const char *ndc_y, *up;    /* signs, of 2 uv.y - 1 */
    const char *ahead;
    const char *bind;
} Convention;

#define GL "2.0 * depth - 1.0", "depth"
#define PLAIN "depth", "depth"
#define REVERSED "depth", "(1.0 - depth)"

static const Convention conventions[] = {
    {"--engine opengl", SYNTAX_GLSL, GL, "1.0", "1.0", "-1.0"},
    {"--engine opengl --reversed-z", SYNTAX_GLSL, REVERSED, "1.0", "1.0", "-1.0"},
    {"--engine vulkan", SYNTAX_GLSL, PLAIN, "1.0", "-1.0", "-1.0"},
    {"--engine godot", SYNTAX_GLSL, REVERSED, "1.0", "-1.0", "-1.0"},
    {"--engine unreal --far 500", SYNTAX_GLSL, REVERSED, "-1.0", "-1.0", "1.0"},
    {"--engine d3d", SYNTAX_HLSL, PLAIN, "-1.0", "-1.0", "1.0"},
    {"--engine unity", SYNTAX_HLSL, "1.0 - 2.0 * depth", "(1.0 - depth)", "1.0", "1.0", "-1.0",
     "--bind inverse_projection=gl-inverse-projection --bind proj=gl-projection"},
    {"--engine webgpu", SYNTAX_WGSL, PLAIN, "-1.0", "-1.0", "-1.0"},
};

/* Three correct shaders, as steps that each declare one name. $ and a letter is a convention's. */
#define START "float depth = stored;", "vec2 uv = (vec2(pixel) + 0.5) / size;"
#define NDC START, "vec2 ndc_xy = (2.0 * uv - 1.0) * vec2(1.0, $y);", "float z_ndc = $z;"
#define POINT "vec4 h = {inverse_projection|vec4(ndc_xy, z_ndc, 1.0)};", "vec3 p = h.xyz / h.w;"

enum { MAX_STEPS = 9 };
typedef const char *Steps[MAX_STEPS];

static const Steps BY_MATRIX = {NDC, POINT};
static const Steps TO_WORLD = {NDC, POINT, "vec3 world = ({inv_view|vec4(p, 1.0)}).xyz;"};
static const Steps BY_FOV = {START,
                             "vec2 ndc_xy = (2.0 * uv - 1.0) * vec2(1.0, $u);",
                             "float z = near * far / mix(far, near, $s);",
                             "vec2 slope = ndc_xy * tan(0.5 * fov_y) * vec2(aspect, 1.0);",
                             "vec3 ray = vec3(slope, $a);",
                             "vec3 p = z * ray;"};
static const Steps TO_LINEAR = {"float depth = stored;",
                                "float z = near * far / mix(far, near, $s);"};

typedef struct Fault {
    const char *id;
    const Steps *steps;
    const char *step; /* replaces the one that declares the same name; NULL for none */
    const char *options;
} Fault;

static const Fault faults[] = {
    {"depth-not-remapped", &BY_MATRIX, "float z_ndc = 0.5 * ($z) + 0.5;"},
    {"depth-not-remapped", &BY_FOV, "float z = near * far / mix(far, near, 0.5 * $s + 0.5);"},
    {"depth-remapped-twice", &BY_MATRIX, "float z_ndc = 2.0 * ($z) - 1.0;"},
    {"reversed-z", &BY_MATRIX, "float z_ndc = $f;"},
    {"reversed-z", &TO_LINEAR, "float z = near * far / mix(near, far, $s);"},
    {"depth-as-linear", &BY_FOV, "float z = mix(near, far, $s);"},
    {"depth-range", &BY_MATRIX, NULL, "--depth-range 0.2,0.9"},
    {"off-centre", &BY_FOV, NULL, "--frustum -0.06,0.1,-0.04,0.05"},
    {"orthographic", &BY_FOV, NULL, "--ortho -4,4,-3,3"},
    {"oblique", &BY_FOV, NULL, "--oblique 0.3,0.2,-1,-2"},
    {"xy-not-remapped", &BY_MATRIX, "vec2 ndc_xy = (uv - 0.5) * vec2(1.0, $y);"},
    {"xy-not-remapped", &BY_MATRIX, "vec2 ndc_xy = vec2(uv.x, (2.0 * uv.y - 1.0) * $y);"},
    {"y-flipped", &TO_WORLD, "vec2 ndc_xy = (2.0 * uv - 1.0) * vec2(1.0, 0.0 - $y);"},
    {"y-flipped", &BY_FOV, "vec2 ndc_xy = (2.0 * uv - 1.0) * vec2(1.0, 0.0 - $u);"},
    {"z-sign", &BY_FOV, "vec3 p = z * vec3(slope, 0.0 - $a);"},
    {"no-w-divide", &BY_MATRIX, "vec3 p = h.xyz;"},
    {"half-pixel", &TO_WORLD, "vec2 uv = vec2(pixel) / size;"},
    {"transposed", &BY_MATRIX,
     "vec4 h = {transpose(inverse_projection)|vec4(ndc_xy, z_ndc, 1.0)};"},
    {"transposed", &TO_WORLD, "vec3 world = ({transpose(inv_view)|vec4(p, 1.0)}).xyz;"},
    {"distance-as-z", &BY_FOV, "vec3 p = z * normalize(ray);"},
    {"z-as-distance", &BY_FOV, "vec3 p = z * ray * length(ray);"},
    {"projection-not-inverted", &BY_MATRIX, "vec4 h = {proj|vec4(ndc_xy, z_ndc, 1.0)};"},
    {"stale-w", &TO_WORLD, "vec3 world = ({inv_view|vec4(p, h.w)}).xyz;"},
    {"view-not-inverted", &TO_WORLD, "vec3 world = ({view|vec4(p, 1.0)}).xyz;"},
    {"view-left-out", &TO_WORLD, "vec3 world = ({inv_view|vec4(p, 0.0)}).xyz;"},
    {"pixel-scale", &BY_MATRIX, "vec2 uv = (vec2(pixel) + 0.5) / (1.5 * size);"},
    {"fov-scale", &BY_FOV, "vec2 slope = ndc_xy * tan(fov_y) * vec2(aspect, 1.0);"},
    {"scaled", &TO_LINEAR, "float z = far / mix(far, near, $s);"},
    {"scaled", &TO_WORLD, "vec3 world = 0.01 * ({inv_view|vec4(p, 1.0)}).xyz;"},
    {"wrong-near-far", &BY_FOV, "float z = 0.3 * 80.0 / mix(80.0, 0.3, $s);"},
    {"log-depth", &BY_MATRIX, NULL, "--log-depth"},
    {"log-depth", &TO_LINEAR, NULL, "--log-depth"},
    {"log-depth", &BY_FOV, "float z = exp2($s * log2(far + 1.0)) - 1.0;", "--no-reversed-z"},
    {"msaa-sample", &BY_MATRIX, NULL, "--msaa 4"},
    {"filtered-depth", &TO_WORLD, "float depth = 0.5 * (stored + $n);"},
    {"read-upside-down", &TO_WORLD, "float depth = $m;"},
    {"linearised-before-inverse", &TO_WORLD, "float z_ndc = near / mix(far, near, $s);"},
};

static void add_step(const char *step, const Convention *c, const CureContext *context, Line *text)
{
    static const char *const neighbours[] = {
        [SYNTAX_GLSL] = "texelFetch(depths, pixel + ivec2(1, 0), 0).r",
        [SYNTAX_HLSL] = "depths[pixel + int2(1, 0)].r",
        [SYNTAX_WGSL] = "textureLoad(depths, pixel + vec2i(1, 0), 0)"};
    static const char *const mirrored[] = {
        [SYNTAX_GLSL] = "texelFetch(depths, ivec2(pixel.x, 53 - pixel.y), 0).r",
        [SYNTAX_HLSL] = "depths[int2(pixel.x, 53 - pixel.y)].r",
        [SYNTAX_WGSL] = "textureLoad(depths, vec2i(pixel.x, 53 - pixel.y), 0)"};
    Line glsl = {0};
    for (; *step; step++) {
        const char key = (char)(*step == '$' ? *++step : '\0');
        if (key == 'f') /* z_ndc with depth the other way round */
            line_add(&glsl, "%s - (%s)", strchr(c->z_ndc, '2') ? "0.0" : "1.0", c->z_ndc);
        else if (key == 'm')
            line_add(&glsl, "%s", mirrored[c->syntax]);
        else if (key == 'n')
            line_add(&glsl, "%s", neighbours[c->syntax]);
        else if (key)
            line_add(&glsl, "%s",
                     key == 'z'   ? c->z_ndc
                     : key == 's' ? c->share
                     : key == 'y' ? c->ndc_y
                     : key == 'u' ? c->up
                                  : c->ahead);
        else
            line_add(&glsl, "%c", *step);
    }
    cure_spell(glsl.text, context, text);
    line_add(text, "\n");
}

/* The name that a step, or a statement of a cure, declares. */
static bool declares(const char *code, const char *step)
{
    char wanted[32];
    const char *name = strchr(step, ' ');
    snprintf(wanted, sizeof wanted, "%.*s =", (int)strcspn(name + 1, " ") + 1, name);
    return code && strstr(code, wanted);
}

static void write_shader(const Fault *fault, const Convention *c, const Camera *camera,
                         const char *cure, Line *text)
{
    static const char *const heads[] = {
        [SYNTAX_GLSL] =
            "uniform mat4 proj, inverse_projection, view, inv_view; uniform float near, far, "
            "fov_y, aspect;\n"
            "uniform vec2 size; uniform sampler2D depths;\n"
            "void main() { ivec2 pixel = ivec2(gl_FragCoord.xy); float stored = texelFetch(depths, "
            "pixel, 0).r;\n",
        [SYNTAX_HLSL] =
            "float4x4 proj, inverse_projection, view, inv_view; float near, far, fov_y, aspect; "
            "float2 size; Texture2D depths;\n"
            "void main(float4 at : SV_Position) { int2 pixel = at.xy; float stored = "
            "depths[pixel].r;\n",
        [SYNTAX_WGSL] =
            "@binding(0) var<uniform> proj: mat4x4f; @binding(0) var<uniform> inverse_projection: "
            "mat4x4f;\n"
            "@binding(0) var<uniform> view: mat4x4f; @binding(0) var<uniform> inv_view: mat4x4f;\n"
            "@binding(0) var<uniform> near: f32; @binding(0) var<uniform> far: f32; @binding(0) "
            "var<uniform> fov_y: f32;\n"
            "@binding(0) var<uniform> aspect: f32; @binding(0) var<uniform> size: vec2f; "
            "@binding(0) var depths: texture_depth_2d;\n"
            "@fragment fn main(@builtin(position) at: vec4f) { let pixel = vec2i(at.xy); let "
            "stored = textureLoad(depths, pixel, 0);\n"};
    const CureContext context = {camera, .syntax = c->syntax};
    *text = (Line){0};
    line_add(text, "%s", heads[c->syntax]);
    bool cured = false;
    for (const char *const *step = *fault->steps; *step; step++) {
        if (!declares(cure, *step)) {
            add_step(declares(fault->step, *step) ? fault->step : *step, c, &context, text);
        } else if (!cured) {
            line_add(text, "%s\n", cure);
            cured = true;
        }
    }
    line_add(text, "}\n");
}

static bool is_cured(const Fault *fault, const Convention *c)
{
    char options[512];
    const bool is_linear = fault->steps == &TO_LINEAR, is_world = fault->steps == &TO_WORLD;
    snprintf(options, sizeof options, "--size 96x54 --value %s %s %s %s",
             is_linear  ? "z"
             : is_world ? "world"
                        : "p",
             c->options, fault->options ? fault->options : "", c->bind ? c->bind : "");
    const Camera camera = {.engine.row_vectors = strstr(c->options, "d3d")};
    Line text;
    FindingText finding = {0};
    write_shader(fault, c, &camera, NULL, &text);
    Check *check = check_text(text.text, "%s", options);
    const char *verdict = check_summary(check);
    if (check->verdict != VERDICT_PASS && strcmp(verdict, fault->id) == 0) {
        findings_describe(check, 0, &finding);
        write_shader(fault, c, &camera, finding.cure.text, &text);
        verdict = check_summary(check_text(text.text, "%s", options));
        if (strcmp(verdict, "pass") == 0)
            return true;
    }
    print_error("%s gave %s%s, with %s\n%s\n", fault->id, verdict,
                finding.cure.length ? " (cure below)" : "", options, finding.cure.text);
    return false;
}

static void expect_cures(Syntax syntax)
{
    int failures = 0;
    EACH(convention, conventions) {
        EACH(fault, faults) {
            const bool is_possible =
                strcmp(fault->id, "log-depth") != 0 || strcmp(convention->share, "depth") == 0;
            failures += convention->syntax == syntax && is_possible && !is_cured(fault, convention);
        }
    }
    assert_int_equal(failures, 0);
}

TEST(every_mistake_has_a_case)
{
    for (int m = 0; m < mistake_names.count; m++) {
        bool found = false;
        EACH(fault, faults)
            found |= strcmp(fault->id, mistakes[m].name) == 0;
        expect(found, "no case cures %s", mistakes[m].name);
    }
}

TEST(cures_work_in_glsl)
{
    expect_cures(SYNTAX_GLSL);
}

TEST(cures_work_in_hlsl)
{
    expect_cures(SYNTAX_HLSL);
}

TEST(cures_work_in_wgsl)
{
    expect_cures(SYNTAX_WGSL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mistake_has_a_case), cmocka_unit_test(cures_work_in_glsl),
        cmocka_unit_test(cures_work_in_hlsl), cmocka_unit_test(cures_work_in_wgsl)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
