// What headings mean. The lists are model-labelled.
#include <stdio.h>
#include <string.h>

#include "io/text/vocabulary.h"
#include "nooverlap/model/text.h"
#include "support/check.h"

// `headings` are separated by bars.
static void assert_role(ColumnRole role, const char *headings) {
    int wrong = 0;
    for (const char *at = headings; *at; at += *at == '|') {
        const int length = (int)strcspn(at, "|");
        char *heading = string_format("%.*s", length, at);
        if (vocabulary_meaning(heading).role != role) {
            fprintf(stderr, "'%s' has role %d\n", heading, (int)vocabulary_meaning(heading).role);
            wrong++;
        }
        free(heading);
        at += length;
    }
    assert_int_equal(wrong, 0);
}

TEST(times) {
    assert_role(COLUMN_EST,
                "est_i|$r_j$|Release Day|releaseDate|release_dates_matrix|Ready At|Available From|"
                "earliest possible starting time|Start (earliest)|Start after|Window open|"
                "Horaire de commencement au plus tôt|Date de début au plus tôt|Disponibilité|"
                "DATE D'ARRIVÉE|Release date r_j|Ab (release)|Not before");
    assert_role(COLUMN_LCT,
                "lct_i|d_j|Due Day|Hard Deadline|Must Finish By|Customer deadline|"
                "latest possible completion time|Available until|Delivery date|"
                "Horaire de fin au plus tard|Date limite|Date d’échéance|Délai|Complete by");
    assert_role(COLUMN_LST, "Start (latest)|Début au plus tard|Date limite de début|Start by");
    assert_role(COLUMN_DURATION, "p_i|pⱼ|Est. Duration|Duration in days|Estimated Time (hrs)|Hours|"
                                 "Proc. Time|processing_times|Temps de traitement|Temps opératoire|"
                                 "Durée d'exécution|Durée de la tâche");
    assert_role(COLUMN_DELIVERY, "q_j|Delivery time|Tail|Temps de livraison");
    assert_role(COLUMN_SETUP, "setup|Set-up time|Changeover (min)|Temps de réglage|Time (setup)");
    assert_role(COLUMN_VARIABLE, "Minimum duration|Durée maximale");
}

TEST(names_and_links) {
    assert_role(COLUMN_MACHINE, "Machine Name|Machine No|Mach. #|Required Resource(s)|Work Center|"
                                "Nom de la machine|N° de machine|Poste de travail|M2");
    assert_role(COLUMN_STEP, "Operation No|Op #|Step Number|N° opération|Étape");
    assert_role(COLUMN_PREDECESSORS, "Immediate Predecessors|Predecessor(s)|Preceded by|Depends On|"
                                     "Must come after|Prerequisites|Prédécesseurs|Antériorités|"
                                     "Tâches précédentes|Tâche(s) antérieure(s)|Doit suivre");
    assert_role(COLUMN_SUCCESSORS, "Followed by|Precedes|Successeurs|Tâches suivantes");
    assert_role(COLUMN_ID, "#|No.|N°|Code|i");
}

TEST(a_term_within_another_heading_means_nothing) {
    assert_role(COLUMN_ROLES, "Machine cost|Release notes|Deadline met|Earliest Finish|Date|"
                              "Number of machines|No. of predecessors|n_jobs|Total duration|"
                              "Completion Time|% Complete|Done|Late|Open|"
                              "Actual start|Waiting time|Setup cost|Time seed|Weight|Task type|");
}

TEST(units) {
    const int hours = vocabulary_meaning("p (h)").unit;
    assert_int_not_equal(hours, 0);
    assert_int_equal(vocabulary_meaning("Durée en heures").unit, hours);
    assert_int_equal(vocabulary_meaning("Deadline (in hours)").unit, hours);
    assert_int_not_equal(vocabulary_meaning("Due Day").unit, hours);
    assert_int_equal(vocabulary_meaning("d_j").unit, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(times),
        cmocka_unit_test(names_and_links),
        cmocka_unit_test(a_term_within_another_heading_means_nothing),
        cmocka_unit_test(units),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
