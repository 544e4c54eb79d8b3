#include "cli/includer.h"

#include "base/file.h"
#include "base/text.h"
#include "check/blame.h"
#include "check/findings.h"
#include "project/stage_name.h"

#include <stdlib.h>
#include <string.h>

/* At most this many of the files that name the include are checked, to bound the time. */
enum { MAX_TRIED = 8 };

typedef struct Search {
    ShaderJob *include;
    const char *full_path;
    const Record *doubted; /* the value that left the include undecided; or NULL */
    const TreeFile *listed[MAX_TRIED];
    int count;
} Search;

static bool is_listed(const Search *s, const TreeFile *file)
{
    for (int i = 0; i < s->count; i++) {
        if (s->listed[i] == file)
            return true;
    }
    return false;
}

/* Lists the shaders whose text has the include's name. With `needs_call`, they must also name the
 * function that holds the doubted value. */
static void list_mentions(Search *s, bool needs_call)
{
    const char *name = path_base_name(s->full_path);
    const Tree *tree = project_tree(s->include->desc.project);
    for (const TreeFile *file = tree->items; file < END_OF(*tree) && s->count < MAX_TRIED; file++) {
        char *text = NULL;
        Error ignored;
        if (file->content == CONTENT_SHADER && strcmp(file->path, s->full_path) != 0 &&
            !stage_name_is_vertex(file->name) && !is_listed(s, file) &&
            text_read(file->path, &text, &ignored) && strstr(text, name) &&
            (!needs_call || strstr(text, s->doubted->function)))
            s->listed[s->count++] = file;
        free(text);
    }
}

static bool is_in_include(const Search *s, Place place)
{
    return place.file && strcmp(path_base_name(place.file), path_base_name(s->full_path)) == 0 &&
           strcmp(project_full_path(s->include->desc.project, place.file), s->full_path) == 0;
}

static bool is_doubted_line(const Search *s, Place place)
{
    return (!s->doubted || place.line == s->doubted->place.line) && is_in_include(s, place);
}

/* A failure counts if a known mistake is blamed on the include. A pass counts if the line that was
 * in doubt makes a right value, or is a step to the judged one. */
static bool settles(const Search *s, Check *check)
{
    Trial *trial = check->trial;
    if (check->verdict == VERDICT_FAIL) {
        FindingText finding;
        findings_describe(check, 0, &finding);
        return trial->judgement.subject.diagnosis.count > 0 && is_in_include(s, finding.place);
    }
    if (check->verdict != VERDICT_PASS)
        return false;
    const Candidates *all = &trial->judgement.candidates;
    for (int r = 0; r < trial->program->records.count; r++) {
        if (all->of_record[r] && all->items[all->of_record[r] - 1].level != LEVEL_STORED &&
            is_doubted_line(s, trial->program->records.items[r].place))
            return true;
    }
    const Steps steps = steps_find(trial);
    for (int i = 0; s->doubted && i < steps.count; i++) {
        if (is_doubted_line(s, steps.items[i]))
            return true;
    }
    return false;
}

static bool try_file(const Search *s, const TreeFile *file, Includer *includer, CheckDesc flags)
{
    ShaderJobDesc desc = s->include->desc;
    desc.path = project_shown_path(desc.project, file->path);
    Error ignored;
    includer_release(includer);
    if (!text_read(desc.path, &includer->text, &ignored))
        return false;
    desc.text = includer->text;
    ShaderJob *job = &includer->job;
    if (!shader_job_open(job, &desc, &ignored) || !shader_job_run(job, flags, &ignored) ||
        !settles(s, &job->check))
        return false;
    job->check.include = s->include->desc.path;
    line_add(&job->learnt, "It is undecided alone, so it was judged as %s uses it.\n", desc.path);
    return true;
}

bool includer_find(Includer *includer, ShaderJob *include, CheckDesc flags)
{
    const Trial *trial = include->check.trial;
    const CustomSettings *custom = &trial->settings.custom;
    if (include->check.verdict != VERDICT_UNDECIDED || !custom->host || custom->value ||
        custom->entry || trial->program->has_entry || trial->program->keeps_contract)
        return false;
    const Suspicion *subject = &trial->judgement.subject;
    Search s = {include, project_full_path(include->desc.project, include->desc.path),
                subject->correctness ? subject->candidate->named : NULL};
    if (s.doubted && !is_in_include(&s, s.doubted->place))
        s.doubted = NULL;
    if (s.doubted)
        list_mentions(&s, true);
    list_mentions(&s, false);
    for (int i = 0; i < s.count; i++) {
        if (try_file(&s, s.listed[i], includer, flags))
            return true;
    }
    return false;
}

void includer_release(Includer *includer)
{
    shader_job_close(&includer->job);
    free(includer->text);
    memset(includer, 0, sizeof *includer);
}
