#version 300 es
// How every shader starts under WebGL. On the desktop it is desktop.glsl.
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp usampler2D;
precision highp sampler2DShadow;
precision highp sampler2DArray;
precision highp sampler3D;

#define Table usampler2D
#define table_at(table, index) texelFetch(table, ivec2((index) & 2047, (index) >> 11), 0)
