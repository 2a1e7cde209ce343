/* The shapes of glaux.h, placed and divided as programs written for it expect. */
#ifndef KETTLE_AUX_SHAPES_H
#define KETTLE_AUX_SHAPES_H

#include <GL/glut.h>

static inline void kettleAuxSphere(GLenum style, GLdouble radius)
{
    GLUquadric *quadric = gluNewQuadric();
    gluQuadricDrawStyle(quadric, style);
    gluSphere(quadric, radius, 16, 16);
    gluDeleteQuadric(quadric);
}

/* Stands on the xy plane, and points along z. */
static inline void kettleAuxCone(GLenum style, GLdouble radius, GLdouble height)
{
    GLUquadric *quadric = gluNewQuadric();
    gluQuadricDrawStyle(quadric, style);
    gluCylinder(quadric, radius, 0, height, 15, 10);
    gluDeleteQuadric(quadric);
}

/* Hangs down from y = 1, whatever its height. */
static inline void kettleAuxCylinder(GLenum style, GLdouble radius, GLdouble height)
{
    GLUquadric *quadric = gluNewQuadric();
    gluQuadricDrawStyle(quadric, style);
    glPushMatrix();
    glTranslatef(0, 1, 0);
    glRotatef(90, 1, 0, 0);
    gluCylinder(quadric, radius, radius, height, 12, 2);
    glPopMatrix();
    gluDeleteQuadric(quadric);
}

/* Drawn at its real size, because scaling a cube would scale its normals too. */
static inline void kettleAuxBox(GLenum primitive, GLdouble width, GLdouble height, GLdouble depth)
{
    const GLdouble half[3] = {width / 2, height / 2, depth / 2};
    for (int face = 0; face < 6; face++) {
        int axis = face / 2, across = (axis + 1) % 3, up = (axis + 2) % 3, sign = face % 2 ? -1 : 1;
        GLdouble normal[3] = {0, 0, 0}, point[3];
        normal[axis] = sign;
        glBegin(primitive);
        glNormal3dv(normal);
        for (int corner = 0; corner < 4; corner++) {
            point[axis] = sign * half[axis];
            point[across] = (corner == 1 || corner == 2 ? sign : -sign) * half[across];
            point[up] = corner >= 2 ? half[up] : -half[up];
            glVertex3dv(point);
        }
        glEnd();
    }
}

/* GLUT's polyhedra have one size each. */
static inline void kettleAuxScaled(void (*draw)(void), GLdouble scale)
{
    glPushAttrib(GL_TRANSFORM_BIT);
    glEnable(GL_NORMALIZE);
    glPushMatrix();
    glScaled(scale, scale, scale);
    draw();
    glPopMatrix();
    glPopAttrib();
}

#define KETTLE_DODECAHEDRON_RADIUS 1.7320508075688772

static inline void auxWireSphere(GLdouble radius) { kettleAuxSphere(GLU_LINE, radius); }
static inline void auxWireCone(GLdouble radius, GLdouble height) { kettleAuxCone(GLU_LINE, radius, height); }
static inline void auxWireCylinder(GLdouble radius, GLdouble height) { kettleAuxCylinder(GLU_LINE, radius, height); }
static inline void auxWireBox(GLdouble x, GLdouble y, GLdouble z) { kettleAuxBox(GL_LINE_LOOP, x, y, z); }
static inline void auxWireCube(GLdouble size) { auxWireBox(size, size, size); }
static inline void auxWireTorus(GLdouble tube, GLdouble ring) { glutWireTorus(tube, ring, 5, 10); }
static inline void auxWireTeapot(GLdouble size) { glutWireTeapot(size); }
static inline void auxWireTetrahedron(GLdouble radius) { kettleAuxScaled(glutWireTetrahedron, radius); }
static inline void auxWireOctahedron(GLdouble radius) { kettleAuxScaled(glutWireOctahedron, radius); }
static inline void auxWireIcosahedron(GLdouble radius) { kettleAuxScaled(glutWireIcosahedron, radius); }
static inline void auxWireDodecahedron(GLdouble radius)
{
    kettleAuxScaled(glutWireDodecahedron, radius / KETTLE_DODECAHEDRON_RADIUS);
}

static inline void auxSolidSphere(GLdouble radius) { kettleAuxSphere(GLU_FILL, radius); }
static inline void auxSolidCone(GLdouble radius, GLdouble height) { kettleAuxCone(GLU_FILL, radius, height); }
static inline void auxSolidCylinder(GLdouble radius, GLdouble height) { kettleAuxCylinder(GLU_FILL, radius, height); }
static inline void auxSolidBox(GLdouble x, GLdouble y, GLdouble z) { kettleAuxBox(GL_QUADS, x, y, z); }
static inline void auxSolidCube(GLdouble size) { auxSolidBox(size, size, size); }
static inline void auxSolidTorus(GLdouble tube, GLdouble ring) { glutSolidTorus(tube, ring, 8, 15); }
static inline void auxSolidTeapot(GLdouble size) { glutSolidTeapot(size); }
static inline void auxSolidTetrahedron(GLdouble radius) { kettleAuxScaled(glutSolidTetrahedron, radius); }
static inline void auxSolidOctahedron(GLdouble radius) { kettleAuxScaled(glutSolidOctahedron, radius); }
static inline void auxSolidIcosahedron(GLdouble radius) { kettleAuxScaled(glutSolidIcosahedron, radius); }
static inline void auxSolidDodecahedron(GLdouble radius)
{
    kettleAuxScaled(glutSolidDodecahedron, radius / KETTLE_DODECAHEDRON_RADIUS);
}

#endif
