// Turns a GLFrame to its left, moves it, and prints points as it and the world see them.
#include "glframe.h"

template <class Real> static void print(const Real *point)
{
    printf("%ld %ld %ld; ", lround(point[0]), lround(point[1]), lround(point[2]));
}

int main()
{
    GLFrame frame;
    frame.RotateLocalY(m3dDegToRad(90));
    frame.MoveForward(2);
    frame.MoveUp(1);
    M3DVector3f point, ahead = {0, 0, 3};
    frame.GetOrigin(point);
    print(point);

    frame.LocalToWorld(ahead, point);
    print(point);
    frame.WorldToLocal(point, ahead);
    print(ahead);

    M3DMatrix44f single;
    M3DMatrix44d camera;
    M3DVector3d seen = {point[0], point[1], point[2]};
    frame.GetCameraMatrix(single);
    for (int i = 0; i < 16; i++) camera[i] = single[i];
    m3dTransformVector3(seen, seen, camera);
    print(seen);

    frame.RotateLocal(m3dDegToRad(-90), 1, 0, 0);
    frame.Normalize();
    frame.TransformPoint(ahead, point);
    print(point);
}
