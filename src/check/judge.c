#include "check/judge.h"

#include "check/doubt.h"
#include "check/suspect.h"
#include "check/suspect_comparison.h"
#include "check/suspect_march.h"
#include "check/suspect_read.h"

#include <math.h>
#include <string.h>

/* These bound the time. Each suspect is diagnosed for one mistake, in about 0.1 ms. Only the
 * finalists, which are the worst suspects, are diagnosed for two, in about 10 ms. */
enum { MAX_SUSPECTS = 400, MAX_FINALISTS = 4 };

typedef struct Judge {
    Flow *flow;
    const CustomSettings *flags;
    Candidates all;
    bool is_final, counts_unused;
} Judge;

static bool is_wanted(const Judge *judge_state, const Candidate *c, Computes computes)
{
    return c->usage && (judge_state->flags->computes == COMPUTES_NOT_GIVEN ||
                        judge_state->flags->computes == computes);
}

/* Only some engines' world space is measured from the eye. */
static bool counts_as_world(const Flow *flow, const Candidate *c)
{
    return c->level == LEVEL_WORLD || flow->camera.engine.eye_at_origin ||
           flow_is_for(flow, "unreal");
}

/* Ranks the right values, to choose the one to report. The weights only set an order of priority:
 * the level first, then how near the pixel depth is read, and so on down. */
static int rank_right(const Flow *flow, const Candidate *c)
{
    const int level =
        c->level == LEVEL_RELATIVE && !counts_as_world(flow, c) ? 3 : 2 * (int)c->level;
    const bool is_own = reads_own_pixel(flow, vector_read(flow, &c->vector));
    const int place = c->uses & USES_INFERENCE
                          ? is_own
                          : 2 * candidate_reads_near_pixel(flow, &c->vector) + is_own;
    return 128 * level + 32 * place + 16 * !c->as.is_homogeneous +
           8 * (c->claim != CLAIM_NOTHING && c->claim != CLAIM_OTHER) +
           4 * (c->as.scale == SCALE_UNITS) + 2 * c->is_output + (c->named->name != NULL);
}

/* A homogeneous point is right only if its w is used along with its x and y. */
static bool is_right(const Judge *judge_state, const Candidate *c)
{
    return c->level != LEVEL_STORED &&
           (!c->as.is_homogeneous ||
            (c->xy_usage & c->w_usage & USAGE_ESCAPES && !judge_state->counts_unused));
}

/* True for a scalar from an input that is linear depth by its name alone, and so proves nothing of
 * the shader. */
static bool is_only_handed_on(const Flow *flow, const Candidate *c)
{
    return c->is_scalar && c->uses & USES_WEAK_DEPTH &&
           flow_depth_form(flow, vector_read(flow, &c->vector)) == FORM_LINEAR;
}

static Suspicion as_right(const Candidate *c)
{
    return (Suspicion){CORRECTNESS_RIGHT, c, c->as, c->location};
}

/* The levels of the best right values: of all, and of those that have had their division by w. */
typedef struct Best {
    Level any, divided;
    bool has_distance; /* then a march along the ray needs no position */
} Best;

static void find_right(const Judge *judge_state, Best *best, Judgement *j)
{
    const Flow *flow = judge_state->flow;
    int best_rank = 0;
    for (const Candidate *c = judge_state->all.items; c < END_OF(judge_state->all); c++) {
        best->has_distance |= c->usage && candidate_is_distance(flow, c);
        if (!is_right(judge_state, c) || !c->usage || is_only_handed_on(flow, c))
            continue;
        best->any = c->level > best->any ? c->level : best->any;
        best->divided =
            c->level > best->divided && !c->as.is_homogeneous ? c->level : best->divided;
        if (!is_wanted(judge_state, c, c->as.computes))
            continue;
        const bool is_bare = c->is_scalar && c->claim != CLAIM_LINEAR &&
                             fabs(flow->facts[c->vector.nodes[0]].values[0] /
                                      flow->facts[vector_read(flow, &c->vector)].values[0] -
                                  1.0) < 1e-6;
        j->covers |=
            1u << (c->level == LEVEL_RELATIVE && !counts_as_world(flow, c) ? COMPUTES_VIEW
                                                                           : c->as.computes);
        j->level = !is_bare && c->level > j->level ? c->level : j->level;
        j->has_fork |= (c->uses & USES_FORK) != 0;
        const int rank = rank_right(flow, c);
        if (rank > best_rank) {
            j->subject = as_right(c);
            best_rank = rank;
        }
    }
}

/* Ranks the suspects, since a wrong value makes all that follows it wrong. The weights set an order
 * of priority: the worst correctness, then an explained value before an unexplained one, a position
 * before a depth, the cheapest explanation, and last a name before none. */
static int rank_suspect(const Flow *flow, const Suspicion *s)
{
    const Candidate *c = s->candidate;
    const bool is_claimed = c->claim != CLAIM_NOTHING && c->claim != CLAIM_OTHER;
    if (s->correctness == CORRECTNESS_BLOCKED)
        return 1000 * (int)s->correctness + 4 * ((c->uses & USES_DIVISION) != 0) + 2 * is_claimed;
    const int explained =
        s->diagnosis.count == 0 ? 0 : 500 + 100 * !c->is_scalar - s->diagnosis.cost;
    return 100000 * (int)s->correctness + 128 * explained + 64 * !c->is_scalar +
           32 * !s->as.is_homogeneous + 16 * is_claimed +
           8 * (s->as.computes == COMPUTES_WORLD && s->diagnosis.count > 0) +
           4 * reads_own_pixel(flow, vector_read(flow, &c->vector)) + 2 * c->is_output +
           (c->named->name != NULL);
}

/* Keeps the worst few, worst first. */
static void add_finalist(const Flow *flow, Suspicion finalists[MAX_FINALISTS], Suspicion s)
{
    for (int i = 0; i < MAX_FINALISTS && s.candidate; i++) {
        if (!finalists[i].candidate || rank_suspect(flow, &s) > rank_suspect(flow, &finalists[i])) {
            const Suspicion displaced = finalists[i];
            finalists[i] = s;
            s = displaced;
        }
    }
}

static bool is_explained_plainly(const Suspicion *s)
{
    return s->diagnosis.count > 0 && s->diagnosis.cost < 2 * COST_OF_A_MISTAKE;
}

/* Two mistakes may explain what one does not, or explain it better. */
static Suspicion look_again(const Flow *flow, Suspicion s)
{
    if (s.correctness < CORRECTNESS_DOUBTFUL || is_explained_plainly(&s))
        return s;
    const Suspicion again = suspicion_explain(flow, s.candidate, COMPUTES_NOT_GIVEN, MAX_MISTAKES);
    s.as = again.as;
    s.diagnosis = again.diagnosis;
    return s;
}

static Suspicion find_worst(const Judge *judge_state, Best best, Judgement *j)
{
    const Flow *flow = judge_state->flow;
    Suspicion finalists[MAX_FINALISTS] = {0};
    int suspects = 0, encoded = 0; /* a read of what may not be stored depth */
    for (const Candidate *c = judge_state->all.items;
         c < END_OF(judge_state->all) && suspects < MAX_SUSPECTS; c++) {
        Suspicion s = doubt_guesses(
            suspect(flow, c, c->is_known && !c->is_scalar && !c->level ? best.divided : best.any));
        const int read = vector_read(flow, &c->vector);
        if (s.correctness == CORRECTNESS_WRONG && read == encoded && !c->is_scalar &&
            !suspicion_is(&s, "projection-not-inverted"))
            s = suspicion_about_depth(
                s, "is wrong if its input is stored depth, but is not made as if it were");
        encoded = s.doubts_depth ? read : encoded;
        const Computes computes = s.correctness == CORRECTNESS_BLOCKED
                                      ? (c->claim == CLAIM_WORLD ? COMPUTES_WORLD : COMPUTES_VIEW)
                                      : s.as.computes;
        const bool is_of_march = s.correctness == CORRECTNESS_BLOCKED && best.has_distance &&
                                 !candidate_claims_position(c);
        if (!s.correctness || is_of_march || !is_wanted(judge_state, c, computes))
            continue;
        suspects += s.correctness != CORRECTNESS_BLOCKED;
        j->has_fork |= (c->uses & USES_FORK) != 0;
        add_finalist(flow, finalists, s.diagnosis.count > 0 ? doubt_intent(flow, s, false) : s);
    }
    Suspicion worst = finalists[0];
    const bool is_settled = is_explained_plainly(&worst) && !worst.candidate->is_scalar;
    for (int i = 0; i < MAX_FINALISTS && !is_settled &&
                    finalists[i].correctness == finalists[0].correctness && finalists[i].candidate;
         i++) {
        const Suspicion s = doubt_intent(
            flow, judge_state->is_final ? look_again(flow, finalists[i]) : finalists[i], false);
        if (i == 0 || rank_suspect(flow, &s) > rank_suspect(flow, &worst))
            worst = s;
    }
    return worst;
}

/* Picks a subject when nothing is right or wrong: the first place where depth meets an unknown, or
 * else any value that can at least be drawn. */
static Suspicion find_fallback(const Judge *judge_state)
{
    Suspicion best = {0};
    int best_rank = 0;
    for (const Candidate *c = judge_state->all.items; c < END_OF(judge_state->all); c++) {
        const bool is_cameras =
            !(c->uses & USES_FOREIGN) || (c->uses & USES_MATRIX && c->vector.count >= 3);
        const bool may_linearise = c->vector.count == 1 &&
                                   (c->uses & (USES_DIVISION | USES_WEAK_DEPTH)) == USES_DIVISION &&
                                   (c->uses & USES_LENS || !(c->uses & USES_CURVE));
        const bool is_blocked =
            !c->is_known && (is_cameras || may_linearise) &&
            (c->claim == CLAIM_LINEAR || !(c->since & USES_CURVE) || c->vector.count == 1);
        const int rank = is_blocked
                             ? 8 + 16 * is_cameras + 8 * ((c->uses & USES_DEPTH) != 0) +
                                   4 * (c->claim == CLAIM_LINEAR) +
                                   2 * ((c->uses & USES_DIVISION) != 0) + (c->named->name != NULL)
                             : c->is_known * (1 + (c->named->name != NULL) + 2 * c->is_output);
        if (c->usage && rank > best_rank) {
            best = (Suspicion){
                is_blocked ? CORRECTNESS_BLOCKED : CORRECTNESS_NOTHING,
                c,
                {c->is_scalar || c->vector.count < 3 ? COMPUTES_LINEAR : COMPUTES_VIEW}};
            best_rank = rank;
        }
    }
    return best;
}

/* Checks where depth is read. If y seems flipped but the value is right for the pixel itself, the
 * mistake is in the read. */
static Suspicion blame_read(const Flow *flow, Suspicion s)
{
    if (s.correctness == CORRECTNESS_RIGHT) {
        const Suspicion read =
            reads_any_own_pixel(flow) ? (Suspicion){0} : suspect_read(flow, s.candidate);
        return read.correctness ? read : s;
    }
    if (!suspicion_is(&s, "y-flipped") ||
        !candidate_is_right(flow, &s.candidate->vector, &s.as, LOCATION_PIXEL))
        return s;
    Suspicion upside_down = suspicion_of(flow, s.candidate, s.as, "read-upside-down");
    upside_down.correctness = s.correctness;
    return upside_down;
}

/* True if the vector uses the view matrix as it is: neither its inverse, nor a division by it. */
static bool has_only_view(Flow *flow, const Vector *vector)
{
    const Graph *graph = &flow->program->graph;
    const bool *slice = vector_slice(flow, vector, false, false);
    for (int i = 0; slice && i < graph->count; i++) {
        const Node *n = &graph->items[i];
        const char *role = slice[i] && n->op == OP_INPUT ? flow->roles.items[n->index].role : NULL;
        if ((role && strstr(role, "inverse-view")) ||
            (slice[i] && n->op == OP_DIVIDE &&
             (flow->facts[n->b].uses & (USES_POSE | USES_LENS)) == USES_POSE))
            return false;
    }
    return slice != NULL;
}

/* The transpose of a rotation is its inverse, so for mat3(view) two mistakes give the same numbers.
 */
static Suspicion blame_view(Flow *flow, Suspicion s)
{
    Finding *finding = &s.diagnosis.findings[0];
    if (suspicion_is(&s, "transposed") && finding->recipe.moves &&
        s.candidate->base >= LEVEL_VIEW && has_only_view(flow, &s.candidate->vector))
        finding->mistake = names_index(&mistake_names, "view-not-inverted");
    return s;
}

static bool is_named_far(const char *name)
{
    return (naming_meaning(name) & (SAYS_NEAR | SAYS_FAR)) == SAYS_FAR;
}

/* Swapping near and far gives the numbers of reversed depth. A call that passes near as `far` shows
 * which it is. */
static Suspicion blame_planes(const Flow *flow, Suspicion s)
{
    const Program *program = flow->program;
    const ViewposShape *shape = &flow->camera.projection.shape;
    for (const Alias *a = program->aliases.items;
         suspicion_is(&s, "reversed-z") && a < END_OF(program->aliases); a++) {
        const InputRole *role = &flow->roles.items[a->input];
        if (!role->role || type_size(a->type) != 1 || !is_named_far(a->name) ||
            role->value.numbers[a->first].affine.constant != shape->z_near)
            continue;
        Finding *finding = &s.diagnosis.findings[0];
        finding->mistake = names_index(&mistake_names, "wrong-near-far");
        finding->recipe.planes[0] = shape->z_far;
        finding->recipe.planes[1] = shape->z_near;
        s.culprit = program->graph.items[a->node].place.file ? a->node : 0;
    }
    return s;
}

static void judge_all(const Judge *judge_state, Judgement *j)
{
    Best best = {0};
    find_right(judge_state, &best, j);
    Suspicion worst = find_worst(judge_state, best, j);
    Suspicion (*const searches[])(Flow *, const Candidates *) = {suspect_comparison, suspect_march};
    for (int i = 0; i < COUNT_OF(searches) && worst.correctness < CORRECTNESS_WRONG &&
                    judge_state->flags->computes == COMPUTES_NOT_GIVEN;
         i++) {
        const Suspicion misuse = searches[i](judge_state->flow, &judge_state->all);
        worst = misuse.correctness ? misuse : worst;
    }
    if (worst.correctness)
        j->subject = worst;
    else if (!j->subject.correctness)
        j->subject = find_fallback(judge_state);
}

/* `name` is NAME or FUNCTION.NAME. */
static bool has_name(const Record *record, const char *name)
{
    const size_t length = strlen(record->function);
    const bool is_within = strncmp(name, record->function, length) == 0 && name[length] == '.';
    return record->name && (strcmp(record->name, name) == 0 ||
                            (is_within && strcmp(record->name, name + length + 1) == 0));
}

/* Finds the record to judge for `name`: the last value that the name holds on the way from depth to
 * a position, preferably for the pixel itself. With no name, it is the last value of the wanted
 * shape. */
static const Record *find_chosen(const Judge *judge_state, const char *name)
{
    const Program *program = judge_state->flow->program;
    const Record *best = NULL;
    int best_rank = 0;
    for (int r = 0; r < program->records.count; r++) {
        const Record *record = &program->records.items[r];
        const Candidate *c = judge_state->all.of_record[r]
                                 ? &judge_state->all.items[judge_state->all.of_record[r] - 1]
                                 : NULL;
        if (!c || (name ? !has_name(record, name)
                        : !record->name || !(c->uses & USES_DIVISION) ||
                              c->is_scalar != (judge_state->flags->computes == COMPUTES_LINEAR)))
            continue;
        const bool is_link = c->uses & USES_DEPTH && (c->level || !(c->since & USES_CURVE)) &&
                             (c->is_known || !c->base);
        const int rank =
            program->keeps_contract && !judge_state->flags->value
                ? 1
                : 1 + 8 * is_link + 4 * c->is_known +
                      2 * (c->is_known &&
                           reads_own_pixel(judge_state->flow,
                                           vector_read(judge_state->flow, &c->vector))) +
                      (record->kind != RECORD_PARAMETER);
        if (rank >= best_rank) {
            best = record;
            best_rank = rank;
        }
    }
    return best;
}

/* Judges the chosen value as what --computes says it is, or else as what it seems to be. */
static Suspicion judge_chosen(const Judge *judge_state, Candidate *c)
{
    const Flow *flow = judge_state->flow;
    Computes computes = judge_state->flags->computes;
    if (!c->is_known)
        return (Suspicion){CORRECTNESS_BLOCKED, c};
    if (computes == COMPUTES_NOT_GIVEN && c->is_scalar &&
        !(flow->program->keeps_contract && !judge_state->flags->value))
        computes = COMPUTES_LINEAR;
    else if (computes == COMPUTES_NOT_GIVEN)
        computes = c->level == LEVEL_VIEW && c->claim != CLAIM_WORLD ? COMPUTES_VIEW
                   : c->uses & USES_POSE || c->claim == CLAIM_WORLD  ? COMPUTES_WORLD
                                                                     : COMPUTES_VIEW;
    if (computes != COMPUTES_LINEAR && c->vector.count < 3)
        return (Suspicion){CORRECTNESS_NOTHING};

    const bool is_whole =
        c->level != LEVEL_STORED && c->as.computes == computes && !c->as.is_homogeneous;
    if (is_whole && c->uses & USES_BLEND)
        return suspicion_of(flow, c, c->as, "filtered-depth");
    const ShaderFile *file = flow->program->file;
    if (is_whole && c->level == LEVEL_VIEW && c->as.flips_z &&
        !shader_file_mentions(file, "ComputeViewSpacePosition") &&
        !shader_file_mentions(file, "unity_CameraToWorld"))
        return suspicion_of(flow, c, (Interpretation){COMPUTES_VIEW}, "z-sign");
    if (is_whole && c->level == LEVEL_RELATIVE && !flow->camera.engine.eye_at_origin &&
        (c->claim == CLAIM_WORLD || !counts_as_world(flow, c)))
        return suspicion_of(flow, c, (Interpretation){COMPUTES_WORLD}, "view-left-out");
    if (is_whole)
        return as_right(c);
    c->w_usage = 0;
    return doubt_guesses(
        suspicion_explain(flow, c, computes, judge_state->is_final ? MAX_MISTAKES : 1));
}

static bool judge_record(const Judge *judge_state, const Record *record, Judgement *j)
{
    if (!record)
        return false;
    Candidate *c =
        &judge_state->all
             .items[judge_state->all.of_record[record - judge_state->flow->program->records.items] -
                    1];
    c->named = record;
    c->claim = naming_claim(record->name);
    *j = (Judgement){judge_chosen(judge_state, c), .is_chosen = true,
                     .has_fork = c->uses & USES_FORK};
    j->covers = j->subject.correctness == CORRECTNESS_RIGHT ? 1u << c->as.computes : 0;
    j->level = j->subject.correctness == CORRECTNESS_RIGHT ? c->level : LEVEL_STORED;
    return true;
}

bool judge(Flow *flow, const CustomSettings *flags, bool is_final, Judgement *j, Error *error)
{
    const char *name = flags->value                    ? flags->value
                       : flow->program->keeps_contract ? "reconstruct"
                                                       : NULL;
    Judge judge_state = {flow, flags, .is_final = is_final};

    /* If no value that reaches an output can be judged, a second round counts unused variables. */
    for (int counts_unused = 0; counts_unused < 2; counts_unused++) {
        *j = (Judgement){0};
        judge_state.counts_unused = counts_unused;
        if (!candidates_find(&judge_state.all, flow, counts_unused, name, error))
            return false;
        if (name) {
            j->is_chosen = judge_record(&judge_state, find_chosen(&judge_state, name), j);
            break;
        }
        judge_all(&judge_state, j);
        const Candidate *c = j->subject.candidate;
        const bool is_barely_blocked = j->subject.correctness == CORRECTNESS_BLOCKED &&
                                       !flow->program->has_entry && !(c->uses & USES_DIVISION) &&
                                       c->claim == CLAIM_NOTHING;
        if (j->subject.correctness && !is_barely_blocked)
            break;
    }
    if (!name && !j->subject.correctness && flags->computes != COMPUTES_NOT_GIVEN)
        judge_record(&judge_state, find_chosen(&judge_state, NULL), j);

    /* If the user says what the shader computes, and nothing does, the nearest thing is meant to.
     */
    if (!j->is_chosen && j->subject.correctness == CORRECTNESS_DOUBTFUL &&
        flags->computes != COMPUTES_NOT_GIVEN && !j->covers) {
        j->is_chosen = true;
        j->subject.correctness = CORRECTNESS_WRONG;
        j->subject.remark = NULL;
        j->subject = doubt_guesses(j->subject);
    }
    if (suspicion_is_judged(&j->subject))
        j->subject = blame_view(flow, blame_read(flow, j->subject));
    j->subject = blame_planes(flow, doubt_intent(flow, j->subject, j->is_chosen));
    j->candidates = judge_state.all;
    return true;
}
