/* The older, C spelling of math3d.h's functions, in which the result comes last. */
#ifndef KETTLE_GLT_MATH_H
#define KETTLE_GLT_MATH_H

#include "../math3d.h"

typedef M3DVector2f GLTVector2;
typedef M3DVector3f GLTVector3;
typedef M3DVector4f GLTVector4;
typedef M3DMatrix44f GLTMatrix;

#define GLT_PI M3D_PI
#define GLT_PI_DIV_180 M3D_PI_DIV_180
#define GLT_INV_PI_DIV_180 M3D_INV_PI_DIV_180
#define gltDegToRad m3dDegToRad
#define gltRadToDeg m3dRadToDeg

#define gltCopyVector(v, out) m3dCopyVector3(out, v)
#define gltAddVectors(a, b, out) m3dAddVectors3(out, a, b)
#define gltSubtractVectors(a, b, out) m3dSubtractVectors3(out, a, b)
#define gltScaleVector m3dScaleVector3
#define gltGetVectorLengthSqrd m3dGetVectorLengthSquared
#define gltGetVectorLength m3dGetVectorLength
#define gltNormalizeVector m3dNormalizeVector
#define gltVectorDotProduct m3dDotProduct
#define gltVectorCrossProduct(a, b, out) m3dCrossProduct(out, a, b)
#define gltTransformPoint(point, m, out) m3dTransformVector3(out, point, m)
#define gltDistanceToPlane m3dGetDistanceToPlane

#define gltLoadIdentityMatrix m3dLoadIdentity44
#define gltMultiplyMatrix(a, b, out) m3dMatrixMultiply44(out, a, b)
#define gltTranslationMatrix(x, y, z, out) m3dTranslationMatrix44(out, x, y, z)
#define gltRotationMatrix(angle, x, y, z, out) m3dRotationMatrix44(out, angle, x, y, z)
#define gltInvertMatrix(m, out) m3dInvertMatrix44(out, m)

static inline void gltTransposeMatrix(GLTMatrix m)
{
    m3dTransposeMatrix44(m, m);
}

static inline void gltScalingMatrix(float x, float y, float z, GLTMatrix out)
{
    m3dLoadIdentity44(out);
    m3dScaleMatrix44(out, x, y, z);
}

static inline void gltRotateVector(const GLTVector3 v, const GLTMatrix m, GLTVector3 out)
{
    M3DMatrix33f rotation;
    m3dExtractRotation(rotation, m);
    m3dRotateVector(out, v, rotation);
}

/* The unit normal of a counterclockwise triangle. */
static inline void gltGetNormalVector(const GLTVector3 a, const GLTVector3 b, const GLTVector3 c, GLTVector3 out)
{
    m3dFindNormal(out, a, b, c);
    m3dNormalizeVector(out);
}

/* The plane through three points, with its normal on the side from which they run counterclockwise. */
static inline void gltGetPlaneEquation(const GLTVector3 a, const GLTVector3 b, const GLTVector3 c, GLTVector4 out)
{
    m3dGetPlaneEquation(out, a, c, b);
}

/* Flattens the scene onto the plane through three points. A light whose w is 0 is a direction. */
static inline void gltMakeShadowMatrix(GLTVector3 ground[3], const GLTVector4 light, GLTMatrix out)
{
    GLTVector4 plane;
    gltGetPlaneEquation(ground[0], ground[1], ground[2], plane);
    /* Dividing by the light's height keeps w positive, whichever way the plane faces. */
    float height = m3dDotProduct(plane, light) + plane[3] * light[3];
    m3dLoadIdentity44(out);
    for (int i = 0; i < 16; i++) out[i] -= light[i % 4] * plane[i / 4] / height;
}

#endif
