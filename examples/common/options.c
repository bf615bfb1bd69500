/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Command-line options from a table, on top of getopt_long(). */
#include "options.h"

#include "report.h"

#include <getopt.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_OPTIONS = 64, HELP_COLUMN = 26, LONGEST_NUMBER = 63 };

/* What getopt_long() returns. A table's entries are numbered from FIRST_ENTRY. */
enum { OPERAND = 1, HELP = 'h', VALUE_MISSING = ':', FIRST_ENTRY = 256 };

const char *const method_choices[] = {"auto", "spline", "central", NULL};

static void print_option_help(const option_spec *spec)
{
    int column = printf("  --%s %s", spec->name, spec->value ? spec->value : "");
    if (column >= HELP_COLUMN) {
        putchar('\n');
        column = 0;
    }
    for (const char *line = spec->help; *line; column = 0) {
        const int length = (int)strcspn(line, "\n");
        printf("%*s%.*s\n", HELP_COLUMN - column, "", length, line);
        line += length + (line[length] == '\n');
    }
}

static void print_help(const command_spec *command)
{
    printf("Usage: %s [OPTION]...%s%s\n%s\n\n", command->name, command->operand ? " " : "",
           command->operand ? command->operand : "", command->summary);
    for (const option_spec *spec = command->options; spec->name; spec++)
        print_option_help(spec);
    print_option_help(&(option_spec){.name = "help", .help = "show this text"});
    if (command->notes)
        printf("\n%s\n", command->notes);
}

static bool store_choice(const option_spec *spec, const char *text)
{
    char known[256] = "";
    for (int n = 0; spec->choices[n]; n++) {
        if (strcmp(text, spec->choices[n]) == 0) {
            *spec->choice = n;
            return true;
        }
        const size_t used = strlen(known);
        snprintf(known + used, sizeof known - used, "%s%s", n ? ", " : "", spec->choices[n]);
    }
    return FAIL("--%s: '%s' is not one of %s", spec->name, text, known);
}

/* Stores the first `length` characters of `text` as the option's number `index`. */
static bool store_number(const option_spec *spec, const char *text, int length, int index)
{
    char word[LONGEST_NUMBER + 1];
    snprintf(word, sizeof word, "%.*s", length, text);
    char *end = NULL;
    const double number = strtod(word, &end);
    if (end == word || end != word + strlen(word) || length > LONGEST_NUMBER || !isfinite(number))
        return FAIL("--%s: '%.*s' is not a finite number", spec->name, length, text);
    if (spec->integer && number != floor(number))
        return FAIL("--%s: %s is not a whole number", spec->name, word);
    if (spec->positive && number <= 0)
        return FAIL("--%s: %s is not positive", spec->name, word);
    if (spec->min != spec->max && (number < spec->min || number > spec->max))
        return FAIL("--%s: %s is not between %.10g and %.10g", spec->name, word, spec->min,
                    spec->max);
    if (spec->real)
        spec->real[index] = number;
    else if (spec->integer && fabs(number) <= INT_MAX)
        spec->integer[index] = (int)number;
    else
        return FAIL("--%s: %s is too large", spec->name, word);
    return true;
}

static bool store_list(const option_spec *spec, const char *list)
{
    const char *text = list;
    for (int index = 0; index < spec->capacity; index++) {
        const int length = (int)strcspn(text, ",xX");
        if (!store_number(spec, text, length, index))
            return false;
        if (text[length] == '\0') {
            if (spec->count)
                *spec->count = index + 1;
            return true;
        }
        text += length + 1;
    }
    return FAIL("--%s: '%s' has more than %d numbers", spec->name, list, spec->capacity);
}

static bool store(const option_spec *spec, const char *text)
{
    if (spec->count)
        *spec->count = 1;
    if (spec->flag) {
        *spec->flag = true;
        return true;
    }
    if (!text || !*text)
        return FAIL("--%s needs a value", spec->name);
    if (strncmp(text, "--", 2) == 0)
        return FAIL("--%s needs a value, but is followed by %s", spec->name, text);
    if (spec->text) {
        *spec->text = text;
        return true;
    }
    if (spec->choice)
        return store_choice(spec, text);
    if (spec->capacity > 1)
        return store_list(spec, text);
    return store_number(spec, text, (int)strlen(text), 0);
}

static bool take_operand(const command_spec *command, const char *word, const char **operand)
{
    if (!command->operand || *operand)
        return FAIL("unexpected argument '%s'", word);
    *operand = word;
    return true;
}

/* Acts on what getopt_long() made of `word`. */
static bool take_option(const command_spec *command, int code, const char *word)
{
    if (code == HELP) {
        print_help(command);
        exit(EXIT_SUCCESS);
    }
    if (code == VALUE_MISSING)
        return FAIL("%s needs a value", word);
    if (code < FIRST_ENTRY && optopt >= FIRST_ENTRY)
        return FAIL("--%s takes no value", command->options[optopt - FIRST_ENTRY].name);
    if (code < FIRST_ENTRY)
        return FAIL("unknown option '%s'", word);
    const option_spec *spec = &command->options[code - FIRST_ENTRY];
    if (strcspn(word, "=") != strlen("--") + strlen(spec->name))
        return FAIL("unknown option '%s'; did you mean --%s?", word, spec->name);
    return store(spec, optarg);
}

static bool parse(const command_spec *command, int argc, char **argv, const char **operand)
{
    struct option table[MAX_OPTIONS + 2] = {{"help", no_argument, NULL, HELP}};
    for (int n = 0; command->options[n].name; n++) {
        if (n == MAX_OPTIONS)
            return FAIL("the option table has more than %d entries", MAX_OPTIONS);
        const option_spec *spec = &command->options[n];
        table[n + 1] = (struct option){spec->name, spec->flag ? no_argument : required_argument,
                                       NULL, FIRST_ENTRY + n};
    }
    while (optind < argc) {
        const char *word = argv[optind];
        /* '-' returns operands in their place, and ':' leaves the messages to us. */
        const int code = getopt_long(argc, argv, "-:h", table, NULL);
        if (code == -1)
            break;
        if (!(code == OPERAND ? take_operand(command, word, operand)
                              : take_option(command, code, word)))
            return false;
    }
    for (int n = optind; n < argc; n++) /* whatever follows "--" */
        if (!take_operand(command, argv[n], operand))
            return false;
    return !command->operand || *operand || FAIL("%s is missing", command->operand);
}

const char *options_parse(const command_spec *command, int argc, char **argv)
{
    report_set_program(command->name);
    const char *operand = NULL;
    if (!parse(command, argc, argv, &operand)) {
        fprintf(stderr, "Try '%s --help'.\n", command->name);
        exit(EXIT_USAGE);
    }
    return operand;
}
