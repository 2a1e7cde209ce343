/* A furnished room. Each piece is modelled once, at the origin, and then put in its place.
 * The left and right arrows turn the room. */
#include "stage.h"

enum { OAK = 0xC8904C, WALNUT = 0x94603A, PLASTER = 0xF0E4D0 };

static float turn;

/* A top on four legs: a table or a seat, depending on its size. */
static void draw_stand(float width, float height, float depth)
{
    const float leg = 0.07f;

    for (int x = -1; x <= 1; x += 2)
        for (int z = -1; z <= 1; z += 2) box(x * (width / 2 - leg), 0, z * (depth / 2 - leg), leg, height, leg);
    box(0, height, 0, width, leg, depth);
}

static void draw_chair(void)
{
    paint(WALNUT);
    draw_stand(0.55f, 0.45f, 0.55f);
    for (int x = -1; x <= 1; x++) box(0.2f * x, 0.5f, 0.23f, 0.06f, 0.5f, 0.05f);
    box(0, 0.98f, 0.23f, 0.55f, 0.12f, 0.07f);
}

static void draw_table(void)
{
    const float height = 0.78f, teapot_size = 0.22f;

    paint(OAK);
    draw_stand(1.4f, height, 1.4f);
    glTranslatef(0, height + 0.07f + 0.75f * teapot_size, 0);
    paint(0x58B0D8);
    glutSolidTeapot(teapot_size);
}

static void draw_bookcase(void)
{
    static const unsigned int covers[] = {0xD85848, 0x4878C0, 0xF0C050, 0x58A878, 0xE8E0D0};

    paint(WALNUT);
    for (int side = -1; side <= 1; side += 2) box(0.65f * side, 0, 0, 0.06f, 1.7f, 0.42f);
    for (int shelf = 0; shelf <= 3; shelf++) box(0, 0.54f * shelf, 0, 1.3f, 0.06f, 0.4f);
    for (int book = 0; book < 24; book++) {
        paint(covers[book * 2 % 5]);
        box(-0.53f + 0.13f * (book % 8), 0.06f + 0.54f * (book / 8), 0, 0.11f, 0.3f + 0.04f * (book % 3), 0.3f);
    }
}

static void draw_lamp(void)
{
    paint(0x485060);
    box(0, 0, 0, 0.35f, 0.05f, 0.35f);
    box(0, 0, 0, 0.04f, 1.5f, 0.04f);
    glTranslatef(0, 1.4f, 0);
    glRotatef(-90, 1, 0, 0);
    paint(0xFFD878);
    glutSolidCone(0.35, 0.5, 32, 1);
}

static void draw_shell(void)
{
    paint(0xB89878);
    box(0, -0.15f, 0, 5, 0.15f, 5);
    paint(0x488888);
    box(0.3f, 0, 0.3f, 3.2f, 0.02f, 3.2f);
    paint(PLASTER);
    box(0, -0.15f, -2.55f, 5, 2.6f, 0.1f);
    box(-2.55f, -0.15f, -0.05f, 0.1f, 2.6f, 5.1f);
    paint(0x98D0FF);
    for (int pane = 0; pane < 4; pane++) box(-2.5f, 0.95f + 0.58f * (pane / 2), 0.7f * (pane % 2), 0.04f, 0.52f, 0.64f);
}

/* Draws a piece at a spot on the floor, turned by some degrees. */
static void place(void (*draw)(void), float x, float z, float degrees)
{
    glPushMatrix();
    glTranslatef(x, 0, z);
    glRotatef(degrees, 0, 1, 0);
    draw();
    glPopMatrix();
}

static void display(void)
{
    begin_frame(6.2, 5.2, 7.6, 0.45);
    glRotatef(turn, 0, 1, 0);
    draw_shell();
    place(draw_bookcase, 1.2f, -2.25f, 0);
    place(draw_lamp, -1.9f, -1.9f, 0);
    place(draw_table, 0.3f, 0.3f, 0);
    place(draw_chair, 0.3f, 1.3f, 10);
    place(draw_chair, 1.3f, 0.3f, 90);
    place(draw_chair, 0.3f, -0.7f, 180);
    place(draw_chair, -0.7f, 0.3f, 270);
    glutSwapBuffers();
}

static void special(int key, int x, int y)
{
    (void) x, (void) y;
    if (key == GLUT_KEY_LEFT) turn -= 5;
    if (key == GLUT_KEY_RIGHT) turn += 5;
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    open_stage(&argc, argv, "Room", display);
    glutSpecialFunc(special);
    glutMainLoop();
    return 0;
}
