/* cmocka, an assertion that says what it was about, and seeded random numbers. */
#ifndef SUPPORT_EXPECT_H
#define SUPPORT_EXPECT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TEST(name) static void name(void **state __attribute__((unused)))

/* fail() does not return, but only abort tells the analyser so. */
#define expect(condition, ...)                                                                     \
    ((condition) ? (void)0 : (print_error(__VA_ARGS__), print_error("\n"), fail(), abort()))

#define expect_near(value, expected, slack)                                                        \
    expect(fabs((double)(value) - (expected)) <= (slack), "%s is %.10g, not %.10g", #value,        \
           (double)(value), (double)(expected))

#define EACH(item, array)                                                                          \
    for (const __typeof__((array)[0]) *(item) = (array);                                           \
         (item) < (array) + sizeof(array) / sizeof((array)[0]); (item)++)

static inline double random_between(uint64_t *seed, double low, double high)
{
    *seed = *seed * 6364136223846793005u + 1442695040888963407u;
    return low + (high - low) * ldexp((double)(*seed >> 11), -53);
}

static inline int random_below(uint64_t *seed, int count)
{
    return (int)random_between(seed, 0.0, count);
}

#endif
