#version 330 core
// How every shader starts on the desktop. Under WebGL it is webgl.glsl.

#define Table usamplerBuffer
#define table_at texelFetch
