#include "project/host.h"

#include "base/text.h"
#include "project/stage_name.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Text that shows a clue: `word`, and then `then` in the same statement, unless that is NULL.
 * `then` tells a real call from a declaration in a header or an OpenGL loader. */
typedef struct HostPattern {
    Clue clue;
    const char *word, *then;
} HostPattern;

static const HostPattern patterns[] = {
    {CLUE_OPENGL, "glCreateShader"},
    {CLUE_OPENGL, ".createShader(", "_SHADER"},
    {CLUE_OPENGL, "GL.CreateShader("},
    {CLUE_OPENGL, "gl.CreateShader("},
    {CLUE_OPENGL, "gl::CreateShader("},
    {CLUE_OPENGL, "gl.create_shader("},
    {CLUE_VULKAN, "vkCreateShaderModule"},
    {CLUE_VULKAN, "ShaderModuleCreateInfo"},
    {CLUE_VULKAN, "vkCreateInstance"},
    {CLUE_CLIP_ZERO_TO_ONE, "ClipControl", "GL_ZERO_TO_ONE"},
    {CLUE_CLIP_ZERO_TO_ONE, "ClipControl", "::ZERO_TO_ONE"},
    {CLUE_CLIP_ZERO_TO_ONE, "ClipControl", ".ZeroToOne"},
    {CLUE_CLIP_MINUS_ONE_TO_ONE, "ClipControl", "NEGATIVE_ONE_TO_ONE"},
    {CLUE_GLM_ZERO_TO_ONE, "GLM_FORCE_DEPTH_ZERO_TO_ONE"},
    {CLUE_GLM_LEFT_HANDED, "GLM_FORCE_LEFT_HANDED"},
    {CLUE_CLEARS_TO_ZERO, "glClearDepth", "(0"},
    {CLUE_D3D_RIGHT_HANDED, "PerspectiveFovRH", ","},
    {CLUE_D3D_RIGHT_HANDED, "CreatePerspectiveFieldOfView", ","},
    {CLUE_D3D_LEFT_HANDED, "PerspectiveFovLH", ","},
    {CLUE_THREE_LOGARITHMIC, "logarithmicDepthBuffer", "true"},
    {CLUE_THREE_REVERSED, "reversedDepthBuffer", "true"},
    {CLUE_THREE_REVERSED, "reverseDepthBuffer", "true"},
    {CLUE_TESTS_LESS, "COMPARISON_LESS"},
    {CLUE_TESTS_LESS, "COMPARISON_FUNC_LESS"},
    {CLUE_TESTS_LESS, "COMPARE_OP_LESS"},
    {CLUE_TESTS_LESS, "::eLess"},
    {CLUE_TESTS_LESS, "CompareFunction::Less"},
    {CLUE_TESTS_LESS, "depthCompare", "less"},
    {CLUE_TESTS_LESS, "ClearDepthStencilView", ", 1"},
    {CLUE_TESTS_GREATER, "ReverseZ"},
    {CLUE_TESTS_GREATER, "ReversedZ"},
    {CLUE_TESTS_GREATER, "depthCompare", "greater"},
    {CLUE_TESTS_GREATER, ".Greater"},
    {CLUE_TESTS_GREATER, "_GREATER"},
    {CLUE_TESTS_GREATER, "::eGreater"},
    {CLUE_TESTS_GREATER, "::Greater"},
    {CLUE_GLM, "glm::perspective", ","},
    {CLUE_OPENGL_PROJECTION, "glm::perspective(", ","},
    {CLUE_OPENGL_PROJECTION, "glm::perspectiveFov(", ","},
    {CLUE_OPENGL_PROJECTION, "cgmath::perspective(", ","},
    {CLUE_OPENGL_PROJECTION, "perspective_rh_gl(", ","},
    {CLUE_ZERO_TO_ONE_PROJECTION, "ZO(", ","},
    {CLUE_ZERO_TO_ONE_PROJECTION, "perspective_rh(", ","},
    {CLUE_ZERO_TO_ONE_PROJECTION, "_TO_WGPU"},
    {CLUE_FLIPS_PROJECTION, "[1][1] *=", "-1"},
    {CLUE_FLIPS_PROJECTION, "[1][1] = -"},
    {CLUE_FLIPS_PROJECTION, "y_axis.y *= -"},
    {CLUE_FLIPS_PROJECTION, "M22 *= -"},
    {CLUE_FLIPS_VIEWPORT, ".height = -"},
    {CLUE_FLIPS_VIEWPORT, "height: -"},
    {CLUE_FLIPS_VIEWPORT, "height:-"},
    {CLUE_FLIPS_VIEWPORT, ".setHeight(-"},
    {CLUE_XNA, "Microsoft.Xna"},
    {CLUE_BEVY_ORTHOGRAPHIC, "Projection::Orthographic("},
    {CLUE_MAIN, "int main("},
};

/* Overwrites comments with spaces: those of the C family or, in a script, those that start with
 * #. */
static void blank_comments(char *text, bool is_script)
{
    for (char *c = text; *(c += strcspn(c, "\"/#"));) {
        const char *end = c + 1;
        if (*c == '"') {
            c += 1 + strcspn(c + 1, "\"\n");
            c += *c == '"';
            continue;
        }
        if (is_script ? *c == '#' : *c == '/' && c[1] == '/')
            end = c + strcspn(c, "\n");
        else if (!is_script && *c == '/' && c[1] == '*')
            end = strstr(c + 2, "*/") ? strstr(c + 2, "*/") + 2 : c + strlen(c);
        for (const bool is_comment = end > c + 1; c < end; c++)
            *c = (char)(is_comment && *c != '\n' ? ' ' : *c);
    }
}

static int line_at(const char *text, const char *at)
{
    int line = 1;
    for (; text < at; text++)
        line += *text == '\n';
    return line;
}

/* True if the word at `at` is a real use. It must be followed by pattern->then, if there is one.
 * Otherwise it counts anywhere but in a directive other than #define, such as #ifdef or #undef. */
static bool is_meant(const HostPattern *pattern, const char *text, const char *at)
{
    char statement[200];
    if (pattern->then) {
        const size_t length = strcspn(at, *pattern->then == 't' ? ";,}" : ";{");
        snprintf(statement, sizeof statement, "%.*s", length < 200 ? (int)length : 199, at);
        const char *then = strstr(statement, pattern->then);
        return then && (pattern->clue != CLUE_CLEARS_TO_ZERO || strtod(then + 1, NULL) == 0.0);
    }
    const char *line = at;
    while (line > text && line[-1] != '\n' && at - line < 199)
        line--;
    snprintf(statement, sizeof statement, "%.*s", (int)(at - line), line);
    const char *directive = statement + strspn(statement, " \t");
    return *directive != '#' ||
           strncmp(directive + 1 + strspn(directive + 1, " "), "define", 6) == 0;
}

static bool is_quoted(const char *text, const char *at)
{
    int quotes = 0;
    for (const char *c = at; c > text && c[-1] != '\n' && at - c < 200; c--)
        quotes += c[-1] == '"';
    return quotes % 2;
}

/* Matches inside quotes are ignored, except in a build script, where a macro is often quoted. */
static void find_clues(Project *project, const char *path, const char *text, bool is_build)
{
    for (const HostPattern *pattern = patterns; pattern < patterns + COUNT_OF(patterns);
         pattern++) {
        const char *at = strstr(text, pattern->word);
        while (at && (!is_meant(pattern, text, at) || (!is_build && is_quoted(text, at))))
            at = strstr(at + 1, pattern->word);
        const char *start = at;
        while (at && start > text && isalnum((unsigned char)start[-1]))
            start--;
        if (at)
            POOL_APPEND(&project->pool, project->host->matches,
                        (HostMatch){pattern->clue,
                                    pool_text(&project->pool, start,
                                              (size_t)(at - start) + strcspn(pattern->word, "(")),
                                    {path, line_at(text, at)}});
    }
}

/* Finds each quoted name of a vertex shader that is followed, within MAX_LINES_APART lines, by the
 * name of another file of the project. That file is taken for its fragment shader. */
static void find_pairs(Project *project, const char *path, const char *text)
{
    enum { MAX_LINES_APART = 3 };
    StagePair pair = {0};
    int line = 1;
    for (const char *c = text; *(c += strcspn(c, "\"'\n")); c++) {
        line += *c == '\n';
        const size_t length = *c == '\n' ? 0 : strcspn(c + 1, "\"' \n");
        char name[256];
        if (length == 0 || length >= sizeof name || c[1 + length] != *c)
            continue;
        snprintf(name, sizeof name, "%.*s", (int)length, c + 1);
        c += 1 + length;
        if (path_has_extension(name, ".spv"))
            *strrchr(name, '.') = '\0';
        if (!strchr(name, '.') || !tree_find_nearest(project_tree(project), name, path))
            continue;
        const char *kept = pool_text(&project->pool, name, strlen(name));
        if (stage_name_is_vertex(name)) {
            pair = (StagePair){kept, NULL, {path, line}};
        } else if (pair.vertex && line - pair.place.line <= MAX_LINES_APART) {
            pair.fragment = kept;
            POOL_APPEND(&project->pool, project->host->pairs, pair);
            pair.vertex = NULL;
        }
    }
}

static bool is_name_character(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

/* Lists the plane whose distance is the literal at `at`, if nothing but a suffix follows that. A
 * file with more than MAX_PLANES is no camera's, and the rest are left out. */
static void add_plane(Project *project, const char *path, const char *text, const char *at,
                      bool is_far)
{
    enum { MAX_PLANES = 32 };
    char *end;
    const double distance = strtod(at, &end);
    end += strspn(end, "fF ");
    const Host *host = project->host;
    const bool is_full = host->planes.count >= MAX_PLANES &&
                         host->planes.items[host->planes.count - MAX_PLANES].place.file == path;
    if (distance > 0.0 && strchr(",;)\r\n", *end) && !is_full)
        POOL_APPEND(&project->pool, project->host->planes,
                    (HostPlane){is_far, distance, {path, line_at(text, at)}});
}

/* Finds the last two arguments of calls such as glm::perspective, and the numbers given to names
 * such as zNear and FAR_PLANE. */
static void find_planes(Project *project, const char *path, const char *text)
{
    static const char *const words[] = {"near", "Near", "NEAR", "far", "Far", "FAR"};
    for (const char *c = text; (c = strstr(c, "erspective")); c++) {
        const char *commas[2] = {NULL}, *at = c;
        while (is_name_character(*at))
            at++;
        for (int depth = *at == '('; depth > 0 && *at && *++at != ';' && at - c < 400;) {
            depth += (*at == '(') - (*at == ')');
            if (*at == ',' && depth == 1) {
                commas[0] = commas[1];
                commas[1] = at;
            }
        }
        for (int i = 0; i < 2 && commas[0]; i++)
            add_plane(project, path, text, commas[i] + 1, i == 1);
    }
    for (int i = 0; i < COUNT_OF(words); i++) {
        for (const char *c = text; (c = strstr(c, words[i]));) {
            const bool is_whole = c == text || !islower((unsigned char)c[-1]) ||
                                  isupper((unsigned char)*c) || c[-1] == 'z';
            while (is_name_character(*c))
                c++;
            if (is_whole)
                add_plane(project, path, text, c + strspn(c, " \t=:"), i >= 3);
        }
    }
}

static void find_gpu_matrix(Project *project, const char *path, const char *text)
{
    static const char call[] = "GetGPUProjectionMatrix";
    const char *first = strstr(text, call);
    int counts[2] = {0};
    for (const char *c = first; c; c = strstr(c + 1, call)) {
        char statement[200] = "";
        for (size_t i = 0; i + 1 < sizeof statement && c[i] && c[i] != ';'; i++)
            statement[i] = c[i];
        counts[!strstr(statement, "false")]++;
    }
    if (first && !(counts[0] && counts[1]))
        POOL_APPEND(&project->pool, project->host->scripts,
                    (GpuMatrixScript){pool_text(&project->pool, text, strlen(text)),
                                      counts[1] > 0,
                                      {path, line_at(text, first)}});
}

static void find_rays(Project *project, const char *path, const char *text)
{
    const char *at = strstr(text, "SetMatrix");
    if (at && strstr(text, "rustum") && strstr(text, "fieldOfView"))
        POOL_APPEND(&project->pool, project->host->matches,
                    (HostMatch){strstr(text, "farClipPlane") ? CLUE_FAR_RAYS : CLUE_UNIT_RAYS,
                                "SetMatrix",
                                {path, line_at(text, at)}});
}

const Host *host_read(Project *project)
{
    static const Host nothing;
    if (project->host)
        return project->host;
    project->host = pool_take(&project->pool, sizeof *project->host);
    const Tree *tree = project_tree(project);
    for (const TreeFile *file = tree->items; project->host && file < END_OF(*tree); file++) {
        char *text = NULL;
        Error ignored;
        if (file->content != CONTENT_HOST || !text_read(file->path, &text, &ignored))
            continue;
        const bool is_build = text_in(file->name, "CMakeLists.txt Makefile meson.build") ||
                              path_has_extension(file->name, ".cmake") ||
                              path_has_extension(file->name, ".vcxproj");
        blank_comments(text, is_build || path_has_extension(file->name, ".py"));
        find_clues(project, file->path, text, is_build);
        if (!is_build) /* a build script lists shaders in any order */
            find_pairs(project, file->path, text);
        find_planes(project, file->path, text);
        find_gpu_matrix(project, file->path, text);
        find_rays(project, file->path, text);
        free(text);
    }
    return project->host ? project->host : &nothing;
}
