/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Choosing a page's parts, and where it goes. */
#include "page.h"

#include <assert.h>
#include <string.h>

void page_offer(page *result, const char *name)
{
    assert(result->count < MOST_PARTS);
    result->names[result->count++] = name;
}

static int find_part(const page *result, const char *name)
{
    for (int m = 0; m < result->count; m++)
        if (strcmp(result->names[m], name) == 0)
            return m;
    return -1;
}

void page_parse(page *result, command_spec command, int argc, char **argv)
{
    char notes[MOST_PARTS * 20] = "Parts that are named after the options are run alone:";
    for (int m = 0; m < result->count; m++) {
        const size_t size = strlen(notes);
        snprintf(notes + size, sizeof notes - size, "%s %s", m % 8 ? "" : "\n ", result->names[m]);
    }
    for (int part; argc > 1 && (part = find_part(result, argv[argc - 1])) >= 0; argc--)
        result->chosen[part] = result->partial = true;
    command.notes = notes;
    options_parse(&command, argc, argv);
}

bool page_includes(const page *result, const char *name)
{
    const int part = find_part(result, name);
    return part >= 0 && (!result->partial || result->chosen[part]);
}

bool page_open(page *result)
{
    result->out = stdout;
    if (!result->folder)
        return true;
    if (result->partial)
        return FAIL("--write replaces the whole page, so it cannot be limited to some parts");
    const output_folder folder = {result->folder, (const char *[]){result->file_name, NULL},
                                  .force = true};
    if (!output_prepare(&folder) || !output_open(&result->file, &folder, result->file_name))
        return false;
    result->out = result->file.stream;
    return true;
}

bool page_close(page *result)
{
    if (!result->folder)
        return fflush(stdout) == 0 || FAIL("cannot write to standard output");
    if (!output_close(&result->file))
        return false;
    printf("Wrote %s.\n", result->file.path);
    return true;
}
