/* GLFrame: a position and an orientation, for an actor or a camera. Angles are in radians.
 * C programs get the same through GLTFrame and its functions. */
#ifndef KETTLE_GLFRAME_H
#define KETTLE_GLFRAME_H

#include "gltools.h"

#ifdef __cplusplus
class GLFrame {
public:
    GLFrame() { gltInitFrame(&frame); }

    void SetOrigin(const M3DVector3f point) { m3dCopyVector3(frame.vLocation, point); }
    void SetOrigin(float x, float y, float z) { m3dLoadVector3(frame.vLocation, x, y, z); }
    void GetOrigin(M3DVector3f point) const { m3dCopyVector3(point, frame.vLocation); }
    float GetOriginX() const { return frame.vLocation[0]; }
    float GetOriginY() const { return frame.vLocation[1]; }
    float GetOriginZ() const { return frame.vLocation[2]; }

    void SetForwardVector(const M3DVector3f direction) { m3dCopyVector3(frame.vForward, direction); }
    void SetForwardVector(float x, float y, float z) { m3dLoadVector3(frame.vForward, x, y, z); }
    void GetForwardVector(M3DVector3f direction) const { m3dCopyVector3(direction, frame.vForward); }

    void SetUpVector(const M3DVector3f direction) { m3dCopyVector3(frame.vUp, direction); }
    void SetUpVector(float x, float y, float z) { m3dLoadVector3(frame.vUp, x, y, z); }
    void GetUpVector(M3DVector3f direction) const { m3dCopyVector3(direction, frame.vUp); }

    void GetXAxis(M3DVector3f axis) const { gltGetFrameXAxis(&frame, axis); }
    void GetYAxis(M3DVector3f axis) const { GetUpVector(axis); }
    void GetZAxis(M3DVector3f axis) const { GetForwardVector(axis); }

    void MoveForward(float step) { gltMoveFrameForward(&frame, step); }
    void MoveUp(float step) { gltMoveFrameUp(&frame, step); }
    void MoveRight(float step) { gltMoveFrameRight(&frame, step); }
    void TranslateWorld(float x, float y, float z) { gltTranslateFrameWorld(&frame, x, y, z); }
    void TranslateLocal(float x, float y, float z) { gltTranslateFrameLocal(&frame, x, y, z); }

    void RotateLocalX(float angle) { gltRotateFrameLocalX(&frame, angle); }
    void RotateLocalY(float angle) { gltRotateFrameLocalY(&frame, angle); }
    void RotateLocalZ(float angle) { gltRotateFrameLocalZ(&frame, angle); }
    void RotateWorld(float angle, float x, float y, float z) { gltRotateFrameWorld(&frame, angle, x, y, z); }

    void RotateLocal(float angle, float x, float y, float z)
    {
        M3DVector3f axis = {x, y, z};
        RotateVector(axis, axis);
        RotateWorld(angle, axis[0], axis[1], axis[2]);
    }

    /* Undoes the rounding of many turns: keeps the up direction, and squares forward with it. */
    void Normalize()
    {
        m3dNormalizeVector(frame.vUp);
        m3dAddScaledVector3(frame.vForward, frame.vUp, -m3dDotProduct(frame.vForward, frame.vUp));
        m3dNormalizeVector(frame.vForward);
    }

    void GetMatrix(M3DMatrix44f m, bool rotationOnly = false) const
    {
        gltGetMatrixFromFrame(&frame, m);
        if (rotationOnly) m3dLoadVector3(m + 12, 0, 0, 0);
    }

    void GetCameraOrientation(M3DMatrix44f m) const { gltGetCameraOrientation(&frame, m); }

    void GetCameraMatrix(M3DMatrix44f m, bool rotationOnly = false) const
    {
        GetCameraOrientation(m);
        if (rotationOnly) return;
        m3dTransformVector3(m + 12, frame.vLocation, m);
        m3dScaleVector3(m + 12, -1);
    }

    void ApplyActorTransform(bool rotationOnly = false) const
    {
        M3DMatrix44f m;
        GetMatrix(m, rotationOnly);
        glMultMatrixf(m);
    }

    void ApplyCameraTransform(bool rotationOnly = false) const
    {
        M3DMatrix44f m;
        GetCameraMatrix(m, rotationOnly);
        glMultMatrixf(m);
    }

    void LocalToWorld(const M3DVector3f local, M3DVector3f world, bool rotationOnly = false) const
    {
        M3DMatrix44f m;
        GetMatrix(m, rotationOnly);
        m3dTransformVector3(world, local, m);
    }

    void WorldToLocal(const M3DVector3f world, M3DVector3f local) const
    {
        M3DMatrix44f m;
        GetMatrix(m);
        m3dInvertMatrix44(m, m);
        m3dTransformVector3(local, world, m);
    }

    void TransformPoint(const M3DVector3f local, M3DVector3f world) const { LocalToWorld(local, world); }
    void RotateVector(const M3DVector3f local, M3DVector3f world) const { LocalToWorld(local, world, true); }

protected:
    GLTFrame frame;
};
#endif

#endif
