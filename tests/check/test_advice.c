/* What a report advises, and that following it settles the shader. */
#include "support/checking.h"
#include "support/shader_parts.h"

TEST(a_branch_between_two_lenses_is_offered_as_an_option)
{
    Check *check =
        check_text(GLSL PLANES "uniform int lens; void main() { float d = texture(depthMap, uv).r, "
                               "linearDepth; if (lens == 1) linearDepth = ld(d, near, far); else "
                               "linearDepth = mix(near, far, d); o = vec4(linearDepth); }",
                   "%s", "");
    assert_int_equal(check->verdict, VERDICT_UNDECIDED);
    assert_string_equal(check->needs.items[0].text, "It is right if lens holds 1.");
}

TEST(only_a_guard_on_depth_is_said_to_drop_far_surfaces)
{
#define GUARDED(guards)                                                                            \
    GLSL LIFT "uniform int count = 0; void main() { float d = texture(depthMap, uv).r;\n" guards   \
              " vec3 viewPos = lift(uv, d); o = viewPos.xyzz; }"
    const Sweep *sweep =
        &check_text(GUARDED("if (count <= 0) return; if (d >= 1.0) return;"), "--value viewPos")
             ->sweep;
    assert_true(isinf(sweep->dropped_from) && sweep->exact.farthest > 800.0);
    sweep = &check_text(GUARDED("if (uv.x > 0.5) return;"), "--value viewPos")->sweep;
    assert_true(isinf(sweep->dropped_from) && fabs(sweep->dropped_share - 0.5) < 0.01);

    /* With near 0.1 and far 1000, a depth of 0.999 is at z = 90.9. */
    sweep = &check_text(GUARDED("if (d > 0.999) return;"), "--value viewPos")->sweep;
    assert_true(fabs(sweep->dropped_from - 90.9) < 1.0);
}

TEST(what_a_direct3d_9_host_may_store_is_offered_as_an_option)
{
    Check *check = check_text(
        "sampler2D Depth; " HLSL
        "float4 h = mul(float4(xy, 1 - tex2D(Depth, uv).r, 1), InvProj); return h / h.w; }",
        "%s", "--no-reversed-z");
    assert_string_equal(check->needs.items[0].text, "It is right if Depth holds 1-depth.");
    check = check_text("sampler2D Depth; float Near, Far; " HLSL
                       "float z = -Near * Far / (tex2D(Depth, uv).r - Far); return z; }",
                       "%s", "");
    assert_string_equal(check->needs.items[0].text, "It is right if Far holds far/(far-near).");
}

TEST(a_far_plane_from_a_float_matrix_is_no_mistake)
{
    const char *text = GLSL "uniform mat4 proj; void main() { float z = texture(depthMap, uv).r * "
                            "proj[3][2] / (proj[2][2] + 1.0); vec3 viewPos = vec3((2.0 * uv - 1.0) "
                            "/ vec2(proj[0][0], proj[1][1]), -1.0) * z; o = viewPos.xyzz; }";
    assert_int_not_equal(check_text(text, "%s", "--bind depthMap=linear-01")->verdict,
                         VERDICT_FAIL);
    assert_string_equal(check_summary(check_text(text, "%s", "--bind depthMap=0.99*linear-01")),
                        "scaled");
}

TEST(the_host_is_not_asked_for_a_languages_own_function)
{
    const Check *check = check_text(
        GLSL PLANES "void main() { float d = uintBitsToFloat(floatBitsToUint(texture(depthMap, "
                    "uv).r) & ~255u), linearDepth = ld(d, near, far); o = vec4(linearDepth); }",
        "%s", "");
    assert_int_equal(check->verdict, VERDICT_UNDECIDED);
    assert_non_null(strstr(check->needs.items[0].text, "which is not evaluated"));
}

TEST(a_view_position_with_a_worldly_name_is_settled_by_its_space)
{
    const char *text =
        "uniform sampler2D depthMap; uniform mat4 invProj; in vec2 uv; out vec4 o;\n" LIFT
        "void main() { vec3 worldPos = lift(uv, texture(depthMap, uv).r); o = worldPos.xyzz; }";
    const Check *check = check_text(text, "%s", "--bind invProj=inverse-projection");
    assert_string_equal(check->needs.items[0].options.words[0], "--computes");
    assert_int_equal(check_text(text, "%s", "--computes view")->verdict, VERDICT_PASS);
}

TEST(a_mask_is_settled_by_a_number)
{
    const char *text =
        GLSL LIFT "uniform sampler2D normalMap; void main() { vec3 viewPos = lift(uv, "
                  "texture(depthMap, uv).r * texture(normalMap, uv).a); o = viewPos.xyzz; }";
    assert_string_equal(check_text(text, "%s", "")->needs.items[0].text,
                        "It is right if normalMap holds 1.");
    assert_int_equal(check_text(text, "%s", "--bind normalMap=1")->verdict, VERDICT_PASS);
    assert_int_not_equal(check_text(text, "%s", "--bind normalMap=0.5")->verdict, VERDICT_PASS);
}

TEST(what_only_divides_by_a_colour_reads_no_depth)
{
#define DIVIDED(quotient)                                                                          \
    "uniform sampler2D image; in vec2 uv; out vec4 o;\nvoid main() { float x = texture(image, "    \
    "uv).r; o = vec4(" quotient "); }"
    static const char *const texts[] = {
        DIVIDED("x / (x + 1.0)"), DIVIDED("1.0 / x"),
        DIVIDED("x * (2.5 * x + 0.1) / (x * (2.4 * x + 0.6) + 0.1)")};
    EACH(text, texts)
        assert_non_null(
            strstr(check_text(*text, "%s", "")->needs.items[0].text, "It reads no depth"));
    assert_int_equal(check_text(DIVIDED("100.0 / (1000.0 - 999.9 * x)"), "%s", "")->verdict,
                     VERDICT_PASS);
}

TEST(a_loop_that_ends_is_not_said_to_be_endless)
{
    const Check *check =
        check_text(GLSL "void main() { float z = 1.0; for (int i = 0; i < 12; i++) z = min(z, "
                        "texture(depthMap, uv + 0.01 * float(i)).r); o = vec4(z); }",
                   "%s", "");
    assert_non_null(strstr(check->needs.items[0].text, "nothing in it behaves as a position"));
}

TEST(an_endless_loop_names_what_it_counts_to)
{
    const char *text =
        GLSL PLANES "uniform int rounds; void main() { float d = 0.0; for (int i = 0; i < rounds; "
                    "i++) d += texture(depthMap, uv).r / float(rounds);\nfloat linearDepth = ld(d, "
                    "near, far); o = vec4(linearDepth); }";
    const Needs *needs = &check_text(text, "%s", "")->needs;
    int asks = 0;
    for (const Need *need = needs->items; need < END_OF(*needs); need++)
        asks += need->options.count && strcmp(need->options.words[1], "rounds=NUMBER") == 0;
    assert_int_equal(asks, 1);
    assert_int_equal(check_text(text, "%s", "--bind rounds=3")->verdict, VERDICT_PASS);
}

TEST(the_guesses_are_asked_about_with_the_unknowns)
{
    const char *text =
        "uniform sampler2D fluidDepth, sceneDepth; uniform vec2 k; in vec2 uv; out vec4 o;\nvoid "
        "main() { float z = texture(fluidDepth, uv).r; vec3 viewPos = vec3((2.0 * uv - 1.0) * k, "
        "-1.0) * z;\nfloat behind = texture(sceneDepth, uv).r; o = vec4(viewPos, behind - z); }";
    const Needs *needs = &check_text(text, "%s", "")->needs;
    assert_non_null(strstr(needs->items[needs->count - 1].text, "fluidDepth=depth"));

    /* That both textures are linear is no reason to fail either. */
    const char *lens = "--bind k=tan-half-fov-x,tan-half-fov-y";
    assert_int_equal(check_text(text, "%s", lens)->verdict, VERDICT_UNDECIDED);
    assert_int_equal(
        check_text(text, "%s --bind fluidDepth=linear-depth --bind sceneDepth=linear-depth", lens)
            ->verdict,
        VERDICT_PASS);
}

TEST(a_matrix_may_undo_the_viewport_too)
{
    const char *text =
        "float4x4 InvViewProj; Texture2D Depth; float4 main(float4 at : SV_Position) : SV_Target "
        "{\nfloat4 h = mul(float4(at.xy, Depth[at.xy].r, 1), InvViewProj); return h / h.w; }";
    const Check *check = check_text(text, "%s", "");
    assert_int_equal(check->verdict, VERDICT_UNDECIDED);
    assert_string_equal(check->needs.items[0].options.words[1],
                        "InvViewProj=pixel-inverse-view-projection");
    assert_int_equal(
        check_text(text, "%s", "--bind InvViewProj=pixel-inverse-view-projection")->verdict,
        VERDICT_PASS);
    assert_int_equal(
        check_text(text, "%s", "--bind InvViewProj=uv-inverse-view-projection")->verdict,
        VERDICT_FAIL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_branch_between_two_lenses_is_offered_as_an_option),
        cmocka_unit_test(only_a_guard_on_depth_is_said_to_drop_far_surfaces),
        cmocka_unit_test(what_a_direct3d_9_host_may_store_is_offered_as_an_option),
        cmocka_unit_test(a_far_plane_from_a_float_matrix_is_no_mistake),
        cmocka_unit_test(the_host_is_not_asked_for_a_languages_own_function),
        cmocka_unit_test(a_view_position_with_a_worldly_name_is_settled_by_its_space),
        cmocka_unit_test(what_only_divides_by_a_colour_reads_no_depth),
        cmocka_unit_test(a_loop_that_ends_is_not_said_to_be_endless),
        cmocka_unit_test(an_endless_loop_names_what_it_counts_to),
        cmocka_unit_test(the_guesses_are_asked_about_with_the_unknowns),
        cmocka_unit_test(a_matrix_may_undo_the_viewport_too),
        cmocka_unit_test(a_mask_is_settled_by_a_number)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
