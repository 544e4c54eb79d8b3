// What three.js declares for a ShaderMaterial, and its `packing` and `common` chunks. View z is
// negative in front of the camera.

#define saturate(value) clamp(value, 0.0, 1.0)

const float PI = 3.14159265;
const float EPSILON = 1e-6;

uniform mat4 viewMatrix;
uniform vec3 cameraPosition;
uniform bool isOrthographic;
out vec4 pc_fragColor;

// 1 / z runs evenly with depth.
float perspectiveDepthToViewZ(float depth, float near, float far)
{
    return -near * far / mix(far, near, depth);
}

float viewZToPerspectiveDepth(float view_z, float near, float far)
{
    return (far + near * far / view_z) / (far - near);
}

float orthographicDepthToViewZ(float depth, float near, float far)
{
    return -mix(near, far, depth);
}

float viewZToOrthographicDepth(float view_z, float near, float far)
{
    return (-view_z - near) / (far - near);
}

// The depth that is supplied is never packed.
float unpackRGBAToDepth(vec4 texel)
{
    return texel.r;
}

vec4 packDepthToRGBA(float depth)
{
    return vec4(depth);
}

vec3 unpackRGBToNormal(vec3 colour)
{
    return colour + colour - 1.0;
}

vec3 packNormalToRGB(vec3 normal)
{
    return 0.5 * (normalize(normal) + 1.0);
}
