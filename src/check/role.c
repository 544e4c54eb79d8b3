#include "check/role.h"

#include "base/vector.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_NESTING = 16 };

typedef struct Reader {
    const char *at;
    const Terms *terms; /* the three lists from terms_list */
    Error *error;
    int nesting;
} Reader;

typedef struct Operand {
    int count;
    RoleNumber numbers[4];
} Operand;

static bool varies(const Operand *operand)
{
    return operand->numbers[0].uses & (USES_PIXEL | USES_DEPTH);
}

/* A slope of 0 stays 0, even beside an infinite far plane. */
static Affine times(Affine a, double k)
{
    return (Affine){k * a.constant, a.by_x == 0.0 ? 0.0 : k * a.by_x,
                    a.by_y == 0.0 ? 0.0 : k * a.by_y};
}

static Affine apply(char op, Affine a, Affine b)
{
    const bool is_b_constant = b.by_x == 0.0 && b.by_y == 0.0;
    switch (op) {
    case '+': return (Affine){a.constant + b.constant, a.by_x + b.by_x, a.by_y + b.by_y};
    case '-': return apply('+', a, times(b, -1.0));
    case '*': return is_b_constant ? times(a, b.constant) : times(b, a.constant);
    default: return times(a, 1.0 / b.constant);
    }
}

/* left = left OP right, by component. A single number goes with every component of a vector. The
 * result must still be affine in the pixel, or in depth. */
static bool combine(Reader *r, char op, Operand *left, const Operand *right)
{
    const Operand first = *left;
    const bool has_depth = first.numbers[0].form || right->numbers[0].form;
    if (has_depth && (first.count > 1 || right->count > 1))
        return fail_input(r->error, "depth goes only with single numbers");
    if (varies(right) && (op == '/' || ((op == '*' || has_depth) && varies(&first))))
        return fail_input(r->error, "%c needs a constant here", op);
    if (first.count != right->count && first.count > 1 && right->count > 1)
        return fail_input(r->error, "%c is between %d numbers and %d", op, first.count,
                          right->count);
    left->count = first.count > right->count ? first.count : right->count;
    for (int i = 0; i < left->count; i++) {
        const RoleNumber *a = &first.numbers[i % first.count],
                         *b = &right->numbers[i % right->count];
        left->numbers[i] =
            (RoleNumber){apply(op, a->affine, b->affine), a->form ? a->form : b->form,
                         a->uses | b->uses, a->is_unknown || b->is_unknown};
    }
    return true;
}

/* A hyphen may be part of a name or a minus, so the longest name that fits is taken. -1 if none
 * does. */
static int find_term(const Reader *r)
{
    int best = -1;
    for (int i = 0; i < r->terms->count; i++) {
        const char *name = r->terms->all[i].name;
        const size_t length = strlen(name);
        if (strncmp(r->at, name, length) == 0 && !isalnum((unsigned char)r->at[length]) &&
            (best < 0 || length > strlen(r->terms->all[best].name)))
            best = i;
    }
    return best;
}

static bool fail_name(const Reader *r)
{
    char word[64];
    snprintf(word, sizeof word, "%.*s", (int)strcspn(r->at, "+*/(), "), r->at);
    int index;
    names_parse(&(Names){"role", &r->terms->all[0].name, sizeof(Term), r->terms->count}, word,
                &index, r->error);
    const size_t length = strlen(r->error->message);
    snprintf(
        r->error->message + length, sizeof r->error->message - length,
        "; numbers; model; and projection, view and view-projection, each also after inverse-");
    return false;
}

static bool read_term(Reader *r, Operand *result)
{
    const int index = find_term(r);
    if (index < 0)
        return fail_name(r);
    const Term *term = &r->terms[0].all[index];
    r->at += strlen(term->name);
    result->count = term->count;
    for (int i = 0; i < term->count; i++) {
        const double own = term->values[i];
        const bool is_per_pixel = term->uses & USES_PIXEL;
        result->numbers[i] = (RoleNumber){
            {own, is_per_pixel ? r->terms[1].all[index].values[i] - own : term->form != FORM_NONE,
             is_per_pixel ? r->terms[2].all[index].values[i] - own : 0.0},
            term->form,
            term->uses,
            strcmp(term->name, "none") == 0};
    }
    return true;
}

static bool read_number(Reader *r, Operand *result)
{
    char word[64], *end;
    (void)strtod(r->at, &end);
    snprintf(word, sizeof word, "%.*s", (int)(end - r->at), r->at);
    r->at = end;
    return number_parse(word, &result->numbers[0].affine.constant, r->error);
}

static bool read_sum(Reader *r, Operand *result);

/* factor = number | term | "(" sum ")" | ("-" | "+") factor */
static bool read_factor(Reader *r, Operand *result)
{
    const char first = *r->at;
    *result = (Operand){1};
    if (isdigit((unsigned char)first) || first == '.')
        return read_number(r, result);
    if (first != '(' && first != '-' && first != '+')
        return read_term(r, result);
    if (++r->nesting > MAX_NESTING)
        return fail_input(r->error, "it is nested more than %d deep", MAX_NESTING);
    r->at++;
    Operand inner;
    const bool ok = first == '('
                        ? read_sum(r, result) &&
                              (*r->at++ == ')' || fail_input(r->error, "a '(' is not closed"))
                        : read_factor(r, &inner) && combine(r, first, result, &inner);
    r->nesting--;
    return ok;
}

/* product = factor (("*" | "/") factor)* */
static bool read_product(Reader *r, Operand *result)
{
    bool ok = read_factor(r, result);
    while (ok && (*r->at == '*' || *r->at == '/')) {
        const char op = *r->at++;
        Operand right;
        ok = read_factor(r, &right) && combine(r, op, result, &right);
    }
    return ok;
}

/* sum = product (("+" | "-") product)* */
static bool read_sum(Reader *r, Operand *result)
{
    bool ok = read_product(r, result);
    while (ok && (*r->at == '+' || *r->at == '-')) {
        const char op = *r->at++;
        Operand right;
        ok = read_product(r, &right) && combine(r, op, result, &right);
    }
    return ok;
}

static bool evaluate_matrix(const char *role, const Camera *camera, RoleValue *value)
{
    const MatrixRole matrix = matrix_role_parse(role);
    double m[16] = {[0] = 1.0, [5] = 1.0, [10] = 1.0, [15] = 1.0};
    if (matrix.has_projection || matrix.has_view)
        matrix_role_evaluate(camera, matrix, m);
    else if (strcmp(role, "model") != 0)
        return false;
    const unsigned lens = USES_LENS | USES_NEAR | USES_FAR | USES_ANGLE |
                          (matrix.gl ? USES_GL_MATRIX : 0) |
                          (matrix.flipped ? USES_FLIPPED_MATRIX : 0);
    *value = (RoleValue){16, .is_matrix = true};
    for (int i = 0; i < 16; i++)
        value->numbers[i] = (RoleNumber){{m[i]},
                                         .uses = USES_MATRIX | (matrix.has_projection ? lens : 0) |
                                                 (matrix.has_view ? USES_POSE : 0)};
    return true;
}

bool role_evaluate(const char *role, const Camera *camera, RoleValue *value, Error *error)
{
    *value = (RoleValue){0};
    if (evaluate_matrix(role, camera, value))
        return true;
    Terms terms[3];
    terms_list(camera, terms);
    Reader reader = {role + strspn(role, " "), terms, error};
    do {
        Operand item;
        if (!read_sum(&reader, &item))
            return false;
        if (*reader.at && !strchr(", ", *reader.at))
            return fail_input(error, "'%.20s' cannot follow what is before it", reader.at);
        value->per_pixel |= varies(&item);
        if (value->count + item.count > (value->per_pixel ? 4 : 16))
            return fail_input(error, "it has too many numbers");
        memcpy(&value->numbers[value->count], item.numbers,
               (size_t)item.count * sizeof *item.numbers);
        value->count += item.count;
        reader.at += strspn(reader.at, ", ");
    } while (*reader.at);
    return true;
}

double role_encode_depth(const Camera *camera, DepthForm form, double x, double y, double depth)
{
    const ViewposProjection *p = &camera->projection;
    const double share = (depth - p->depth_range[0]) / (p->depth_range[1] - p->depth_range[0]);
    if (form <= FORM_NDC)
        return form == FORM_STORED ? depth : p->zero_to_one ? share : 2.0 * share - 1.0;
    double point[3];
    viewpos_unproject(p, (const double[3]){x, y, depth}, point);
    const double w = p->shape.perspective ? -point[2] : 1.0;
    if (form >= FORM_CLIP_W)
        return form == FORM_CLIP_W ? w : 1.0 / w;
    if (form == FORM_DISTANCE)
        return dvec3_length(point);
    if (form == FORM_VIEW_Z)
        return camera->engine.left_handed ? -point[2] : point[2];
    return form == FORM_LINEAR ? -point[2] : -point[2] / p->shape.z_far;
}
