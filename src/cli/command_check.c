#include "base/text.h"
#include "check/report.h"
#include "check/template.h"
#include "cli/check_paths.h"
#include "cli/commands.h"
#include "cli/includer.h"
#include "project/sarif.h"

#include <stdlib.h>
#include <string.h>

/* Always returns false. A typo in the shader is bad input, so it goes to standard error too. */
static bool fail_by_verdict(const Check *check, Error *error)
{
    error_set(error, check->verdict == VERDICT_FAIL ? ERROR_VERDICT : ERROR_UNDECIDED,
              "the shader does not pass");
    for (const Need *need = check->needs.items; check->needs.is_typo && need < END_OF(check->needs);
         need++) {
        if (need->place.file)
            return fail_place(error, need->place, "%s", need->text);
    }
    return false;
}

static bool write_sarif(const char *path, const Outcomes *outcomes, Error *error)
{
    if (!path)
        return true;
    Outputs outputs = {0};
    FILE *file = outputs_add(&outputs, strcmp(path, "-") == 0 ? PATH_STDOUT : path, error);
    if (file)
        sarif_write(outcomes, file);
    const bool ok = file && outputs_commit(&outputs, error);
    outputs_close(&outputs);
    return ok;
}

static bool prints_text(const Arguments *arguments)
{
    return !arguments->json && !(arguments->sarif && strcmp(arguments->sarif, "-") == 0);
}

static bool check_one(const Arguments *arguments, Error *error)
{
    const char *path = arguments->operand;
    char *text = NULL;
    Project project = {0};
    ShaderJob job = {0};
    Includer includer = {0};
    Outcomes outcomes = {0};
    Project *own = platform_is_stream(path) ? NULL : &project;

    /* Once a shader fails, a person has no use for other cameras, but a reader of JSON may. */
    const CheckDesc flags = {.tries_other_cameras = arguments->json};
    bool ok = text_read(path, &text, error) && (!own || project_open(own, path, error)) &&
              shader_job_open(&job, &(ShaderJobDesc){arguments, own, path, text}, error) &&
              shader_job_run(&job, flags, error);
    Check *check = ok && includer_find(&includer, &job, flags) ? &includer.job.check : &job.check;
    if (ok && arguments->json)
        report_add_json(check, &(Json){.file = stdout});
    if (ok && prints_text(arguments))
        report_print_text(check, stdout);
    if (ok && arguments->sarif)
        check_paths_add(&outcomes, own, check, NULL);
    ok = ok && write_sarif(arguments->sarif, &outcomes, error) &&
         (check->verdict == VERDICT_PASS || fail_by_verdict(check, error));
    includer_release(&includer);
    pool_release(&outcomes.pool);
    shader_job_close(&job);
    project_release(&project);
    free(text);
    return ok;
}

static void end_json(const Outcomes *outcomes, bool passes, Json *json)
{
    json_close(json, ']');
    json_open(json, "unread", '[');
    for (const Outcome *o = outcomes->items; o < END_OF(*outcomes); o++) {
        if (o->kind != OUTCOME_UNREAD)
            continue;
        json_open(json, NULL, '{');
        json_string(json, "file", o->shader);
        json_string(json, "text", o->text);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_open(json, "counts", '{');
    for (int i = 0; i < COUNT_OF(verdict_names); i++)
        json_number(json, verdict_names[i].name, outcomes->totals[i]);
    json_close(json, '}');
    json_bool(json, "pass", passes);
    json_close(json, '}');
}

static bool check_many(const Arguments *arguments, Error *error)
{
    Outcomes outcomes = {0};
    Json json = {.file = stdout};
    if (arguments->json) {
        json_open(&json, NULL, '{');
        json_open(&json, "files", '[');
    }
    bool ok = check_paths(arguments, &outcomes, arguments->json ? &json : NULL, error);
    const int *totals = outcomes.totals,
              doubts = totals[OUTCOME_UNDECIDED] + totals[OUTCOME_UNREAD];
    const bool passes = totals[OUTCOME_FAIL] == 0 && !(arguments->is_strict && doubts > 0);
    Line change = {0};
    arguments_print_change(arguments, &change);
    if (arguments->json)
        end_json(&outcomes, ok && passes, &json);
    if (prints_text(arguments))
        outcomes_print(&outcomes, change.text, stdout);
    fflush(stdout);
    ok = ok && write_sarif(arguments->sarif, &outcomes, error);
    pool_release(&outcomes.pool);
    if (ok && !passes)
        error_set(error, ERROR_VERDICT, "a shader does not pass");
    return ok && passes;
}

static bool spare_operand(void *output, OptionUse use, Error *error)
{
    return use.option || output_spares_input(output, use.value, error);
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
        return fail_input(error, "check needs a shader or a folder; `viewpos check --template` "
                                 "prints a shader to start from");
    if (arguments->json && arguments->sarif && strcmp(arguments->sarif, "-") == 0)
        return fail_input(error, "--json and --sarif - each write to standard output; give one");
    return options_split(arguments->word_count, arguments->words, "check", ~0u, spare_operand,
                         (void *)arguments->sarif, error) &&
           (arguments_name_many(arguments) ? check_many : check_one)(arguments, error);
}
