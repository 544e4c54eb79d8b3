#!/usr/bin/env bash
# What `check` learns from the project round one shader, and that it says from where.
# shellcheck source=../support/expect.sh
source "$(dirname "$0")/../support/expect.sh"
# shellcheck source=../support/projects.sh
source "$SOURCE/tests/support/projects.sh"

# The clip range, from the host.
shader gl/shaders/raw.frag 'vec3(2.0 * uv - 1.0, depth)'
shader gl/shaders/remapped.frag
put gl/src/loader.h 'void glClipControl(GLenum origin, GLenum depth);
// glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
const char *help = "call glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE)";
#ifdef GLM_FORCE_DEPTH_ZERO_TO_ONE
#endif'
expect 1 depth-not-remapped check gl/shaders/raw.frag
put gl/src/main.c $'int main(void) {\n    glClipControl(GL_LOWER_LEFT,\n        GL_ZERO_TO_ONE);\n}'
expect 0 "--zero-to-one is from the project: gl/src/main.c:2 has glClipControl" check gl/shaders/raw.frag
expect 1 depth-remapped-twice check gl/shaders/remapped.frag
expect 1 depth-not-remapped check gl/shaders/raw.frag --minus-one-to-one
expect 1 depth-not-remapped check gl/shaders/raw.frag --alone
put gl/src/clear.c 'void clear(void) { glClearDepth(0.0); }'
expect 0 "--reversed-z is from the project: gl/src/clear.c:1" check gl/shaders/raw.frag
put gl/src/clear.c 'void clear(void) { glClearDepth(0.999); }'
expect 0 PASS check gl/shaders/raw.frag
[[ $said != *--reversed-z\ is* ]] || fail "$said"
rm gl/src/clear.c

# Signs that conflict are guesses.
put gl/src/old.c 'void old(void) { glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE); }'
expect 2 "--zero-to-one is only a guess" check gl/shaders/raw.frag
expect 0 PASS check gl/shaders/remapped.frag
rm gl/src/old.c gl/src/main.c
put gl/CMakeLists.txt 'add_compile_definitions(GLM_FORCE_DEPTH_ZERO_TO_ONE)'
expect 0 "gl/CMakeLists.txt:1 has GLM_FORCE_DEPTH_ZERO_TO_ONE" check gl/shaders/raw.frag

# One sample's convention is not another's.
mkdir -p samples/.git
for name in a b c; do
    put samples/$name/main.c 'int main(void) { return 0; }'
    shader samples/$name/light.frag
done
put samples/a/clip.c 'void clip(void) { glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE); }'
expect 1 "samples/a/light.frag:6: error" check samples
[[ $said == *"2 pass, 1 fail"* ]]

# Vulkan's GLSL need not show that it is.
put vk/shaders/light.frag '#version 450
layout(binding = 0) uniform sampler2D depthTexture;
layout(binding = 1) uniform Camera { mat4 invProjection; };
layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 color;
void main() {
    vec4 h = invProjection * vec4(2.0 * uv - 1.0, texture(depthTexture, uv).r, 1.0);
    color = vec4(h.xyz / h.w, 1.0);
}'
put vk/src/vulkan.c 'void make(void) { vkCreateShaderModule(device, &info, 0, &module); }'
expect 0 "--engine vulkan is from the project" check vk/shaders/light.frag
put vk/src/opengl.c 'void make(void) { glCreateShader(GL_FRAGMENT_SHADER); }'
expect 2 "vk/src/vulkan.c:1 has vkCreateShaderModule, but vk/src/opengl.c:1 has" check vk/shaders/light.frag

rm vk/src/opengl.c

# A flipped viewport takes the place of the flip in the projection.
put vk/src/pass.c 'void begin(void) { viewport.height = -(float)extent.height; }'
expect 1 y-flipped check vk/shaders/light.frag
[[ $said == *"vk/src/pass.c:1 has"* ]] || fail "$said"
sed -i 's/2.0 \* uv - 1.0/2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y/' vk/shaders/light.frag
expect 0 PASS check vk/shaders/light.frag
put vk/src/camera.c 'void flip(void) { projection[1][1] *= -1; }'
expect 2 flipped-inverse-projection check vk/shaders/light.frag

# Without GLM's macro, Vulkan stores the z_ndc of OpenGL's projection.
planes() {
    put vk/shaders/z.frag "layout(set = 0, binding = 0) uniform Lens { float near, far; };
layout(location = 0) out float linearDepth;
void main() { float d = gl_FragCoord.z; linearDepth = $1; }"
}
put vk/src/camera.c 'void lens(void) { p = glm::perspective(fov, aspect, near, far); }'
planes '2.0 * near * far / (far + near - d * (far - near))'
expect 0 "vk/src/camera.c:1 has glm::perspective" check vk/shaders/z.frag
planes 'near * far / (far - d * (far - near))'
expect 2 "Add: --bind near=near" check vk/shaders/z.frag
put vk/src/config.h '#define GLM_FORCE_DEPTH_ZERO_TO_ONE'
expect 0 PASS check vk/shaders/z.frag

# The vertex shader, by its name or by what the host loads together.
fragment='uniform sampler2D depthTexture; uniform float near, far; in vec2 uv; in vec3 v1;
void main() {
    float z = near * far / (far - texture(depthTexture, uv).r * (far - near));
    vec3 viewPos = v1 * z;
    gl_FragColor = vec4(viewPos, 1.0);
}'
vertex='uniform mat4 invProjection; in vec2 corner; out vec2 uv; out vec3 v1;
void main() {
    vec4 h = invProjection * vec4(corner, 1.0, 1.0);
    v1 = h.xyz / -h.z;
    uv = 0.5 * corner + 0.5;
    gl_Position = vec4(corner, 0.0, 1.0);
}'
for pair in fog.frag:fog.vert fs_fog.glsl:vs_fog.glsl FogFragment.glsl:FogVertex.glsl \
    frag/fog.glsl:vert/fog.glsl fog_fs.frag:fog_vs.vert; do
    rm -rf rays && put "rays/${pair%:*}" "$fragment"
    expect 2 UNDECIDED check "rays/${pair%:*}"
    put "rays/${pair#*:}" "$vertex"
    expect 0 "vertex shader was taken to be rays/${pair#*:}" check "rays/${pair%:*}"
done
mv rays/fog_vs.vert rays/quad.vert
put rays/main.cpp $'\nProgram fog("quad.vert",\n            "fog_fs.frag");'
expect 0 "rays/main.cpp:2 loads them together" check rays/fog_fs.frag
put rays/quad.vert "${vertex/-h.z/h.z}"
expect 1 FAIL check rays/fog_fs.frag

# An include elsewhere in the tree, unless two are as likely.
mkdir -p parts/.git
put parts/a/lib/remap.glsl 'vec3 remap(vec2 uv, float d) { return 2.0 * vec3(uv, d) - 1.0; }'
shader parts/effects/fog.frag 'remap(uv, depth)'
cp parts/effects/fog.frag parts/effects/joined.frag
sed -i.old '1s|^|#include <lib/remap.glsl>\
|' parts/effects/fog.frag
expect 0 '"lib/remap.glsl" was taken to be parts/a/lib/remap.glsl' check parts/effects/fog.frag
expect 0 "parts/a/lib/remap.glsl declares 'remap'" check parts/effects/joined.frag
mkdir parts/b && cp -r parts/a/lib parts/b
expect 2 "was not found" check parts/effects/fog.frag
expect 2 "'remap' is no function here" check parts/effects/joined.frag
put parts/.viewpos '-I b'
expect 0 PASS check parts/effects/fog.frag

# An include that is undecided alone is judged as a shader uses it, but only for its own lines.
mkdir -p lib/.git
put lib/lift.glsl 'vec3 lift(vec3 p) {
    vec4 h = invProjection * vec4(2.0 * p - 1.0, 1.0);
    return h.xyz / h.w;
}'
expect 2 UNDECIDED check lib/lift.glsl
caller() {
    put lib/fog.frag "uniform sampler2D depthTexture; uniform mat4 invProjection; in vec2 uv;
#include \"lift.glsl\"
void main() { float depth = texture(depthTexture, uv).r; vec3 viewPos = $1; gl_FragColor = viewPos.xyzz; }"
}
caller 'lift(vec3(uv, depth))'
expect 0 "lib/lift.glsl: PASS" check lib/lift.glsl
[[ $said == *"judged as lib/fog.frag uses it"* ]] || fail "$said"
expect 2 UNDECIDED check lib/lift.glsl --alone
caller 'lift(vec3(uv, 1.0 - depth))'
expect 2 UNDECIDED check lib/lift.glsl
caller 'lift(vec3(uv, depth))'
sed -i 's| / h.w||' lib/lift.glsl
expect 1 no-w-divide check lib/lift.glsl

# bgfx keeps the types of varyings in a file of their own.
# shellcheck disable=SC2016
put bgfx/fs_fog.sc '$input v_uv, v_tint
#include <bgfx_shader.sh>
SAMPLER2D(s_depth, 0);
void main() {
    vec3 ndc = vec3(2.0 * v_uv - 1.0, toClipSpaceDepth(texture2D(s_depth, v_uv).x));
    gl_FragColor = vec4(clipToWorld(u_invViewProj, ndc), v_tint.a);
}'
expect 2 "seems to declare 'v_uv'" check bgfx/fs_fog.sc
put bgfx/varying.def.sc $'vec2 v_uv : TEXCOORD0 = vec2(0.0, 0.0);\nvec4 v_tint: COLOR0;'
expect 0 "world position" check bgfx/fs_fog.sc

# Godot's version and renderer. Linear depth by the planes shows the direction of depth.
godot() {
    put godot/project.godot "config_version=5
[application]
config/features=PackedStringArray(\"$1\", \"Forward Plus\")
[rendering]
$2"
}
put godot/addons/x/mist.gdshader 'shader_type spatial;
uniform sampler2D depth_texture : hint_depth_texture;
uniform float near, far;
void fragment() {
    float linear_depth = near * far / (far - texture(depth_texture, SCREEN_UV).r * (far - near));
    ALBEDO = vec3(linear_depth);
}'
put godot/addons/x/sea.gdshader 'shader_type spatial;
uniform sampler2D depth_texture : hint_depth_texture;
void fragment() {
    vec4 h = INV_PROJECTION_MATRIX * vec4(2.0 * vec3(SCREEN_UV, texture(depth_texture, SCREEN_UV).r) - 1.0, 1.0);
    ALBEDO = h.xyz / h.w;
}'
godot 4.2 ''
expect 0 "godot/project.godot names Godot 4.2" check godot/addons/x/mist.gdshader
expect 1 "mist.gdshader:5: error: right today, but breaks with --reversed-z" check godot --reversed-z
godot 4.3 ''
expect 1 reversed-z check godot/addons/x/mist.gdshader
expect 1 depth-remapped-twice check godot/addons/x/sea.gdshader
godot 4.3 'renderer/rendering_method="gl_compatibility"'
expect 0 "names the Compatibility renderer" check godot/addons/x/sea.gdshader
expect 1 reversed-z check godot/addons/x/mist.gdshader
godot '4.3", "GL Compatibility' ''
expect 2 "--minus-one-to-one is only a guess" check godot/addons/x/sea.gdshader
put godot/project.godot 'config_version=4'
expect 0 "Engine:   godot3" check godot/addons/x/sea.gdshader

# Unity, Bevy and three.js, for shaders that do not show it themselves.
put unity/Assets/z.hlsl 'float near, far;
float LinearDepth(float depth) { return near * far / (near + depth * (far - near)); }'
put unity/ProjectSettings/ProjectVersion.txt 'm_EditorVersion: 2022.3.1f1'
expect 0 "names Unity 2022.3.1" check unity/Assets/z.hlsl
put unity/ProjectSettings/ProjectSettings.asset '  m_BuildTargetGraphicsAPIs:
  - m_BuildTarget: WindowsStandaloneSupport
    m_APIs: 11000000
    m_Automatic: 0'
expect 1 "ProjectSettings.asset lists OpenGL" check unity/Assets/z.hlsl
put bevy/assets/z.wgsl 'fn linear_depth(depth: f32, near: f32) -> f32 { return near / depth; }'
put bevy/Cargo.toml $'[dependencies]\nbevy_egui = "0.30"\nbevy = { version = "0.15" }'
expect 0 "bevy/Cargo.toml names Bevy 0.15" check bevy/assets/z.wgsl
put bevy/assets/lens.wgsl '#define_import_path game::lens
fn linear_depth(depth: f32) -> f32 { return -(view.view_from_clip * vec4(0.0, 0.0, depth, 1.0)).z; }'
put bevy/assets/fog.wgsl '#import bevy_pbr::prepass_utils::prepass_depth
#import game::lens::linear_depth
@fragment fn fragment(@builtin(position) p: vec4f) -> @location(0) vec4f { return vec4f(linear_depth(prepass_depth(p, 0u))); }'
expect 1 no-w-divide check bevy/assets/fog.wgsl
put bevy/src/main.rs 'fn camera() { let lens = Projection::Orthographic(default()); }'
expect 2 "It is right if the camera is orthographic" check bevy/assets/fog.wgsl
shader web/src/fog.frag
put web/package.json '{"dependencies": {"three": "^0.170.0"}}'
expect 0 "web/package.json names three.js 0.170.0" check web/src/fog.frag

# A shader's own planes are right if the host has them too.
put planes/shaders/z.frag 'const float near = 0.5, far = 80.0;
void main() { gl_FragColor = vec4(near * far / mix(far, near, gl_FragCoord.z)); }'
put planes/src/main.cpp 'int main() { lens = glm::perspective(glm::radians(45.0f), w / h, 0.5f, 800.0f); }'
expect 2 "Add: --near 0.5 --far 80" check planes/shaders/z.frag
for host in 'lens = glm::perspective(glm::radians(45.0f), ratio(w, h), 0.5f, 80.f);' \
    $'#define Z_NEAR 0.5\nconst float farPlane = 8e1f;'; do
    put planes/src/lens.cpp "$host"
    expect 0 "Its near and far are the host's: planes/src/lens.cpp:" check planes/shaders/z.frag
done
expect 2 UNDECIDED check planes/shaders/z.frag --alone

# An include with none of its engine's names is known by its extension.
put lone/lift.gdshaderinc 'vec3 lift(vec2 uv, float depth, mat4 inv_projection) {
    vec4 h = inv_projection * vec4(2.0 * uv - 1.0, 2.0 * depth - 1.0, 1.0);
    return h.xyz / h.w;
}'
expect 1 depth-remapped-twice check lone/lift.gdshaderinc

# Another shader shows that the depth texture holds z / w.
shader own/light.frag 'vec3(2.0 * uv - 1.0, depth)'
put own/shadow.frag 'in vec4 clip; void main() { gl_FragDepth = clip.z / clip.w; }'
expect 1 depth-not-remapped check own/light.frag
mv own/shadow.frag own/mesh.frag
expect 2 "own/mesh.frag:1 stores z / w as depth" check own/light.frag
[[ $said == *"holds ndc-z"* ]] || fail "$said"

# A Unity script shows how long its rays are.
put rays/Assets/fog.hlsl 'sampler2D _CameraDepthTexture;
float4 frag(float2 uv : TEXCOORD0, float3 ray : TEXCOORD1) : SV_Target {
    float3 worldPos = _WorldSpaceCameraPos + ray * LinearEyeDepth(tex2D(_CameraDepthTexture, uv).r);
    return worldPos.xyzz;
}'
put rays/Assets/Fog.cs 'material.SetMatrix("_FrustumRays", Corners(camera.fieldOfView, camera.farClipPlane));'
expect 2 "holds world-ray" check rays/Assets/fog.hlsl
put rays/Assets/Fog.cs 'material.SetMatrix("_FrustumRays", Corners(camera.fieldOfView));'
expect 0 "Its ray was taken to end at z = 1: rays/Assets/Fog.cs:1" check rays/Assets/fog.hlsl

# A Unity script shows which of its projections it sends.
put script/Assets/fog.hlsl 'float4x4 _InvVP; sampler2D _CameraDepthTexture;
float4 frag(float2 uv : TEXCOORD0) : SV_Target {
    float4 h = mul(_InvVP, float4(2 * uv - 1, tex2D(_CameraDepthTexture, uv).r, 1));
    return h / h.w;
}'
expect 2 "as from GL.GetGPUProjectionMatrix(p, false)" check script/Assets/fog.hlsl
put script/Assets/Fog.cs 'var p = GL.GetGPUProjectionMatrix(camera.projectionMatrix, false);
material.SetMatrix("_InvVP", (p * camera.worldToCameraMatrix).inverse);'
expect 0 "script/Assets/Fog.cs:1 has GetGPUProjectionMatrix" check script/Assets/fog.hlsl
sed -i 's/2 \* uv - 1/float2(2, -2) * uv + float2(-1, 1)/' script/Assets/fog.hlsl
expect 1 y-flipped check script/Assets/fog.hlsl
sed -i 's/false/true/' script/Assets/Fog.cs
expect 0 PASS check script/Assets/fog.hlsl

# A convention that the host would show, and does not, is no excuse.
put plain/shaders/z.glsl 'float viewZ(mat4 proj, float depth) { return -proj[3].z / (depth + proj[2].z); }'
expect 2 "It is right if it is for Vulkan" check plain/shaders/z.glsl
put plain/src/main.c 'int main(void) { glCreateShader(GL_FRAGMENT_SHADER); }'
expect 1 depth-not-remapped check plain/shaders/z.glsl
put less/shaders/z.hlsl 'float near, far;
Texture2D depth;
float4 main(float4 p : SV_Position) : SV_Target { return near * far / lerp(near, far, depth[p.xy].r); }'
put less/src/main.cpp 'int main() { desc.DepthFunc = D3D11_COMPARISON_LESS; }'
expect 1 reversed-z check less/shaders/z.hlsl
put less/src/scene.cpp 'void scene() { desc.DepthFunc = D3D11_COMPARISON_GREATER; }'
expect 2 "It is right if depth is reversed" check less/shaders/z.hlsl
rm less/src/scene.cpp
put less/src/Game.cs 'using Microsoft.Xna.Framework;'
expect 2 "It is right if depth holds 1-depth" check less/shaders/z.hlsl
shader glm/shaders/rows.frag
sed -i 's/invProjection \* \(vec4.*\);/\1 * invProjection;/' glm/shaders/rows.frag
expect 2 "transposed-inverse-projection" check glm/shaders/rows.frag
put glm/src/main.cpp 'int main() { lens = glm::perspective(fov, aspect, n, f); }'
expect 1 transposed check glm/shaders/rows.frag

# A host uploads all its matrices in one order, which its other shaders show.
put order/shaders/lift.hlsl 'float4x4 InvProj;
float3 ViewPos(float2 uv, float depth) {
    float4 h = mul(InvProj, float4(float2(2, -2) * uv + float2(-1, 1), depth, 1));
    return h.xyz / h.w;
}'
expect 2 "transposed-inverse-projection" check order/shaders/lift.hlsl
put order/shaders/mesh.hlsl 'float4 main(float4 p : POSITION) : SV_Position { return mul(WorldViewProj, p); }'
expect 0 "put the matrix first, as order/shaders/mesh.hlsl:1 does" check order/shaders/lift.hlsl
put order/shaders/mesh.hlsl 'float4 main(float4 p : POSITION) : SV_Position { return mul(p, WorldViewProj); }'
expect 1 transposed check order/shaders/lift.hlsl
put order/shaders/sky.hlsl 'float4 main(float4 p : POSITION) : SV_Position { return mul(ViewProj, p); }'
expect 2 "transposed-inverse-projection" check order/shaders/lift.hlsl
rm -r glm/src
put glm/shaders/mesh.vert 'void main() { gl_Position = projection * view * vec4(p, 1.0); }'
expect 1 transposed check glm/shaders/rows.frag

# A project's own ReShade.fxh is what runs, and an effect that asks which way depth runs must suit both.
put reshade/fog.fx '#include "ReShade.fxh"
float4 Fog(float2 uv : TEXCOORD) : SV_Target { return ReShade::GetLinearizedDepth(uv); }'
expect 0 PASS check reshade/fog.fx
[[ $said != *"read without"* ]] || fail "$said"
put reshade/ReShade.fxh 'namespace ReShade { float GetLinearizedDepth(float2 uv) {
    float d = tex2D(DepthBuffer, uv).x;
#if RESHADE_DEPTH_INPUT_IS_REVERSED
    d = 1 - d;
#endif
    return d / lerp(RESHADE_DEPTH_LINEARIZATION_FAR_PLANE, 1, d);
} }'
expect 0 PASS check reshade/fog.fx
sed -i 's/d = 1 - d;//' reshade/ReShade.fxh
expect 1 reversed-z check reshade/fog.fx

# With a flipped viewport, which no shader shows, this vertex shader's uv is the right way up.
put upright/quad.vert 'layout(location = 0) out vec2 uv;
void main() { uv = vec2(gl_VertexIndex & 1, gl_VertexIndex / 2); gl_Position = vec4(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, 0.0, 1.0); }'
put upright/quad.frag 'layout(set = 0, binding = 0) uniform sampler2D depth;
layout(set = 0, binding = 1) uniform Camera { mat4 invProj; };
layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 o;
void main() { o = invProj * vec4(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, texture(depth, uv).r, 1.0); o /= o.w; }'
expect 2 "Add: --bind invProj=flipped-inverse-projection" check upright/quad.frag
