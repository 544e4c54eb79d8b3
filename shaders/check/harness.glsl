// Comes before a user's shader, which src/lang/harness.c has rewritten to call these. The shader
// never sees gl_FragCoord: all its inputs derive from viewpos_pixel, so a fragment can stand for
// any pixel.

const int VIEWPOS_MOST_LOOPS = 30000; // below the 65,535 at which llvmpipe leaves a loop unasked
const int VIEWPOS_PROBES = 4;

// What is written: the value and a status, for each pixel; or a survey of every site at a few
// pixels, with all of the value, or facts about it. src/check/user_run.h has the same numbers.
const int VIEWPOS_FRAME = 0, VIEWPOS_SURVEY_VALUES = 1, VIEWPOS_SURVEY_FACTS = 2;
const float VIEWPOS_DROPPED = 0.0, VIEWPOS_KEPT = 1.0, VIEWPOS_ENDLESS = 2.0;

uniform sampler2D viewpos_depth;
uniform int viewpos_mode;
uniform ivec4 viewpos_choice; // the variable, its last site, its life, and whether to hurry
uniform ivec2 viewpos_probes[VIEWPOS_PROBES];

layout(location = 0) out vec4 viewpos_result;

vec4 viewpos_pixel; // its centre, its depth, and 1
ivec4 viewpos_wanted;
int viewpos_life = 0, viewpos_steps = 0, viewpos_loops = 0;
bool viewpos_discarded = false;
vec4 viewpos_value = vec4(0.0);
ivec4 viewpos_kept = ivec4(-1, 0, 0, 0); // the site; and by then the steps, loops and any discard

// A survey has a 2x2 block of fragments for each site, life and probe, so that derivatives work.
int viewpos_surveyed_site()
{
    return viewpos_mode == VIEWPOS_FRAME ? 0 : int(gl_FragCoord.x) / 2;
}

void viewpos_begin(int variable)
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    viewpos_wanted = viewpos_choice;
    if (viewpos_mode != VIEWPOS_FRAME) {
        int row = pixel.y / 2;
        viewpos_wanted = ivec4(variable, viewpos_surveyed_site(), row / VIEWPOS_PROBES + 1,
                               int(viewpos_mode == VIEWPOS_SURVEY_VALUES));
        pixel = min(viewpos_probes[row % VIEWPOS_PROBES] + (pixel & 1),
                    textureSize(viewpos_depth, 0) - 1);
    }
    viewpos_pixel = vec4(vec2(pixel) + 0.5, texelFetch(viewpos_depth, pixel, 0).r, 1.0);
}

// Every varying that can be supplied is affine in the pixel and its depth, or a ratio of two such.
vec4 viewpos_vector(mat4 feed)
{
    return feed * viewpos_pixel;
}

float viewpos_scalar(mat4 feed)
{
    vec4 h = feed * viewpos_pixel;
    return h.y == 1.0 ? h.x : h.x / h.y;
}

// `tap` is the site, its variable, and whether that starts a new life here. A frame keeps the last
// write, and a survey the first of its own site.
void viewpos_keep(ivec3 tap, vec4 value)
{
    bool same = tap.y == viewpos_wanted.x;
    viewpos_life += same ? tap.z : 0;
    viewpos_steps++;
    bool wanted = viewpos_mode == VIEWPOS_FRAME ? tap.x <= viewpos_wanted.y
                                                : tap.x == viewpos_wanted.y && viewpos_kept.x < 0;
    wanted = wanted && same && max(viewpos_life, 1) == viewpos_wanted.z;
    viewpos_value = wanted ? value : viewpos_value;
    viewpos_kept = wanted ? ivec4(tap.x, viewpos_steps, viewpos_loops, int(viewpos_discarded))
                          : viewpos_kept;
}

void viewpos_keep(ivec3 tap, vec3 value)
{
    viewpos_keep(tap, vec4(value, 1.0));
}

void viewpos_keep(ivec3 tap, float value)
{
    viewpos_keep(tap, vec4(value, value, value, 1.0));
}

// In a hurry, no loop runs once the value is in hand.
bool viewpos_may_loop()
{
    bool done = viewpos_wanted.w != 0 && viewpos_kept.x >= 0;
    return !done && ++viewpos_loops < VIEWPOS_MOST_LOOPS;
}

void viewpos_end()
{
    bool reached = viewpos_kept.x >= 0, endless = viewpos_loops >= VIEWPOS_MOST_LOOPS;
    float status = reached && viewpos_kept.w == 0 ? VIEWPOS_KEPT : VIEWPOS_DROPPED;
    viewpos_result = vec4(viewpos_value.xyz, endless ? VIEWPOS_ENDLESS : status);
    if (viewpos_mode == VIEWPOS_SURVEY_VALUES)
        viewpos_result = reached ? viewpos_value : vec4(3e38);
    if (viewpos_mode == VIEWPOS_SURVEY_FACTS)
        viewpos_result = vec4(float(reached), vec2(viewpos_kept.yz), float(endless));
}

// Functions of later versions, for a driver that stops at 330.
#if __VERSION__ < 400
#define fma(a, b, c) ((a) * (b) + (c))
#define textureGather viewpos_gather
vec4 viewpos_gather(sampler2D image, vec2 uv, int channel)
{
    vec2 reach = 0.5 / vec2(textureSize(image, 0));
    return vec4(texture(image, uv + reach * vec2(-1.0, 1.0))[channel],
                texture(image, uv + reach)[channel],
                texture(image, uv + reach * vec2(1.0, -1.0))[channel],
                texture(image, uv - reach)[channel]);
}

vec4 viewpos_gather(sampler2D image, vec2 uv)
{
    return viewpos_gather(image, uv, 0);
}
#endif
#if __VERSION__ < 450
#define dFdxFine dFdx
#define dFdyFine dFdy
#define dFdxCoarse dFdx
#define dFdyCoarse dFdy
#endif
