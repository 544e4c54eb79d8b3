// One triangle that covers the viewport, with no vertex buffer.

void main()
{
    gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 0.0, 1.0);
#ifdef RELAY_UNIFORMS // see src/gl/relay.h
    RELAY_UNIFORMS
#endif
}
