/* The planes, rays and curves of math3d.h, which includes this file once for each M3D_REAL. */

/* The normal of a counterclockwise triangle. It is not made unit length. */
static inline void m3dFindNormal(M3D_REAL out[3], const M3D_REAL a[3], const M3D_REAL b[3], const M3D_REAL c[3])
{
    M3D_REAL toB[3], toC[3];
    m3dSubtractVectors3(toB, b, a);
    m3dSubtractVectors3(toC, c, a);
    m3dCrossProduct(out, toB, toC);
}

/* The plane through three points. Its unit normal is on the side from which they run clockwise. */
static inline void m3dGetPlaneEquation(M3D_REAL plane[4], const M3D_REAL a[3], const M3D_REAL b[3],
                                       const M3D_REAL c[3])
{
    m3dFindNormal(plane, a, c, b);
    m3dNormalizeVector(plane);
    plane[3] = -m3dDotProduct(plane, a);
}

/* Positive on the side of the normal. */
static inline M3D_REAL m3dGetDistanceToPlane(const M3D_REAL point[3], const M3D_REAL plane[4])
{
    return m3dDotProduct(point, plane) + plane[3];
}

/* Flattens the scene onto a plane, along the rays of a distant light in the given direction. */
static inline void m3dMakePlanarShadowMatrix(M3D_REAL m[16], const M3D_REAL plane[4], const M3D_REAL light[3])
{
    M3D_REAL steepness = m3dDotProduct(plane, light);
    m3dLoadIdentity44(m);
    for (int column = 0; column < 4; column++) m3dAddScaledVector3(m + 4 * column, light, -plane[column] / steepness);
}

/* Finds the point of a ray's line that is closest to `target`, and returns their squared distance. */
static inline M3D_REAL m3dClosestPointOnRay(M3D_REAL out[3], const M3D_REAL origin[3],
                                            const M3D_REAL unitDirection[3], const M3D_REAL target[3])
{
    M3D_REAL toTarget[3], closest[3];
    m3dSubtractVectors3(toTarget, target, origin);
    m3dCopyVector3(closest, origin);
    m3dAddScaledVector3(closest, unitDirection, m3dDotProduct(toTarget, unitDirection));
    M3D_REAL distanceSquared = m3dGetDistanceSquared(closest, target);
    m3dCopyVector3(out, closest);
    return distanceSquared;
}

/* How far a ray travels until it enters a sphere. Negative if it misses. */
static inline M3D_REAL m3dRaySphereTest(const M3D_REAL origin[3], const M3D_REAL unitDirection[3],
                                        const M3D_REAL centre[3], M3D_REAL radius)
{
    M3D_REAL closest[3];
    M3D_REAL halfChordSquared = radius * radius - m3dClosestPointOnRay(closest, origin, unitDirection, centre);
    if (halfChordSquared < 0) return halfChordSquared;
    m3dSubtractVectors3(closest, closest, origin);
    return m3dDotProduct(closest, unitDirection) - (M3D_REAL) sqrt(halfChordSquared);
}

/* Where a point lands in the window. The third coordinate is its normalized device z. */
static inline void m3dProjectXYZ(const M3D_REAL modelview[16], const M3D_REAL projection[16], const int viewport[4],
                                 const M3D_REAL point[3], M3D_REAL out[3])
{
    M3D_REAL clip[4] = {point[0], point[1], point[2], 1};
    m3dTransformVector4(clip, clip, modelview);
    m3dTransformVector4(clip, clip, projection);
    if (clip[3] != 0) m3dScaleVector3(clip, 1 / clip[3]);
    for (int i = 0; i < 2; i++) out[i] = (M3D_REAL) viewport[i] + (clip[i] + 1) * (M3D_REAL) viewport[2 + i] / 2;
    out[2] = clip[2];
}

static inline void m3dProjectXY(const M3D_REAL modelview[16], const M3D_REAL projection[16], const int viewport[4],
                                const M3D_REAL point[3], M3D_REAL out[2])
{
    M3D_REAL window[3];
    m3dProjectXYZ(modelview, projection, viewport, point, window);
    m3dCopyVector2(out, window);
}

/* The Catmull-Rom spline through four points: at `b` when t is 0, and at `c` when t is 1. */
static inline void m3dCatmullRom(M3D_REAL out[3], const M3D_REAL a[3], const M3D_REAL b[3], const M3D_REAL c[3],
                                 const M3D_REAL d[3], M3D_REAL t)
{
    M3D_REAL rest = 1 - t, sum[3] = {0};
    m3dAddScaledVector3(sum, a, -t * rest * rest / 2);
    m3dAddScaledVector3(sum, b, 1 + t * t * (3 * t - 5) / 2);
    m3dAddScaledVector3(sum, c, 1 + rest * rest * (3 * rest - 5) / 2);
    m3dAddScaledVector3(sum, d, -t * t * rest / 2);
    m3dCopyVector3(out, sum);
}

/* Rises smoothly from 0 at `low` to 1 at `high`. */
static inline M3D_REAL m3dSmoothStep(M3D_REAL low, M3D_REAL high, M3D_REAL x)
{
    M3D_REAL t = (x - low) / (high - low);
    return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);
}

static inline int m3dCloseEnough(M3D_REAL a, M3D_REAL b, M3D_REAL epsilon)
{
    return fabs(a - b) < epsilon;
}
