#include "check/depth_terms.h"

#include "check/alias.h"
#include "check/naming.h"

#include <string.h>

enum { TERM_COUNT = 3 };

/* The last two are for right-handed views only. */
typedef enum Cameras { FOR_ANY_CAMERA, FOR_ZERO_TO_ONE, FOR_MINUS_ONE_TO_ONE } Cameras;

/* A formula in prefix notation, where d is stored depth, a digit is that number, and A, B and C are
 * terms. The operands of + and * may come in either order, and a dividend may be negated. */
typedef struct Form {
    const char *formula;
    const char *roles[TERM_COUNT];
    Cameras cameras;
} Form;

static const Form forms[] = {
    {"/B-dA", {"projection-a", "projection-b"}},
    {"/B-Ad", {"projection-a", "-projection-b"}},
    {"/B+dA", {"p22", "p32"}, FOR_ZERO_TO_ONE},
    {"/B+-*2d1A", {"p22", "p32"}, FOR_MINUS_ONE_TO_ONE},
    {"/1+*AdB", {"1/projection-b", "-projection-a/projection-b"}},
    {"/B+*CdA", {"-projection-a*(near-far)", "projection-b*(near-far)", "near-far"}},
    {"/B-A*Cd", {"projection-a*(far-near)", "projection-b*(near-far)", "far-near"}},
};

typedef struct Match {
    const Roles *roles;
    const Node *terms[TERM_COUNT];
} Match;

static bool is_stored_depth(const Roles *roles, const Node *n)
{
    const bool is_input = n->op == OP_INPUT || n->op == OP_READ || n->op == OP_FETCH;
    const InputRole *item = is_input ? &roles->items[n->index] : NULL;
    return item && item->role &&
           item->value.numbers[n->op == OP_INPUT ? n->part : 0].form == FORM_STORED;
}

static bool may_be_term(const Roles *roles, const Node *n)
{
    const Input *input = n->op == OP_INPUT ? &roles->program->inputs.items[n->index] : NULL;
    return input && input->kind == INPUT_UNIFORM && input->type.columns == 1 &&
           roles->items[n->index].grounds == GROUNDS_NONE && !roles->items[n->index].is_foreign &&
           (naming_has_to_do_with_depth(input->name) ||
            alias_any(roles->program, n->index, naming_has_to_do_with_depth));
}

static bool take_term(Match *m, int term, const Node *n)
{
    for (int i = 0; i < TERM_COUNT; i++) {
        if (m->terms[i] && m->terms[i]->same == n->same)
            return false;
    }
    m->terms[term] = n;
    return may_be_term(m->roles, n);
}

/* Matches a node against the start of `formula`. Returns the rest of the formula, or NULL. */
static const char *match(Match *m, const char *formula, int node)
{
    static const char signs[] = "+-*/"; /* in the order of Op */
    const Graph *graph = &m->roles->program->graph;
    const Node *n = graph_original(graph, node);
    const char *sign = strchr(signs, *formula);
    if (!sign) {
        const bool fits = *formula == 'd'   ? is_stored_depth(m->roles, n)
                          : *formula >= 'A' ? take_term(m, *formula - 'A', n)
                                            : n->op == OP_CONSTANT && n->value == *formula - '0';
        return fits ? formula + 1 : NULL;
    }
    if ((int)n->op != OP_ADD + (int)(sign - signs))
        return NULL;
    const Node *first = graph_original(graph, n->a);
    const int operands[2] = {n->op == OP_DIVIDE && first->op == OP_NEGATE ? first->a : n->a, n->b};
    for (int swaps = 0; swaps <= (n->op == OP_ADD || n->op == OP_MULTIPLY); swaps++) {
        Match attempt = *m;
        const char *rest = match(&attempt, formula + 1, operands[swaps]);
        rest = rest ? match(&attempt, rest, operands[!swaps]) : NULL;
        if (rest) {
            *m = attempt;
            return rest;
        }
    }
    return NULL;
}

/* Several terms may be parts of one input. */
static void assign(Roles *roles, Pool *pool, const Match *m, const Form *form, const Camera *camera)
{
    for (int k = 0; k < TERM_COUNT && m->terms[k]; k++) {
        const int index = m->terms[k]->index;
        Line role = {0};
        for (int part = 0; part < roles->program->inputs.items[index].type.rows; part++) {
            const char *term = "none";
            for (int i = 0; i < TERM_COUNT && m->terms[i]; i++)
                term = m->terms[i]->index == index && m->terms[i]->part == part ? form->roles[i]
                                                                                : term;
            line_add(&role, "%s%s", part > 0 ? "," : "", term);
        }
        role_set(&roles->items[index], pool_text(pool, role.text, role.length), GROUNDS_NAME,
                 camera);
    }
}

void depth_terms_assign(Roles *roles, Pool *pool, const Camera *camera)
{
    const Graph *graph = &roles->program->graph;
    const bool is_zero_to_one = camera->projection.zero_to_one;
    for (int node = 0; node < graph->count; node++) {
        for (const Form *s = forms;
             graph->items[node].op == OP_DIVIDE && s < forms + COUNT_OF(forms); s++) {
            const bool applies =
                s->cameras == FOR_ANY_CAMERA ||
                (!camera->engine.left_handed && is_zero_to_one == (s->cameras == FOR_ZERO_TO_ONE));
            Match m = {roles};
            if (applies && match(&m, s->formula, node))
                assign(roles, pool, &m, s, camera);
        }
    }
}
