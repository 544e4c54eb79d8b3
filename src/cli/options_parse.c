#include "cli/options.h"

#include "base/input_limits.h"
#include "base/text.h"
#include "demo/tour.h"
#include "lang/language.h"

#include <stdlib.h>
#include <string.h>

/* Copies the text up to one of `separators`, less its blanks, and returns what follows. */
static const char *take_part(const char *text, const char *separators, char part[80])
{
    text += strspn(text, " ");
    const size_t length = strcspn(text, separators);
    size_t kept = length;
    while (kept > 0 && text[kept - 1] == ' ')
        kept--;
    snprintf(part, 80, "%.*s%s", kept < 76 ? (int)kept : 76, text, kept <= 76 ? "" : "...");
    return text + length;
}

static bool parse_numbers(const Option *option, const char *text, double *values, Error *error)
{
    const int count = option_number_count(option);
    if (count == 1)
        return number_parse(text, values, error);
    for (int i = 0; i < count; i++) {
        char part[80];
        text = take_part(text, ",", part);
        if ((*text == ',') != (i + 1 < count))
            return fail_input(error, "it takes %d numbers, as %s", count, option->value);
        if (!number_parse(part, &values[i], error))
            return false;
        text += *text == ',';
    }
    return true;
}

static bool parse_size(const char *text, int size[2], Error *error)
{
    char width[80];
    text = take_part(text, "xX", width);
    if (!*text)
        return fail_input(error, "it takes a width and a height, as 1280x720");
    return integer_parse(width, 1, MAX_SIDE, &size[0], error) &&
           integer_parse(text + 1, 1, MAX_SIDE, &size[1], error);
}

static bool parse_matrix(const char *value, PastedMatrix *matrix, Error *error)
{
    char *text;
    if (!(value[0] == '@' ? text_read(value + 1, &text, error)
                          : text_decode((const uint8_t *)value, strlen(value), &text, error)))
        return false;
    const bool ok = matrix_text_parse(text, matrix, error);
    free(text);
    if (!ok && value[0] == '@')
        return fail_at(error, "%s", value + 1);
    if (!ok && platform_path_info(value).kind == PATH_FILE)
        return fail_input(error, "to read the file, write @%s", value);
    return ok;
}

static bool add_text(const char **texts, const char *text, Error *error)
{
    for (int i = 0; i < MOST_REPEATED; i++) {
        if (!texts[i]) {
            texts[i] = text;
            return true;
        }
    }
    return fail_input(error, "it may be given at most %d times", MOST_REPEATED);
}

static bool parse_value(const Option *option, const char *text, void *field, Error *error)
{
    double *number = field;
    switch (option->kind) {
    case VALUE_NONE: *(bool *)field = true; return true;
    case VALUE_OFF: *(bool *)field = false; return true;
    case VALUE_TEXTS: return add_text(field, text, error);
    case VALUE_TEXT: *(const char **)field = text; return true;
    case VALUE_NAME: return names_parse(option->names, text, field, error);
    case VALUE_LIGHTS: return integer_parse(text, 0, MAX_LIGHTS, field, error);
    case VALUE_STOP: return integer_parse(text, 1, tour_stop_count, field, error);
    case VALUE_SIZE: return parse_size(text, field, error);
    case VALUE_MATRIX: return parse_matrix(text, field, error);
    case VALUE_NUMBERS: return parse_numbers(option, text, number, error);
    case VALUE_POSITIVE:
        return number_parse(text, number, error) &&
               (*number >= 1.0 / MAX_MAGNITUDE || fail_input(error, "it must be above 0"));
    case VALUE_FRACTION:
        return number_parse(text, number, error) &&
               ((*number >= 0.0 && *number <= 1.0) || fail_input(error, "it must be from 0 to 1"));
    case VALUE_FAR:
        *number = INFINITY;
        return strcmp(text, "inf") == 0 || strcmp(text, "infinity") == 0 ||
               number_parse(text, number, error);
    }
    return false;
}

typedef struct Parser {
    Arguments *arguments;
    const char *command;
    unsigned groups;
    const Option *lens;
    uint64_t given[2]; /* a bit for each row of the table */
} Parser;

static bool is_given(const Parser *parser, const char *name)
{
    const int index = names_index(&option_names, name);
    return parser->given[index / 64] >> index % 64 & 1;
}

static bool find_option(const Parser *parser, const char *name, const Option **option, Error *error)
{
    const int index = names_index(&option_names, strcmp(name, "--output") == 0 ? "-o" : name);
    const char *nearest = names_nearest(&option_names, name);
    if (index < 0 && nearest)
        return fail_input(error, "%s: no such option; did you mean %s?", name, nearest);
    if (index < 0)
        return fail_input(error, "%s: no such option; see `%s --help`", name, parser->command);
    *option = &option_table[index];
    return ((*option)->group & parser->groups) ||
           fail_input(error, "%s: not an option of `%s`; see its --help", name, parser->command);
}

static bool apply_option(Parser *parser, const Option *option, const char *value, Error *error)
{
    Arguments *arguments = parser->arguments;
    if (!option->value && value)
        return fail_input(error, "%s takes no value", option->name);
    value = value ? value : "";
    if (option->value && !*value)
        return fail_input(error, "%s needs a value: %s", option->name, option->value);
    if (!parse_value(option, value, (char *)arguments + option->offset, error)) {
        const bool quoted = option->kind == VALUE_MATRIX || option->kind == VALUE_NAME;
        return fail_at(error, "%s%s%.60s", option->name, quoted ? "" : " ", quoted ? "" : value);
    }

    if (option->sets_lens && parser->lens && parser->lens != option)
        return fail_input(error, "%s and %s each set the lens; give one", parser->lens->name,
                          option->name);
    if (option->sets_lens) {
        parser->lens = option;
        arguments->settings.camera.lens = option->lens;
    }
    const CameraSettings *camera = &arguments->settings.camera;
    if (option->offset == offsetof(Arguments, settings.camera.oblique) &&
        !camera_is_oblique(camera))
        return fail_input(
            error, "--oblique %s: A, B and C are the plane's normal, and cannot all be 0", value);
    parser->given[(option - option_table) / 64] |= 1ull << (option - option_table) % 64;
    arguments->given |= option->group;
    return true;
}

/* A pipe can be read only once, and a file that cannot be read is reported later. */
static Engine guess_engine(const char *path)
{
    char *text = NULL;
    Error ignored;
    const bool readable =
        platform_path_info(path).kind == PATH_FILE && text_read(path, &text, &ignored);
    const Engine engine = readable ? language_guess_engine(text) : ENGINE_OPENGL;
    free(text);
    return engine;
}

/* The engine's defaults, for what no other option has set. A pasted matrix has its own reversal and
 * far plane. */
static bool apply_engine(const Parser *parser, Error *error)
{
    Settings *s = &parser->arguments->settings;
    CameraSettings *camera = &s->camera;
    if (camera->reversed_z && is_given(parser, "--minus-one-to-one") &&
        camera->lens != VIEWPOS_LENS_MATRIX)
        return fail_input(error, "--reversed-z has clip z in [0,1]; leave out --minus-one-to-one");
    s->custom.engine_is_guessed = s->custom.shader && camera->engine == ENGINE_NOT_GIVEN;
    if (s->custom.engine_is_guessed)
        camera->engine = guess_engine(s->custom.shader);
    if (camera->engine == ENGINE_NOT_GIVEN)
        return true;
    const EngineInfo *engine = &engines[camera->engine];
    const bool is_pasted = camera->lens == VIEWPOS_LENS_MATRIX,
               is_gl = is_given(parser, "--minus-one-to-one");
    camera->zero_to_one |= engine->zero_to_one && !is_gl;
    camera->reversed_z |=
        engine->reversed && !is_pasted && !is_gl && !is_given(parser, "--no-reversed-z");
    if (engine->infinite_far && isnan(camera->z_far) && !is_pasted &&
        camera->lens != VIEWPOS_LENS_ORTHO)
        camera->z_far = INFINITY;
    return true;
}

static bool finish(const Parser *parser, Error *error)
{
    Arguments *arguments = parser->arguments;
    Settings *s = &arguments->settings;
    if (s->camera.lens == VIEWPOS_LENS_MATRIX &&
        !(isnan(s->camera.z_near) && isnan(s->camera.z_far)))
        return fail_input(error, "--near, --far: --matrix holds both; leave them out");
    if (parser->groups & GROUP_CHECK && !(parser->groups & GROUP_FRAME))
        s->custom.shader = arguments->operand;
    else if (arguments->given & GROUP_SHADER && !s->custom.shader)
        return fail_input(
            error,
            "--computes, --value, --entry, --bind, --define and --handedness need --shader FILE");
    if (s->custom.shader && !is_given(parser, "--method"))
        s->method = METHOD_SHADER;
    if (s->method == METHOD_SHADER && !s->custom.shader)
        return fail_input(error, "--method shader needs --shader FILE");
    if (s->method == METHOD_SHADER && s->custom.preset != NO_PRESET)
        return fail_input(error, "--shader and --mistake each rebuild position; give one");
    if (arguments->output && strcmp(arguments->output, "-") == 0)
        arguments->output = "/dev/stdout";
    if (arguments->operand)
        s->scene = arguments->operand;
    s->depth.size_given = arguments->given & GROUP_SIZE;
    s->depth.camera_given = arguments->given & (GROUP_PROJECTION | GROUP_CONVENTION);
    return apply_engine(parser, error);
}

static bool read_words(Parser *parser, int count, char *const *words, Error *error)
{
    Arguments *arguments = parser->arguments;
    bool options_ended = false;
    for (int i = 0; i < count; i++) {
        const char *word = words[i];
        if (!options_ended && strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (options_ended || word[0] != '-') {
            if (arguments->operand)
                return fail_input(error, "'%s' is one name too many, after '%s'", word,
                                  arguments->operand);
            arguments->operand = word;
        } else {
            char name[80];
            const char *equals = take_part(word, "=", name), *value = *equals ? equals + 1 : NULL;
            const Option *option = NULL;
            if (!find_option(parser, name, &option, error))
                return false;

            /* A negative number is a value, but another option means that the value is missing. */
            if (option->value && !value && i + 1 < count &&
                names_index(&option_names, words[i + 1]) < 0)
                value = words[++i];
            if (!apply_option(parser, option, value, error))
                return false;
        }
    }
    return true;
}

bool arguments_parse(int count, char *const *words, const char *command, unsigned groups,
                     Arguments *arguments, Error *error)
{
    Parser parser = {arguments, command, groups};
    if (!read_words(&parser, count, words, error))
        return false;

    /* A stop of the tour is where the other options start from, wherever it comes among them. */
    Settings *s = &arguments->settings;
    if (s->tour) {
        *s = tour_settings(s->tour, s->camera.size);
        arguments->operand = NULL;
        if (!read_words(&parser, count, words, error))
            return false;
    }
    return finish(&parser, error);
}
