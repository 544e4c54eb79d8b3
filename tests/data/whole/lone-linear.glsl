float linearize(float d, float zNear, float zFar)
{
    return (2.0 * zNear) / (zFar + zNear - d * (zFar - zNear));
}
