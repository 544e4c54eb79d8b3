#include "base/embedded.h"
#include "check/check.h"
#include "cli/commands.h"
#include "formats/json.h"

#include <string.h>

typedef struct Report {
    const char *path;
    CheckResult result;
    CheckCase cases[CHECK_CASES];
} Report;

static void print_template(const CameraSettings *camera)
{
    const char *text = embedded_shaders[names_index(&embedded_shader_names, "template.glsl")].data;
    const char *flag = strstr(text, "false;");
    printf("%.*s%s%s", (int)(flag - text), text,
           camera->zero_to_one || camera->reversed_z ? "true" : "false", flag + strlen("false"));
}

static void describe_effect(const Effect *effect, Line *line)
{
    const bool varies = effect->most_ratio - effect->least_ratio > 1e-3 * fabs(effect->most_ratio);
    if (isnan(effect->most_ratio))
        line_add(line, "Its z is never a finite number");
    else if (varies)
        line_add(line, "Its z is %.4g to %.4g times the true one", effect->least_ratio,
                 effect->most_ratio);
    else if (fabs(effect->most_ratio - 1.0) > 2e-5)
        line_add(line, "Its z is %.6g times the true one", effect->most_ratio);
    else
        line_add(line, "Its z is right");
    if (effect->most_shift > 0.05)
        line_add(line, ", and points land up to %.4g pixels from their own", effect->most_shift);
    line_add(line, ".");
}

/* With no findings, the one thing to report is `unknown`. */
static int count_findings(const CheckResult *result)
{
    return result->verdict.pass ? 0 : result->diagnosis.count > 0 ? result->diagnosis.count : 1;
}

/* Returns the mistake, or NULL for `unknown`. */
static const Mistake *describe_finding(const CheckResult *result, int index, Line *line)
{
    if (result->diagnosis.count == 0) {
        line_add(line, "No known mistake, nor any two, explains the output.\n");
        if (result->verdict.not_finite > 0)
            line_add(line, "It is NaN or infinite at %zu of %zu pixels.\n",
                     result->verdict.not_finite, result->verdict.judged);
        describe_effect(&result->diagnosis.effect, line);
        return NULL;
    }
    const Finding *finding = &result->diagnosis.findings[index];
    const Mistake *mistake = &mistakes[finding->mistake];
    line_add(line, "The shader %s.\n", mistake->what);
    if (mistake->explain)
        mistake->explain(&finding->alone, &result->projection, line);
    else
        describe_effect(&finding->effect, line);
    return mistake;
}

static void print_json(const Report *report)
{
    const CheckResult *result = &report->result;
    Json json = {.file = stdout};
    json_open(&json, NULL, '{');
    json_string(&json, "file", report->path);
    json_bool(&json, "pass", result->verdict.pass);
    json_number(&json, "max_error", result->verdict.max_error);
    json_number(&json, "stable_max_error", result->stable_error);
    json_number(&json, "not_finite", (double)result->verdict.not_finite);

    json_open(&json, "mistakes", '[');
    for (int i = 0; i < count_findings(result); i++)
        json_string(&json, NULL,
                    result->diagnosis.count ? mistakes[result->diagnosis.findings[i].mistake].name
                                            : "unknown");
    json_close(&json, ']');

    json_open(&json, "findings", '[');
    for (int i = 0; i < count_findings(result); i++) {
        Line text = {0};
        const Mistake *mistake = describe_finding(result, i, &text);
        json_open(&json, NULL, '{');
        json_string(&json, "text", text.text);
        if (mistake)
            json_string(&json, "cure", mistake->cure);
        json_close(&json, '}');
    }
    json_close(&json, ']');

    json_open(&json, "cases", '[');
    for (int i = 0; i < CHECK_CASES; i++) {
        json_open(&json, NULL, '{');
        json_string(&json, "name", report->cases[i].name);
        json_bool(&json, "pass", report->cases[i].pass);
        json_close(&json, '}');
    }
    json_close(&json, ']');
    json_close(&json, '}');
}

static void print_finding(const CheckResult *result, int index)
{
    Line text = {0};
    const Mistake *mistake = describe_finding(result, index, &text);
    printf("\n%s\n  ", mistake ? mistake->name : "unknown");
    for (const char *c = text.text; *c; c++)
        printf(*c == '\n' ? "%c  " : "%c", *c);
    putchar('\n');
    if (mistake)
        printf("  Cure: %s\n", mistake->cure);
}

static void print_text(const Report *report)
{
    const CheckResult *result = &report->result;
    Line camera = {0};
    camera_describe_lens(&result->projection, &camera);
    line_add(&camera, "; ");
    camera_describe_convention(&result->projection, &camera);
    printf("%s: %s\nCamera: %s\n", report->path, result->verdict.pass ? "PASS" : "FAIL",
           camera.text);
    printf("Worst error: %.2g of the distance, against %.2g for `stable`",
           result->verdict.max_error, result->stable_error);
    if (result->verdict.pass && result->verdict.max_error > 4.0 * result->stable_error)
        printf(": it gives away %.1f digits",
               log10(result->verdict.max_error / result->stable_error));
    putchar('\n');
    for (int i = 0; i < count_findings(result); i++)
        print_finding(result, i);

    puts("\nOther cameras:");
    for (int i = 0; i < CHECK_CASES; i++)
        printf("  %-18s %s\n", report->cases[i].name, report->cases[i].pass ? "pass" : "fail");
}

bool command_check(const Arguments *arguments, Error *error)
{
    Settings settings = arguments->settings;
    if (arguments->print_template) {
        print_template(&settings.camera);
        return true;
    }
    if (!arguments->operand)
        return fail_input(
            error, "check needs a shader; `viewpos check --template` prints one to start from");
    Camera camera;
    Renderer *renderer =
        camera_open(&settings.camera, &camera, error) ? renderer_open_headless(error) : NULL;

    Report report = {.path = arguments->operand};
    UserShader shader = {0};
    const bool ok =
        renderer && user_shader_load(&shader, report.path, error) &&
        check_run(renderer, &shader, &settings.camera, &report.result, error) &&
        check_other_cameras(renderer, &shader, &report.result.projection, report.cases, error);
    user_shader_release(&shader);
    renderer_close(renderer);
    if (!ok)
        return false;
    (arguments->json ? print_json : print_text)(&report);
    if (!report.result.verdict.pass)
        error_set(error, ERROR_VERDICT, "the shader is wrong");
    return report.result.verdict.pass;
}
