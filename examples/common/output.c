/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Output folders and files that never overwrite by surprise. */
#define _POSIX_C_SOURCE 200809L
#include "output.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool join(char path[OUTPUT_PATH_SIZE], const char *folder, const char *name)
{
    const size_t length = strlen(folder);
    const char *slash = length > 0 && folder[length - 1] == '/' ? "" : "/";
    return snprintf(path, OUTPUT_PATH_SIZE, "%s%s%s", folder, slash, name) < OUTPUT_PATH_SIZE ||
           FAIL("the path of the output folder is too long");
}

static bool make_folders(const char *folder)
{
    char path[OUTPUT_PATH_SIZE];
    if (!*folder)
        return FAIL("the output folder has no name");
    if (!join(path, folder, ""))
        return false;
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        const int cause = mkdir(path, 0777) == 0 ? 0 : errno;
        struct stat status;
        if (stat(path, &status) != 0)
            return FAIL("cannot create the folder %s: %s", path, strerror(cause ? cause : errno));
        if (!S_ISDIR(status.st_mode))
            return FAIL("cannot write into %s: it is not a folder", path);
        *slash = '/';
    }
    return true;
}

static bool is_output_name(const output_folder *folder, const char *name)
{
    for (const char *const *pattern = folder->names; *pattern; pattern++)
        if (fnmatch(*pattern, name, FNM_PERIOD) == 0)
            return true;
    return false;
}

static bool may_replace(const output_folder *folder, const char *name)
{
    char path[OUTPUT_PATH_SIZE];
    if (!join(path, folder->path, name))
        return false;
    struct stat old;
    struct stat input;
    if (stat(path, &old) == 0) {
        if (folder->input && stat(folder->input, &input) == 0 && old.st_dev == input.st_dev &&
            old.st_ino == input.st_ino)
            return FAIL("%s is the input and will not be overwritten; choose another --out", path);
        if (!S_ISREG(old.st_mode))
            return FAIL("%s is in the way and is not a regular file; choose another --out", path);
    }
    return folder->force ||
           FAIL("%s exists; choose another --out, or give --force to overwrite it", path);
}

static bool check_existing_files(const output_folder *folder)
{
    DIR *listing = opendir(folder->path);
    if (!listing)
        return FAIL("cannot list the folder %s: %s", folder->path, strerror(errno));
    bool clear = true;
    for (const struct dirent *entry = readdir(listing); entry && clear; entry = readdir(listing))
        clear = !is_output_name(folder, entry->d_name) || may_replace(folder, entry->d_name);
    closedir(listing);
    return clear;
}

/* Opens a new file beside file->path; leaves errno set if it cannot. */
static bool open_draft(output_file *file)
{
    enum { ATTEMPTS = 100 }; /* drafts of runs that were killed may hold the first names */
    file->stream = NULL;
    errno = EEXIST;
    for (int n = 0; n < ATTEMPTS && !file->stream && errno == EEXIST; n++) {
        snprintf(file->draft, sizeof file->draft, "%s.%d.part", file->path, n);
        file->stream = fopen(file->draft, "wbx");
    }
    return file->stream != NULL;
}

bool output_prepare(const output_folder *folder)
{
    /* Only a real file shows whether the folder is writable: permissions do not bind root. */
    output_file probe;
    if (!make_folders(folder->path) || !check_existing_files(folder) ||
        !join(probe.path, folder->path, "probe"))
        return false;
    if (!open_draft(&probe))
        return FAIL("cannot write into the folder %s: %s", folder->path, strerror(errno));
    output_discard(&probe);
    return true;
}

static bool fail_to_write(const output_file *file)
{
    return FAIL("cannot write %s: %s", file->path, strerror(errno ? errno : EIO));
}

bool output_open(output_file *file, const output_folder *folder, const char *name)
{
    file->stream = NULL;
    if (!is_output_name(folder, name))
        return FAIL("%s is not among the names that the output folder was checked for", name);
    return join(file->path, folder->path, name) && (open_draft(file) || fail_to_write(file));
}

static bool publish(output_file *file)
{
    if (file->draft[0] && rename(file->draft, file->path) != 0)
        return fail_to_write(file);
    file->draft[0] = '\0';
    return true;
}

bool output_open_log(output_file *file, const output_folder *folder, const char *name)
{
    if (!output_open(file, folder, name))
        return false;
    if (publish(file))
        return true;
    output_discard(file);
    return false;
}

bool output_flush(output_file *file)
{
    return (fflush(file->stream) == 0 && !ferror(file->stream)) || fail_to_write(file);
}

bool output_close(output_file *file)
{
    bool written = output_flush(file);
    if (fclose(file->stream) != 0 && written)
        written = fail_to_write(file);
    file->stream = NULL;
    written = written && publish(file);
    output_discard(file);
    return written;
}

void output_discard(output_file *file)
{
    if (file->stream)
        fclose(file->stream);
    if (file->draft[0])
        unlink(file->draft);
    file->stream = NULL;
    file->draft[0] = '\0';
}
