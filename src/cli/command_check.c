#include "check/report.h"
#include "check/template.h"
#include "cli/commands.h"

static bool judge(const Arguments *arguments, const Camera *camera, Renderer *renderer,
                  UserShader *shader, Error *error)
{
    const Settings *settings = &arguments->settings;
    Report report;

    /* After a failure a reader has no use for other cameras, but a program may count on the list.
     */
    if (!report_make(&report, renderer, shader, &settings->custom, &settings->camera, camera,
                     arguments->json, error))
        return false;
    (arguments->json ? report_print_json : report_print_text)(&report, stdout);
    if (!report.result.verdict.pass)
        error_set(error, ERROR_VERDICT, "the shader is wrong");
    return report.result.verdict.pass;
}

bool command_check(const Arguments *arguments, Error *error)
{
    if (arguments->print_template) {
        Line text = {0};
        const bool ok = template_write(&arguments->settings.camera,
                                       arguments->settings.custom.computes, &text, error);
        fputs(text.text, stdout);
        return ok;
    }
    if (!arguments->operand)
        return fail_input(
            error, "check needs a shader; `viewpos check --template` prints one to start from");
    Camera camera;
    Renderer *renderer = camera_open(&arguments->settings.camera, &camera, error)
                             ? renderer_open_headless(error)
                             : NULL;
    UserShader shader = {0};
    const bool ok = renderer && judge(arguments, &camera, renderer, &shader, error);
    user_shader_release(&shader);
    renderer_close(renderer);
    return ok;
}
