/* The matrices of math3d.h, which includes this file once for each M3D_REAL. */

#define M3D_SQUARE_MATRIX(N) \
    static inline void m3dCopyMatrix##N##N(M3D_REAL out[N * N], const M3D_REAL m[N * N]) \
    { \
        memmove(out, m, sizeof(M3D_REAL[N * N])); \
    } \
    static inline void m3dLoadIdentity##N##N(M3D_REAL m[N * N]) \
    { \
        for (int i = 0; i < N * N; i++) m[i] = i / N == i % N; \
    } \
    static inline void m3dGetMatrixColumn##N##N(M3D_REAL out[N], const M3D_REAL m[N * N], int column) \
    { \
        m3dCopyVector##N(out, m + N * column); \
    } \
    static inline void m3dSetMatrixColumn##N##N(M3D_REAL m[N * N], const M3D_REAL v[N], int column) \
    { \
        m3dCopyVector##N(m + N * column, v); \
    } \
    static inline M3D_REAL m3dGetMatrixRowCol##N##N(const M3D_REAL m[N * N], int row, int column) \
    { \
        return m[N * column + row]; \
    } \
    static inline void m3dSetMatrixRowCol##N##N(M3D_REAL m[N * N], int row, int column, M3D_REAL value) \
    { \
        m[N * column + row] = value; \
    } \
    static inline void m3dTransposeMatrix##N##N(M3D_REAL out[N * N], const M3D_REAL m[N * N]) \
    { \
        M3D_REAL flipped[N * N]; \
        for (int i = 0; i < N * N; i++) flipped[i] = m[N * (i % N) + i / N]; \
        m3dCopyMatrix##N##N(out, flipped); \
    } \
    static inline void m3dMatrixMultiply##N##N(M3D_REAL out[N * N], const M3D_REAL a[N * N], \
                                               const M3D_REAL b[N * N]) \
    { \
        M3D_REAL product[N * N] = {0}; \
        for (int column = 0; column < N; column++) \
            for (int row = 0; row < N; row++) \
                for (int k = 0; k < N; k++) product[N * column + row] += a[N * k + row] * b[N * column + k]; \
        m3dCopyMatrix##N##N(out, product); \
    }
M3D_SQUARE_MATRIX(3)
M3D_SQUARE_MATRIX(4)
#undef M3D_SQUARE_MATRIX

static inline void m3dExtractRotation(M3D_REAL rotation[9], const M3D_REAL m[16])
{
    for (int column = 0; column < 3; column++) m3dCopyVector3(rotation + 3 * column, m + 4 * column);
}

static inline void m3dInjectRotation(M3D_REAL m[16], const M3D_REAL rotation[9])
{
    for (int column = 0; column < 3; column++) m3dCopyVector3(m + 4 * column, rotation + 3 * column);
}

static inline void m3dRotateVector(M3D_REAL out[3], const M3D_REAL v[3], const M3D_REAL m[9])
{
    M3D_REAL sum[3] = {0};
    for (int column = 0; column < 3; column++) m3dAddScaledVector3(sum, m + 3 * column, v[column]);
    m3dCopyVector3(out, sum);
}

static inline void m3dTransformVector4(M3D_REAL out[4], const M3D_REAL v[4], const M3D_REAL m[16])
{
    M3D_REAL sum[4] = {0};
    for (int i = 0; i < 16; i++) sum[i % 4] += m[i] * v[i / 4];
    m3dCopyVector4(out, sum);
}

/* Transforms a point: its w is taken to be 1. */
static inline void m3dTransformVector3(M3D_REAL out[3], const M3D_REAL v[3], const M3D_REAL m[16])
{
    M3D_REAL point[4] = {v[0], v[1], v[2], 1};
    m3dTransformVector4(point, point, m);
    m3dCopyVector3(out, point);
}

/* A turn about the axis (x, y, z), counterclockwise as seen from its tip. No axis gives no turn. */
static inline void m3dRotationMatrix33(M3D_REAL m[9], M3D_REAL angle, M3D_REAL x, M3D_REAL y, M3D_REAL z)
{
    M3D_REAL axis[3] = {x, y, z}, cosine = (M3D_REAL) cos(angle), sine = (M3D_REAL) sin(angle);
    m3dLoadIdentity33(m);
    if (m3dGetVectorLength(axis) == 0) return;
    m3dNormalizeVector(axis);
    /* Rodrigues' formula, applied to each unit vector. */
    for (int i = 0; i < 3; i++) {
        M3D_REAL *column = m + 3 * i, across[3];
        m3dCrossProduct(across, axis, column);
        m3dScaleVector3(column, cosine);
        m3dAddScaledVector3(column, across, sine);
        m3dAddScaledVector3(column, axis, axis[i] * (1 - cosine));
    }
}

static inline void m3dRotationMatrix44(M3D_REAL m[16], M3D_REAL angle, M3D_REAL x, M3D_REAL y, M3D_REAL z)
{
    M3D_REAL rotation[9];
    m3dRotationMatrix33(rotation, angle, x, y, z);
    m3dLoadIdentity44(m);
    m3dInjectRotation(m, rotation);
}

static inline void m3dTranslationMatrix44(M3D_REAL m[16], M3D_REAL x, M3D_REAL y, M3D_REAL z)
{
    m3dLoadIdentity44(m);
    m3dLoadVector3(m + 12, x, y, z);
}

/* Adds to the translation of an existing matrix. */
static inline void m3dTranslateMatrix44(M3D_REAL m[16], M3D_REAL x, M3D_REAL y, M3D_REAL z)
{
    m3dLoadVector3(m + 12, m[12] + x, m[13] + y, m[14] + z);
}

/* Scales the axes of an existing matrix, as glScale does. */
static inline void m3dScaleMatrix44(M3D_REAL m[16], M3D_REAL x, M3D_REAL y, M3D_REAL z)
{
    m3dScaleVector4(m, x);
    m3dScaleVector4(m + 4, y);
    m3dScaleVector4(m + 8, z);
}

/* The determinant of what is left when a row and a column are struck out, with its sign. */
static inline double m3dCofactor44(const M3D_REAL m[16], int row, int column)
{
    double rest[3][3], across[3];
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) rest[i][j] = m[4 * (i + (i >= column)) + j + (j >= row)];
    for (int j = 0; j < 3; j++)
        across[j] = rest[1][(j + 1) % 3] * rest[2][(j + 2) % 3] - rest[1][(j + 2) % 3] * rest[2][(j + 1) % 3];
    double determinant = rest[0][0] * across[0] + rest[0][1] * across[1] + rest[0][2] * across[2];
    return (row + column) % 2 ? -determinant : determinant;
}

/* Returns 0, and leaves `out` alone, if the matrix has no inverse. */
static inline int m3dInvertMatrix44(M3D_REAL out[16], const M3D_REAL m[16])
{
    double adjugate[16], determinant = 0;
    for (int i = 0; i < 16; i++) adjugate[i] = m3dCofactor44(m, i / 4, i % 4);
    for (int column = 0; column < 4; column++) determinant += m[4 * column] * adjugate[column];
    if (determinant == 0) return 0;
    for (int i = 0; i < 16; i++) out[i] = (M3D_REAL) (adjugate[i] / determinant);
    return 1;
}

/* The matrix of gluPerspective, with the field of view in radians. */
static inline void m3dMakePerspectiveMatrix(M3D_REAL m[16], M3D_REAL fieldOfView, M3D_REAL aspect,
                                            M3D_REAL zNear, M3D_REAL zFar)
{
    M3D_REAL focalLength = (M3D_REAL) (1 / tan(fieldOfView / 2));
    m3dLoadVector4(m, focalLength / aspect, 0, 0, 0);
    m3dLoadVector4(m + 4, 0, focalLength, 0, 0);
    m3dLoadVector4(m + 8, 0, 0, (zFar + zNear) / (zNear - zFar), -1);
    m3dLoadVector4(m + 12, 0, 0, 2 * zFar * zNear / (zNear - zFar), 0);
}

/* The matrix of glOrtho. */
static inline void m3dMakeOrthographicMatrix(M3D_REAL m[16], M3D_REAL left, M3D_REAL right, M3D_REAL bottom,
                                             M3D_REAL top, M3D_REAL zNear, M3D_REAL zFar)
{
    M3D_REAL width = right - left, height = top - bottom, depth = zFar - zNear;
    m3dTranslationMatrix44(m, -(right + left) / width, -(top + bottom) / height, -(zFar + zNear) / depth);
    m3dScaleMatrix44(m, 2 / width, 2 / height, -2 / depth);
}
