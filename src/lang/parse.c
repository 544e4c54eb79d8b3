/* Declarations at file scope. */
#include "lang/parse.h"

#include "lang/parser.h"

#include <string.h>

/* Beside an SV_POSITION, Direct3D 9's POSITION is an ordinary varying, and so is renamed. */
static void free_position_semantics(Parser *p, Ast *list)
{
    bool has_own = false;
    for (const Ast *item = list; item; item = item->next)
        has_own |= strncmp(item->semantic, "SV_POSITION", 11) == 0;
    for (Ast *item = list; item && has_own; item = item->next) {
        if (strncmp(item->semantic, "POSITION", 8) == 0)
            item->semantic = pool_format(p->tokens->pool, "VARYING_%s", item->semantic);
    }
}

/* members = "{" (variables (";" | ","))* "}". What is no member, such as a method, is skipped. */
static Ast *parse_members(Parser *p)
{
    Ast *first = NULL, **last = &first;
    const int close = tokens_skip(p->tokens, p->at) - 1;
    p->steps += close - p->at;
    parser_expect(p, "{");
    while (!p->failed && p->at < close) {
        const int begin = p->at;
        Ast *members = parse_variables(p);
        if (parser_accept(p, p->syntax == SYNTAX_WGSL ? "," : ";") || parser_accept(p, ";") ||
            (!p->failed && p->at == close)) {
            for (*last = members; *last;)
                last = &(*last)->next;
            continue;
        }
        p->failed = p->limit_place.line || p->tokens->pool->exhausted;
        for (p->at = tokens_skip(p->tokens, begin); p->at < close &&
                                                    !p->tokens->items[p->at].starts_line &&
                                                    !token_in(p->tokens, p->at - 1, "; }");)
            p->at = tokens_skip(p->tokens, p->at);
    }
    p->at = close;
    parser_expect(p, "}");
    free_position_semantics(p, first);
    return first;
}

/* struct = qualifiers "struct"? name semantics members (name sizes)?. It covers uniform blocks and
 * cbuffers too: if no variable is named after one of those, its members are variables themselves.
 */
static Ast *parse_struct(Parser *p, Ast *node, bool is_block)
{
    node->kind = AST_STRUCT;
    node->text = parser_expect_name(p);
    parse_semantics(p, node);
    node->a = parse_members(p);
    const bool names_variable =
        token_is_name(p->tokens, p->at) && token_in(p->tokens, p->at + 1, "; [");
    if (names_variable) {
        Ast *variable = node->next = parser_node(p, AST_VARIABLE);
        variable->text = parser_expect_name(p);
        variable->qualifiers = node->qualifiers;
        variable->type =
            parse_array_sizes(p, (Type){BASE_STRUCT, .name = node->text, .definition = node});
    }
    if (names_variable || !is_block)
        return node;
    for (Ast *member = node->a; member; member = member->next)
        member->qualifiers |= node->qualifiers;
    return node->a;
}

/* function = qualifiers (type | "fn") name "(" variable,* ")" (semantics | "->" type) block.
 * NULL for a prototype. */
static Ast *parse_function(Parser *p, Ast *node)
{
    node->kind = AST_FUNCTION;
    node->place = token_place(p->tokens, p->at);
    node->text = parser_expect_name(p);
    parser_expect(p, "(");
    if (token_is(p->tokens, p->at + 1, ")"))
        parser_accept(p, "void");
    for (Ast **last = &node->a; !p->failed && !parser_accept(p, ")"); last = &(*last)->next) {
        *last = parse_variable(p);
        if (!parser_at(p, ")"))
            parser_expect(p, ",");
    }
    parse_semantics(p, node);
    if (parser_accept(p, "->")) {
        parse_qualifiers(p, node);
        node->type = parse_type(p);
    }
    if (parser_accept(p, ";"))
        return NULL;
    p->function = node->text;
    p->writes_position = false;
    node->b = parse_block(p);
    p->function = NULL;
    node->qualifiers |= p->writes_position ? QUALIFIER_VERTEX : 0;
    return node;
}

/* alias = "typedef" type name | "alias" name "=" type */
static Ast *parse_alias(Parser *p, Ast *node)
{
    const bool name_is_first = !parser_at(p, "typedef");
    p->at++;
    if (!name_is_first)
        node = parse_variable(p);
    node->kind = AST_ALIAS;
    if (name_is_first) {
        node->text = parser_expect_name(p);
        parser_expect(p, "=");
        node->type = parse_type(p);
    }
    return node;
}

/* declaration = struct | alias | function | variables ";". It may give a list, or none. */
static Ast *parse_declaration(Parser *p)
{
    const int begin = p->at;
    Ast *node = parser_node(p, AST_VARIABLE);
    parse_qualifiers(p, node);
    const bool is_block =
        node->qualifiers & ~QUALIFIER_CONST && token_in(p->tokens, p->at + 1, "{ :");
    bool is_type = false; /* as GL_EXT_buffer_reference's blocks are */
    for (int i = begin; i < p->at; i++)
        is_type |= token_is(p->tokens, i, "buffer_reference");
    if (is_block || parser_accept(p, "struct"))
        return parse_struct(p, node, is_block && !is_type);
    if (parser_at(p, "typedef") ||
        (p->syntax == SYNTAX_WGSL && token_in(p->tokens, p->at, "alias type")))
        return parse_alias(p, node);
    if (p->syntax == SYNTAX_WGSL && parser_accept(p, "fn"))
        return parse_function(p, node);
    if (p->syntax != SYNTAX_WGSL) {
        node->type = parse_type(p);
        node->type = parse_array_sizes(p, node->type);
        if (token_is(p->tokens, p->at + 1, "("))
            return parse_function(p, node);
    }
    p->at = begin;
    node = parse_variables(p);
    parser_expect(p, ";");
    return node;
}

/* Skips to the next token that could start a declaration. Unknown braces are entered, not skipped,
 * since namespaces and some engines' stages are written in them. */
static void skip_line(Parser *p, int begin)
{
    const Tokens *t = p->tokens;
    p->failed = p->limit_place.line || p->unclosed.line || t->pool->exhausted;
    p->at = begin + 1;
    while (p->at < t->count && !t->items[p->at].starts_line && !token_in(t, p->at - 1, "; { }"))
        p->at++;
}

bool parse_unit(const Tokens *tokens, Syntax syntax, int unit, Ast **declarations, Tokens *skipped,
                Error *error)
{
    Parser parser = {tokens, syntax}, *p = &parser;
    *declarations = NULL;
    for (int order = 0; p->at < tokens->count && !p->failed;) {
        const int begin = p->at;
        Ast *node = parse_declaration(p);
        if (p->failed) {
            skip_line(p, begin);
            tokens_add_range(skipped, tokens, begin, p->at);
            continue;
        }
        for (*declarations = node; node; node = node->next) {
            node->unit = unit;
            node->order = order++;
            if (*node->text) {
                node->namesake = word_of(node->text)->declaration;
                word_of(node->text)->declaration = node;
            }
            declarations = &node->next;
        }
    }
    if (p->limit_place.line)
        return fail_place(error, p->limit_place, "it is nested too deeply, or too tangled to read");
    if (p->unclosed.line)
        return fail_place(error, p->unclosed, "this '{' is never closed");
    return pool_check(tokens->pool, error);
}
