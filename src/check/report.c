#include "check/report.h"

#include "check/blame.h"
#include "check/findings.h"

#include <math.h>
#include <string.h>

enum { INDENT = 10, MAX_STEPS_SHOWN = 14, MAX_QUOTE = 110 };

const Name verdict_names[] = {{"pass"}, {"fail"}, {"undecided"}};

static const Computes ORDER_OF_COVERS[] = {COMPUTES_LINEAR, COMPUTES_VIEW, COMPUTES_WORLD};

static bool is_judged(const Check *check)
{
    return check->trial->judgement.subject.correctness != CORRECTNESS_NOTHING;
}

/* ---- JSON ---- */

static void add_json_findings(Check *check, Json *json)
{
    FindingText finding;
    json_open(json, "mistakes", '[');
    for (int i = 0; i < findings_count(check); i++) {
        findings_describe(check, i, &finding);
        json_string(json, NULL, finding.id);
    }
    json_close(json, ']');
    json_open(json, "findings", '[');
    for (int i = 0; i < findings_count(check); i++) {
        findings_describe(check, i, &finding);
        json_open(json, NULL, '{');
        json_string(json, "text", finding.text.text);
        if (finding.cure.length > 0)
            json_string(json, "cure", finding.cure.text);
        if (finding.host)
            json_string(json, "host", finding.host);
        json_string(json, "file", finding.place.file);
        json_number(json, "line", finding.place.line);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void add_json_subject(Check *check, Json *json)
{
    Trial *trial = check->trial;
    const Suspicion *subject = &trial->judgement.subject;
    const Record *named = is_judged(check) ? subject->candidate->named : NULL;
    json_string(json, "language", languages[trial->file->language].name);
    json_string(json, "engine", trial->flow.camera.engine.name);
    json_string(json, "computes",
                named && subject->correctness != CORRECTNESS_BLOCKED
                    ? names_at(&computes_names, (int)subject->as.computes)
                    : "");
    json_string(json, "value", named && named->name ? named->name : "");
    json_number(json, "line", named ? (double)named->place.line : NAN);
    json_open(json, "covers", '[');
    for (int i = 0; i < COUNT_OF(ORDER_OF_COVERS); i++) {
        if (trial->judgement.covers >> ORDER_OF_COVERS[i] & 1)
            json_string(json, NULL, names_at(&computes_names, (int)ORDER_OF_COVERS[i]));
    }
    json_close(json, ']');
    Binding *bindings;
    const int count = findings_list_bindings(trial, &bindings);
    json_open(json, "bindings", '{');
    for (int i = 0; i < count; i++)
        json_string(json, bindings[i].name, bindings[i].role);
    json_close(json, '}');

    const Steps steps = named ? steps_find(trial) : (Steps){0};
    json_open(json, "steps", '[');
    for (int i = 0; i < steps.count; i++) {
        Line text = {0};
        shader_file_quote(trial->file, steps.items[i], &text);
        json_open(json, NULL, '{');
        json_string(json, "file", steps.items[i].file);
        json_number(json, "line", steps.items[i].line);
        json_string(json, "text", text.text);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void describe_need(const Need *need, Line *line)
{
    if (need->place.file)
        line_add(line, "%s:%d: ", need->place.file, need->place.line);
    line_add(line, "%s", need->text);
}

static void add_json_needs(const Check *check, Json *json)
{
    json_open(json, "needs", '[');
    for (const Need *need = check->needs.items; need < END_OF(check->needs); need++) {
        Line text = {0};
        describe_need(need, &text);
        json_open(json, NULL, '{');
        json_string(json, "text", text.text);
        text = (Line){0};
        reading_print_comment(&need->options, &text);
        json_string(json, "comment", need->options.count > 0 ? text.text : "");
        json_open(json, "options", '[');
        for (int i = 0; i < need->options.count; i++)
            json_string(json, NULL, need->options.words[i]);
        json_close(json, ']');
        json_close(json, '}');
    }
    json_close(json, ']');
}

static const char *path_of(const Check *check)
{
    return check->include ? check->include : check->trial->file->path;
}

void report_add_json(Check *check, Json *json)
{
    const Sweep *sweep = &check->sweep;
    const double known = check->has_sweep ? 1.0 : NAN;
    json_open(json, NULL, '{');
    json_string(json, "file", path_of(check));
    json_string(json, "verdict", verdict_names[check->verdict].name);
    json_bool(json, "pass", check->verdict == VERDICT_PASS);
    if (check->passed_before)
        json_bool(json, "passes_today", true);
    json_number(json, "max_error", known * sweep->rounded.max_error);
    json_number(json, "stable_max_error", known * sweep->stable_error);
    json_number(json, "not_finite", (double)sweep->rounded.not_finite);
    json_numbers(json, "tested",
                 (const double[2]){known * sweep->exact.nearest, known * sweep->exact.farthest}, 2);
    json_string(json, "renderer", "none: evaluated on the CPU");
    add_json_subject(check, json);
    add_json_findings(check, json);
    add_json_needs(check, json);

    Line notes = {0};
    findings_add_notes(check, &notes);
    json_open(json, "notes", '[');
    for (char *note = strtok(notes.text, "\n"); note; note = strtok(NULL, "\n"))
        json_string(json, NULL, note);
    json_close(json, ']');

    json_open(json, "cases", '[');
    for (int i = 0; i < check->case_count; i++) {
        json_open(json, NULL, '{');
        json_string(json, "name", check->cases[i].name);
        json_bool(json, "pass", check->cases[i].pass);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
}

/* ---- Text ---- */

/* Lines after the first are indented. A name from a file cannot send control codes to the
 * terminal. */
static void print_row(FILE *file, const char *label, int indent, const char *text)
{
    fprintf(file, "%-*s", indent, label);
    for (const char *c = text; *c; c++) {
        if (*c == '\n' && c[1])
            fprintf(file, "\n%*s", indent, "");
        else if (*c != '\n')
            fputc((unsigned char)*c < ' ' ? ' ' : *c, file);
    }
    fputc('\n', file);
}

static void print_subject(Check *check, FILE *file)
{
    const Judgement *j = &check->trial->judgement;
    const Place place = j->subject.candidate->named->place;
    const bool is_blocked = j->subject.correctness == CORRECTNESS_BLOCKED;
    Line line = {0};
    line_add(&line, "%s (%s:%d)", subject_name(check->trial), place.file, place.line);
    if (!is_blocked)
        line_add(&line, ", as %s%s", computes_phrases[j->subject.as.computes],
                 j->is_chosen ? "" : "; --value names another");
    print_row(file, is_blocked ? "Unknown:" : "Judged:", INDENT, line.text);

    line = (Line){0};
    findings_add_covers(check, &line);
    if (line.length > 0)
        print_row(file, check->verdict == VERDICT_PASS ? "Covers:" : "Right:", INDENT, line.text);
}

static void print_assumptions(Trial *trial, FILE *file)
{
    const Camera *camera = &trial->flow.camera;
    const EngineInfo *engine = &camera->engine;
    const bool is_hlsl = languages[trial->file->language].syntax == SYNTAX_HLSL;
    Line line = {0};
    line_add(&line, "%s%s: the view looks down %cz, uv starts at the %s left%s%s", engine->name,
             trial->settings.custom.engine_is_guessed ? " (assumed; --engine sets it)" : "",
             engine->left_handed ? '+' : '-', engine->top_left ? "top" : "bottom",
             engine->flips_y ? ", the projection flips y" : "",
             !is_hlsl                          ? ""
             : trial->flow.roles.is_transposed ? ", column vectors"
                                               : ", row vectors");
    print_row(file, "Engine:", INDENT, line.text);

    line = (Line){0};
    camera_describe_lens(&camera->projection, &line);
    line_add(&line, "; ");
    camera_describe_convention(&camera->projection, &line);
    line_add(&line, "%s",
             trial->judgement.subject.as.computes == COMPUTES_WORLD ? "; turned and moved" : "");
    print_row(file, "Camera:", INDENT, line.text);

    line = (Line){0};
    Binding *bindings;
    const int count = findings_list_bindings(trial, &bindings);
    for (int i = 0; i < count; i++) {
        if (bindings[i].matters || !trial->judgement.subject.correctness)
            line_add(&line, "%s = %s\n", bindings[i].name, bindings[i].role);
    }
    print_row(file, "Bound:", INDENT, line.length ? line.text : "nothing");
}

static bool is_blamed(const FindingText *findings, int count, Place place)
{
    for (int i = 0; i < count; i++) {
        if (findings[i].place.line == place.line && findings[i].place.file == place.file)
            return true;
    }
    return false;
}

/* A long list loses its first lines, but never one that is blamed. */
static void print_steps(Check *check, const FindingText *findings, int finding_count, FILE *file)
{
    Trial *trial = check->trial;
    const Steps steps = steps_find(trial);
    const char *path = path_of(check);
    int hidden = 0;
    fputc('\n', file);
    for (int i = 0; i < steps.count; i++) {
        const Place place = steps.items[i];
        const bool blamed = is_blamed(findings, finding_count, place);
        if (!blamed && i < steps.count - MAX_STEPS_SHOWN) {
            hidden++;
            continue;
        }
        Line line = {0}, quote = {0};
        if (place.file != path)
            line_add(&line, "      in %s\n", path = place.file);
        shader_file_quote(trial->file, place, &quote);
        int length = quote.length > MAX_QUOTE ? MAX_QUOTE : (int)quote.length;
        while ((quote.text[length] & 0xC0) == 0x80) /* not inside a character */
            length--;
        line_add(&line, "%c %4d | %.*s%s", blamed ? '>' : ' ', place.line, length, quote.text,
                 quote.text[length] ? "..." : "");
        print_row(file, "", 0, line.text);
    }
    if (hidden > 0)
        fprintf(file, "       (and %d earlier lines, which --json lists)\n", hidden);
}

static void print_finding(const Check *check, const FindingText *finding, FILE *file)
{
    Line line = {0};
    line_add(&line, "%s:%d: it goes wrong here.\n%s", finding->place.file, finding->place.line,
             finding->text.text);
    if (finding->cure.length > 0)
        line_add(&line, "%sCure: %s", line.text[line.length - 1] == '\n' ? "" : "\n",
                 finding->cure.text);
    if (finding->host && check->verdict == VERDICT_FAIL)
        line_add(&line, "\nOr it is the host: %s.", finding->host);
    fprintf(file, "\n%s%s\n",
            check->verdict == VERDICT_FAIL ? "" : "Under the usual reading: ", finding->id);
    print_row(file, "", 2, line.text);
}

static void print_needs(const Check *check, FILE *file)
{
    for (const Need *need = check->needs.items; need < END_OF(check->needs); need++) {
        Line line = {0};
        describe_need(need, &line);
        line_add(&line, "%s", need->options.count > 0 ? "\nAdd: " : "");
        reading_print(&need->options, &line);
        if (need->options.count > 0) {
            line_add(&line, "\nOr paste into the shader: ");
            reading_print_comment(&need->options, &line);
        }
        fputs(need == check->needs.items ? "\n" : "", file);
        print_row(file, "Needs:", INDENT, line.text);
    }
}

static void print_precision(const Check *check, FILE *file)
{
    const Sweep *sweep = &check->sweep;
    const bool passes = check->verdict == VERDICT_PASS;
    if (sweep->exact.judged == 0)
        return;
    fputc('\n', file);
    if (passes)
        fprintf(file, "%-*sfrom z = %.3g out to %.3g\n", INDENT, "Tested:", sweep->exact.nearest,
                sweep->exact.farthest);
    fprintf(file, "Worst error: %.2g of the distance in float, against %.2g for `stable`",
            sweep->rounded.max_error, sweep->stable_error);
    if (passes && sweep->rounded.max_error > 4.0 * sweep->stable_error)
        fprintf(file, ": it gives away %.1f digits",
                log10(sweep->rounded.max_error / sweep->stable_error));
    fputc('\n', file);
}

void report_print_text(Check *check, FILE *file)
{
    static const char *const titles[] = {"PASS", "FAIL", "UNDECIDED"};
    Line line = {0};
    line_add(&line, "%s: %s", path_of(check), titles[check->verdict]);
    print_row(file, "", 0, line.text);
    if (is_judged(check))
        print_subject(check, file);
    print_assumptions(check->trial, file);

    FindingText findings[MAX_MISTAKES];
    const int count = findings_count(check);
    for (int i = 0; i < count; i++)
        findings_describe(check, i, &findings[i]);
    if (is_judged(check))
        print_steps(check, findings, count, file);
    print_needs(check, file);
    for (int i = 0; i < count; i++)
        print_finding(check, &findings[i], file);
    if (check->has_sweep && check->verdict != VERDICT_UNDECIDED)
        print_precision(check, file);

    line = (Line){0};
    findings_add_notes(check, &line);
    if (line.length > 0) {
        fputc('\n', file);
        print_row(file, "Note:", 6, line.text);
    }
    if (check->case_count > 0)
        fputs("\nOther cameras:\n", file);
    for (int i = 0; i < check->case_count; i++)
        fprintf(file, "  %-18s %s\n", check->cases[i].name, check->cases[i].pass ? "pass" : "fail");
}
