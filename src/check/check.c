#include "check/check.h"

#include "base/vector.h"
#include "check/readings.h"
#include "check/rival_cameras.h"
#include "check/switches.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* MAX_WORK limits the nodes and tokens of all the further trials of one check, to about two
 * seconds. The search for readings stops once MAX_RIGHT_READINGS of them have cured the shader. */
enum { MAX_WORK = 6000000, MAX_RIGHT_READINGS = 3 };

typedef struct Search {
    const CheckDesc *desc;
    Check *check;
    long work;
    bool is_cut_short;
} Search;

/* NULL if the settings make no sense, or the work has run out. */
static Trial *try_settings(Search *s, const Settings *settings, bool takes_then, bool is_final)
{
    const Trial *first = s->check->trial;
    s->is_cut_short |= s->work + first->work > MAX_WORK;
    Error ignored;
    Trial *trial = s->is_cut_short
                       ? NULL
                       : trial_run(&(TrialDesc){settings, s->desc->text, s->desc->reads_no_files,
                                                takes_then, is_final, first},
                                   &ignored);
    s->work += trial ? trial->work : first->work;
    return trial;
}

static Reading join(Reading first, const Reading *second)
{
    for (int i = 0; i < second->count && first.count < MAX_READING_WORDS; i++)
        first.words[first.count++] = second->words[i];
    return first;
}

static Trial *try_reading(Search *s, const Reading *reading, bool is_final)
{
    Settings settings;
    Error ignored;
    return s->desc->amend(s->desc->data, reading->count, reading->words, &settings, &ignored)
               ? try_settings(s, &settings, false, is_final)
               : NULL;
}

static bool is_same_record(const Record *a, const Record *b)
{
    return a->place.line == b->place.line && a->kind == b->kind && a->count == b->count &&
           !a->name == !b->name && (!a->name || strcmp(a->name, b->name) == 0) &&
           strcmp(a->function, b->function) == 0;
}

/* The same value in another trial's program, which may have been built with other macros; or NULL.
 */
static const Candidate *find_again(const Program *program, const Record *record, const Trial *other)
{
    int earlier = 0;
    for (const Record *r = program->records.items; r < record; r++)
        earlier += is_same_record(r, record);
    const Candidates *all = &other->judgement.candidates;
    for (int r = 0; r < other->program->records.count; r++) {
        if (is_same_record(record, &other->program->records.items[r]) && earlier-- == 0)
            return all->of_record[r] ? &all->items[all->of_record[r] - 1] : NULL;
    }
    return NULL;
}

static int input_read(const Trial *trial, const Candidate *c)
{
    return trial->program->graph.items[vector_read(&trial->flow, &c->vector)].index;
}

/* True if `trial` cures `before`. The value that was wrong, or was not judged, must itself become
 * right, or become a step to or from a right value. */
static bool is_cured(const Trial *before, const Trial *trial)
{
    const Suspicion *was = &before->judgement.subject;
    const Suspicion *subject = &trial->judgement.subject;
    const Correctness now =
        suspicion_is_of_use(subject) ? CORRECTNESS_BLOCKED : subject->correctness;
    const bool was_position =
        was->correctness && !was->candidate->is_scalar && was->candidate->vector.count >= 3;
    const bool was_world =
        was->correctness == CORRECTNESS_BLOCKED && before->judgement.level == LEVEL_VIEW;
    const Level wanted = was_world ? LEVEL_RELATIVE : was_position ? LEVEL_VIEW : LEVEL_LINEAR;
    if (was->correctness < CORRECTNESS_DOUBTFUL)
        return now == CORRECTNESS_RIGHT && trial->judgement.level >= wanted;
    const Candidate *c = find_again(before->program, was->candidate->first, trial);
    if (suspicion_is_of_use(was))
        return now == CORRECTNESS_RIGHT && trial->judgement.level >= before->judgement.level;
    const bool is_absolved =
        !c || (c->is_known && (c->level != LEVEL_STORED || !(c->usage & USAGE_ESCAPES) ||
                               (c->base >= LEVEL_VIEW && c->claim == CLAIM_NOTHING)));

    /* A value is judged at the texel that it reads, so a reading could make it right merely by
     * moving that read away from the pixel. That is no cure. */
    const bool should_read_near =
        c && !(c->uses & USES_VERTEX_STAGE) &&
        (suspicion_is(was, "read-upside-down") ||
         (c->level >= LEVEL_VIEW &&
          candidate_reads_near_pixel(&before->flow, &was->candidate->vector)));
    if (should_read_near && c->is_known && !candidate_reads_near_pixel(&trial->flow, &c->vector))
        return false;

    /* With no entry point, two functions may mean different things by one parameter name, so it is
     * enough that this one value has become right. */
    const bool was_right = was->candidate->level >= wanted && !was->candidate->as.is_homogeneous;
    if (!before->program->has_entry && !was_right &&
        (c ? c->level : trial->judgement.level) >= wanted)
        return true;

    /* A doubt about some other value is no reason to fail this one, nor is a failure that rests on
     * another input's depth. */
    const bool is_elsewhere = now == CORRECTNESS_DOUBTFUL ||
                              (now == CORRECTNESS_WRONG && c &&
                               input_read(trial, c) != input_read(trial, subject->candidate));
    if (is_elsewhere && was->correctness == CORRECTNESS_WRONG && !was_right && c &&
        c->level >= wanted && (!c->as.is_homogeneous || !was->candidate->level))
        return true;
    return (now == CORRECTNESS_RIGHT || now == CORRECTNESS_BLOCKED) && is_absolved &&
           (trial->judgement.level >= wanted || (c && c->level >= wanted));
}

/* The cost of the mistakes that explain the trial's subject; INT_MAX if none does. */
static int cost_of(const Trial *trial)
{
    const Diagnosis *d = &trial->judgement.subject.diagnosis;
    return d->count > 0 ? d->cost : INT_MAX;
}

/* Makes this trial the one that the report describes. */
static void adopt(Check *check, Trial *trial, Reading reading)
{
    check->earlier[check->earlier_count++] = check->trial;
    check->needs.trial = check->trial = trial;
    check->assumed = reading;
}

/* True if the reading takes away one of two mistakes, which then may be no mistake at all. */
static bool is_simpler(const Trial *before, const Trial *trial)
{
    const Diagnosis *was = &before->judgement.subject.diagnosis;
    const Suspicion *now = &trial->judgement.subject;
    const int mistake = now->diagnosis.findings[0].mistake;
    return was->count == 2 && now->correctness >= CORRECTNESS_DOUBTFUL &&
           now->diagnosis.count == 1 && was->cost - now->diagnosis.cost == COST_OF_A_MISTAKE &&
           (mistake == was->findings[0].mistake || mistake == was->findings[1].mistake);
}

/* Another engine is too much to assume, and so is a role where it is a guess which input is
 * depth: the role would count as given, and hide that doubt. */
static bool may_be_assumed(const Trial *trial, const Reading *reading)
{
    const Candidate *c = trial->judgement.subject.candidate;
    return !text_in(reading->words[0],
                    c && c->uses & USES_WEAK_DEPTH ? "--engine --bind" : "--engine");
}

/* If the reading only moves the planes, and to where the host has them, the shader passes. Returns
 * true if so, and then the check owns the trial. */
static bool passes_with_hosts_planes(Check *check, Trial *trial, const Reading *reading)
{
    const HostEvidence *host = trial->settings.custom.host;
    const ViewposShape *shape = &trial->flow.camera.projection.shape;
    for (int i = check->assumed.count; i < reading->count; i += 2) {
        if (!text_in(reading->words[i], "--near --far"))
            return false;
    }
    if (trial->judgement.subject.correctness != CORRECTNESS_RIGHT || !host ||
        !host->has_planes(host->data, shape->z_near, shape->z_far))
        return false;
    adopt(check, trial, *reading);
    return true;
}

static void try_readings(Search *s, Readings *readings)
{
    Check *check = s->check;
    const Judgement *before = &check->trial->judgement;
    readings_list(check->trial, readings);
    Reading further = {0}, simpler = {0};
    for (int i = 0; i < readings->count &&
                    check->needs.count < (i < readings->guess_count ? MAX_RIGHT_READINGS : 1);
         i++) {
        const Reading reading = join(check->assumed, &readings->items[i]);
        Trial *trial = try_reading(s, &reading, false);
        const Correctness correctness =
            trial ? trial->judgement.subject.correctness : CORRECTNESS_NOTHING;
        const bool cures = trial && is_cured(check->trial, trial);
        if (cures && passes_with_hosts_planes(check, trial, &reading))
            return;
        if (cures)
            needs_add_reading(&check->needs, &reading, correctness == CORRECTNESS_RIGHT);
        else if (!further.count && correctness >= CORRECTNESS_BLOCKED &&
                 before->subject.correctness == CORRECTNESS_NOTHING &&
                 strcmp(readings->items[i].words[0], "--define") == 0)
            further = reading;
        else if (trial && !simpler.count && i < readings->simple_count &&
                 may_be_assumed(check->trial, &readings->items[i]) &&
                 is_simpler(check->trial, trial))
            simpler = reading;

        trial_free(trial);
    }
    if (check->needs.count == 0 && further.count > 0)
        needs_add_reading(&check->needs, &further, false);
    Trial *trial =
        check->needs.count == 0 && simpler.count > 0 ? try_reading(s, &simpler, true) : NULL;
    if (trial && is_simpler(check->trial, trial))
        adopt(check, trial, simpler);
    else
        trial_free(trial);
}

/* Tries the near and far that the shader has as constants. If it is wrong with those too, but
 * better explained, the report uses them. */
static void try_constants(Search *s)
{
    Check *check = s->check;
    const Reading own = reading_of_constants(check->trial), constants = join(check->assumed, &own);
    Trial *trial = own.count > 0 ? try_reading(s, &constants, true) : NULL;
    const Correctness correctness =
        trial ? trial->judgement.subject.correctness : CORRECTNESS_NOTHING;
    if (correctness >= CORRECTNESS_DOUBTFUL &&
        (cost_of(trial) < cost_of(check->trial) || cost_of(check->trial) == INT_MAX)) {
        adopt(check, trial, constants);
        return;
    }
    if (correctness && passes_with_hosts_planes(check, trial, &constants))
        return;
    if (correctness && correctness < CORRECTNESS_DOUBTFUL)
        needs_add_reading(&check->needs, &constants,
                          trial->judgement.subject.correctness == CORRECTNESS_RIGHT);
    trial_free(trial);
}

/* True if the shader is wrong on only one side of its unknown branches. If the first side was
 * right, the report describes the other. */
static bool is_forked(Search *s)
{
    Check *check = s->check;
    Trial *other = check->trial->judgement.has_fork
                       ? try_settings(s, &check->trial->settings, true, true)
                       : NULL;
    const Correctness own = check->trial->judgement.subject.correctness,
                      theirs = other ? other->judgement.subject.correctness : own;
    const bool differs = (own == CORRECTNESS_WRONG) != (theirs == CORRECTNESS_WRONG) &&
                         theirs != CORRECTNESS_NOTHING;
    if (differs && own == CORRECTNESS_RIGHT) {
        adopt(check, other, check->assumed);
    } else {
        trial_free(other);
    }
    return differs;
}

/* A depth that the lens has made right is misused under any reading, unless it is a matter of sign,
 * which handedness may change. */
static bool is_misused_anyhow(const Suspicion *s)
{
    return suspicion_is_of_use(s) && s->candidate->uses & USES_LENS && !suspicion_is(s, "z-sign");
}

static bool decide(Search *s, Error *error)
{
    Check *check = s->check;
    const bool forks = is_forked(s);
    if (check->trial->judgement.subject.correctness == CORRECTNESS_RIGHT)
        return true;
    check->needs.trial = check->trial;
    check->trial->is_forked = forks;
    const bool is_misused = is_misused_anyhow(&check->trial->judgement.subject);
    if (!forks && !is_misused)
        try_constants(s);
    Readings *readings = malloc(sizeof *readings);
    if (!readings)
        return fail_memory(error);
    if (check->needs.count == 0 && !is_misused &&
        check->trial->judgement.subject.correctness != CORRECTNESS_RIGHT)
        try_readings(s, readings);
    free(readings);
    Suspicion *subject = &check->trial->judgement.subject;
    if (subject->correctness == CORRECTNESS_RIGHT) {
        check->needs.count = 0;
        return true;
    }
    if (s->is_cut_short && subject->correctness == CORRECTNESS_WRONG)
        subject->remark =
            "is wrong under the usual reading, and the shader is too large to try all the others";
    const bool fails = subject->correctness == CORRECTNESS_WRONG && check->needs.count == 0 &&
                       !forks && !s->is_cut_short;
    check->verdict = fails ? VERDICT_FAIL : VERDICT_UNDECIDED;
    if (!fails)
        needs_add_obstacles(&check->needs);
    return true;
}

/* True if `trial`, under another camera, is right and reaches at least the Level of `own`. */
static bool makes_as_much(const Trial *trial, const Trial *own)
{
    return trial && trial->judgement.subject.correctness == CORRECTNESS_RIGHT &&
           trial->judgement.level >= own->judgement.level;
}

static void decide_after_change(Check *check, const Check *before)
{
    Judgement *j = &check->trial->judgement;
    check->passed_before = true;
    check->needs.trial = check->trial;
    if (j->subject.correctness >= CORRECTNESS_DOUBTFUL) {
        j->subject.correctness = CORRECTNESS_WRONG;
        j->subject.remark = NULL;
        check->verdict = VERDICT_FAIL;
    } else if (!makes_as_much(check->trial, before->trial)) {
        check->verdict = VERDICT_UNDECIDED;
        needs_add_obstacles(&check->needs);
    }
}

/* A call to a missing function whose name mentions depth counts as a read. */
static bool reads_depth(const Trial *trial)
{
    const Program *program = trial->program;
    for (const Cause *cause = program->causes.items; cause < END_OF(program->causes); cause++) {
        const Meaning m = cause->kind == CAUSE_NO_FUNCTION ? naming_meaning(cause->name) : 0;
        if (m & SAYS_DEPTH && !(m & SAYS_FOREIGN))
            return true;
    }
    for (int node = 1; node < program->graph.count; node++) {
        if (trial->flow.facts[node].read == node && program->graph.items[node].op != OP_INPUT &&
            !(trial->flow.facts[node].uses & USES_WEAK_DEPTH))
            return true;
    }
    /* Many a function has a parameter named d or z, beside others that have no role. */
    const Suspicion *subject = &trial->judgement.subject;
    if (subject->correctness != CORRECTNESS_BLOCKED)
        return subject->correctness != CORRECTNESS_NOTHING;
    const int read = vector_read(&trial->flow, &subject->candidate->vector);
    return !read || subject->candidate->uses & (USES_LENS | USES_MATRIX) ||
           strlen(program->inputs.items[program->graph.items[read].index].name) > 1;
}

/* If the entry point reads depth only when a macro is defined, it is judged with that macro. Of
 * several, the one with the worst result is taken, and if none will do alone, they are tried
 * together. False if it reads no depth even then. */
static bool find_depth(Search *s)
{
    Check *check = s->check;
    const bool reads = reads_depth(check->trial);
    if (reads && !check->trial->program->skips_entry)
        return true;
    Tokens macros = {&check->trial->flow.pool};
    switches_that_hide_depth(check->trial->file, &macros);
    Trial *worst = NULL;
    Reading chosen = {0};
    Reading all = {0};
    for (int i = 0; i < macros.count + (!worst && macros.count > 1); i++) {
        const Reading reading =
            i < macros.count ? (Reading){2, {"--define", (char *)macros.items[i].text}} : all;
        all = join(all, &reading);

        Trial *trial = try_reading(s, &reading, true);
        if (trial && reads_depth(trial) && !(reads && trial->program->skips_entry) &&
            (!worst ||
             trial->judgement.subject.correctness > worst->judgement.subject.correctness)) {
            Trial *displaced = worst;
            worst = trial;
            trial = displaced;
            chosen = reading;
        }
        trial_free(trial);
    }
    if (worst)
        adopt(check, worst, chosen);
    return reads || worst;
}

/* Sweeps the subject. A chosen value (see Judgement.is_chosen) has to be right at every swept
 * pixel, and not only at the probes. */
static bool sweep_subject(Check *check, Error *error)
{
    Judgement *j = &check->trial->judgement;
    const bool is_held_to_all = check->verdict == VERDICT_PASS && j->is_chosen &&
                                !(j->subject.candidate->uses & USES_EPSILON);
    check->has_sweep = sweep_run(check->trial, is_held_to_all, &check->sweep, error);
    if (!check->has_sweep)
        return false;
    if (check->sweep.exact.judged == 0 && check->sweep.dropped_share == 0.0)
        return fail_input(error, "this camera's depth buffer holds nothing that could be judged; "
                                 "check --near, --far and --depth-range");
    if (is_held_to_all && !check->sweep.exact.pass && check->sweep.exact.judged > 0) {
        check->verdict = VERDICT_FAIL;
        j->subject.correctness = CORRECTNESS_WRONG;
        j->subject.diagnosis = check->sweep.diagnosis;
        j->covers = 0;
    }
    return true;
}

static void try_other_cameras(Search *s)
{
    Check *check = s->check;
    const Trial *own = check->trial;

    /* A host that moved to clip z in [0,1] would change its projection too. */
    HostEvidence host = own->settings.custom.host ? *own->settings.custom.host : (HostEvidence){0};
    host.keeps_opengl_projection &= own->flow.camera.projection.zero_to_one;
    for (int i = 0; i < VARIATION_COUNT; i++) {
        Settings settings = own->settings;
        settings.camera = variation_of(&own->flow.camera, i);
        settings.custom.host = own->settings.custom.host ? &host : NULL;
        Trial *trial = try_settings(s, &settings, false, false);
        if (s->is_cut_short)
            return;
        const bool passes = makes_as_much(trial, own) &&
                            trial->judgement.subject.as.scale == own->judgement.subject.as.scale;
        check->cases[check->case_count++] = (CheckCase){variation_name(i), passes};
        trial_free(trial);
    }
}

bool check_run(const CheckDesc *desc, Check *check, Error *error)
{
    *check = (Check){VERDICT_PASS,
                     .trial = trial_run(&(TrialDesc){desc->settings, desc->text,
                                                     desc->reads_no_files, .is_final = true},
                                        error)};
    if (!check->trial)
        return false;
    const CustomSettings *custom = &desc->settings->custom;
    Search search = {desc, check};
    check->is_depthless = !find_depth(&search) && desc->skips_depthless && !desc->before;
    if (check->is_depthless) {
        check->verdict = VERDICT_UNDECIDED;
        return true;
    }
    if (custom->value && !check->trial->judgement.is_chosen)
        return fail_input(
            error, "--value %s: %s writes no float or vector of that name that varies by pixel",
            custom->value, custom->shader);
    if (desc->before)
        decide_after_change(check, desc->before);
    else if (!decide(&search, error))
        return false;
    const bool is_judged = suspicion_is_judged(&check->trial->judgement.subject);
    if (is_judged && (!desc->is_brief || check->trial->judgement.is_chosen) &&
        !sweep_subject(check, error))
        return false;
    if (is_judged && !desc->is_brief &&
        (check->verdict == VERDICT_PASS || desc->tries_other_cameras))
        try_other_cameras(&search);
    return pool_check(&check->trial->flow.pool, error);
}

void check_release(Check *check)
{
    trial_free(check->trial);
    for (int i = 0; i < check->earlier_count; i++)
        trial_free(check->earlier[i]);
    *check = (Check){0};
}
