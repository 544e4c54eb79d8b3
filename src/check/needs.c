#include "check/needs.h"

#include "check/alias.h"
#include "check/blockers.h"

#include <ctype.h>
#include <string.h>

const char *subject_name(Trial *trial)
{
    const Candidate *c = trial->judgement.subject.candidate;
    if (!c || !c->named->name || !*c->named->name)
        return "the value";
    return c->named->kind == RECORD_RESULT
               ? pool_format(&trial->flow.pool, "the result of %s", c->named->name)
               : c->named->name;
}

static void add_need(Needs *needs, Place place, const char *text, const char *option,
                     const char *value)
{
    Pool *pool = &needs->trial->flow.pool;
    const Need need = {
        text,
        {option ? 2 : 0, {(char *)option, option ? (char *)pool_format(pool, "%s", value) : NULL}},
        place};
    for (int i = 0; i < needs->count; i++) {
        if (needs->items[i].text == text)
            return;
    }
    if (needs->count < MAX_NEEDS)
        needs->items[needs->count++] = need;
}

/* What each option says about the host, in the report's words. */
static const char *const meanings[][2] = {{"--engine vulkan", "it is for Vulkan"},
                                          {"--engine opengl", "it is for OpenGL"},
                                          {"--zero-to-one", "clip z is in [0,1]"},
                                          {"--reversed-z", "depth is reversed"},
                                          {"--no-reversed-z", "depth is not reversed"},
                                          {"--log-depth", "depth is logarithmic"},
                                          {"--handedness right", "the view looks down -z"},
                                          {"--handedness left", "the view looks down +z"},
                                          {"--ortho -16,16,-9,9", "the camera is orthographic"},
                                          {"--far inf", "there is no far plane"}};

static void describe_bind(const Trial *trial, const char *bind, Line *line)
{
    const int length = (int)strcspn(bind, "=");
    const char *role = bind + length + 1;
    const MatrixRole matrix = matrix_role_parse(role);
    line_add(line, "%.*s holds %s", length, bind, role);
    if (matrix.has_projection && flow_is_for(&trial->flow, "unity"))
        line_add(line, ", as from %s",
                 matrix.gl        ? "camera.projectionMatrix"
                 : matrix.flipped ? "GL.GetGPUProjectionMatrix(p, true)"
                                  : "GL.GetGPUProjectionMatrix(p, false)");
    else if (matrix.has_projection && (matrix.uv || matrix.pixel))
        line_add(line, " (it undoes the viewport too)");
    else if (matrix.transposed || (matrix.flipped && matrix.has_projection))
        line_add(line, " (%s)",
                 matrix.transposed ? "the host uploads it in the other order"
                                   : "y is the other way up than is usual");
    else if (text_in(role, "ray world-ray far-ray world-far-ray"))
        line_add(line, " (in %s space, ending %s)", *role == 'w' ? "world" : "view",
                 strstr(role, "far") ? "on the far plane" : "at z = 1");
}

static void describe_reading(const Trial *trial, const Reading *reading, Line *line)
{
    for (int i = 0; i < reading->count; i++) {
        const char *option = reading->words[i];
        const char *value = i + 1 < reading->count && strncmp(reading->words[i + 1], "--", 2) != 0
                                ? reading->words[++i]
                                : NULL;
        char both[128];
        snprintf(both, sizeof both, "%s%s%s", option, value ? " " : "", value ? value : "");
        int known = COUNT_OF(meanings) - 1;
        while (known >= 0 && strcmp(both, meanings[known][0]) != 0)
            known--;
        if (known < 0 && !value)
            continue;
        line_add(line, "%s", line->length ? ", and " : "");
        if (known >= 0)
            line_add(line, "%s", meanings[known][1]);
        else if (strcmp(option, "--bind") == 0)
            describe_bind(trial, value, line);
        else if (strcmp(option, "--define") == 0)
            line_add(line, "the host defines %s", value);
        else
            line_add(line, "the camera's %s is %s", option + 2, value);
    }
}

void needs_add_reading(Needs *needs, const Reading *reading, bool passes)
{
    Line condition = {0};
    describe_reading(needs->trial, reading, &condition);
    const char *text =
        pool_format(&needs->trial->flow.pool,
                    passes ? "It is right if %s." : "It gets further if %s.", condition.text);
    if (needs->count < MAX_NEEDS)
        needs->items[needs->count++] = (Need){text, *reading};
}

static const char *roles_for(const Input *input)
{
    if (input->type.base == BASE_TEXTURE)
        return "depth, linear-depth, view-z, linear-01, distance, or a formula of one; or, if it "
               "holds no depth, a usual value of its texels";
    if (input->type.columns > 1)
        return "projection, view or view-projection, or one of those after inverse-";
    if (input->kind != INPUT_UNIFORM && input->type.rows > 1)
        return input->type.rows == 2 ? "uv, pixel or ndc"
                                     : "far-ray, ray, world-far-ray, world-ray, surface, uv, ndc, "
                                       "or a list such as pixel,depth,1";
    if (input->type.rows == 1)
        return input->kind == INPUT_UNIFORM ? "a number, near, far, fov-y, tan-half-fov-y, aspect, "
                                              "p00, p11, or a formula such as (far-near)/near"
                                            : "depth, linear-depth, near, far, or a number";
    return "what the host puts in each component, such as near,far,tan-half-fov-x,1/p11; or eye, "
           "forward, right or up, or a formula of those";
}

static void add_missing_includes(Needs *needs)
{
    const Tokens *missing = &needs->trial->file->sources.missing;
    for (const Token *t = missing->items; t < END_OF(*missing) && t < missing->items + 3; t++)
        add_need(needs, t->place,
                 pool_format(&needs->trial->flow.pool,
                             "The include \"%s\" was not found. -I gives a folder to look in.",
                             t->text),
                 "-I", "DIR");
}

static void add_cause(Needs *needs, const Cause *cause);

/* A name may lack a declaration or a value only because a line could not be parsed. Adds a need for
 * such a line. */
static void add_unread(Needs *needs, const Cause *cause)
{
    const Program *program = needs->trial->program;
    const Tokens *skipped = &program->file->skipped;
    for (const Token *t = skipped->items; cause->kind != CAUSE_UNSET && t < END_OF(*skipped); t++) {
        if (strcmp(t->text, cause->name) == 0) {
            add_need(needs, t->place,
                     pool_format(&needs->trial->flow.pool,
                                 "This line cannot be read, and seems to declare '%s'.", t->text),
                     NULL, NULL);
            return;
        }
    }
    for (const Cause *other = program->causes.items;
         cause->kind == CAUSE_UNSET && other < END_OF(program->causes); other++) {
        if (other->kind == CAUSE_UNREADABLE)
            add_cause(needs, other);
    }
}

/* `value` is the name of the value that the cause blocks. For a missing function or an unreadable
 * statement, it is NULL if no value was found. */
static void describe_cause(const Cause *cause, const char *value, Line *text)
{
    const char *name = cause->name;
    switch (cause->kind) {
    case CAUSE_UNDECLARED:
        line_add(text,
                 "'%s' is not declared, and %s depends on it. If the host supplies it, say what it "
                 "is: a number, or a role such as inverse-projection, near, size, uv or ray.",
                 name, value);
        break;
    case CAUSE_NO_FUNCTION:
        line_add(text,
                 "'%s' is no function here that takes these arguments, and %s %s on it. If the "
                 "host supplies it, give its file; or write it out as a macro, with --define.",
                 name, value ? value : "a position", value ? "depends" : "may depend");
        break;
    case CAUSE_UNREADABLE:
        line_add(text, "This statement cannot be read, at '%s', and %s %s on it.", name,
                 value ? value : "a position", value ? "depends" : "may depend");
        break;
    case CAUSE_MISMATCH:
        line_add(text, "The types do not fit: %s; and %s depends on it.", name, value);
        break;
    case CAUSE_UNSET:
        line_add(text, "'%s' is never given a value, and %s depends on it.", name, value);
        break;
    case CAUSE_LOOP:
        line_add(text, "%s comes from a loop that does not end, as far as it was followed.", value);
        if (*name)
            line_add(text, " Give a usual value of %s.", name);
        break;
    case CAUSE_UNSUPPORTED:
        line_add(text, "%s depends on %s, which is not evaluated.", value, name);
        break;
    }
}

/* True for a language's own function that works on bits or across threads. No host supplies it. */
static bool is_unevaluated(const char *name)
{
    static const char *const starts[] = {"Interlocked", "atomic",      "imageAtomic", "Wave",
                                         "subgroup",    "floatBitsTo", "bitfield"};
    for (int i = 0; i < COUNT_OF(starts); i++) {
        if (strncmp(name, starts[i], strlen(starts[i])) == 0 &&
            !islower((unsigned char)name[strlen(starts[i])]))
            return true;
    }
    return text_in(name,
                   "asuint asint asfloat uintBitsToFloat intBitsToFloat bitcast f16tof32 f32tof16");
}

static void add_cause(Needs *needs, const Cause *cause)
{
    if (cause->kind == CAUSE_NO_FUNCTION && is_unevaluated(cause->name)) {
        Cause own = *cause;
        own.kind = CAUSE_UNSUPPORTED;
        if (needs->trial->judgement.subject.correctness)
            add_cause(needs, &own);
        return;
    }
    Trial *trial = needs->trial;
    Pool *pool = &trial->flow.pool;
    const char *name = cause->name,
               *value = trial->judgement.subject.correctness ? subject_name(trial) : NULL;
    const bool is_whole = trial->file->sources.missing.count == 0 && !trial->file->is_hosted;
    const bool is_macro = !name[strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789")];
    needs->is_typo |= cause->kind == CAUSE_UNREADABLE || cause->kind == CAUSE_MISMATCH ||
                      (cause->kind <= CAUSE_NO_FUNCTION && is_whole && !is_macro);
    if (cause->kind <= CAUSE_NO_FUNCTION || cause->kind == CAUSE_UNSET)
        add_unread(needs, cause);
    Line text = {0};
    describe_cause(cause, value, &text);
    const int before = needs->count;
    const char *said = pool_format(pool, "%s", text.text);
    if (cause->kind == CAUSE_UNDECLARED)
        add_need(needs, cause->place, said, is_macro ? "--define" : "--bind",
                 pool_format(pool, "%s=%s", name, is_macro ? "VALUE" : "ROLE"));
    else if (cause->kind == CAUSE_NO_FUNCTION)
        add_need(needs, cause->place, said, "--prepend", "FILE");
    else
        add_need(needs, cause->place, said, cause->kind == CAUSE_LOOP && *name ? "--bind" : NULL,
                 pool_format(pool, "%s=NUMBER", name));
    if (cause->kind > CAUSE_NO_FUNCTION)
        return;
    if (needs->count > before && !tokens_mention(&trial->file->skipped, name) &&
        trial->file->sources.missing.count == 0)
        needs->items[needs->count - 1].undeclared = name;
    add_missing_includes(needs);
}

static void add_blockers(Needs *needs)
{
    Pool *pool = &needs->trial->flow.pool;
    Blocker blockers[MAX_BLOCKERS];
    const int count = blockers_find(needs->trial, blockers);
    const bool has_reading = needs->count > 0;
    for (const Blocker *b = blockers; b < blockers + count; b++) {
        if (b->cause)
            add_cause(needs, b->cause);
        else if (!has_reading)
            add_need(
                needs, (Place){0},
                pool_format(pool,
                            "%s depends on %s, whose name does not say what it holds. ROLE is %s.",
                            subject_name(needs->trial), b->input->name, roles_for(b->input)),
                "--bind", pool_format(pool, "%s=ROLE", b->input->name));
    }
}

/* The first input that the shader reads into something named as depth; or else "NAME". */
static const char *name_likely_depth(const Trial *trial)
{
    const Program *program = trial->program;
    for (int i = 0; i < program->inputs.count; i++) {
        const Input *input = &program->inputs.items[i];
        if (input->type.base == BASE_TEXTURE && !trial->flow.roles.items[i].role &&
            alias_any(program, i, naming_is_stored_depth))
            return input->name;
    }
    return "NAME";
}

static bool has_depth_input(const Trial *trial)
{
    for (int i = 0; i < trial->program->inputs.count; i++) {
        if (trial->flow.roles.items[i].role && trial->flow.roles.items[i].value.numbers[0].form)
            return true;
    }
    return false;
}

/* Nothing was found. A statement that could not be read, or a missing function, may be why. */
static void add_nothing(Needs *needs)
{
    const Trial *trial = needs->trial;
    const Program *program = trial->program;
    for (const Cause *cause = program->causes.items; cause < END_OF(program->causes); cause++) {
        const Meaning m = cause->kind == CAUSE_NO_FUNCTION ? naming_meaning(cause->name) : 0;
        if (cause->kind == CAUSE_UNREADABLE || m & (SAYS_DEPTH | SAYS_POSITION | SAYS_LINEAR) ||
            (m && !flow_reads_depth(&trial->flow) && !(m & SAYS_FOREIGN) && needs->count < 3))
            add_cause(needs, cause);
    }
    add_missing_includes(needs);
    if (program->records.count == 0 && !program->has_entry)
        add_need(needs, (Place){0},
                 "It has no function that gives a position or a depth. `viewpos check --template` "
                 "prints one to start from.",
                 NULL, NULL);
    else if (flow_reads_depth(&trial->flow))
        add_need(needs, (Place){0},
                 "It reads depth, but nothing in it behaves as a position or a linear depth. If "
                 "something is meant to, name it. If nothing is, --bind NAME=none on its depth "
                 "leaves it out of a project's list.",
                 "--value", "NAME");
    else if (!needs->is_typo || !has_depth_input(trial))
        add_need(needs, (Place){0},
                 "It reads no depth. If one of its textures or parameters is depth, say which.",
                 "--bind",
                 pool_format(&needs->trial->flow.pool, "%s=depth", name_likely_depth(trial)));
}

/* The name of the subject's depth, if only a name or its use says what that holds; or NULL. */
static const char *find_guessed_depth(const Trial *trial)
{
    const int node = vector_read(&trial->flow, &trial->judgement.subject.candidate->vector);
    const int input = trial->program->graph.items[node].index;
    const InputRole *role = node ? &trial->flow.roles.items[input] : NULL;
    return role && role->grounds < GROUNDS_BUILT_IN && role->value.count == 1
               ? trial->program->inputs.items[input].name
               : NULL;
}

/* `before` is a sentence with a space after it, or "". False if the depth is no guess. */
static bool add_guessed_depth(Needs *needs, Place place, const char *before)
{
    Pool *pool = &needs->trial->flow.pool;
    const char *name = find_guessed_depth(needs->trial);
    if (name)
        add_need(
            needs, place,
            pool_format(pool,
                        "%sSay what %s holds: depth, as a depth buffer stores it; or else ndc-z, "
                        "linear-depth, view-z, linear-01, distance, or a formula such as 1-depth.",
                        before, name),
            "--bind", pool_format(pool, "%s=depth", name));
    return name != NULL;
}

/* NAME, or FUNCTION.NAME if another function has that name too. */
static const char *name_for_value(Trial *trial, const Record *named)
{
    const Program *program = trial->program;
    for (const Record *r = program->records.items; named->name && r < END_OF(program->records);
         r++) {
        if (r->name == named->name && r->function != named->function)
            return pool_format(&trial->flow.pool, "%s.%s", named->function, named->name);
    }
    return named->name ? named->name : "NAME";
}

/* Says how to settle a value that is not right, but may not be meant to be. */
static void add_doubt(Needs *needs)
{
    Trial *trial = needs->trial;
    const Judgement *j = &trial->judgement;
    const Suspicion *subject = &j->subject;
    const Record *named = subject->candidate->named;
    Pool *pool = &trial->flow.pool;
    const char *doubt = pool_format(pool, "%s %s.", subject_name(trial),
                                    subject->remark ? subject->remark : "could not be judged");
    if ((subject->doubts_depth || subject->candidate->uses & USES_WEAK_DEPTH) &&
        add_guessed_depth(needs, named->place, pool_format(pool, "%s ", doubt)))
        return;
    if (j->is_chosen)
        add_need(needs, named->place, doubt, NULL, NULL);
    else if (subject->candidate->level == LEVEL_VIEW && suspicion_is(subject, "view-left-out"))
        add_need(needs, named->place,
                 pool_format(pool, "%s If view space is meant, say so.", doubt), "--computes",
                 "view");
    else if (!named->name && !(j->covers >> subject->as.computes & 1))
        add_need(needs, named->place,
                 pool_format(pool, "%s If it is meant to be right, say so.", doubt), "--computes",
                 names_at(&computes_names, (int)subject->as.computes));
    else
        add_need(needs, named->place,
                 pool_format(
                     pool, "%s If it is meant as the %s itself, name it, and it alone is judged.",
                     doubt, subject->as.computes == COMPUTES_LINEAR ? "linear depth" : "position"),
                 "--value", name_for_value(trial, named));
}

/* An answer to the other needs could turn a wrong guess into a failure, so the report asks about
 * the guesses with them. */
static void add_guesses(Needs *needs)
{
    Trial *trial = needs->trial;
    Flow *flow = &trial->flow;
    const Vector subject = trial_subject(trial);
    const bool *matters = slice_inputs(flow, vector_slice(flow, &subject, false, true));
    Line guesses = {0};
    for (int i = 0; matters && i < trial->program->inputs.count; i++) {
        const InputRole *role = &flow->roles.items[i];
        if (matters[i] && role->role && role->grounds < GROUNDS_BUILT_IN &&
            trial->program->inputs.items[i].kind != INPUT_ATTRIBUTE)
            line_add(&guesses, "%s%s=%s", guesses.length ? " " : "",
                     trial->program->inputs.items[i].name, role->role);
    }
    const ViewposProjection *p = &flow->camera.projection;
    Line text = {0};
    if (guesses.length)
        line_add(&text, "These roles are guesses, so correct any that is untrue with --bind: %s. ",
                 guesses.text);
    if (!trial->settings.depth.convention_given &&
        text_in(flow->camera.engine.name, "opengl vulkan d3d webgpu bgfx"))
        line_add(
            &text,
            "If clip z is not in %s, or depth is %sreversed, give the camera options that say so. ",
            p->zero_to_one ? "[0,1]" : "[-1,1]", p->shape.reversed ? "not " : "");
    if (text.length)
        add_need(needs, (Place){0}, pool_text(&flow->pool, text.text, text.length - 1), NULL, NULL);
}

void needs_add_obstacles(Needs *needs)
{
    const Suspicion *subject = &needs->trial->judgement.subject;
    const bool has_reading = needs->count > 0;
    if (subject->correctness == CORRECTNESS_NOTHING) {
        if (!has_reading || needs->trial->file->sources.missing.count > 0)
            add_nothing(needs);
        return;
    }
    add_blockers(needs);
    if (needs->count == 0)
        add_doubt(needs);
    if (!has_reading && !needs->is_typo)
        add_guesses(needs);
}
