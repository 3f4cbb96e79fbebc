// cmocka, with the headers that it expects before it.
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

// A test that takes no fixture.
#define TEST(name) static void name(void **fixture __attribute__((unused)))

// cmocka's failures do not return, which clang-tidy's analyser cannot see for itself.
#ifdef __clang_analyzer__
#include <stdlib.h>
#undef assert_non_null
#undef assert_true
#undef fail
#define assert_non_null(pointer) ((pointer) ? (void)0 : abort())
#define assert_true(condition) ((condition) ? (void)0 : abort())
#define fail() abort()
#endif

void assert_contains(const char *text, const char *part);
void assert_lacks(const char *text, const char *part);
