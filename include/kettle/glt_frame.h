/* Frames of reference for actors and cameras: the C form, on which glframe.h builds its class.
 * A frame's own axes are x to its left, y up and z forward. Angles are in radians. */
#ifndef KETTLE_GLT_FRAME_H
#define KETTLE_GLT_FRAME_H

#include <GL/gl.h>

#include "../math3d.h"

typedef struct {
    M3DVector3f vLocation;
    M3DVector3f vUp;
    M3DVector3f vForward;
} GLTFrame;

/* At the origin, upright, looking down -z as OpenGL's camera does. */
static inline void gltInitFrame(GLTFrame *frame)
{
    m3dLoadVector3(frame->vLocation, 0, 0, 0);
    m3dLoadVector3(frame->vUp, 0, 1, 0);
    m3dLoadVector3(frame->vForward, 0, 0, -1);
}

static inline void gltGetFrameXAxis(const GLTFrame *frame, M3DVector3f axis)
{
    m3dCrossProduct(axis, frame->vUp, frame->vForward);
}

/* From the frame's own coordinates to the world's. */
static inline void gltGetMatrixFromFrame(const GLTFrame *frame, M3DMatrix44f m)
{
    m3dLoadIdentity44(m);
    gltGetFrameXAxis(frame, m);
    m3dCopyVector3(m + 4, frame->vUp);
    m3dCopyVector3(m + 8, frame->vForward);
    m3dCopyVector3(m + 12, frame->vLocation);
}

/* Turns the world so that the frame looks down -z. */
static inline void gltGetCameraOrientation(const GLTFrame *frame, M3DMatrix44f m)
{
    gltGetMatrixFromFrame(frame, m);
    m3dLoadVector3(m + 12, 0, 0, 0);
    m3dScaleMatrix44(m, -1, 1, -1);
    m3dTransposeMatrix44(m, m);
}

static inline void gltApplyActorTransform(const GLTFrame *frame)
{
    M3DMatrix44f m;
    gltGetMatrixFromFrame(frame, m);
    glMultMatrixf(m);
}

static inline void gltApplyCameraTransform(const GLTFrame *frame)
{
    M3DMatrix44f m;
    gltGetCameraOrientation(frame, m);
    glMultMatrixf(m);
    glTranslatef(-frame->vLocation[0], -frame->vLocation[1], -frame->vLocation[2]);
}

static inline void gltMoveFrameForward(GLTFrame *frame, GLfloat step)
{
    m3dAddScaledVector3(frame->vLocation, frame->vForward, step);
}

static inline void gltMoveFrameUp(GLTFrame *frame, GLfloat step)
{
    m3dAddScaledVector3(frame->vLocation, frame->vUp, step);
}

/* Moves along the frame's x axis, as programs expect: to the right for someone who faces the frame. */
static inline void gltMoveFrameRight(GLTFrame *frame, GLfloat step)
{
    M3DVector3f axis;
    gltGetFrameXAxis(frame, axis);
    m3dAddScaledVector3(frame->vLocation, axis, step);
}

static inline void gltTranslateFrameWorld(GLTFrame *frame, GLfloat x, GLfloat y, GLfloat z)
{
    M3DVector3f step = {x, y, z};
    m3dAddVectors3(frame->vLocation, frame->vLocation, step);
}

static inline void gltTranslateFrameLocal(GLTFrame *frame, GLfloat x, GLfloat y, GLfloat z)
{
    gltMoveFrameRight(frame, x);
    gltMoveFrameUp(frame, y);
    gltMoveFrameForward(frame, z);
}

/* Turns the frame where it stands, about an axis given in the world's coordinates. */
static inline void gltRotateFrameWorld(GLTFrame *frame, GLfloat angle, GLfloat x, GLfloat y, GLfloat z)
{
    M3DMatrix33f turn;
    m3dRotationMatrix33(turn, angle, x, y, z);
    m3dRotateVector(frame->vUp, frame->vUp, turn);
    m3dRotateVector(frame->vForward, frame->vForward, turn);
}

static inline void gltRotateFrameLocalX(GLTFrame *frame, GLfloat angle)
{
    M3DVector3f axis;
    gltGetFrameXAxis(frame, axis);
    gltRotateFrameWorld(frame, angle, axis[0], axis[1], axis[2]);
}

static inline void gltRotateFrameLocalY(GLTFrame *frame, GLfloat angle)
{
    gltRotateFrameWorld(frame, angle, frame->vUp[0], frame->vUp[1], frame->vUp[2]);
}

static inline void gltRotateFrameLocalZ(GLTFrame *frame, GLfloat angle)
{
    gltRotateFrameWorld(frame, angle, frame->vForward[0], frame->vForward[1], frame->vForward[2]);
}

#endif
