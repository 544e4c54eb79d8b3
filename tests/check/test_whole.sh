#!/usr/bin/env bash
# `check` on whole shaders, as people have them. The verdicts are model-labelled.
# shellcheck source=../support/expect.sh
source "$(dirname "$0")/../support/expect.sh"
cp -r "$SOURCE"/tests/data/whole/* .

# judge FILE ENGINE COMPUTES VALUE VERDICT OPTION...: the first three are what must be found.
judge() {
    [[ $1 != *.wgsl || -z ${VIEWPOS_NO_NAGA:-} ]] || return 0
    local status=0 found
    "$VIEWPOS" check "$1" --json --size 160x90 "${@:6}" >c.json || status=$?
    found=$(tr -d '",' <c.json | awk '/^  (engine|computes|value):/ { printf "%s ", $2 }
        /^  mistakes: \[$/ { inside = 1; next } /^  \]/ { inside = 0 } inside { printf "%s+", $1 }
        /^  pass: true/ { pass = "pass+" } END { print pass }')
    [[ $found == "$2 $3 $4 $5+" && $status == "$([[ $5 == pass ]] && echo 0 || echo 1)" ]] ||
        fail "$*: status $status, and: $found"
}

while read -ra row; do
    judge "${row[@]}"
done <<'END'
a02.frag            opengl    world  result      linearised-before-inverse
a03.hlsl            d3d       world  main        y-flipped
a03.hlsl            d3d       world  main        pass --bind InvViewProj=flipped-inverse-view-projection
a04.gdshader        godot     world  ALBEDO      stale-w
a05.wgsl            bevy      view   fragment    pass
a05.wgsl            bevy      view   fragment    pass --jitter 0.3,0.1 --oblique 0,0.3,-1,-2
a06.frag            opengl    linear o_value     scaled
a08.shader          unity     linear shade       pass
a08.shader          unity     linear shade       pass --no-reversed-z
a11.wgsl            webgpu    linear main        wrong-near-far
a12.frag            opengl    view   result      distance-as-z
a13.frag            three     view   gl_FragColor pass
a14.shader          unity     world  shade       reversed-z --bind _ClipToWorld=gl-inverse-view-projection
a15.frag            opengl    view   result      fov-scale
a17.hlsl            d3d       view   EyePoint    transposed
a17.hlsl            d3d       view   EyePoint    pass --bind InvProj=transposed-inverse-projection
a18.frag            vulkan    view   outValue    pass
a18.frag            webgpu    view   outValue    y-flipped --engine webgpu
a21.frag            opengl    view   eyePoint    half-pixel
a26.hlsl            unreal    linear main        pass
a26.hlsl            unreal    linear main        pass --ortho -4,4,-3,3
b01.frag            opengl    world  worldPos    depth-not-remapped
b01.frag            opengl    view   eye         pass --zero-to-one --value eye
b02.frag            opengl    view   reconstruct pass
built-in.shader     unity     world  wpos        pass
composite.fsh       minecraft world  worldPos    pass
composite.fsh       minecraft world  feetPlayerPos pass --value feetPlayerPos
composite.fsh       minecraft view   viewPos     pass --computes view
d3d12.hlsl          d3d       view   viewPos     pass
frustum-ray.shader  unity     world  wsPos       pass
gl-ssao.frag        opengl    view   Pos         pass
viewport.frag       opengl    world  o           pass --depth-range 0.2,0.9
wgpu.wgsl           webgpu    view   out.color   pass
deferred.hlsl       d3d       world  position    pass
deferred.wgsl       webgpu    world  position    y-flipped
degrees.frag        opengl    view   p           pass --fov 35
fixed-function.frag opengl    view   gl_FragColor no-w-divide
fog.gdshader        godot     world  world_position pass
fog.gdshader        godot     linear linear_depth pass --computes linear
hidpi.frag          opengl    view   result      pixel-scale
lone.glsl           opengl    world  WorldPosFromDepth pass
lone-linear.glsl    opengl    linear linearize   depth-not-remapped+scaled
lone.wgsl           webgpu    linear linear_depth pass
misnamed.frag       opengl    view   o           projection-not-inverted
modern.frag         opengl    world  s.P         view-not-inverted
mystery.frag        opengl    view   q           pass --bind m1=inverse-projection
own-depth.frag      opengl    linear LinearizeDepth pass --far 100
own-depth.frag      opengl    linear LinearizeDepth wrong-near-far
post.usf            unreal    linear SceneDepth  pass
prepass.wgsl        bevy      world  behind      pass
ray-length.frag     opengl    linear result      z-as-distance
sky-constant.frag   opengl    view   viewPosition pass
ssao.frag           opengl    view   here        pass
ssao.frag           opengl    view   lift        pass --value lift
ssao.frag           opengl    view   here        depth-not-remapped --define ZERO_TO_ONE
subpass.frag        vulkan    world  pos         pass
three-ssao.frag     three     linear viewZ       pass --define PERSPECTIVE_CAMERA=1
urp.shader          unity     world  worldPos    pass
water.gdshader      godot     linear depth       depth-remapped-twice
water.shader        unity     linear sceneZ      pass
webgl1.frag         opengl    world  pos         pass
xna.fx              d3d       view   VSPositionFromDepth pass --handedness right
END

# What the report says.
small=(--size 160x90)
expect 1 "b01.frag:20: the value is made here" check b01.frag "${small[@]}"
[[ $said == *"fs_in.uv = uv"* && $said == *"Harmless: "*gNormal* && $said == *"Renderer: "* ]]
[[ $said == *"drops surfaces from z = 50"* && $said != *"Other cameras"* ]] || fail "$said"
expect 1 "lib/position.glsl:13: the value is made here" check ssao.frag --zero-to-one "${small[@]}"
expect 1 "which is 1 / far" check a06.frag "${small[@]}"
expect 1 "near were 0.1 and far were 100;" check own-depth.frag "${small[@]}"
expect 1 "as if the image were 1000x600" check hidpi.frag "${small[@]}"
expect 1 "Or it is the host: it may upload the transpose" check a17.hlsl "${small[@]}"
expect 1 "undefined: PERSPECTIVE_CAMERA" check three-ssao.frag "${small[@]}"
expect 0 "Tested:   from z = 0.1" check a13.frag "${small[@]}"
expect 0 "w rounds to 0" check b02.frag --near 0.0001 --far 10000 "${small[@]}"
sed 's/eyeZ \/ zoom/eyeZ * eyeZ/' a13.frag >odd.frag
expect 1 "Its z is right, and points land" check odd.frag "${small[@]}"

# What cannot be told is asked for, and a wrong --bind is refused.
expect 2 "add --bind m1=ROLE" check mystery.frag
expect 2 "--bind _ClipToWorld=gl-inverse-view-projection if" check a14.shader
expect 2 "the inputs are " check mystery.frag --bind m2=view
expect 2 "that is 1 number, and m1 holds 16" check mystery.frag --bind m1=near
expect 2 "did you mean near?" check a06.frag --bind u_near=naer
expect 2 "a uniform cannot change" check a06.frag --bind u_near=depth
expect 2 "--value nowhere" check a06.frag --value nowhere
expect 2 "has no such function" check a06.frag --entry nowhere
expect 2 "need --shader" render --value p -o a.png

# Compilers' messages keep the user's file and line, through includes and translators.
sed -i 's/return h.xyz/return g.xyz/' lib/position.glsl
expect 2 "lib/position.glsl:13: " check ssao.frag
sed 's/stored, 1.0), Inv/lost, 1.0), Inv/' a03.hlsl >bad.hlsl
expect 2 "bad.hlsl:13: 'lost'" check bad.hlsl
sed 's/stored, 1.0);/lost, 1.0);/' a05.wgsl >bad.wgsl
[[ -n ${VIEWPOS_NO_NAGA:-} ]] || expect 2 "bad.wgsl:14: " check bad.wgsl

# GLSL needs no other program. A translator that is missing, hangs or crashes is named.
mkdir fake scratch
PATH=$PWD/fake expect 0 PASS check subpass.frag "${small[@]}"
PATH=$PWD/fake expect 2 "needs glslangValidator, which is not on the PATH; install glslang-tools" check a03.hlsl
printf '#!/bin/sh\nkill -SEGV $$\n' >fake/spirv-cross
printf '#!/bin/sh\nsleep 100\n' >fake/naga
chmod +x fake/*
TMPDIR=$PWD/scratch PATH=$PWD/fake:$PATH expect 2 "spirv-cross crashed" check a03.hlsl
TMPDIR=$PWD/scratch PATH=$PWD/fake:$PATH expect 2 "naga did not finish" check a05.wgsl
rmdir scratch

# A driver like macOS's gives the same verdicts.
export MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=330 MESA_EXTENSION_OVERRIDE=-GL_ARB_clip_control
judge urp.shader unity world worldPos pass
judge modern.frag opengl world s.P view-not-inverted
judge b01.frag opengl world worldPos pass --reversed-z
judge b02.frag opengl view reconstruct depth-remapped-twice --reversed-z
