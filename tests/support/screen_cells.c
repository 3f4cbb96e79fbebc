// Reading the screen.
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "support/check.h"
#include "support/screen_parts.h"

Place term_size(const Term *term) {
    Place size = {0};
    vterm_get_size(term->emulator, &size.y, &size.x);
    return size;
}

// libvterm's own palette of 256 is not xterm's.
static int palette_rgb(int index) {
    static const int LEVELS[] = {0, 95, 135, 175, 215, 255};
    if (index >= 232)
        return (8 + 10 * (index - 232)) * 0x010101;
    index -= 16;
    return LEVELS[index / 36] << 16 | LEVELS[index / 6 % 6] << 8 | LEVELS[index % 6];
}

static int rgb_of(const VTermScreen *screen, VTermColor colour) {
    if (VTERM_COLOR_IS_DEFAULT_FG(&colour) || VTERM_COLOR_IS_DEFAULT_BG(&colour))
        return DEFAULT_COLOUR;
    if (VTERM_COLOR_IS_INDEXED(&colour) && colour.indexed.idx >= 16)
        return palette_rgb(colour.indexed.idx);
    vterm_screen_convert_color_to_rgb(screen, &colour);
    return colour.rgb.red << 16 | colour.rgb.green << 8 | colour.rgb.blue;
}

static VTermScreenCell add_cell(const Term *term, Place place, Text *out) {
    VTermScreenCell cell = {0};
    vterm_screen_get_cell(vterm_obtain_screen(term->emulator), (VTermPos){place.y, place.x}, &cell);
    if (!cell.chars[0])
        text_add(out, " ");
    for (int k = 0; k < VTERM_MAX_CHARS_PER_CELL && cell.chars[k] && cell.chars[0] != UINT32_MAX;
         k++)
        text_add_codepoint(out, cell.chars[k]);
    return cell;
}

TermCell term_cell(const Term *term, Place place) {
    const VTermScreen *screen = vterm_obtain_screen(term->emulator);
    Text text = {0};
    const VTermScreenCell cell = add_cell(term, place, &text);
    TermCell seen = {.fg = rgb_of(screen, cell.fg),
                     .bg = rgb_of(screen, cell.bg),
                     .bold = cell.attrs.bold,
                     .underline = cell.attrs.underline,
                     .reverse = cell.attrs.reverse};
    snprintf(seen.text, sizeof seen.text, "%s", text_string(&text));
    text_free(&text);
    return seen;
}

static void add_row(Term *term, int y) {
    Text *text = &term->text;
    for (int x = 0, width = term_size(term).x; x < width; x++)
        add_cell(term, (Place){x, y}, text);
    while (text->length && text->bytes[text->length - 1] == ' ')
        text->bytes[--text->length] = '\0';
}

const char *term_row(Term *term, int y) {
    text_clear(&term->text);
    add_row(term, y);
    return text_string(&term->text);
}

const char *term_text(Term *term) {
    text_clear(&term->text);
    for (int y = 0; y < term_size(term).y; y++) {
        add_row(term, y);
        text_add(&term->text, "\n");
    }
    return text_string(&term->text);
}

bool term_shows(Term *term, const char *text) {
    return strstr(term_text(term), text) != NULL;
}

Place term_find(Term *term, const char *text) {
    for (Place place = {0}; place.y < term_size(term).y; place.y++) {
        const char *row = term_row(term, place.y), *found = strstr(row, text);
        if (!found)
            continue;
        for (const char *at = row; at < found || !*term_cell(term, place).text; place.x++)
            at += strlen(term_cell(term, place).text);
        return place;
    }
    term_fail(term, "expected", text);
    return (Place){0};
}

char *term_picture(const Term *term, int first_row, int rows) {
    Text picture = {0};
    for (int y = first_row; y < first_row + rows; y++) {
        for (int x = 0; x < term_size(term).x; x++) {
            const TermCell cell = term_cell(term, (Place){x, y});
            const bool inked = !string_equal(cell.text, " ") || cell.reverse || cell.underline;
            text_addf(&picture, "%d,%d %s %x/%x %d%d%d\n", x, y, cell.text, inked ? cell.fg : 0,
                      cell.bg, inked && cell.bold, cell.underline, cell.reverse);
        }
    }
    return text_take(&picture);
}

void term_fail(Term *term, const char *problem, const char *subject) {
    fprintf(stderr, "%s \"%s\"; the screen is:\n%s", problem, subject, term_text(term));
    const char *output = term_output(term), *report = strstr(output, "Sanitizer");
    if (report || (report = strstr(output, "runtime error")))
        fprintf(stderr, "%.6000s\n", report);
    if (term->ended)
        fprintf(stderr, "the program has ended, with status 0x%x\n", term->status);
    else
        kill(term->pid, SIGKILL);
    fail();
}

void assert_shows(Term *term, const char *text) {
    if (!term_shows(term, text))
        term_fail(term, "expected", text);
}

void assert_hides(Term *term, const char *text) {
    if (term_shows(term, text))
        term_fail(term, "did not expect", text);
}

void assert_figure(Term *term, const char *name, const char *value) {
    char wanted[64];
    snprintf(wanted, sizeof wanted, " %s %s ", name, value);
    char *header = string_format("%s ", term_row(term, 0));
    const bool found = strstr(header, wanted) != NULL;
    free(header);
    if (!found)
        term_fail(term, "expected in the header", wanted);
}
