#include "tui/terminal/paste.h"

#include <curses.h>
#include <limits.h>
#include <poll.h>
#include <string.h>
#include <wchar.h>

#include "tui/terminal/prompt.h"

#define CLOSING_BRACKET "\033[201~"

// After this long a silence, the closing bracket is taken to be lost.
enum { SILENCE_MILLISECONDS = 2000 };

// What is past this many bytes is read and dropped. A prompt could not hold it.
enum { MOST_BYTES = 4 * PROMPT_LONGEST };

// The next byte, or ERR. Bytes and not characters, so that a bad one cannot swallow the bracket.
static int next_byte(int keyboard) {
    for (;;) {
        const int code = getch();
        if (code > UCHAR_MAX) // ncurses took some bytes for a function key
            continue;
        if (code != ERR)
            return code;
        struct pollfd source = {keyboard, POLLIN, 0};
        if (poll(&source, 1, SILENCE_MILLISECONDS) == 0 || source.revents & ~POLLIN)
            return ERR;
    }
}

// False if there were too many.
static bool read_bytes(int keyboard, Text *bytes) {
    size_t matched = 0, count = 0;
    for (int byte = 0; CLOSING_BRACKET[matched] && (byte = next_byte(keyboard)) != ERR;) {
        matched = byte == CLOSING_BRACKET[matched] ? matched + 1 : byte == CLOSING_BRACKET[0];
        if (count++ < MOST_BYTES)
            text_add_bytes(bytes, &(char){(char)byte}, 1);
    }
    if (count > MOST_BYTES)
        return false;
    if (matched)
        bytes->bytes[bytes->length -= matched] = '\0';
    return true;
}

// From the locale's encoding. Text from web pages has no-break spaces, and may have a BOM.
static void decode(const Text *bytes, Text *out) {
    for (size_t at = 0; at < bytes->length;) {
        wchar_t wide = 0;
        const size_t length =
            mbrtowc(&wide, bytes->bytes + at, bytes->length - at, &(mbstate_t){0});
        const bool valid = length <= MB_LEN_MAX && (uint32_t)wide <= 0x10FFFF;
        const uint32_t code = valid ? (uint32_t)wide : '?';
        at += valid && length ? length : 1;
        if (code == '\r' || code == '\n')
            text_add(out, "\n");
        else if (code == '\t' || code == 0xA0 || code == 0x202F)
            text_add(out, " ");
        else if (code != 0xFEFF && !codepoint_is_control(code))
            text_add_codepoint(out, code);
    }
}

Event paste_read(int keyboard) {
    static char pasted[MOST_BYTES + 1];
    Text bytes = {0}, text = {0};
    const bool whole = read_bytes(keyboard, &bytes);
    decode(&bytes, &text);
    const bool fits = whole && text.length < sizeof pasted;
    if (fits)
        memcpy(pasted, text_string(&text), text.length + 1);
    text_free(&bytes);
    text_free(&text);
    return (Event){.kind = EVENT_PASTE, .pasted = fits ? pasted : NULL};
}
