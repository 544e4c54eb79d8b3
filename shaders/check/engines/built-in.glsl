// The built-in functions of all three languages, in terms of the few in src/lang/built_in.c.
// T is no type, so an argument keeps its own; and an operator works component by component.

T mix(T a, T b, T t) { return a * (1.0 - t) + b * t; }
T lerp(T a, T b, T t) { return a + (b - a) * t; }
T clamp(T x, T low, T high) { return min(max(x, low), high); }
T saturate(T x) { return clamp(x, 0.0, 1.0); }
T step(T edge, T x) { return 1.0 - (x < edge); }
T smoothstep(T low, T high, T x)
{
    T t = saturate((x - low) / (1.0 * high - low));
    return t * t * (3.0 - 2.0 * t);
}
T fma(T a, T b, T c) { return a * b + c; }
T mad(T a, T b, T c) { return a * b + c; }
T rcp(T x) { return 1.0 / x; }
T inversesqrt(T x) { return 1.0 / sqrt(x); }
T inverseSqrt(T x) { return 1.0 / sqrt(x); }
T rsqrt(T x) { return 1.0 / sqrt(x); }
T sign(T x) { return 0 * x + (x > 0) - (x < 0); }
T ceil(T x) { return -floor(-x); }
T round(T x) { return floor(x + 0.5); }
T roundEven(T x) { return round(x); }
T fract(T x) { return x - floor(x); }
T frac(T x) { return x - floor(x); }
T mod(T x, T y) { return x - y * floor(1.0 * x / y); }
T fmod(T x, T y) { return x - y * trunc(1.0 * x / y); }
T exp(T x) { return exp2(x * 1.4426950408889634); }
T log(T x) { return log2(x) * 0.6931471805599453; }
T log10(T x) { return log2(x) * 0.3010299956639812; }
T ldexp(T x, T power) { return x * exp2(power); }
T radians(T angle) { return angle * 0.017453292519943295; }
T degrees(T angle) { return angle * 57.29577951308232; }
T atan(T x) { return atan2(x, 1.0); }
T sinh(T x) { return 0.5 * (exp(x) - exp(-x)); }
T cosh(T x) { return 0.5 * (exp(x) + exp(-x)); }
T tanh(T x) { return sinh(x) / cosh(x); }
void sincos(T x, out T sine, out T cosine) { sine = sin(x); cosine = cos(x); }
T modf(T x, out T whole) { whole = trunc(x); return x - whole; }
T isnan(T x) { return not(equal(x, x)); }
T isinf(T x) { return abs(x) > 3.4e38; }
T fwidth(T x) { return abs(dFdx(x)) + abs(dFdy(x)); }

T lessThan(T a, T b) { return a < b; }
T lessThanEqual(T a, T b) { return a <= b; }
T greaterThan(T a, T b) { return a > b; }
T greaterThanEqual(T a, T b) { return a >= b; }
T notEqual(T a, T b) { return not(equal(a, b)); }
void clip(T x) { if (any(x < 0.0)) discard; }

// Every thread reads the same depth here, so the least or greatest of a group is this thread's own.
void atomicMin(out T memory, T x) { memory = x; }
void atomicMax(out T memory, T x) { memory = x; }
void atomicStore(out T memory, T x) { memory = x; }
void InterlockedMin(out T memory, T x) { memory = x; }
void InterlockedMax(out T memory, T x) { memory = x; }
T WaveActiveMin(T x) { return x; }
T WaveActiveMax(T x) { return x; }
T subgroupMin(T x) { return x; }
T subgroupMax(T x) { return x; }

T dot(T a, T b) { return viewpos_sum(a * b); }
T length(T v) { return sqrt(dot(v, v)); }
T distance(T a, T b) { return length(a - b); }
T normalize(T v) { T direction = viewpos_direction(v); return direction / length(direction); }
T cross(vec3 a, vec3 b) { return a.yzx * b.zxy - a.zxy * b.yzx; }
T reflect(T incident, T normal) { return incident - 2.0 * dot(normal, incident) * normal; }
T faceforward(T normal, T incident, T reference) { return dot(reference, incident) < 0.0 ? normal : -normal; }
T refract(T incident, T normal, T ratio)
{
    T cosine = dot(normal, incident), k = 1.0 - ratio * ratio * (1.0 - cosine * cosine);
    return k < 0.0 ? 0.0 * incident : ratio * incident - (ratio * cosine + sqrt(k)) * normal;
}
T outerProduct(vec2 c, vec2 r) { return mat2(c * r.x, c * r.y); }
T outerProduct(vec3 c, vec3 r) { return mat3(c * r.x, c * r.y, c * r.z); }
T outerProduct(vec4 c, vec4 r) { return mat4(c * r.x, c * r.y, c * r.z, c * r.w); }
