#include "project/hints.h"

#include "base/file.h"
#include "project/host.h"
#include "project/stage_name.h"

#include <math.h>
#include <string.h>

/* A project with more main functions than this is taken for a set of samples, and one sample's
 * conventions need not be another's. */
enum { MAX_PROGRAMS = 2 };

/* The clues that bear on one shader. */
typedef struct Clues {
    Project *project;
    Hints *hints;
    const HostMatch *first[CLUE_COUNT]; /* NULL where there is none */
    bool is_one_program;
} Clues;

void hints_add(Hints *hints, const char *options, Certainty certainty, const char *grounds)
{
    if (hints->count < MAX_HINTS)
        hints->items[hints->count++] = (Hint){options, certainty, grounds};
}

static int count_programs(const Host *host, const char *folder)
{
    int count = 0;
    for (const HostMatch *s = host->matches.items; s < END_OF(host->matches); s++)
        count += s->clue == CLUE_MAIN && path_is_within(s->place.file, folder) &&
                 !strstr(s->place.file + strlen(folder), "test") &&
                 !strstr(s->place.file + strlen(folder), "/tools/");
    return count;
}

/* The nearest folder above the shader that holds a program. In a set of samples, that is the
 * shader's own sample. */
static const char *find_program_folder(Project *project, const char *path)
{
    const Host *host = host_read(project);
    const char *root = project->extent.root, *own = project_full_path(project, path);
    while (own && strlen(own) > strlen(root) && count_programs(host, own) == 0)
        own = project_parent(project, own);
    return own ? own : root;
}

/* Takes one match for each clue, preferring those in the folder of the shader's program. */
static Clues gather_clues(Project *project, const char *path, Hints *hints)
{
    const Host *host = host_read(project);
    const char *root = project->extent.root, *own = find_program_folder(project, path);

    const bool is_one = count_programs(host, root) <= MAX_PROGRAMS;
    Clues clues = {project, hints, .is_one_program = count_programs(host, own) <= MAX_PROGRAMS};
    for (int is_near = 1; is_near >= 0; is_near--) {
        for (const HostMatch *s = host->matches.items; s < END_OF(host->matches); s++) {
            if (clues.first[s->clue] || path_is_within(s->place.file, own) != is_near)
                continue;
            clues.first[s->clue] = s;
            clues.is_one_program &=
                is_one || is_near || s->clue <= CLUE_VULKAN || s->clue >= CLUE_TESTS_LESS;
        }
    }
    return clues;
}

static const char *describe(const Clues *clues, const HostMatch *s)
{
    return pool_format(&clues->project->pool, "%s:%d has %s",
                       project_shown_path(clues->project, s->place.file), s->place.line, s->word);
}

/* Adds a hint of `options` if the clue was found. `rival` is a match that conflicts with the clue,
 * or NULL. Returns true if the hint is a fact and not a guess. */
static bool learn(const Clues *clues, Clue clue, const char *options, const HostMatch *rival)
{
    const HostMatch *s = clues->first[clue];
    if (!s)
        return false;
    Pool *pool = &clues->project->pool;
    const char *grounds = describe(clues, s);
    const bool is_fact = !rival && (clues->is_one_program || clue == CLUE_VULKAN);
    if (rival && rival->word == s->word)
        grounds = pool_format(pool, "%s, which is called both ways", grounds);
    else if (rival)
        grounds = pool_format(pool, "%s, but %s", grounds, describe(clues, rival));
    else if (!is_fact)
        grounds = pool_format(pool, "%s, but there are several programs", grounds);
    hints_add(clues->hints, options, is_fact ? CERTAINTY_FACT : CERTAINTY_GUESS, grounds);
    return is_fact;
}

/* For what is set on each renderer or camera, of which a host may have several. */
static void guess(const Clues *clues, Clue clue, const char *options)
{
    if (clues->first[clue])
        hints_add(clues->hints, options, CERTAINTY_GUESS, describe(clues, clues->first[clue]));
}

/* NULL unless all the projections that were found have clip z in [-1,1]. */
static const HostMatch *find_opengl_projection(const Clues *clues)
{
    const HostMatch *const *first = clues->first;
    return first[CLUE_GLM_ZERO_TO_ONE] || first[CLUE_ZERO_TO_ONE_PROJECTION]
               ? NULL
               : first[CLUE_OPENGL_PROJECTION];
}

/* GLM_FORCE_DEPTH_ZERO_TO_ONE changes only the matrix. Under OpenGL without glClipControl, depth is
 * then in [0.5,1], and 2d - 1 still gives NDC z. So there the macro is only a guess. */
static void learn_of_opengl(const Clues *clues)
{
    const HostMatch *const *first = clues->first;
    const Clue clue = first[CLUE_CLIP_ZERO_TO_ONE] ? CLUE_CLIP_ZERO_TO_ONE : CLUE_GLM_ZERO_TO_ONE;
    const HostMatch *rival = first[CLUE_CLIP_MINUS_ONE_TO_ONE];
    if (!rival && clue == CLUE_GLM_ZERO_TO_ONE)
        rival = first[CLUE_OPENGL];
    if (!rival && !first[CLUE_CLEARS_TO_ZERO]) /* the call may be behind a setting */
        rival = find_opengl_projection(clues);
    learn(clues, clue, "--zero-to-one", rival);
    if (first[CLUE_CLIP_ZERO_TO_ONE] && first[CLUE_CLEARS_TO_ZERO])
        learn(clues, CLUE_CLEARS_TO_ZERO, "--reversed-z", rival);
    if (first[CLUE_OPENGL] && !first[CLUE_VULKAN] && !first[clue] && !first[CLUE_CLEARS_TO_ZERO])
        line_add(&clues->hints->unlikely, "--engine --zero-to-one --reversed-z flipped- ");
}

void hints_from_host(Project *project, const HintsDesc *shader, Hints *hints)
{
    const Engine engine = shader->engine;
    if (engine != ENGINE_OPENGL && engine != ENGINE_VULKAN && engine != ENGINE_D3D &&
        engine != ENGINE_WEBGPU && engine != ENGINE_THREE && engine != ENGINE_BEVY)
        return;
    Clues clues = gather_clues(project, shader->path, hints);
    const bool is_vulkan = engine == ENGINE_OPENGL && !shader->is_plainly_opengl &&
                           learn(&clues, CLUE_VULKAN, "--engine vulkan", clues.first[CLUE_OPENGL]);
    if (engine == ENGINE_OPENGL && !is_vulkan)
        learn_of_opengl(&clues);
    else if (clues.first[CLUE_TESTS_LESS] && !clues.first[CLUE_TESTS_GREATER])
        line_add(&hints->unlikely, "--reversed-z ");
    hints->writes_own_depth = engine == ENGINE_D3D && clues.first[CLUE_XNA];
    if (clues.first[CLUE_GLM])
        line_add(&hints->unlikely, "transposed- ");
    if (!clues.first[CLUE_FLIPS_PROJECTION] != !clues.first[CLUE_FLIPS_VIEWPORT] &&
        clues.is_one_program)
        line_add(&hints->unlikely, "flipped- ");
    if (clues.first[CLUE_FLIPS_VIEWPORT] && !clues.first[CLUE_FLIPS_PROJECTION] &&
        (is_vulkan || engine == ENGINE_VULKAN))
        hints->flipped_viewport = describe(&clues, clues.first[CLUE_FLIPS_VIEWPORT]);
    const HostMatch *projection = find_opengl_projection(&clues);
    if (projection && (engine == ENGINE_VULKAN || engine == ENGINE_WEBGPU || is_vulkan ||
                       clues.first[CLUE_CLIP_ZERO_TO_ONE]))
        hints->opengl_projection = describe(&clues, projection);
    if (engine == ENGINE_OPENGL || engine == ENGINE_VULKAN)
        learn(&clues, CLUE_GLM_LEFT_HANDED, "--handedness left", NULL);
    if (engine == ENGINE_D3D && learn(&clues, CLUE_D3D_RIGHT_HANDED, "--handedness right",
                                      clues.first[CLUE_D3D_LEFT_HANDED]))
        line_add(&hints->unlikely, "--handedness "); /* but that call may be in a library */

    if (engine == ENGINE_BEVY)
        guess(&clues, CLUE_BEVY_ORTHOGRAPHIC, "--ortho -16,16,-9,9 --far 1000");
    if (engine == ENGINE_THREE) {
        guess(&clues, CLUE_THREE_LOGARITHMIC, "--log-depth");
        guess(&clues, CLUE_THREE_REVERSED, "--reversed-z");
    }
}

const char *hints_find_planes(Project *project, const char *shader, double z_near, double z_far)
{
    const Host *host = host_read(project);
    const char *folder = find_program_folder(project, shader),
               *own = project_full_path(project, shader);
    for (const HostPlane *f = host->planes.items; f < END_OF(host->planes); f++) {
        /* A shader in a host's string would confirm its own constants. */
        if (!f->is_far || fabs(f->distance / z_far - 1.0) > 1e-6 ||
            !path_is_within(f->place.file, folder) || strcmp(f->place.file, own) == 0)
            continue;
        for (const HostPlane *n = host->planes.items; n < END_OF(host->planes); n++) {
            if (!n->is_far && n->place.file == f->place.file &&
                fabs(n->distance / z_near - 1.0) < 1e-6)
                return pool_format(&project->pool, "%s:%d has them",
                                   project_shown_path(project, f->place.file), f->place.line);
        }
    }
    return NULL;
}

const char *hints_find_gpu_matrix(Project *project, const char *uniform, bool *flips)
{
    const Host *host = host_read(project);
    const GpuMatrixScript *found = NULL;
    for (const GpuMatrixScript *s = host->scripts.items; s < END_OF(host->scripts); s++) {
        if (!strstr(s->text, uniform))
            continue;
        if (found && found->flips != s->flips)
            return NULL;
        found = s;
    }
    if (!found)
        return NULL;
    *flips = found->flips;
    return pool_format(&project->pool, "%s:%d has GetGPUProjectionMatrix",
                       project_shown_path(project, found->place.file), found->place.line);
}

const char *hints_find_unit_rays(Project *project)
{
    const Host *host = host_read(project);
    const HostMatch *found = NULL;
    for (const HostMatch *s = host->matches.items; s < END_OF(host->matches); s++) {
        if (s->clue == CLUE_FAR_RAYS)
            return NULL;
        found = s->clue == CLUE_UNIT_RAYS ? s : found;
    }
    return found ? pool_format(&project->pool,
                               "%s:%d sends the frustum's corners, and has no far plane",
                               project_shown_path(project, found->place.file), found->place.line)
                 : NULL;
}

/* The vertex shader that the host loads with `fragment`. NULL unless it is always the same one. */
static const char *find_loaded_with(Project *project, const char *fragment, const char **grounds)
{
    const Host *host = host_read(project);
    const char *full = project_full_path(project, fragment);
    const TreeFile *found = NULL;
    for (const StagePair *p = host->pairs.items; p < END_OF(host->pairs); p++) {
        const TreeFile *named = strcmp(path_base_name(p->fragment), path_base_name(full)) == 0
                                    ? tree_find_nearest(&project->tree, p->fragment, p->place.file)
                                    : NULL;
        if (!named || strcmp(named->path, full) != 0)
            continue;
        const TreeFile *vertex = tree_find_nearest(&project->tree, p->vertex, p->place.file);
        if (found && found != vertex)
            return NULL;
        found = vertex;
        *grounds = pool_format(&project->pool, "%s:%d loads them together",
                               project_shown_path(project, p->place.file), p->place.line);
    }
    return found && found->content == CONTENT_SHADER ? project_shown_path(project, found->path)
                                                     : NULL;
}

const char *hints_find_vertex_shader(Project *project, const char *fragment, const char **grounds)
{
    char vertex[PATH_SIZE];
    *grounds = "its name goes with this one's";
    if (stage_name_find_vertex(fragment, vertex))
        return pool_text(&project->pool, vertex, strlen(vertex));
    const char *name = path_base_name(fragment);
    const bool is_whole = path_has_extension(name, ".shader") ||
                          path_has_extension(name, ".gdshader") ||
                          path_has_extension(name, ".comp") || path_has_extension(name, ".cginc");
    return is_whole ? NULL : find_loaded_with(project, fragment, grounds);
}
