#include "project/manifest.h"

#include "base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct Manifest {
    Project *project;
    const char *folder, *path, *text;
    Hints *hints;
} Manifest;

/* What follows `key` where that starts a line; or "". */
static const char *value_of(const char *text, const char *key)
{
    for (const char *at = strstr(text, key); at; at = strstr(at + 1, key)) {
        const char *before = at;
        while (before > text && strchr(" \t", before[-1]))
            before--;
        if ((before == text || before[-1] == '\n') && strchr(" =:.]", at[strlen(key)]))
            return at + strlen(key);
    }
    return "";
}

/* The first number with its dots on the line, or "". */
static const char *version_in(const Manifest *m, const char *line)
{
    line += strcspn(line, "0123456789\n");
    return pool_text(&m->project->pool, line, strspn(line, "0123456789."));
}

static const char *names(const Manifest *m, const char *what, const char *version)
{
    return pool_format(&m->project->pool, "%s names %s%s%s", m->path, what, *version ? " " : "",
                       version);
}

static bool line_has(const char *line, const char *word)
{
    const char *at = strstr(line, word);
    return at && at < line + strcspn(line, "\n");
}

/* Godot 4 writes config_version=5, and its own version first among the features. It reversed depth
 * in 4.3. Its Compatibility renderer has clip z in [-1,1]. */
static Engine read_godot(const Manifest *m)
{
    const long format = strtol(version_in(m, value_of(m->text, "config_version")), NULL, 10);
    if (format == 3 || format == 4) {
        hints_add(m->hints, "--engine godot3", CERTAINTY_COMPLETE, names(m, "Godot", "3"));
        return ENGINE_GODOT3;
    }
    const char *features = value_of(m->text, "config/features"), *version = version_in(m, features),
               *method = strstr(m->text, "renderer/rendering_method=");
    const bool is_known = strncmp(version, "4.", 2) == 0;
    /* The features only record the renderer, and the setting chooses it. */
    const bool is_stale = !method && line_has(features, "GL Compatibility");
    hints_add(m->hints, "--engine godot",
              is_known && !is_stale ? CERTAINTY_COMPLETE : CERTAINTY_FACT,
              names(m, "Godot", is_known ? version : "4"));
    const bool is_reversed = !is_known || strtol(version + 2, NULL, 10) >= 3,
               is_opengl = method && line_has(method, "gl_compatibility");
    if (is_known && (!is_reversed || is_opengl))
        hints_add(m->hints, is_reversed ? "--reversed-z" : "--no-reversed-z", CERTAINTY_COMPLETE,
                  names(m, "Godot", version));
    if (is_opengl || is_stale)
        hints_add(m->hints, "--minus-one-to-one", is_opengl ? CERTAINTY_FACT : CERTAINTY_GUESS,
                  names(m, "the Compatibility renderer", ""));
    return ENGINE_GODOT;
}

/* A desktop target may list its APIs, the first choice first, as GraphicsDeviceType in
 * little-endian hex. OpenGL Core is 17. */
static void read_unity_apis(const Manifest *m)
{
    const char *path =
        project_file_in(m->project, m->folder, "ProjectSettings/ProjectSettings.asset");
    char *text = NULL;
    Error ignored;
    const char *list =
        path && text_read(path, &text, &ignored) ? value_of(text, "m_BuildTargetGraphicsAPIs") : "";
    int opengl = 0, others = 0;
    for (const char *at = list; (at = strstr(at, "StandaloneSupport\n")); at++) {
        const char *apis = strchr(at, '\n') + 1, *automatic = apis + strcspn(apis, "\n");
        if (!line_has(apis, "m_APIs:") || !*automatic || !line_has(automatic + 1, "m_Automatic: 0"))
            continue;
        opengl += line_has(apis, "11000000");
        others += !line_has(apis, "m_APIs: 11000000");
    }
    if (opengl > 0)
        hints_add(m->hints, "--minus-one-to-one",
                  others == 0 && strstr(list, "WindowsStandaloneSupport") ? CERTAINTY_FACT
                                                                          : CERTAINTY_GUESS,
                  pool_format(&m->project->pool, "%s lists OpenGL", path));
    free(text);
}

/* Unity reversed depth in 5.5. */
static Engine read_unity(const Manifest *m)
{
    const char *version = version_in(m, value_of(m->text, "m_EditorVersion"));
    char *end;
    const long major = strtol(version, &end, 10), minor = *end ? strtol(end + 1, NULL, 10) : 0;
    hints_add(m->hints, "--engine unity", CERTAINTY_FACT, names(m, "Unity", version));
    if (major > 0 && major * 100 + minor < 505)
        hints_add(m->hints, "--no-reversed-z", CERTAINTY_FACT, names(m, "Unity", version));
    read_unity_apis(m);
    return ENGINE_UNITY;
}

static Engine read_cargo(const Manifest *m)
{
    const char *line = value_of(m->text, "bevy"), *table = strstr(m->text, "dependencies.bevy]");
    if (!*line && !table)
        return ENGINE_NOT_GIVEN;
    hints_add(m->hints, "--engine bevy", CERTAINTY_FACT,
              names(m, "Bevy", version_in(m, *line ? line : value_of(table, "version"))));
    return ENGINE_BEVY;
}

static Engine read_package(const Manifest *m)
{
    const char *at = strstr(m->text, "\"three\":");
    if (!at)
        return ENGINE_NOT_GIVEN;
    hints_add(m->hints, "--engine three", CERTAINTY_FACT, names(m, "three.js", version_in(m, at)));
    return ENGINE_THREE;
}

/* A kind of manifest. It is read only for a shader that seems to be for one of `engines`. */
typedef struct Reader {
    const char *file;
    Engine engines[2];
    Engine (*read)(const Manifest *manifest); /* ENGINE_NOT_GIVEN if it does not name the engine */
} Reader;

static const Reader readers[] = {
    {"project.godot", {ENGINE_GODOT, ENGINE_GODOT3}, read_godot},
    {"ProjectSettings/ProjectVersion.txt", {ENGINE_UNITY, ENGINE_D3D}, read_unity},
    {"Cargo.toml", {ENGINE_BEVY, ENGINE_WEBGPU}, read_cargo},
    {"package.json", {ENGINE_THREE, ENGINE_OPENGL}, read_package}};

Engine manifest_learn(Project *project, const HintsDesc *shader, Hints *hints)
{
    Engine engine = ENGINE_NOT_GIVEN;
    for (const Reader *r = readers; r < readers + COUNT_OF(readers); r++) {
        const char *folder = project_parent(project, project_full_path(project, shader->path));
        for (; (r->engines[0] == shader->engine || r->engines[1] == shader->engine) &&
               engine == ENGINE_NOT_GIVEN && folder && path_is_within(folder, project->extent.root);
             folder = project_parent(project, folder)) {
            const char *path = project_file_in(project, folder, r->file);
            char *text = NULL;
            Error ignored;
            if (path && text_read(path, &text, &ignored))
                engine = r->read(&(Manifest){project, folder, path, text, hints});
            free(text);
        }
    }
    return engine == ENGINE_NOT_GIVEN ? shader->engine : engine;
}
