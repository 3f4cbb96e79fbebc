#include "io/yaml/error.h"

#include <string.h>

// Encoding errors come with a byte offset alone.
static int line_of_offset(const char *text, size_t offset) {
    int line = 1;
    for (size_t k = 0; k < offset && text[k]; k++)
        line += text[k] == '\n';
    return line;
}

static const char *start_of_line(const char *text, int line) {
    for (; line > 1 && *text; text++)
        line -= *text == '\n';
    return text;
}

static const char *advice_for(const char *problem) {
    static const struct {
        const char *problem, *advice;
    } ADVICE[] = {
        {"mapping values are not allowed",
         "; check the indentation, and put text that holds ': ' in quotes"},
        {"did not find expected key", "; check the indentation and the quotes"},
        {"did not find expected '-'", "; check the indentation"},
        {"cannot start any token", "; put text that starts with @, ` or % in quotes"},
        {"unknown escape", "; write a backslash twice, or use single quotes"},
    };
    for (int k = 0; k < COUNT_OF(ADVICE); k++)
        if (strstr(problem, ADVICE[k].problem))
            return ADVICE[k].advice;
    return "";
}

bool yaml_error_explain(const yaml_parser_t *parser, const char *text, Error *error) {
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem)
        fatal("out of memory");
    if (parser->error == YAML_READER_ERROR)
        return error_at(error, line_of_offset(text, parser->problem_offset), "%s", parser->problem);
    const int line = (int)parser->problem_mark.line + 1, from = (int)parser->context_mark.line + 1;
    const char *start = start_of_line(text, line);
    if (parser->error == YAML_SCANNER_ERROR && parser->problem_mark.column < strspn(start, " \t") &&
        start[parser->problem_mark.column] == '\t')
        return error_at(error, line, "YAML is indented with spaces, and this line has a tab");
    const char *pasted =
        strstr(start_of_line(text, parser->context && parser->error == YAML_SCANNER_ERROR
                                       ? from
                                       : int_max(1, line - 1)),
               ":\u00A0");
    if (pasted && pasted < start + strcspn(start, "\n"))
        return error_at(error, line_of_offset(text, (size_t)(pasted - text)),
                        "a no-break space follows the ':', where YAML needs an ordinary one");
    if (!parser->context || from == line)
        return error_at(error, line, "%s%s", parser->problem, advice_for(parser->problem));
    return error_at(error, line, "%s %s that starts on line %d%s", parser->problem, parser->context,
                    from, advice_for(parser->problem));
}
