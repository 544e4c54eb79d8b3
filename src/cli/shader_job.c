#include "cli/shader_job.h"

#include "base/text.h"
#include "project/declarations.h"
#include "project/manifest.h"
#include "project/siblings.h"

#include <stdlib.h>
#include <string.h>

/* Adds the .viewpos files of `folder` and the folders around it, the outermost first. */
static bool add_folder_files(ShaderJob *job, const char *folder, Layers *layers, Error *error)
{
    Project *project = job->desc.project;
    if (!folder)
        return true;
    const char *path = project_file_in(project, folder, ".viewpos");
    char *text = NULL;
    const bool ok =
        add_folder_files(job, project_outer_folder(project, folder), layers, error) &&
        (!path || (text_read(path, &text, error) && layers_add_file(layers, path, text, error)));
    free(text);
    return ok;
}

static void say_what_is_written(ShaderJob *job, const Layers *layers)
{
    for (int i = 0; i < layers->count; i++) {
        const LayeredOption *o = &layers->items[i];
        if (o->place.file && (i == 0 || o->layer != o[-1].layer))
            line_add(&job->learnt, "It has options from %s:%d.\n", o->place.file, o->place.line);
    }
}

/* Every trial asks the project again, so a sentence is added only once. */
static void say_once(ShaderJob *job, const char *sentence)
{
    if (!strstr(job->learnt.text, sentence))
        line_add(&job->learnt, "%s", sentence);
}

static const char *find_include(void *data, const char *name, const char *from)
{
    ShaderJob *job = data;
    const char *path = project_find_include(job->desc.project, name, from);
    if (path)
        say_once(job,
                 pool_format(&job->pool, "The include \"%s\" was taken to be %s.\n", name, path));
    return path;
}

static bool has_planes(void *data, double z_near, double z_far)
{
    ShaderJob *job = data;
    const char *grounds = hints_find_planes(job->desc.project, job->desc.path, z_near, z_far);
    if (grounds)
        say_once(job, pool_format(&job->pool, "Its near and far are the host's: %s.\n", grounds));
    return grounds != NULL;
}

static const char *find_matrix_prefix(void *data, const char *name)
{
    ShaderJob *job = data;
    bool flips;
    const char *grounds = hints_find_gpu_matrix(job->desc.project, name, &flips);
    if (grounds)
        say_once(job,
                 pool_format(&job->pool, "%s was taken to be Unity's matrix for the GPU: %s.\n",
                             name, grounds));
    return !grounds ? "gl-" : flips ? "flipped-" : "";
}

static MatrixOrder find_matrix_order(void *data, bool is_hlsl)
{
    ShaderJob *job = data;
    Place example;
    const MatrixOrder order =
        siblings_find_matrix_order(job->desc.project, job->desc.path, is_hlsl, &example);
    if (order != ORDER_UNKNOWN)
        say_once(job,
                 pool_format(&job->pool,
                             "The project's other shaders put the %s first, as %s:%d does.\n",
                             order == ORDER_MATRIX_FIRST ? "matrix" : "vector",
                             project_shown_path(job->desc.project, example.file), example.line));
    return order;
}

static bool stores_ndc_z(void *data)
{
    ShaderJob *job = data;
    const Place place = siblings_find_ndc_depth(job->desc.project, job->desc.path);
    if (place.file)
        say_once(job, pool_format(&job->pool, "%s:%d stores z / w as depth, with no remapping.\n",
                                  project_shown_path(job->desc.project, place.file), place.line));
    return place.file != NULL;
}

static bool has_unit_rays(void *data)
{
    ShaderJob *job = data;
    const char *grounds = hints_find_unit_rays(job->desc.project);
    if (grounds)
        say_once(job, pool_format(&job->pool, "Its ray was taken to end at z = 1: %s.\n", grounds));
    return grounds != NULL;
}

/* Adds hints as the lowest layer, and sets guesses aside. True if the hints settle the whole depth
 * convention. */
static bool take_hints(ShaderJob *job, const Hints *hints, Engine engine, Layers *layers)
{
    bool is_complete = false;
    int guesses = 0;
    for (const Hint *l = hints->items; l < END_OF(*hints); l++) {
        const bool is_guess = l->certainty == CERTAINTY_GUESS;
        if (!layers_add_lowest(layers, l->options, engine, is_guess))
            continue;
        is_complete |= l->certainty == CERTAINTY_COMPLETE;
        if (is_guess)
            job->guesses[guesses++] = l->options;
        line_add(&job->learnt,
                 is_guess ? "%s is only a guess: %s.\n" : "%s is from the project: %s.\n",
                 l->options, l->grounds);
    }
    return is_complete;
}

/* Gathers the project's hints, and returns as take_hints does. shader->engine becomes the project's
 * engine, unless the user gave another: then the manifest's hints are dropped. */
static bool learn(ShaderJob *job, HintsDesc *shader, Layers *layers, bool is_engine_given)
{
    Project *project = job->desc.project;
    Hints hints = {0};
    const Engine engine = manifest_learn(project, shader, &hints);
    if (is_engine_given && engine != shader->engine)
        hints.count = 0;
    else
        shader->engine = engine;
    hints_from_host(project, shader, &hints);
    const char *grounds, *vertex_shader = hints_find_vertex_shader(project, shader->path, &grounds);
    job->context.vertex_shader = vertex_shader;
    if (vertex_shader)
        line_add(&job->learnt, "Its vertex shader was taken to be %s: %s.\n", vertex_shader,
                 grounds);
    if (project->tree.is_cut_short)
        line_add(&job->learnt, "Only the first %d files of its project were looked at.\n",
                 project->tree.count);
    if (hints.flipped_viewport)
        line_add(&job->learnt,
                 "The viewport was taken to flip y, in place of the projection: %s.\n",
                 hints.flipped_viewport);
    job->opengl_projection = hints.opengl_projection;
    job->host = (HostEvidence){job->guesses,
                               pool_format(&job->pool, "%s", hints.unlikely.text),
                               hints.flipped_viewport != NULL,
                               hints.opengl_projection != NULL,
                               hints.writes_own_depth,
                               has_planes,
                               find_matrix_prefix,
                               find_matrix_order,
                               stores_ndc_z,
                               has_unit_rays,
                               job};
    return take_hints(job, &hints, shader->engine, layers);
}

static bool apply(ShaderJob *job, const Layers *layers, Engine engine, Error *error)
{
    job->arguments = arguments_defaults();
    job->arguments.operand = job->desc.path;
    job->arguments.settings.camera.engine = engine;
    return layers_apply(layers, &job->arguments, error);
}

bool shader_job_open(ShaderJob *job, const ShaderJobDesc *desc, Error *error)
{
    memset(job, 0, sizeof *job);
    job->desc = *desc;
    Project *project = desc->project;
    Layers layers = {&job->pool};
    if ((project &&
         !add_folder_files(job, project_parent(project, project_full_path(project, desc->path)),
                           &layers, error)) ||
        !layers_add_comments(&layers, desc->path, desc->text, error))
        return false;
    say_what_is_written(job, &layers);
    layers_add_command(&layers, desc->command, desc->leaves_out_change);

    /* Apply the user's options first, since what is learnt from the project depends on them. */
    Arguments *arguments = &job->arguments;
    CustomSettings *custom = &arguments->settings.custom;
    if (!apply(job, &layers, ENGINE_NOT_GIVEN, error))
        return false;
    const bool learns = project && !arguments->is_alone;
    const unsigned users_groups = arguments->given;
    const Engine given = arguments->settings.camera.engine;
    job->context = (ShaderContext){NULL, learns ? find_include : NULL, job};
    HintsDesc shader = {desc->path};
    shader.engine = shader_file_guess_engine(
        &(ShaderFileDesc){desc->path, desc->text, custom->folders, &job->context},
        &shader.is_plainly_opengl);
    shader.engine = given == ENGINE_NOT_GIVEN ? shader.engine : given;
    const bool is_complete = learns && learn(job, &shader, &layers, given != ENGINE_NOT_GIVEN);
    if (!apply(job, &layers, shader.engine, error))
        return false;
    /* Incomplete hints do not count as a given convention, so `check` may still try others. */
    if (!is_complete && !(users_groups & GROUP_CONVENTION))
        arguments->given &= ~(unsigned)GROUP_CONVENTION;
    custom->context = &job->context;

    custom->host = learns ? &job->host : NULL;
    Camera camera;
    return arguments_finish(arguments, GROUPS_OF_CHECK, error) &&
           camera_open(&arguments->settings.camera, &camera, error);
}

/* Finds a project file that declares a name which the shader lacks, and puts it before the shader
 * as a preamble. False if there is none. */
static bool add_preamble(ShaderJob *job)
{
    const char **preambles = job->context.preambles;
    const Needs *needs = &job->check.needs;
    if (!job->context.find_include || preambles[MAX_PREAMBLES - 1])
        return false;
    for (const Need *need = needs->items; need < END_OF(*needs); need++) {
        const char *path = need->undeclared ? declarations_find(job->desc.project, need->undeclared,
                                                                job->desc.path)
                                            : NULL;
        if (!path || shader_file_has_source(job->check.trial->file, path))
            continue;
        memmove(preambles + 1, preambles, (MAX_PREAMBLES - 1) * sizeof *preambles);
        preambles[0] = path;
        line_add(&job->learnt, "%s declares '%s', so the host was taken to put it first.\n", path,
                 need->undeclared);
        return true;
    }
    return false;
}

/* Retries an undecided shader with preambles. The first result stands unless they let a value be
 * judged. */
static void try_preambles(ShaderJob *job, const CheckDesc *desc)
{
    const Check first = job->check;
    const size_t learnt = job->learnt.length;
    Error ignored;
    bool ok = true;
    while (ok && job->check.verdict == VERDICT_UNDECIDED && add_preamble(job)) {
        if (job->check.trial != first.trial)
            check_release(&job->check);
        ok = check_run(desc, &job->check, &ignored);
    }
    if (job->check.trial == first.trial)
        return;
    Check discarded = first;
    if (!ok || !suspicion_is_judged(&job->check.trial->judgement.subject) ||
        (suspicion_is_judged(&first.trial->judgement.subject) &&
         job->check.verdict == VERDICT_UNDECIDED)) {
        discarded = job->check;
        job->check = first;
        job->learnt.text[job->learnt.length = learnt] = '\0';
    }
    check_release(&discarded);
}

/* The projection's range is worth a note only if it changed the role of an input. */
static void say_of_projection(ShaderJob *job)
{
    const Trial *trial = job->check.trial;
    for (int i = 0; job->opengl_projection && i < trial->program->inputs.count; i++) {
        const char *role = trial->flow.roles.items[i].role;
        if (role && strcmp(role, ROLE_OPENGL_NEAR) == 0)
            say_once(job, pool_format(
                              &job->pool,
                              "The projection was taken to have clip z in [-1,1], and to be "
                              "clipped at 0, so the host's near is about half the real one: %s.\n",
                              job->opengl_projection));
    }
}

bool shader_job_run(ShaderJob *job, CheckDesc flags, Error *error)
{
    flags.settings = &job->arguments.settings;
    flags.text = job->desc.text;
    flags.amend = arguments_amend;
    flags.data = &job->arguments;
    check_release(&job->check);
    const bool ok = check_run(&flags, &job->check, error);
    if (ok) {
        try_preambles(job, &flags);
        say_of_projection(job);
    }
    job->check.learnt = job->learnt.text;
    return ok;
}

void shader_job_close(ShaderJob *job)
{
    check_release(&job->check);
    pool_release(&job->pool);
}
