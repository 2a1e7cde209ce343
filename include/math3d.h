/* Vectors, matrices and planes under the names that courses built on the OpenGL SuperBible use.
 *
 * Matrices are column-major, like OpenGL's, and angles are in radians. A result comes first, and may
 * be the same array as an argument. C gets the float functions; C++ gets double overloads too. */
#ifndef KETTLE_MATH3D_H
#define KETTLE_MATH3D_H

#include <math.h>
#include <string.h>

typedef float M3DVector2f[2];
typedef float M3DVector3f[3];
typedef float M3DVector4f[4];
typedef float M3DMatrix33f[9];
typedef float M3DMatrix44f[16];
typedef double M3DVector2d[2];
typedef double M3DVector3d[3];
typedef double M3DVector4d[4];
typedef double M3DMatrix33d[9];
typedef double M3DMatrix44d[16];

#define M3D_PI 3.14159265358979323846
#define M3D_2PI (2.0 * M3D_PI)
#define M3D_PI_DIV_180 (M3D_PI / 180.0)
#define M3D_INV_PI_DIV_180 (180.0 / M3D_PI)

#define m3dDegToRad(degrees) ((degrees) * M3D_PI_DIV_180)
#define m3dRadToDeg(radians) ((radians) * M3D_INV_PI_DIV_180)
#define m3dHrToDeg(hours) ((hours) * 15.0)
#define m3dDegToHr(degrees) ((degrees) / 15.0)
#define m3dHrToRad(hours) m3dDegToRad(m3dHrToDeg(hours))
#define m3dRadToHr(radians) m3dDegToHr(m3dRadToDeg(radians))

#define m3dGetVectorX(v) ((v)[0])
#define m3dGetVectorY(v) ((v)[1])
#define m3dGetVectorZ(v) ((v)[2])
#define m3dGetVectorW(v) ((v)[3])
#define m3dSetVectorX(v, x) ((v)[0] = (x))
#define m3dSetVectorY(v, y) ((v)[1] = (y))
#define m3dSetVectorZ(v, z) ((v)[2] = (z))
#define m3dSetVectorW(v, w) ((v)[3] = (w))

/* Later editions of the book add the dimension to these names. */
#define m3dCrossProduct3 m3dCrossProduct
#define m3dDotProduct3 m3dDotProduct
#define m3dGetAngleBetweenVectors3 m3dGetAngleBetweenVectors
#define m3dGetVectorLengthSquared3 m3dGetVectorLengthSquared
#define m3dGetVectorLength3 m3dGetVectorLength
#define m3dGetMagnitudeSquared m3dGetVectorLengthSquared
#define m3dGetMagnitudeSquared3 m3dGetVectorLengthSquared
#define m3dGetMagnitude m3dGetVectorLength
#define m3dGetMagnitude3 m3dGetVectorLength
#define m3dNormalizeVector3 m3dNormalizeVector
#define m3dGetDistanceSquared3 m3dGetDistanceSquared
#define m3dGetDistance3 m3dGetDistance
#define m3dCatmullRom3 m3dCatmullRom
#define m3dExtractRotationMatrix33 m3dExtractRotation
#define m3dInjectRotationMatrix44 m3dInjectRotation

/* Despite its name: the smallest power of two that is at least `value`, or 0 if none fits. */
static inline unsigned int m3dIsPOW2(unsigned int value)
{
    unsigned int power = 1;
    while (power != 0 && power < value) power <<= 1;
    return power;
}

#define M3D_REAL float
#include "kettle/m3d_vectors.h"
#include "kettle/m3d_matrices.h"
#include "kettle/m3d_geometry.h"
#undef M3D_REAL

#ifdef __cplusplus
#define M3D_REAL double
#include "kettle/m3d_vectors.h"
#include "kettle/m3d_matrices.h"
#include "kettle/m3d_geometry.h"
#undef M3D_REAL
#endif

#endif
