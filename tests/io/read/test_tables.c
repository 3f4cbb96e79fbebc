// Task tables.
#include "support/check.h"
#include "support/reads.h"

#define HEAD "name,est,lct,p\n"
#define ROWS "A,1,9,2\nB,0,1200,3\n"
#define WORK "A(1,9,2) B(0,1200,3) | M1: A B |"

TEST(a_table_with_resources_and_precedences) {
    Instance *instance = instance_open("tests/io/files/tasks.csv", NULL, &(Error){0});
    assert_non_null(instance);
    assert_string_equal(instance->name, "tasks");
    assert_string_equal(instance->format, "csv");
    assert_work(instance, "Cut(0,9,2) Trim, fine(1,12,3) Paint(0,-,4) | Saw: Cut Trim, fine "
                          "| Booth: Paint | Cut<Trim, fine Cut<Paint Trim, fine<Paint");
    instance_free(instance);
}

TEST(as_spreadsheets_save_them) {
    static const GoodFile FILES[] = {
        {HEAD ROWS, WORK},
        {"Job\tRelease Date\tDeadline\tprocessingTime\nA\t1\t9\t2\nB\t\t1200\t3", WORK},
        {"T\u00E2che;R_j;\u00C9ch\u00E9ance;Dur\u00E9e "
         "(h);\nA;1,0;9;2,00;\n;;;;\nB;0;1\u00A0200;3;\n",
         WORK},
        {"\"p\", \"LCT\" ,\"est\",\"id\"\n\"2.000\",9,1,\" A \"\n3,\"1,200\",-,B\n", WORK},
        {"task   r   lct   p\n A     1   9     2 \n B\t0 1200 3\n", WORK},
        {"| name | est | lct | p |\n|---|--:|--:|--:|\n| A | 1 | 9 | 2 |\n| B | 0 | 1200 | 3 |\n",
         WORK},
        {HEAD "A,1,9,2\n# a remark\n" HEAD "B,0,1.2e3,3\n", WORK},
        {HEAD "A,1.000e0,9,2\nB,0,1.200e+03,3\n", WORK},
        {"name;est;lct;p\nA;1;9;2,000E+00\nB;0;1.200E+03;3\n", WORK},
        {"name,est (d),lct [Days],p (day)\n" ROWS, WORK},
        {"name,est,lst,p\nA,1,7,2\nB,0,1197,3\n", WORK},
        {"sep=;\nname;est;lct;p\nA;1;9;2\nB;0;1200;3\n", WORK, "above the header on line 2"},
        {"Week 12: \"the plan\nDuration,45 min\n3,4\n\n" HEAD ROWS, WORK,
         "above the header on line 5"},
        {HEAD ROWS "Total,,,5\n", WORK, "ignored the total on line 4"},
        {HEAD ROWS "\nMade on Monday,,,\n", WORK, "trailing text, from line 5"},
        {"id,name,est,lct,p,cost\n1,A,1,9,2,x\n2,B,0,1200,3\n", WORK, "ignored column 'cost'"},
        {"name,r,d,p\n" ROWS, WORK, "read column 'd' as the latest end"},
        {"name,r,deadline,d\n" ROWS, WORK, "read column 'd' as the duration"},
        {"name,est,lct,p,optional\nA,1,9,2,no\nB,0,1200,3,\n", WORK},
        {"duration\n2\n3\n", "T1(0,-,2) T2(0,-,3) | M1: T1 T2 |"},
        {"id,duration\n1,3\n2,4\n", "1(0,-,3) 2(0,-,4) | M1: 1 2 |"},
        {"name;p\nA;1.000.000\nTotal;2\n", "A(0,-,1000000) Total(0,-,2) | M1: A Total |",
         "not as a total"},
        {"name,p\n\"say \"\"a\"\",\nb\",1\n", "say \"a\",\nb(0,-,1) | M1: say \"a\",\nb |"},
        {"name,p,machine,successors\nA,1,2,B C\nB,1,\u00E9,none\nC,1,e\u0301\n",
         "A(0,-,1) B(0,-,1) C(0,-,1) | M2: A | \u00E9: B C | A<B A<C"},
        {"job,machine,p,est\nx,1,2,4\ny,1,3,0\nx,0,5,0\n",
         "J1.1(4,-,2) J1.2(0,-,5) J2.1(0,-,3) | M0: J1.2 | M1: J1.1 J2.1 | J1.1<J1.2",
         "read as a job shop"},
        {HEAD, "| M1: |"},
    };
    assert_all_read(FILES);
}

TEST(bad_tables_are_located) {
    static const BadFile FILES[] = {
        {HEAD ROWS "C,5,6,2\n", 4, "task 'C' cannot fit"},
        {HEAD ROWS "A,0,9,2\n", 4, "duplicate task name 'A'"},
        {HEAD ROWS "C,0,9,\n", 4, "needs a duration"},
        {HEAD ROWS "C,0,9,2,5\n", 4, "5 cells, and the header has 4"},
        {HEAD ROWS "C,9,2\n", 4, "3 cells, and the header has 4"},
        {HEAD ROWS "C,0,9,2.5\n", 4, "fractional"},
        {HEAD ROWS "C,0,9,2-4\n", 4, "variable"},
        {HEAD ROWS "C,n/a,9,2\n", 4, "'est' must be a whole number, not 'n/a'"},
        {HEAD ROWS "\"C,0,9,2\n", 4, "never closes"},
        {HEAD ROWS "\"C\"x,0,9,2\n", 4, "closing quote"},
        {HEAD "A,1,9,2\n\nSecond week\nB,1,9,2\n", 4, "not a task"},
        {"name;p\n\"A\nB\";1\nC;1.000\n", 4, "could be fractional or in thousands"},
        {"name;p\nA;2,5\n", 2, "fractional"},
        {"name;p\nA;1.000.00\n", 2, "must be a whole number"},
        {"name,est,lct\nA,1,9\n", 1, "no column gives the duration"},
        {"name,dedline,p\nA,9,2\n", 1, "did you mean 'deadline'?"},
        {"name,est,release,p\nA,1,1,2\n", 1, "both give the earliest start"},
        {"name,lct (h),p (min)\nA,9,2\n", 1, "differ in their unit"},
        {"name,lct (d),p (h)\nA,9,2\n", 1, "differ in their unit"},
        {"name,lct (s),p (ms)\nA,9,2\n", 1, "differ in their unit"},
        {"name,lct (months),p (minute)\nA,9,2\n", 1, "differ in their unit"},
        {"nom;\u00E9ch\u00E9ance (jours);dur\u00E9e (heures)\nA;9;2\n", 1, "differ in their unit"},
        {"name;p\nA;1,234E+02\n", 2, "fractional"},
        {"name,min duration,max duration\nA,1,2\n", 1, "variable durations"},
        {"name,p,optional\nA,1,no\nB,1,yes\n", 3, "optional tasks"},
        {"name,p,machine\nA,1,M1|M2\n", 2, "flexible job shop"},
        {"name,p,machine\nA,1,Saw\nB,1,SAW.\n", 3, "differ only in"},
        {"name,p,machine\nA,1,Saw\nB,1,\n", 3, "names no resource"},
        {"job,op,machine,p\n1,1,1,5\n1,1,2,6\n", 3, "flexible job shop"},
        {"name,p,after\nAlpha,1,\nB,1,Alpah\n", 3, "did you mean 'Alpha'?"},
        {"name,p,after\nA,1,B\nB,1,A\n", 3, "cycle"},
        {ROWS, 0, "no header names the columns", "csv"},
    };
    assert_all_refused(FILES);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_with_resources_and_precedences),
        cmocka_unit_test(as_spreadsheets_save_them),
        cmocka_unit_test(bad_tables_are_located),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
