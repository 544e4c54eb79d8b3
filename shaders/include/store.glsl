// Logarithmic depth, which a fragment shader must write for itself. Even a write that is never run
// would make depth undefined, so this is the one place where a plain `if` will not do.

uniform float uLogRange;

void store_depth()
{
#if LOG_DEPTH
    gl_FragDepth = log2(1.0 + 1.0 / gl_FragCoord.w) / uLogRange;
#endif
}
