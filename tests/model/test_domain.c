// Domains against a bit set.
#include "support/check.h"
#include "support/problems.h"

enum { LOW = -20, HIGH = 20 };

static uint64_t bits_of_range(Time first, Time last) {
    uint64_t bits = 0;
    for (Time t = first; t <= last; t++)
        bits |= UINT64_C(1) << (t - LOW);
    return bits;
}

static uint64_t bits_of(const Domain *domain) {
    uint64_t bits = 0;
    VEC_EACH (const Range, range, *domain) {
        assert_true(range->first <= range->last);
        assert_true(range == domain->items || range[-1].last + 1 < range->first);
        bits |= bits_of_range(range->first, range->last);
    }
    return bits;
}

static Domain random_set(Random *random) {
    Domain domain = {0};
    uint64_t bits = 0;
    for (int edit = 0; edit < 12; edit++) {
        const int first = random_between(random, LOW, HIGH);
        const int last = int_min(HIGH, first + random_between(random, -1, 9));
        if (random_chance(random, 60)) {
            domain_add(&domain, first, last);
            bits |= bits_of_range(first, last);
        } else {
            domain_remove(&domain, first, last);
            bits &= ~bits_of_range(first, last);
        }
        assert_int_equal(bits_of(&domain), bits);
    }
    return domain;
}

TEST(queries_agree_with_a_bit_set) {
    Random random = {1};
    for (int round = 0; round < 500; round++) {
        Domain domain = random_set(&random);
        const uint64_t bits = bits_of(&domain);
        assert_int_equal(domain_size(&domain), __builtin_popcountll(bits));
        for (Time t = LOW; t <= HIGH; t++) {
            const uint64_t up = bits & bits_of_range(t, HIGH), down = bits & bits_of_range(LOW, t);
            assert_int_equal(domain_contains(&domain, t), (up & down) != 0);
            assert_int_equal(domain_count(&domain, t, HIGH), __builtin_popcountll(up));
            assert_int_equal(domain_next(&domain, t),
                             up ? LOW + __builtin_ctzll(up) : TIME_INFINITY);
            assert_int_equal(domain_previous(&domain, t),
                             down ? LOW + 63 - __builtin_clzll(down) : -TIME_INFINITY);
        }
        domain_free(&domain);
    }
}

TEST(set_operations_agree_with_a_bit_set) {
    Random random = {2};
    for (int round = 0; round < 500; round++) {
        Domain a = random_set(&random), b = random_set(&random), both = domain_copy(&a);
        const uint64_t in_a = bits_of(&a), in_b = bits_of(&b);
        domain_intersect(&both, &b);
        assert_int_equal(bits_of(&both), in_a & in_b);
        Domain rest = domain_difference(&a, &b), less = domain_copy(&a);
        assert_int_equal(bits_of(&rest), in_a & ~in_b);
        domain_subtract(&less, &b);
        assert_true(domain_equal(&less, &rest));
        domain_free(&rest);
        domain_free(&less);
        domain_unite(&a, &b);
        assert_int_equal(bits_of(&a), in_a | in_b);
        domain_keep(&b, -3, 7);
        assert_int_equal(bits_of(&b), in_b & bits_of_range(-3, 7));
        domain_free(&a);
        domain_free(&b);
        domain_free(&both);
    }
}

TEST(a_mirror_reverses_time) {
    Domain domain = domain_range(0, 5);
    domain_remove(&domain, 1, 2);
    Domain mirror = domain_mirror(&domain, 3);
    Text text = {0};
    domain_describe(&mirror, &text);
    assert_string_equal(text_string(&text), "-8..-6, -3");
    text_free(&text);
    domain_free(&domain);
    domain_free(&mirror);
}

// The multiples of `step` below `end`.
static Domain multiples(Time step, Time end) {
    Domain domain = {0};
    for (Time t = 0; t < end; t += step)
        domain_add(&domain, t, t);
    return domain;
}

// A range at a time, each of these would move terabytes.
TEST(set_operations_on_many_ranges) {
    const Time end = 6000000;
    Domain fours = multiples(4, end), sixes = multiples(6, end), twelves = multiples(12, end);
    Domain both = domain_copy(&fours), either = domain_copy(&fours);
    domain_intersect(&both, &sixes);
    assert_true(domain_equal(&both, &twelves));
    domain_unite(&either, &sixes);
    assert_int_equal(either.count, end / 4 + end / 6 - end / 12);
    domain_subtract(&either, &sixes);
    domain_subtract(&fours, &twelves);
    assert_true(domain_equal(&either, &fours));
    Domain *all[] = {&fours, &sixes, &twelves, &both, &either};
    for (int k = 0; k < COUNT_OF(all); k++)
        domain_free(all[k]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(queries_agree_with_a_bit_set),
        cmocka_unit_test(set_operations_agree_with_a_bit_set),
        cmocka_unit_test(a_mirror_reverses_time),
        cmocka_unit_test(set_operations_on_many_ranges),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
