// Follows the user's file, in a program of its own, so that no name of theirs meets one of ours.
#undef main

uniform sampler2D viewpos_host_depth;
uniform vec2 viewpos_host_size;

layout(location = 0) out vec4 viewpos_host_position;

void main()
{
    vec3 viewpos_host_result =
        reconstruct(gl_FragCoord.xy / viewpos_host_size,
                    texelFetch(viewpos_host_depth, ivec2(gl_FragCoord.xy), 0)[0]);
    viewpos_host_position = vec4(viewpos_host_result, 1.0);
}
