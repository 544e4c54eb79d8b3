#include "check/blockers.h"

#include "check/switches.h"

#include <string.h>

/* The most blockers whose roles one reading may guess, since the combinations multiply. */
enum { MAX_UNBOUND = 3 };

static bool has_blocker(const Blocker *blockers, int count, Blocker blocker)
{
    for (int i = 0; i < count; i++) {
        if (blockers[i].cause == blocker.cause && blockers[i].name == blocker.name)
            return true;
    }
    return false;
}

int blockers_find(Trial *trial, Blocker blockers[MAX_BLOCKERS])
{
    const Program *program = trial->program;
    Vector vector = trial_subject(trial);
    if (trial->is_forked && vector.count < 4) /* the branch that the subject is written in */
        vector.nodes[vector.count++] = trial->judgement.subject.candidate->first->guard;
    const bool *slice = vector_slice(&trial->flow, &vector, false, true);
    int count = 0;
    for (int i = 0; slice && i < program->graph.count && count < MAX_BLOCKERS; i++) {
        const Node *n = &program->graph.items[i];
        const bool is_input = n->op == OP_INPUT || ((n->op == OP_READ || n->op == OP_FETCH) &&
                                                    !trial->flow.roles.items[n->index].role);
        if (!slice[i] || trial->flow.facts[i].values ||
            !(is_input || (n->op == OP_UNKNOWN && n->index >= 0)))
            continue;
        const Blocker blocker = {is_input ? &program->inputs.items[n->index] : NULL,
                                 is_input ? NULL : &program->causes.items[n->index],
                                 is_input ? program->inputs.items[n->index].name
                                          : program->causes.items[n->index].name};
        if (!has_blocker(blockers, count, blocker))
            blockers[count++] = blocker;
    }
    return count;
}

static const char *usual_roles(const Lister *l, const Input *input)
{
    const bool is_uniform = input->kind == INPUT_UNIFORM;
    if (input->type.base == BASE_TEXTURE && naming_is_foreign(input->name) &&
        !(naming_meaning(input->name) & SAYS_DEPTH) && l->subject->candidate->uses & USES_DEPTH &&
        !(l->subject->candidate->uses & USES_WEAK_DEPTH))
        return "1 0"; /* a mask, or noise */
    if (input->type.base == BASE_TEXTURE)
        return naming_meaning(input->name) & SAYS_LINEAR ? "linear-depth linear-01 view-z"
                                                         : "depth linear-depth view-z linear-01";
    if (input->type.columns > 1 && naming_is_foreign(input->name) &&
        (l->subject->candidate->base || !(naming_meaning(input->name) & SAYS_INVERSE)))
        return "";
    if (input->type.columns > 1 && flow_is_for(l->flow, "unity"))
        return "gl-inverse-view-projection inverse-view-projection flipped-inverse-view-projection "
               "gl-inverse-projection inverse-view flipped-inverse-view";
    if (input->type.columns > 1)
        return "inverse-projection inverse-view-projection inverse-view projection view-projection "
               "view";
    if (input->type.base != BASE_FLOAT && input->type.rows == 1)
        return "0 1";
    switch (input->type.rows) {
    case 1: return "0 near far 1 projection-a projection-b p22 p32 tan-half-fov-y aspect";
    case 2:
        return is_uniform ? "0,0 near,far size texel 1,1 tan-half-fov-x,tan-half-fov-y p22,p32 "
                            "projection-a,projection-b "
                            "1/p00,1/p11 p00,p11 far,near"
                          : "uv ndc pixel";
    default:
        return is_uniform
                   ? "0,0,0,0 1,1,1,1 0,0,0 eye forward near,far size z-buffer-params 0,0,size "
                     "size,texel "
                     "near*far,near-far,far projection-a,projection-b p00,p11,p22,p32 "
                     "-2/(width*p00),-2/(height*p11),1/p00,1/p11 "
                     "2/(width*p00),-2/(height*p11),-1/p00,1/p11 "
                     "2/p00,2/p11,-1/p00,-1/p11 2/p00,-2/p11,-1/p00,1/p11"
                   : "far-ray ray world-far-ray world-ray flipped-ray surface world-surface uv ndc";
    }
}

/* Adds a reading for every way of giving each blocker one of its usual roles. */
static void add_combinations(const Lister *l, const Blocker *blockers, int count, int unbound,
                             Reading reading)
{
    if (count == 0) {
        readings_add(l->readings, reading);
        return;
    }
    const Cause *cause = blockers->cause;
    const char *name = blockers->name;
    const char *named =
        cause && cause->kind == CAUSE_UNDECLARED
            ? naming_undeclared_role(l->trial->file, name, &l->flow->camera, &(Type){0})
            : NULL;
    const char *roles = named                                      ? named
                        : unbound == MAX_UNBOUND                   ? ""
                        : blockers->input                          ? usual_roles(l, blockers->input)
                        : cause && cause->kind == CAUSE_UNDECLARED ? "0 near far 1"
                                                                   : "";
    for (const char *c = roles; *c && l->readings->count < MAX_READINGS - MAX_SWITCHES;
         c += strspn(c, " ")) {
        Reading longer = reading;
        reading_add_words(l->trial, &longer, "--bind %s=%.*s", name, (int)strcspn(c, " "), c);
        add_combinations(l, blockers + 1, count - 1, unbound + !named, longer);
        c += strcspn(c, " ");
    }
}

static void add_other_textures(const Lister *l)
{
    const Program *program = l->trial->program;
    for (int i = 0; i < program->inputs.count && l->readings->count < 32; i++) {
        const Input *input = &program->inputs.items[i];
        const bool could_be_depth = input->type.base == BASE_TEXTURE ||
                                    (input->kind == INPUT_PARAMETER && type_size(input->type) == 1);
        if (could_be_depth && !input->is_built_in &&
            l->flow->roles.items[i].grounds == GROUNDS_NONE)
            lister_add_binds(l, input->name, "depth linear-depth view-z linear-01", "");
    }
}

void blockers_list_roles(const Lister *l)
{
    Blocker blockers[MAX_BLOCKERS];
    add_combinations(l, blockers, blockers_find(l->trial, blockers), 0, (Reading){0});
    if (l->subject->correctness == CORRECTNESS_NOTHING)
        add_other_textures(l);
}
