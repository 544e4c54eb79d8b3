// The built-ins of Godot 4's spatial shaders, under the Forward+ renderer.

#define RENDERER_COMPATIBILITY 0
#define RENDERER_MOBILE 1
#define RENDERER_FORWARD_PLUS 2
#define CURRENT_RENDERER RENDERER_FORWARD_PLUS

const float PI = 3.14159265;
const float TAU = 6.28318531;
const float E = 2.71828183;
const float CLIP_SPACE_FAR = 0.0;
const bool OUTPUT_IS_SRGB = false;
const bool FRONT_FACING = true;
const int VIEW_INDEX = 0;
const vec3 EYE_OFFSET = vec3(0.0);

uniform mat4 PROJECTION_MATRIX;
uniform mat4 INV_PROJECTION_MATRIX;
uniform mat4 VIEW_MATRIX;
uniform mat4 INV_VIEW_MATRIX;
uniform mat4 MODEL_MATRIX;
uniform vec3 CAMERA_POSITION_WORLD;
uniform vec3 CAMERA_DIRECTION_WORLD;
uniform vec3 NODE_POSITION_WORLD;
uniform vec2 VIEWPORT_SIZE;
uniform vec2 SCREEN_PIXEL_SIZE;
uniform float TIME;

in vec4 FRAGCOORD;
in vec4 COLOR;
in vec2 SCREEN_UV;
in vec2 UV;
in vec2 UV2;
in vec3 VERTEX;
in vec3 VIEW;
in vec3 NORMAL;
in vec3 TANGENT;
in vec3 BINORMAL;

out vec3 ALBEDO;
out vec3 EMISSION;
mat4 MODELVIEW_MATRIX;
vec4 POSITION;
vec4 FOG;
vec3 NORMAL_MAP;
vec3 BACKLIGHT;
vec3 LIGHT_VERTEX;
float ALPHA;
float ALPHA_SCISSOR_THRESHOLD;
float DEPTH;
float METALLIC;
float ROUGHNESS;
float SPECULAR;
float AO;
float RIM;
float NORMAL_MAP_DEPTH;
