#include "check/findings.h"

#include "base/vector.h"
#include "check/blame.h"
#include "check/needs.h"
#include "check/switches.h"

#include <string.h>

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

int findings_count(const Check *check)
{
    const Suspicion *subject = &check->trial->judgement.subject;
    return subject->correctness < CORRECTNESS_DOUBTFUL ? 0
           : subject->diagnosis.count > 0              ? subject->diagnosis.count
                                                       : subject->correctness == CORRECTNESS_WRONG;
}

/* The fragment's position is shown with its depth only if that matters, and without its w. */
static const char *shown_role(const char *role, bool is_depth)
{
    if (strncmp(role, "pixel,depth", 11) == 0)
        return is_depth ? "pixel,depth" : "pixel";
    return strcmp(role, "pixel,surface-depth") == 0 ? "pixel" : role;
}

int findings_list_bindings(Trial *trial, Binding **bindings)
{
    const Program *program = trial->program;
    const Vector vector = trial_subject(trial);
    const bool *slice = vector_slice(&trial->flow, &vector, false, false);
    Binding *all = *bindings =
        pool_take(&trial->flow.pool, (size_t)program->inputs.count * sizeof *all);
    bool *is_depth = pool_take(&trial->flow.pool, (size_t)program->inputs.count);
    const bool *is_in_slice = slice_inputs(&trial->flow, slice);
    if (!is_depth || !is_in_slice)
        return 0;
    for (int i = 1; i < program->graph.count; i++) {
        if (slice[i] && trial->flow.facts[i].read == i)
            is_depth[program->graph.items[i].index] = true;
    }
    int count = 0;
    for (int i = 0; i < program->inputs.count; i++) {
        const Input *input = &program->inputs.items[i];
        const char *role = trial->flow.roles.items[i].role;
        const bool matters = is_in_slice[i],
                   is_listed = role && !strchr(input->name, ' ') &&
                               strncmp(input->name, "viewpos_", 8) != 0 &&
                               (matters || (input->kind != INPUT_ATTRIBUTE && !input->has_value &&
                                            !input->is_built_in));
        int same = 0;
        while (same < count && all[same].name != input->name)
            same++;
        if (is_listed && (same == count || matters))
            all[same] =
                (Binding){input->name, shown_role(role, is_depth[i]), input->type.rows, matters};
        count += is_listed && same == count;
    }
    return count;
}

static void describe_unknown(const Check *check, Line *text)
{
    const Suspicion *subject = &check->trial->judgement.subject;
    line_add(text, "No known mistake, nor any two, explains the output.\n");
    if (check->has_sweep && check->sweep.exact.not_finite > 0)
        line_add(text, "It is NaN or infinite at %zu of %zu pixels.\n",
                 check->sweep.exact.not_finite, check->sweep.exact.judged);
    describe_effect(&subject->diagnosis.effect, text);
}

/* True if a hint about the host would only advise the clip range that the camera has already. */
static bool is_in_force(const Trial *trial, const char *hint)
{
    return hint && strstr(hint, trial->flow.camera.projection.zero_to_one ? "--zero-to-one"
                                                                          : "--minus-one-to-one");
}

void findings_describe(Check *check, int index, FindingText *out)
{
    Trial *trial = check->trial;
    const Suspicion *subject = &trial->judgement.subject;
    const Finding *finding =
        subject->diagnosis.count > 0 ? &subject->diagnosis.findings[index] : NULL;
    const Mistake *mistake = finding ? &mistakes[finding->mistake] : NULL;
    *out = (FindingText){mistake ? mistake->name : "unknown",
                         !mistake ? "if the camera or a role above is not the host's, correct it "
                                    "with the camera options or --bind"
                         : is_in_force(trial, mistake->host) ? NULL
                                                             : mistake->host,
                         .place = blame(trial, finding ? finding->mistake : -1)};
    if (subject->remark && subject->correctness == CORRECTNESS_WRONG)
        line_add(&out->text, "%s %s.\n", subject_name(trial), subject->remark);
    if (!mistake) {
        describe_unknown(check, &out->text);
    } else {
        line_add(&out->text, "The shader %s.\n", mistake->what);
        if (mistake->explain)
            mistake->explain(&finding->recipe, &trial->flow.camera.projection, &out->text);
        else if (mistake->variants + mistake->fitted_variants > 0 && finding->recipe.engine.name)
            describe_effect(&finding->effect, &out->text);
    }
    const Computes computes = subject->culprit && mistake && mistake->cure == CURE_RAY
                                  ? COMPUTES_VIEW
                                  : subject->as.computes;
    const bool is_linear = computes == COMPUTES_LINEAR;
    if (!mistake && !is_linear)
        return;
    Binding *bindings;
    const int count = findings_list_bindings(trial, &bindings);
    cure_write(mistake ? mistake->cure : CURE_Z,
               &(CureContext){&trial->flow.camera, computes,
                              languages[trial->file->language].syntax, bindings, count,
                              is_linear && subject->as.flips_z},
               &out->cure);
}

void reading_print(const Reading *reading, Line *line)
{
    for (int i = 0; i < reading->count; i++) {
        line_add(line, "%s", i > 0 ? " " : "");
        line_add_shell_word(line, reading->words[i]);
    }
}

void reading_print_comment(const Reading *reading, Line *line)
{
    line_add(line, "// viewpos: ");
    reading_print(reading, line);
}

const char *const computes_phrases[] = {[COMPUTES_VIEW] = "view position",
                                        [COMPUTES_WORLD] = "world position",
                                        [COMPUTES_LINEAR] = "linear depth"};

void findings_add_covers(const Check *check, Line *line)
{
    static const Computes order[] = {COMPUTES_LINEAR, COMPUTES_VIEW, COMPUTES_WORLD};
    const Judgement *j = &check->trial->judgement;
    for (int i = 0, count = 0; i < COUNT_OF(order); i++) {
        if (j->covers >> order[i] & 1)
            line_add(line, "%s%s", count++ ? ", " : "", computes_phrases[order[i]]);
    }
    if (check->verdict == VERDICT_PASS && j->covers == 1u << COMPUTES_LINEAR)
        line_add(line, " alone; no position was %s", j->is_chosen ? "judged" : "found");
}

static void add_sweep_notes(const Check *check, Line *line)
{
    const Sweep *sweep = &check->sweep;
    const Camera *camera = &check->trial->flow.camera;
    if (isfinite(sweep->dropped_from))
        line_add(line,
                 "It drops surfaces from z = %.2g on, as a guard for the sky or a clamp does; "
                 "those were not judged.\n",
                 sweep->dropped_from);
    else if (sweep->dropped_share > 0.0)
        line_add(line,
                 "It drops %.2g%% of the pixels before the value is made; those were not judged.\n",
                 100.0 * sweep->dropped_share);
    if (check->verdict != VERDICT_PASS)
        return;
    if (isfinite(sweep->not_finite_from))
        line_add(line,
                 "From about z = %.2g, w rounds to 0 and the value is infinite or NaN. A larger "
                 "--near, or --reversed-z with --depth-format 32f, reaches further.\n",
                 sweep->not_finite_from);
    else if (sweep->exact.pass && !sweep->exact.forgives_trig && !sweep->rounded.pass)
        line_add(line, "Its formula is right, but in float it loses more than the rounding of "
                       "depth accounts for.\n");
    if (!sweep->exact.pass && sweep->exact.judged > 0)
        line_add(line,
                 "It is right but for a small constant or a special case, which puts it out by up "
                 "to %.2g of the distance.\n",
                 sweep->exact.max_error);
    if (sweep->exact.forgives_trig)
        line_add(line, "x and y are out by no more than a GPU's sin and cos may be; a tangent from "
                       "the host is exact.\n");
    if (check->trial->judgement.subject.candidate->uses & USES_POSE &&
        camera->projection.shape.perspective &&
        dvec3_length(&camera->view_from_world[12]) > 1e3 * camera->projection.shape.z_near)
        line_add(line, "The eye is so far from the origin that floats lose digits, and small "
                       "mistakes may pass; leave out --eye.\n");
}

static void add_value_notes(const Check *check, Line *line)
{
    const Suspicion *subject = &check->trial->judgement.subject;
    const unsigned uses = subject->candidate->uses;
    if (subject->as.scale != SCALE_UNITS)
        line_add(line, "The value is %s, and was judged as that.\n",
                 subject->as.scale == SCALE_FAR ? "z / far" : "(z - near) / (far - near)");
    if (subject->as.flips_z)
        line_add(line, "Its z is %s in front of the camera.\n",
                 subject->as.computes == COMPUTES_LINEAR ? "negative" : "positive");
    if (subject->as.computes == COMPUTES_WORLD && subject->as.origin != ORIGIN_WORLD)
        line_add(line, "The position is measured from the %s, and not from the world's origin.\n",
                 subject->as.origin == ORIGIN_EYE ? "eye" : "player");
    if (uses & USES_WEAK_DEPTH)
        line_add(line, "Which input is depth is a guess; --bind NAME=depth says.\n");
    if (uses & USES_INFERENCE)
        line_add(
            line,
            "Where it reads depth is not known, so it was judged for whichever texel that is.\n");
    if (uses & USES_DOUBT)
        line_add(line, "It uses a default, or one side of a branch that the host decides.\n");
}

void findings_add_notes(Check *check, Line *line)
{
    Trial *trial = check->trial;
    line_add(line, "%s", check->learnt ? check->learnt : "");
    if (check->assumed.count > 0) {
        line_add(line, "It was judged as with ");
        reading_print(&check->assumed, line);
        line_add(line, ", which fits it best.\n");
    }
    if (trial->supplies_undeclared)
        line_add(line, "Names that it does not declare were taken for the host's uniforms.\n");
    if (check->has_sweep) {
        add_value_notes(check, line);
        add_sweep_notes(check, line);
    }
    enum { MAX_LISTED = 12 };
    Tokens macros = {&trial->flow.pool};
    switches_list(trial->file, &macros);
    if (macros.count > 0)
        line_add(line,
                 "It was read with these macros undefined: %s%s. --define NAME=VALUE sets one.\n",
                 tokens_join(&macros, 0, macros.count < MAX_LISTED ? macros.count : MAX_LISTED),
                 macros.count > MAX_LISTED
                     ? pool_format(macros.pool, " and %d more", macros.count - MAX_LISTED)
                     : "");
    const Tokens *missing = &trial->file->sources.missing;
    if (missing->count > 0 && check->verdict != VERDICT_UNDECIDED)
        line_add(line,
                 "It was read without \"%s\"%s, which the judged value does not need. -I gives a "
                 "folder to look in.\n",
                 missing->items[0].text, missing->count > 1 ? " and other includes" : "");
}
