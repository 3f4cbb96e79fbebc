// Tables as people make them: their rows, their cells, their shapes, and --column.
#include <string.h>

#include "support/check.h"
#include "support/reads.h"

#define AB "A(0,-,2) B(0,-,3) | M1: A B |"
#define LINKED AB " A<B"
#define ROWS "Task,Duration\nA,2\nB,3\n"
#define WINDOWS "A(0,9,2) B(1,12,3) | M1: A B |"
#define SHOP "J1.1(0,-,3) J1.2(0,-,2) J2.1(0,-,4) | M1: J1.1 | M2: J1.2 J2.1 | J1.1<J1.2"
#define FLOW_TASKS \
    "J1.1(0,-,3) J1.2(0,-,6) J2.1(0,-,5) J2.2(0,-,2) | M1: J1.1 J2.1 | M2: J1.2 J2.2 "
#define FLOW FLOW_TASKS "| J1.1<J1.2 J2.1<J2.2"

TEST(totals) {
    static const GoodFile GOOD[] = {
        {ROWS "Sum of durations,5\n", AB, "total on line 4"},
        {ROWS "Durée totale,7\n", AB, "total on line 4"},
        {ROWS "All,5\n", AB, "total on line 4"},
        {ROWS ",5\n", AB, "total on line 4"},
        {ROWS "Average,2.5\nMax,3\n", AB, "total on line 4"},
        {"Task,Duration\nTOTAL,5\nA,2\nB,3\n", AB, "total on line 2"},
        {"Duration,Task\n2,A\n3,B\n5,Total\n", AB, "total on line 4"},
        {"Task Duration\nA 2\nB 3\nTotal duration 5\n", AB, "total on line 4"},
        {"Job,Machine,p\n1,1,3\n1,2,2\nSubtotal 1,,5\n2,2,4\n2 total,,4\nGrand Total,,9\n", SHOP,
         "total on line 4"},
        {"Task,p\nA,2\nTotal rebuild,2\n", "A(0,-,2) Total rebuild(0,-,2) | M1: A Total rebuild |",
         "not as a total"},
    };
    static const BadFile BAD[] = {
        {ROWS "Total,6\n", 4, "add up to 5"},
        {ROWS "Horizon,20\n", 4, "--horizon"},
    };
    assert_all_read(GOOD);
    assert_all_refused(BAD);
}

TEST(cells) {
    static const GoodFile GOOD[] = {
        {"Task,Release,Deadline,p,After\nA,\u2013,\u2014,2,aucune\nB,--,n/a,3,A\n", LINKED},
        {"Task\tRelease Date\tLatest Finish\tp\nA\t\t9\t2\nB\t1\t12\t3\n", WINDOWS},
        {"Task Release date Latest end p\nA 0 9 2\nB 1 12 3\n", WINDOWS},
        {"Task,\"Release\ndate\",Deadline,p\nA,0,9,2\nB,1,12,3\n", WINDOWS},
        {"Task,Time window,p\nA,\"[0, 9]\",2\nB,1-12,3\n", WINDOWS},
        {"#,Task,p,After\n1.0,A,2,0\n2.0,B,3,1FS\n", LINKED},
        {"Code;Libellé;Durée;Antériorités\nx;A;2;\ny;B;3;x\n", LINKED},
        {"Task,p,Pred 1,Pred 2\nA,2,,\nB,3,,A\n", LINKED, "as the predecessors"},
        {"Task,p,After\nA,2,\nB,3,\nC,1,A and B\n",
         "A(0,-,2) B(0,-,3) C(0,-,1) | M1: A B C | A<C B<C"},
        {"Task,p,M2\nA,2,1\nB,3,0\n", AB, "ignored column 'M2'"},
        {"Machine,Task,p\nM1,A,2\n,B,3\n", AB, "as on line 3"},
        {"Task,p,Machine\nA,2,M1\nB,3,idem\n", AB, "as on line 3"},
        {"Task,p,Machine\nA,2,R&D\n", "A(0,-,2) | R&D: A |", "the name of one machine"},
        {"Order,Step,Work Center,p\n1,20,2,2\n1,10,1,3\n2,10,2,4\n", SHOP, "'Order' as the job"},
        {"Job,Op,Machine,p\n1,Op 2,2,2\n1,Op 1,1,3\n2,Op 1,2,4\n", SHOP},
        {"Task,Op,Machine,p\n1,1,1,3\n1,2,2,2\n2,1,2,4\n", SHOP},
        {"Job,Op,Machine,p,Deadline\n1,1,1,3,9\n,2,1,2,\n",
         "J1.1(0,9,3) J1.2(0,9,2) | M1: J1.1 J1.2 | J1.1<J1.2", "that of the whole job"},
        {"r p q\n1 2 7\n2 3 0\n", "T1(1,-,2) T2(2,-,3) T1.q(0,-,7) | M1: T1 T2 | T1<T1.q",
         "delivery"},
        {"Jobs,Hours\n3,8\n" ROWS, AB, "above the header on line 3"},
    };
    static const BadFile BAD[] = {
        {"task,p,machine\nA,2,M1 & M2\n", 2, "several machines"},
        {"task,p,machine\nA,2,M1 M2\n", 2, "several machines"},
        {"task,p,machine\nA,2,Saw ou Drill\n", 2, "several machines"},
        {"task,p,machine\nA,2,Saw\nB,2,Drill+Saw\n", 3, "several machines"},
        {"task,p,machine\nA,2,1-2\nB,2,1\n", 2, "several machines"},
        {"task,p,machine\nA,2,any\n", 2, "several machines"},
        {"task,p,machine\nA,2,\u2014\n", 2, "names no resource"},
        {"task,p,machine 1,machine 2\nA,2,Saw,Drill\n", 1, "--column 'machine 2=ignore'"},
        {"Job,Op,Machine,p\nA,Cut,M1,2\nA,Cut,M2,3\n", 3, "flexible job shop"},
        {"Job,Op,Machine,p\nA,1,M1,2\n,,M2,3\n", 3, "flexible job shop"},
        {"ID,Name,p,After\n1,2,2,\n2,1,3,1\n", 3, "the name of one task and the ID of another"},
        {"Task,p,Window\nA,2,9:00\n", 2, "two whole numbers"},
        {"Task,Due Day,Duration in hours\nA,9,2\n", 1, "differ in their unit"},
        {"Auftrag,Ab,Dauer\nA,0,2\n", 1, "--column 'Ab=ROLE'"},
        {"Auftrag,Zeit\nA,2\n", 1, "--column 'Zeit=p'"},
    };
    assert_all_read(GOOD);
    assert_all_refused(BAD);
}

TEST(on_its_side) {
    static const GoodFile GOOD[] = {
        {"Jobs A B\nRelease date 0 1\nProcessing time 2 3\nDeadline 9 12\n", WINDOWS, "its side"},
        {"  A B\nr 0 1\np 2 3\nd 9 12\n", WINDOWS, "its side"},
        {"name: A, B\nr: 0, 1\np: 2, 3\nd: 9, 12\n", WINDOWS, "its side"},
        {"| j | A | B |\n|---|---|---|\n| p_j | 2 | 3 |\n", AB, "its side"},
        {"Exercise 3\n;A;B;Total\nDurée;2;3;5\nAprès;-;A\n", LINKED, "ignored line 1"},
        {"Job,P,Q\np,2,3\n", "P(0,-,2) Q(0,-,3) | M1: P Q |", "its side"},
        {"name,p\nP,2\nR,3\n", "P(0,-,2) R(0,-,3) | M1: P R |"},
    };
    static const BadFile BAD[] = {
        {"Job,A,B\np,2,3\nr,0,x\n", 3, "'r' must be a whole number"},
        {"p 2 3 4\nr 0 1\n", 2, "'r' has 2 values, and 'p' has 3"},
    };
    assert_all_read(GOOD);
    assert_all_refused(BAD);
}

TEST(a_row_a_job) {
    static const GoodFile GOOD[] = {
        {"Job,M1,P1,M2,P2\n1,1,3,2,2\n2,2,4,-,-\n", SHOP},
        {"Plan\nJob,Op1,Op2\n1,M1(3),2 (M2)\n2,\"(2, 4)\",\n", SHOP, "each row as a job"},
        {"Job\tMachine sequence\tProcessing times\n1\tM1-M2\t3, 2\n2\tM2\t4\n", SHOP,
         "each row as a job"},
        {"Job,Release,Machine 1,Time 1,Machine 2,Time 2,Deadline\n1,1,1,3,2,2,9\n",
         "J1.1(1,-,3) J1.2(0,9,2) | M1: J1.1 | M2: J1.2 | J1.1<J1.2"},
        {"M1 M2\n3 6\n5 2\n", FLOW, NULL, "flowshop"},
        {"M2,M1\n3,6\n", "J1.1(0,-,3) J1.2(0,-,6) | M1: J1.2 | M2: J1.1 | J1.1<J1.2",
         "from left to right", "flowshop"},
        {",J1,J2\nM1,3,5\nM2,6,2\n", FLOW, "each row as a machine", "flowshop"},
        {"Job,M1,M2,Total\n1,3,6,9\n2,5,2,7\nTotal,8,8,16\n",
         FLOW_TASKS "| J1: J1.1 J1.2 | J2: J2.1 J2.2 |", "total on line 4", "openshop"},
    };
    static const BadFile BAD[] = {
        {"Job,M1,M2\nA,3,2\n", 1, "--format flowshop or --format openshop"},
        {"Job,Op 1,Op 2\nA,3,2\n", 2, "not a machine and a duration"},
        {"Job,Op 2,Op 1\nA,M1 3,M2 2\n", 1, "'Op 2' stands before 'Op 1'"},
        {"Job,Route of machines,Times\n1,1 2,3\n", 2, "as many whole durations"},
        {ROWS, 0, "not the jobs of a shop", "flowshop"},
    };
    assert_all_read(GOOD);
    assert_all_refused(BAD);
}

static Instance *read_mapped(const char *text, const char *column, Error *error) {
    const ReadOptions options = {.columns = &column, .column_count = 1};
    return instance_parse(text, strlen(text), "file", &options, error);
}

TEST(a_column_is_mapped_in_every_layout) {
    static const char *const TEXTS[] = {
        "Name,Zeit (h)\nA,2\nB,3\n",
        "Name,A,B\nZEIT,2,3\n",
        "tasks: [{name: A, zeit: 2}, {name: B, zeit: 3}]",
        "[{\"name\": \"A\", \"Zeit\": 2}, {\"name\": \"B\", \"Zeit\": 3}]",
        "name = [\"A\", \"B\"]; zeit = [2, 3];",
        "name = ['A', 'B']\nzeit = [2, 3]\n",
    };
    for (int k = 0; k < COUNT_OF(TEXTS); k++) {
        Instance *instance = read_mapped(TEXTS[k], "Zeit=p", &(Error){0});
        assert_non_null(instance);
        assert_work(instance, AB);
        instance_free(instance);
    }
}

TEST(a_bad_mapping_is_refused) {
    static const char *const FLAGS[][2] = {{"Duraton=p", "did you mean 'Duration'?"},
                                           {"Task=nmae", "did you mean 'name'?"},
                                           {"Task", "takes HEADING=ROLE"},
                                           {"Duration=ignore", "no column gives the duration"}};
    for (int k = 0; k < COUNT_OF(FLAGS); k++) {
        Error error = {0};
        assert_null(read_mapped(ROWS, FLAGS[k][0], &error));
        assert_contains(error.cause, FLAGS[k][1]);
    }
}

TEST(ignored_columns_stay_with_the_instance) {
    Instance *instance =
        read_mapped("Task,Cost,Deadline,p\nA,1,1,2\nB,1,1,3\n", "deadline=ignore", &(Error){0});
    assert_work(instance, AB);
    assert_int_equal(instance->ignored_columns.count, 2);
    assert_string_equal(instance->ignored_columns.items[1], "Deadline");
    assert_int_equal(instance->notes.count, 1);
    assert_contains(instance->notes.items[0], "--column 'Cost=ROLE'");
    instance_free(instance);
}

TEST(a_header_has_any_length) {
    Text text = {0};
    text_addf(&text, "Task,Duration,%070000d?\nA,2\nB,3\n", 0);
    Instance *instance = must_parse(text_string(&text));
    assert_work(instance, AB);
    instance_free(instance);
    text_clear(&text);
    text_add(&text, "Task,Duration");
    for (int k = 0; k < 16383; k++)
        text_add(&text, ",note");
    const BadFile wide = {text_string(&text), 1, "limit of 16,384"};
    assert_files_refused(&wide, 1);
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(totals),
        cmocka_unit_test(cells),
        cmocka_unit_test(on_its_side),
        cmocka_unit_test(a_row_a_job),
        cmocka_unit_test(a_column_is_mapped_in_every_layout),
        cmocka_unit_test(a_bad_mapping_is_refused),
        cmocka_unit_test(ignored_columns_stay_with_the_instance),
        cmocka_unit_test(a_header_has_any_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
