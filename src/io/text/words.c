#include "io/text/words.h"

#include <ctype.h>
#include <string.h>

#include "io/text/spelling.h"

// Each list is of folded words, with a blank on both sides of each. A plural in -s is implied.
static const struct {
    int notion;
    const char *words;
} NOTIONS[] = {
    {0, " a au aux d de des du en l la le les plus sa son par pour of the in on at to by for from "
        "its is be must should can possible allowed permitted required requis requise needed "
        "necessaire estimated estime estimee est expected prevu prevue planned assigned affecte "
        "affectee used utilise utilisee hard strict immediate immediat immediatement immediately "
        "direct directe work list liste matrix matrice array vector data value unit unite "
        "doit come sub sous grand general partir contrainte constraint i j k p r q pj rj dj qj pi "
        "ri di pij "
        "lct "},
    {WORD_TASK, " task activity activities tache activite "},
    {WORD_JOB, " job travail travaux "},
    {WORD_STEP, " operation op oper step etape phase stage "},
    {WORD_MACHINE, " machine mach mc resource ressource workstation workcenter workcentre center "
                   "centre station poste equipment equipement processor processeur "},
    {WORD_NAME, " name nom label libelle title titre intitule designation "},
    {WORD_ID, " id no nr n num number numero index idx indice code ref reference identifier "
              "identifiant "},
    {WORD_EARLY, " earliest early soonest tot "},
    {WORD_LATE, " latest late tard "},
    {WORD_MIN, " min minimum minimal minimale shortest optimistic "},
    {WORD_MAX, " max maximum maximal maximale longest pessimistic "},
    {WORD_START, " start starting begin beginning open opening debut commencement demarrage depart "
                 "ouverture "},
    {WORD_END, " end ending finish finishing finished complete completed completion done close "
               "closing fin achevement fermeture "},
    {WORD_RELEASE, " release released ready arrival arrive availability available disponibilite "
                   "disponible dispo arrivee liberation lancement reveil "},
    {WORD_DEADLINE, " deadline cutoff until echeance limite butoir jusqu "},
    {WORD_DUE, " due promised delai echue exigibilite "},
    {WORD_DURATION, " duration dur processing process proc execution exec burst machining duree "
                    "traitement operatoire usinage realisation fabrication "},
    {WORD_TIME, " time temps length run running service "},
    {WORD_DATE, " date horaire instant moment period periode slot "},
    {WORD_AFTER,
     " after predecessor pred preceding preceded precedence precedent precedente previous prev "
     "prior prerequisite prereq depend dep dependency dependencies require follow apres suit "
     "suivre "
     "predecesseur anteriorite anterieur anterieure antecedent antecedente prealable prerequis "
     "dependance "},
    {WORD_BEFORE,
     " before successor succ succeeding precede following followed follower next "
     "avant preceder successeur suivant suivante posterieur posterieure posteriorite "},
    {WORD_SETUP, " setup changeover transition reglage preparation changement "},
    {WORD_SEQUENCE, " sequence seq position pos order route routing ordre rang gamme "},
    {WORD_DELIVERY, " delivery tail livraison latence "},
    {WORD_WINDOW, " window tw fenetre plage "},
    {WORD_PRODUCT, " product part batch lot produit piece commande "},
    {WORD_TOTAL, " total totale totaux subtotal overall sum somme cumul "
                 "\u03A3 \u2211 "},
    {WORD_FIGURE, " makespan cmax average avg moyenne "},
    {WORD_REMARK, " weight w wj poids priority priorite cost cout price prix penalty penalite "
                  "profit note comment commentaire remark remarque description status statut "
                  "color colour couleur quantity qty quantite count nb nombre slack marge actual "
                  "reel reelle remaining waiting wait idle lag "},
};

enum { LONGEST_WORD = 15 };

// `word` is `length` bytes long.
static bool is_listed(const char *list, const char *word, size_t length) {
    char spaced[LONGEST_WORD + 3] = " ";
    if (!length || length > LONGEST_WORD)
        return false;
    memcpy(spaced + 1, word, length);
    spaced[length + 1] = ' ';
    return strstr(list, spaced) != NULL;
}

int word_unit(const char *word) {
    static const char *const UNITS[] = {
        " ms msec millisecond milliseconds ",
        " s sec secs second seconds seconde secondes sekunden ",
        " m mn min mins minute minutes minuten ",
        " h hr hrs hour hours heure heures stunden ",
        " d day days j jour jours tage ",
        " w wk wks week weeks semaine semaines wochen ",
        " month months mois monate ",
    };
    int unit = COUNT_OF(UNITS);
    while (unit && !is_listed(UNITS[unit - 1], word, strlen(word)))
        unit--;
    return unit;
}

int word_notion(const char *word) {
    const size_t length = strlen(word);
    if (isdigit((unsigned char)*word))
        return WORD_NUMBER;
    for (int k = 0; k < COUNT_OF(NOTIONS); k++)
        if (is_listed(NOTIONS[k].words, word, length))
            return NOTIONS[k].notion;
    if (word_unit(word))
        return WORD_UNIT;
    for (int k = 0; length > 2 && word[length - 1] == 's' && k < COUNT_OF(NOTIONS); k++)
        if (is_listed(NOTIONS[k].words, word, length - 1))
            return NOTIONS[k].notion;
    return WORD_UNKNOWN;
}

static bool is_punctuation(uint32_t c) {
    return c < 0x80 ? !isalnum((int)c) : c < 0xC0 || (c >= 0x2000 && c < 0x2070);
}

static bool starts_word(uint32_t before, uint32_t c) {
    const bool was_digit = before >= '0' && before <= '9', digit = c >= '0' && c <= '9';
    return was_digit != digit || (before >= 'a' && before <= 'z' && c >= 'A' && c <= 'Z');
}

static void end_word(StringList *words, Text *word) {
    char *folded = spelling_fold(text_string(word));
    if (string_equal(folded, "up") && words->count && string_equal(VEC_LAST(*words), "set")) {
        free(VEC_LAST(*words));
        VEC_LAST(*words) = string_copy("setup");
    } else if (*folded && !(string_equal(folded, "s") && words->count)) { // as in "task(s)"
        VEC_PUSH(*words, string_copy(folded));
    }
    free(folded);
    text_clear(word);
}

StringList words_split(const char *text, size_t length) {
    StringList words = {0};
    Text word = {0};
    uint32_t before = 0;
    for (const char *end = text + length; text < end;) {
        uint32_t c = utf8_next(&text);
        c = c == 0x1D62 || c == 0x2C7C || c == UTF8_INVALID ? ' ' : c; // subscript i and j
        if (word.length && (is_punctuation(c) || starts_word(before, c)))
            end_word(&words, &word);
        if (!is_punctuation(c))
            text_add_codepoint(&word, c);
        before = c;
    }
    end_word(&words, &word);
    text_free(&word);
    return words;
}
