#include "check/vocabulary.h"

#include "lang/tokens.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_WORD = 40, SHORTEST_PART = 3 };

typedef struct Entry {
    Meaning meaning;
    const char *words;
} Entry;

static const Entry entries[] = {
    {0,
     "u g m v f s t a b c d e h k l w o p r fs ps in var uni uniform mat matrix mtx mx transform "
     "xform my the "
     "main "
     "current "
     "cur curr get calc calculate compute reconstruct reconstructed rebuild recover space out "
     "output "
     "result value val params param parameters info data gl cb ub ubo frame per global gbuffer "
     "scene raw stored device nonlinear hardware ratio angle rad rads radians vec vector at of "
     "prepass full interpolated interp inter pass input read fetch load decode convert hs hom "
     "frustum frustrum"},
    {SAYS_INVERSE, "inv inverse inversive inversed invers inverted invert i rcp reciprocal over"},
    {SAYS_PROJECTION, "proj projection project prj perspective persp"},
    {SAYS_VIEW, "view vs es"},
    {SAYS_VIEW | SAYS_PROJECTION, "vp pv mvp wvp"},
    {SAYS_VIEW | SAYS_PROJECTION | SAYS_INVERSE, "ivp imvp vpi vpim"},
    {SAYS_VIEW | SAYS_MODEL, "mv"},
    {SAYS_PROJECTION | SAYS_INVERSE, "ip"},
    {SAYS_VIEW | SAYS_INVERSE, "iv"},
    {SAYS_JITTER, "jitter taa"},
    {SAYS_WORLD, "world ws player feet"},
    {SAYS_MODEL, "model object obj local os"},
    {SAYS_CLIP, "clip clipping cs"},
    {SAYS_NDC, "ndc"},
    {SAYS_SCREEN,
     "screen scr ss sv window win target render rt buffer framebuffer display canvas image"},
    {SAYS_CAMERA, "camera cam lens viewer"},
    {SAYS_EYE, "eye"},
    {SAYS_NEAR, "near"},
    {SAYS_NEAR | SAYS_Z, "zn"},
    {SAYS_FAR, "far"},
    {SAYS_FAR | SAYS_Z, "zf"},
    {SAYS_PLANE, "plane planes"},
    {SAYS_RANGE, "range"},
    {SAYS_X, "x horizontal horiz"},
    {SAYS_Y, "y vertical vert"},
    {SAYS_Z, "z"},
    {SAYS_DEPTH, "depth depths zbuffer zbuf"},
    {SAYS_LINEAR, "linear lin linearize linearise linearized linearised"},
    {SAYS_FOV, "fov field"},
    {SAYS_FOV | SAYS_X, "hfov"},
    {SAYS_FOV | SAYS_Y, "vfov"},
    {SAYS_HALF, "half"},
    {SAYS_TAN, "tan tangent"},
    {SAYS_DEGREES, "deg degs degrees"},
    {SAYS_ASPECT, "aspect"},
    {SAYS_ORTHO, "ortho orthographic"},
    {SAYS_SIZE, "size res resolution dim dims dimension dimensions extent"},
    {SAYS_VIEWPORT, "viewport port rect"},
    {SAYS_WIDTH, "width"},
    {SAYS_HEIGHT, "height"},
    {SAYS_TEXEL, "texel"},
    {SAYS_PIXEL, "pixel pix px"},
    {SAYS_FRAGMENT, "frag fragment"},
    {SAYS_POSITION, "pos position point origin location unproject"},
    {SAYS_POSITION | SAYS_WORLD, "wpos"},
    {SAYS_UV, "uv uvs st tc"},
    {SAYS_COORD, "coord coords coordinate coordinates"},
    {SAYS_TEXTURE, "tex texture map sampler"},
    {SAYS_RAY, "ray dir direction corner"},
    {SAYS_DISTANCE, "dist distance length len"},
    {SAYS_SAMPLE, "sample sampled"},
    {SAYS_FORWARD, "forward fwd front look"},
    {SAYS_RIGHT, "right"},
    {SAYS_UP, "up"},
    {SAYS_JOIN, "to from"},
    {SAYS_FOREIGN,
     "light lights lamp sun shadow shadows cascade pre prev previous last old history reprojection "
     "noise kernel normal normals albedo color colour diffuse specular roughness decal probe env "
     "sky time bone joint transpose transposed tile grid projector rsm csm vsm"},
    {SAYS_FOREIGN | SAYS_EFFECT, "fog dof blur focus focal water"},
};

typedef struct Known {
    char word[20];
    Meaning meaning;
} Known;

static int compare_words(const void *a, const void *b)
{
    return strcmp(a, b);
}

/* The words are sorted when one is first looked up. */
static bool look_up(const char *word, Meaning *meaning)
{
    static Known known[512];
    static size_t count;
    const bool is_first = count == 0;
    for (const Entry *entry = entries; is_first && entry < entries + COUNT_OF(entries); entry++) {
        for (const char *c = entry->words; *c; c += strspn(c, " ")) {
            const int length = (int)strcspn(c, " ");
            assert(count < COUNT_OF(known) && length < (int)sizeof known->word);
            known[count].meaning = entry->meaning;
            memcpy(known[count++].word, c, (size_t)length);
            c += length;
        }
    }
    if (is_first)
        qsort(known, count, sizeof *known, compare_words);
    const Known *found = bsearch(word, known, count, sizeof *known, compare_words);
    *meaning = found ? found->meaning : 0;
    return found != NULL;
}

typedef struct Reader {
    Phrase phrase;
    bool reads_source; /* after "from" */
} Reader;

static void add_word(Reader *reader, const char *word, Meaning meaning)
{
    Phrase *phrase = &reader->phrase;
    if (meaning == SAYS_JOIN && !(phrase->all & SAYS_JOIN)) {
        reader->reads_source = *word == 'f';
        *(reader->reads_source ? &phrase->target : &phrase->source) = phrase->all;
    } else if (phrase->all & SAYS_JOIN) {
        *(reader->reads_source ? &phrase->source : &phrase->target) |= meaning;
    }
    phrase->all |= meaning;
    phrase->last = meaning ? meaning : phrase->last;
    phrase->first_plane =
        phrase->first_plane ? phrase->first_plane : meaning & (SAYS_NEAR | SAYS_FAR);
}

/* Splits a run of lower-case letters into known words, longest first. A word shorter than
 * SHORTEST_PART could match by chance, so only a few are allowed, as in znear and fovy. */
static bool split(const char *run, bool is_start, Reader *reader)
{
    const size_t whole = strlen(run);
    for (size_t length = whole; length > 0; length--) {
        char word[LONGEST_WORD + 1] = "";
        memcpy(word, run, length);
        Meaning meaning;
        const bool is_end = length == whole;
        const bool trusted = length >= SHORTEST_PART || text_in(word, "to uv vp") ||
                             (is_start && is_end) ||
                             (is_start && whole > SHORTEST_PART && text_in(word, "u g z i")) ||
                             (is_end && text_in(word, "x y z"));
        if (!trusted || !look_up(word, &meaning))
            continue;
        Reader further = *reader;
        add_word(&further, word, meaning);
        if (is_end || split(run + length, false, &further)) {
            *reader = further;
            return true;
        }
    }
    return false;
}

/* A word ends before a capital that follows a small letter, or that starts one: MVPInverse. */
static bool ends_word(const char *c, const char *end)
{
    if (c == end || !isalpha((unsigned char)*c))
        return true;
    return isupper((unsigned char)*c) &&
           (islower((unsigned char)c[-1]) || (c + 1 < end && islower((unsigned char)c[1])));
}

Phrase vocabulary_read(const char *name, const char *end)
{
    Reader reader = {0};
    for (const char *c = name; c < end;) {
        if (!isalpha((unsigned char)*c)) {
            if (*c == '2' && c > name && c + 1 < end && isalpha((unsigned char)c[1]) &&
                (c[1] | 32) != 'd')
                add_word(&reader, "to", SAYS_JOIN);
            c++;
            continue;
        }
        char run[LONGEST_WORD + 1] = "";
        size_t length = 0;
        do
            run[length++] = (char)tolower((unsigned char)*c++);
        while (length < LONGEST_WORD && !ends_word(c, end));

        if (!split(run, true, &reader))
            add_word(&reader, run, SAYS_UNKNOWN);
    }
    return reader.phrase;
}
