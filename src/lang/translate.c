#include "lang/translate.h"

#include "base/text.h"
#include "lang/compiler_log.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const double SECONDS_EACH = 8.0;

typedef enum FileRole { SOURCE, SPIRV, GLSL, LOG, FILE_COUNT } FileRole;

typedef struct Job {
    const char *path;
    Listing listing;
    char folder[PATH_SIZE], files[FILE_COUNT][PATH_SIZE];
} Job;

static bool fail_with_log(const Job *job, Error *error)
{
    char *log = NULL;
    if (text_read(job->files[LOG], &log, error))
        compiler_log_fail(log, &job->listing, job->path, error);
    free(log);
    return false;
}

/* `how` tells a user how to get the program. */
static bool run(const Job *job, const char *const *arguments, const char *how, Error *error)
{
    switch (platform_run_program(arguments, job->files[LOG], SECONDS_EACH)) {
    case PROGRAM_SUCCEEDED: return true;
    case PROGRAM_FAILED: return fail_with_log(job, error);
    case PROGRAM_MISSING:
        return fail_input(error, "%s: translating it needs %s, which is not on the PATH; %s",
                          job->path, arguments[0], how);
    case PROGRAM_HUNG:
        return fail_input(error, "%s: %s did not finish translating it in %.0f seconds", job->path,
                          arguments[0], SECONDS_EACH);
    default: return fail_input(error, "%s: %s crashed on it", job->path, arguments[0]);
    }
}

static bool run_translators(const Job *job, Syntax syntax, Error *error)
{
    const char *source = job->files[SOURCE], *spirv = job->files[SPIRV];
    /* -Od and -g keep the names of variables. */
    const char *const glslang[] = {
        "glslangValidator",    "-V",   "-D", "-Od", "-S", "frag", "-e", "viewpos_entry",
        "--auto-map-bindings", source, "-o", spirv, NULL};
    const char *const naga[] = {"naga", "-g", source, spirv, NULL};
    const char *const cross[] = {"spirv-cross", spirv,
                                 "--version",   "330",
                                 "--no-es",     "--no-420pack-extension",
                                 "--output",    job->files[GLSL],
                                 NULL};
    return (syntax == SYNTAX_HLSL
                ? run(job, glslang, "install glslang-tools, or the Vulkan SDK", error)
                : run(job, naga,
                      "get it with `cargo install naga-cli`, or run this through ./run, which has "
                      "npm fetch it",
                      error)) &&
           run(job, cross, "install spirv-cross, or the Vulkan SDK", error);
}

static bool write_source(const Job *job, Error *error)
{
    FILE *file = platform_open(job->files[SOURCE], "wb");
    const bool written = file && fputs(job->listing.text, file) >= 0;
    return (file && fclose(file) == 0 && written) ||
           fail_system(error, "%s: cannot write it: %s", job->files[SOURCE], strerror(errno));
}

bool translate(const Tokens *source, Syntax syntax, const char *path, Tokens *glsl, Error *error)
{
    const char *const names[FILE_COUNT] = {syntax == SYNTAX_HLSL ? "in.frag" : "in.wgsl", "out.spv",
                                           "out.glsl", "log"};
    Job job = {path, tokens_print(source, "")};
    if (!platform_make_scratch_folder(job.folder))
        return fail_system(error, "cannot make a temporary folder: %s", strerror(errno));
    bool ok = true;
    for (int i = 0; i < FILE_COUNT; i++)
        ok = ok && path_join(job.files[i], job.folder, names[i], error);

    char *text = NULL;
    ok = ok && write_source(&job, error) && run_translators(&job, syntax, error) &&
         text_read(job.files[GLSL], &text, error);
    if (ok)
        tokens_scan(glsl, text, (Place){0});
    free(text);
    for (int i = 0; i < FILE_COUNT; i++)
        platform_remove_file(job.files[i]);
    platform_remove_empty_folder(job.folder);
    return ok;
}
