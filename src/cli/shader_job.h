/* A shader job runs `check` on one shader. It gathers the shader's options (see option_layers.h)
 * and its context, such as includes and a vertex shader, from the project around it. */
#ifndef CLI_SHADER_JOB_H
#define CLI_SHADER_JOB_H

#include "check/check.h"
#include "cli/option_layers.h"
#include "project/hints.h"

typedef struct ShaderJobDesc {
    const Arguments *command;
    Project *project; /* NULL if the shader has no project */
    const char *path, *text;
    bool leaves_out_change; /* see layers_add_command */
} ShaderJobDesc;

/* An open job holds pointers to its own fields, so it must not be moved. */
typedef struct ShaderJob {
    ShaderJobDesc desc;
    Pool pool;
    Arguments arguments;
    ShaderContext context;
    const char *guesses[MAX_HINTS + 1];
    const char *opengl_projection; /* see Hints */
    HostEvidence host;
    Line learnt; /* sentences that say what the project showed, and where */
    Check check;
} ShaderJob;

/* Call shader_job_close even if this fails. */
bool shader_job_open(ShaderJob *job, const ShaderJobDesc *desc, Error *error);

/* The job fills in the settings, text, amend and data of `flags`; the caller sets the rest. */
bool shader_job_run(ShaderJob *job, CheckDesc flags, Error *error);
void shader_job_close(ShaderJob *job);

#endif
