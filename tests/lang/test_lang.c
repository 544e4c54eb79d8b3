/* Reading shaders, with no GL: the preprocessor, and compilers' messages. */
#include "lang/compiler_log.h"
#include "lang/preprocess.h"
#include "support/program.h"

static Pool pool;

/* What the preprocessor makes of the text, or its error. */
static const char *preprocessed(const char *text)
{
    static Error error;
    pool_release(&pool);
    Tokens file = {&pool};
    Preprocessed result = {{&pool}, {&pool}};
    tokens_scan(&file, text, (Place){"a.frag", 1});
    return preprocess(&file, &result, &error) ? tokens_join(&result.tokens, 0, result.tokens.count)
                                              : error.message;
}

/* By the rules of C's preprocessor, which GLSL and HLSL take over. */
TEST(macros_and_conditions_follow_c)
{
    const char *const cases[][2] = {
        {"#define A 1 + B\n#define B 2\nA", "1 + 2"},
        {"#define A A + 1\nA", "A + 1"},
        {"#define F(x, y) y x\nF((1, 2), F(3, 4))", "4 3 ( 1 , 2 )"},
        {"#define F (x)\nF(1)", "( x ) ( 1 )"},
        {"#define F(x) x\nF + F\n(2)", "F + 2"},
        {"#define G F\n#define F(x) [x]\nG(1)", "[ 1 ]"},
        {"#define J(a, b) a##b##_s\n#define u v\nJ(u, 2)", "u2_s"},
        {"#define L 1 \\\n 2 // 3\nL /* 4\n */ 1.5e-3f", "1 2 1.5e-3f"},
        {"#if 1 + 2 * 3 == 7 && !defined X && (0x10 >> 2) == 4\nyes\n#else\nno\n#endif", "yes"},
        {"#if 0\n#if 1 +\n#error no\n#endif\n#elif 2 > 1\nb\n#elif 1\nc\n#else\nd\n#endif", "b"},
        {"#define A\n#undef A\n#ifndef A\nx\n#endif", "x"},
        {"#version 300 es\n#ifdef GL_ES\n__VERSION__\n#endif", "300"},
        {"#ifdef A\na\n#else ifdef B\nb\n#else\nc\n#endif", "c"},
        {"\n#error not this way", "a.frag:2: #error not this way"},
        {"#define F(x) x\n\nF(1, 2)", "a.frag:3: F takes 1 arguments"},
    };
    EACH(c, cases)
        assert_string_equal(preprocessed((*c)[0]), (*c)[1]);
    pool_release(&pool);
}

TEST(each_vendors_compiler_log_gets_the_users_file_and_line)
{
    write_text("part.glsl", "\n\nsecond");
    Tokens file = {&pool};
    Preprocessed result = {{&pool}, {&pool}};
    Error error;
    tokens_scan(&file, "first\n#include \"part.glsl\"\n\n\nthird", (Place){"a.frag", 1});
    assert_true(preprocess(&file, &result, &error));
    const Listing listing = tokens_print(&result.tokens, "one\ntwo\n");
    assert_string_equal(listing.text, "one\ntwo\nfirst\nsecond\nthird\n");

    const char *const logs[][2] = {
        {"0:3(12): error: no x\n", "a.frag:1: error: no x"},
        {"0(4) : error C1008: no x\n", "part.glsl:3: error C1008: no x"},
        {"WARNING: 0:3: old\nERROR: 0:5: 'x' : undeclared\n", "a.frag:5: 'x' : undeclared"},
        {"/tmp/a/in.frag\nERROR: /tmp/a/in.frag:4: 'x' : unknown\n", "part.glsl:3: 'x' : unknown"},
        {"error: no x\n  +- wgsl:5:2\n  |\n", "a.frag:5: error: no x"},
        {"error: out of registers\n", "a.frag: error: out of registers"},
    };
    EACH(log, logs) {
        compiler_log_fail((*log)[0], &listing, "a.frag", &error);
        assert_string_equal(error.message, (*log)[1]);
    }
    pool_release(&pool);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(macros_and_conditions_follow_c),
        cmocka_unit_test(each_vendors_compiler_log_gets_the_users_file_and_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
