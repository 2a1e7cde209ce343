/* The vectors of math3d.h, which includes this file once for each M3D_REAL. */

static inline void m3dLoadVector2(M3D_REAL v[2], M3D_REAL x, M3D_REAL y)
{
    v[0] = x;
    v[1] = y;
}

static inline void m3dLoadVector3(M3D_REAL v[3], M3D_REAL x, M3D_REAL y, M3D_REAL z)
{
    m3dLoadVector2(v, x, y);
    v[2] = z;
}

static inline void m3dLoadVector4(M3D_REAL v[4], M3D_REAL x, M3D_REAL y, M3D_REAL z, M3D_REAL w)
{
    m3dLoadVector3(v, x, y, z);
    v[3] = w;
}

#define M3D_ARITHMETIC(N) \
    static inline void m3dCopyVector##N(M3D_REAL out[N], const M3D_REAL v[N]) \
    { \
        for (int i = 0; i < N; i++) out[i] = v[i]; \
    } \
    static inline void m3dAddVectors##N(M3D_REAL out[N], const M3D_REAL a[N], const M3D_REAL b[N]) \
    { \
        for (int i = 0; i < N; i++) out[i] = a[i] + b[i]; \
    } \
    static inline void m3dSubtractVectors##N(M3D_REAL out[N], const M3D_REAL a[N], const M3D_REAL b[N]) \
    { \
        for (int i = 0; i < N; i++) out[i] = a[i] - b[i]; \
    } \
    static inline void m3dScaleVector##N(M3D_REAL v[N], M3D_REAL factor) \
    { \
        for (int i = 0; i < N; i++) v[i] *= factor; \
    }
M3D_ARITHMETIC(2)
M3D_ARITHMETIC(3)
M3D_ARITHMETIC(4)
#undef M3D_ARITHMETIC

static inline M3D_REAL m3dDotProduct(const M3D_REAL a[3], const M3D_REAL b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static inline void m3dCrossProduct(M3D_REAL out[3], const M3D_REAL a[3], const M3D_REAL b[3])
{
    m3dLoadVector3(out, a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
}

static inline M3D_REAL m3dGetVectorLengthSquared(const M3D_REAL v[3])
{
    return m3dDotProduct(v, v);
}

static inline M3D_REAL m3dGetVectorLength(const M3D_REAL v[3])
{
    return (M3D_REAL) sqrt(m3dDotProduct(v, v));
}

/* Leaves a zero vector as it is. */
static inline void m3dNormalizeVector(M3D_REAL v[3])
{
    M3D_REAL length = m3dGetVectorLength(v);
    if (length > 0) m3dScaleVector3(v, 1 / length);
}

static inline M3D_REAL m3dGetAngleBetweenVectors(const M3D_REAL a[3], const M3D_REAL b[3])
{
    M3D_REAL across[3];
    m3dCrossProduct(across, a, b);
    return (M3D_REAL) atan2(m3dGetVectorLength(across), m3dDotProduct(a, b));
}

static inline M3D_REAL m3dGetDistanceSquared(const M3D_REAL a[3], const M3D_REAL b[3])
{
    M3D_REAL gap[3];
    m3dSubtractVectors3(gap, a, b);
    return m3dDotProduct(gap, gap);
}

static inline M3D_REAL m3dGetDistance(const M3D_REAL a[3], const M3D_REAL b[3])
{
    return (M3D_REAL) sqrt(m3dGetDistanceSquared(a, b));
}

/* Moves a point by a multiple of a direction. */
static inline void m3dAddScaledVector3(M3D_REAL point[3], const M3D_REAL direction[3], M3D_REAL factor)
{
    for (int i = 0; i < 3; i++) point[i] += direction[i] * factor;
}
