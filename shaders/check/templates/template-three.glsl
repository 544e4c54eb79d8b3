// @WHAT from depth: the fragmentShader of a three.js ShaderMaterial.
// Put it on a PlaneGeometry(2, 2) with frustumCulled = false, and render that with the scene's camera:
//   vertexShader: 'varying vec2 vUv; void main() { vUv = uv; gl_Position = vec4(position.xy, 0, 1); }'
//   uniforms: { tDepth: { value: renderTarget.depthTexture } }
// `viewpos check` has run this, and so has three.js r187.

uniform sampler2D tDepth;
uniform mat4 projectionMatrix; // three.js sets it, but declares it only for vertex shaders
varying vec2 vUv;

void main()
{
    float depth = texture2D(tDepth, vUv).r;
    vec4 h = inverse(projectionMatrix) * vec4(2.0 * vUv - 1.0, @Z_NDC, 1.0);
    vec3 viewPosition = h.xyz / h.w;@view@world
    gl_FragColor = vec4(viewPosition, 1.0);@view
    vec3 worldPosition = transpose(mat3(viewMatrix)) * viewPosition + cameraPosition;@world
    gl_FragColor = vec4(worldPosition, 1.0);@world
    float linearDepth = -h.z / h.w;@linear
    gl_FragColor = vec4(vec3(linearDepth), 1.0);@linear
}
