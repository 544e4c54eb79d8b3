// The view-space position that the rasteriser interpolates, to judge the methods by.

in vec3 vPosition;
out vec4 oTruth;

void main()
{
    oTruth = vec4(vPosition, 1.0);
}
