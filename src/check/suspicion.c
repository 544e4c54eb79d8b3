#include "check/suspicion.h"

#include <math.h>
#include <string.h>

bool suspicion_is_judged(const Suspicion *s)
{
    return s->correctness != CORRECTNESS_NOTHING && s->correctness != CORRECTNESS_BLOCKED;
}

bool suspicion_is(const Suspicion *s, const char *mistake)
{
    return s->diagnosis.count == 1 &&
           strcmp(mistakes[s->diagnosis.findings[0].mistake].name, mistake) == 0;
}

bool suspicion_is_of_use(const Suspicion *s)
{
    return s->culprit && s->candidate->level != LEVEL_STORED;
}

bool suspicion_has_right_z(const Suspicion *s)
{
    const Effect *effect = &s->diagnosis.effect;
    return fabs(effect->least_ratio - 1.0) + fabs(effect->most_ratio - 1.0) < 1e-5;
}

bool suspicion_is_plain(const Suspicion *s)
{
    return s->diagnosis.count == 1 && s->diagnosis.cost == COST_OF_A_MISTAKE;
}

/* Lists the interpretations that the candidate may be meant in, the likeliest first. Returns their
 * count. */
static int list_interpretations(const Flow *flow, const Candidate *c, Computes computes,
                                Interpretation list[12])
{
    const ViewposShape *shape = &flow->camera.projection.shape;
    int count = 0;
    if (computes == COMPUTES_LINEAR || (computes == COMPUTES_NOT_GIVEN && c->is_scalar)) {
        const bool is_negative = flow->facts[c->vector.nodes[0]].values[0] < 0.0;
        const int last = isinf(shape->z_far) ? SCALE_UNITS : SCALE_PLANES;
        for (int opposes = 0; opposes < 2; opposes++) {
            for (int scale = 0; scale <= last; scale++)
                list[count++] =
                    (Interpretation){COMPUTES_LINEAR, is_negative != opposes, (Scale)scale};
        }
        return count;
    }
    const Fact *w = &flow->facts[c->vector.nodes[3]];
    const bool is_world =
        computes == COMPUTES_WORLD || (computes == COMPUTES_NOT_GIVEN && c->uses & USES_POSE);
    const bool is_from_head = flow->camera.engine.eye_at_origin && !(c->uses & USES_EYE);
    for (int divides = c->vector.count == 4 && c->w_usage && w->values && w->uses & USES_DEPTH &&
                       fabs(w->values[0] - 1.0) > 1e-6;
         divides >= 0; divides--) {
        if (is_world) {
            list[count++] = (Interpretation){
                COMPUTES_WORLD, .origin = is_from_head ? ORIGIN_HEAD : ORIGIN_WORLD, divides};
            list[count++] = (Interpretation){COMPUTES_WORLD, .origin = ORIGIN_EYE, divides};
        }
        if (computes != COMPUTES_WORLD && (!is_world || c->uses & USES_SURFACE)) {
            list[count++] = (Interpretation){COMPUTES_VIEW, .is_homogeneous = divides};
            if (flow_is_for(flow, "unity"))
                list[count++] = (Interpretation){COMPUTES_VIEW, true, .is_homogeneous = divides};
        }
    }
    return count;
}

/* True if the diagnosis blames a sign that the interpretation itself only assumed. */
static bool blames_sign(const Diagnosis *d, const Interpretation *as)
{
    for (int i = 0; i < d->count && (as->flips_z || as->computes == COMPUTES_LINEAR); i++) {
        if (mistakes[d->findings[i].mistake].cure == CURE_SIGN)
            return true;
    }
    return false;
}

Suspicion suspicion_explain(const Flow *flow, const Candidate *c, Computes computes, int most)
{
    Interpretation list[12];
    const int count = list_interpretations(flow, c, computes, list);
    Suspicion best = {CORRECTNESS_WRONG, c, list[0]};
    for (int mistakes_allowed = 1; mistakes_allowed <= most; mistakes_allowed++) {
        for (int i = 0; i < count && !suspicion_is_plain(&best); i++) {
            Case evidence;
            case_at_probes(&evidence, flow, &c->vector, &list[i], LOCATION_READ);
            const Diagnosis d =
                diagnosis_find(&evidence.evidence, mistakes_allowed, c->uses & USES_TRIG);
            if ((i == 0 && best.diagnosis.count == 0) ||
                (d.count > 0 && (i == 0 || !blames_sign(&d, &list[i])) &&
                 (best.diagnosis.count == 0 || d.cost < best.diagnosis.cost)))
                best = (Suspicion){CORRECTNESS_WRONG, c, list[i], .diagnosis = d};
        }
    }
    return best;
}

Suspicion suspicion_of(const Flow *flow, const Candidate *c, Interpretation as, const char *mistake)
{
    Case evidence;
    case_at_probes(&evidence, flow, &c->vector, &as, c->location);
    Suspicion s = {CORRECTNESS_WRONG, c, as, c->location,
                   diagnosis_find(&evidence.evidence, 1, false)};
    if (!suspicion_is(&s, mistake))
        s.diagnosis = (Diagnosis){
            1, COST_OF_A_MISTAKE, {{names_index(&mistake_names, mistake), .effect = {NAN}}}};
    return s;
}

Suspicion suspicion_with(Suspicion s, Correctness correctness, const char *remark)
{
    s.correctness = correctness;
    s.remark = remark;
    return s;
}

Suspicion suspicion_about_depth(Suspicion s, const char *remark)
{
    s.doubts_depth = true;
    return suspicion_with(s, CORRECTNESS_DOUBTFUL, remark);
}
