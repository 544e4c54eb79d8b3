#include "check/alias.h"

#include "check/naming.h"
#include "check/role_comment.h"

#include <string.h>

/* The role that starts at each component of one input. */
typedef struct Parts {
    const ShaderFile *file;
    const Input *input;
    const char *roles[4];
    int counts[4];
    bool is_defined[4]; /* by a macro, which outweighs the parameters that it is passed as */
    bool has_conflict;
} Parts;

static void add_name(Parts *parts, const char *name, Type type, int first)
{
    const Type whole = parts->input->type;
    const char *role = naming_role(parts->file, &(Input){name, type, INPUT_UNIFORM, ""});

    /* A matrix's elements are not named apart. Many a point is passed as an `eye` or a `size`, so
     * only the lens is believed of a vector. */
    if (!role || first >= 4 || (whole.columns > 1) != (type.columns > 1) ||
        (whole.columns == 1 &&
         text_in(role, "eye size texel size,texel texel,size 0,0,size width height jitter")))
        return;
    if (parts->is_defined[first])
        return;
    parts->has_conflict |= parts->roles[first] && strcmp(parts->roles[first], role) != 0;
    parts->roles[first] = role;
    parts->counts[first] = type_size(type);
}

/* Takes the name in each `#define NAME input.x`, with or without brackets. */
static void add_macros(Parts *parts, const Tokens *t)
{
    static const char components[] = "xyzw";
    for (int i = 0; i + 4 < t->count; i++) {
        if (!t->items[i].starts_line || !token_is(t, i + 1, "define"))
            continue;
        int last = i + 2;
        while (last + 1 < t->count && !t->items[last + 1].starts_line)
            last++;
        const int bracket = token_is(t, last, ")");
        last -= bracket;
        const char *swizzle = token_text(t, last), *at = strstr(components, swizzle);
        Line path = {0};
        for (int k = i + 3 + bracket; k < last - 1 && at && token_is(t, last - 1, "."); k++)
            line_add(&path, "%s", token_text(t, k));
        if (at && strcmp(path.text, parts->input->name) == 0)
            add_name(parts, token_text(t, i + 2), type_vector(BASE_FLOAT, (int)strlen(swizzle)),
                     (int)(at - components));
    }
}

const char *alias_role(Pool *pool, const Program *program, int input)
{
    const Input *own = &program->inputs.items[input];
    const Sources *sources = &program->file->sources;
    Parts parts = {program->file, own};
    for (int i = 0; i < sources->count && own->type.columns == 1 && own->type.rows > 1; i++)
        add_macros(&parts, &sources->items[i].tokens);
    for (int i = 0; i < 4; i++)
        parts.is_defined[i] = parts.roles[i] != NULL;
    if (*own->semantic)
        add_name(&parts, own->semantic, own->type, 0);
    for (const Alias *a = program->aliases.items; a < END_OF(program->aliases); a++) {
        if (a->input == input)
            add_name(&parts, a->name, a->type, a->first);
    }

    const char *comments[4] = {NULL};
    const int explained =
        own->type.columns == 1 ? role_comment_read(pool, program->file, own, comments) : 0;
    for (int i = 0; i < 4; i++) {
        if (comments[i] && (!parts.is_defined[i] || explained == own->type.rows)) {
            parts.roles[i] = comments[i];
            parts.counts[i] = 1;
        }
    }

    Line role = {0};
    bool is_named = false;
    for (int i = 0; i < own->type.rows; i += parts.roles[i] ? parts.counts[i] : 1) {
        line_add(&role, "%s%s", i > 0 ? "," : "", parts.roles[i] ? parts.roles[i] : "none");
        is_named |= parts.roles[i] != NULL;
    }
    return is_named && !parts.has_conflict ? pool_text(pool, role.text, role.length) : NULL;
}

bool alias_any(const Program *program, int input, bool (*test)(const char *name))
{
    for (const Alias *a = program->aliases.items; a < END_OF(program->aliases); a++) {
        if (a->input == input && test(a->name))
            return true;
    }
    return false;
}
