/* The shapes of gltools.h. They have normals and texture coordinates, and wind counterclockwise. */
#ifndef KETTLE_GLT_SHAPES_H
#define KETTLE_GLT_SHAPES_H

#include <GL/glut.h>

#include "../math3d.h"

/* A ring around the z axis. `minorRadius` is that of its tube. */
static inline void gltDrawTorus(GLfloat majorRadius, GLfloat minorRadius, GLint rings, GLint sides)
{
    for (int ring = 0; ring < rings && sides > 0; ring++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int side = 0; side <= sides; side++) {
            for (int edge = ring; edge <= ring + 1; edge++) {
                double s = (double) edge / rings, t = (double) side / sides;
                double x = cos(M3D_2PI * s), y = sin(M3D_2PI * s);
                double outward = cos(M3D_2PI * t), upward = sin(M3D_2PI * t);
                double reach = majorRadius + minorRadius * outward;
                glTexCoord2d(s, t);
                glNormal3d(x * outward, y * outward, upward);
                glVertex3d(x * reach, y * reach, minorRadius * upward);
            }
        }
        glEnd();
    }
}

/* A ball with its poles on the z axis. The texture's top is at +z, and its seam at +y. */
static inline void gltDrawSphere(GLfloat radius, GLint slices, GLint stacks)
{
    for (int stack = 0; stack < stacks && slices > 0; stack++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int slice = 0; slice <= slices; slice++) {
            for (int edge = stack; edge <= stack + 1; edge++) {
                double s = (double) slice / slices, descent = (double) edge / stacks;
                double girth = sin(M3D_PI * descent), z = cos(M3D_PI * descent);
                double x = -sin(M3D_2PI * s) * girth, y = cos(M3D_2PI * s) * girth;
                glTexCoord2d(s, 1 - descent);
                glNormal3d(x, y, z);
                glVertex3d(x * radius, y * radius, z * radius);
            }
        }
        glEnd();
    }
}

/* Red, green and blue arrows along x, y and z, from a white ball at the origin. */
static inline void gltDrawUnitAxes(void)
{
    const double shaft = 0.9;
    GLUquadric *quadric = gluNewQuadric();
    for (int axis = 0; axis < 3; axis++) {
        glColor3f(axis == 0, axis == 1, axis == 2);
        glPushMatrix();
        if (axis != 2) glRotatef(90, axis == 1 ? -1.0f : 0.0f, axis == 0, 0);
        gluCylinder(quadric, 0.025, 0.025, shaft, 12, 1);
        glTranslated(0, 0, shaft);
        gluCylinder(quadric, 0.06, 0, 1 - shaft, 12, 1);
        glRotatef(180, 1, 0, 0);
        gluDisk(quadric, 0, 0.06, 12, 1);
        glPopMatrix();
    }
    glColor3f(1, 1, 1);
    gluSphere(quadric, 0.05, 16, 16);
    gluDeleteQuadric(quadric);
}

#endif
