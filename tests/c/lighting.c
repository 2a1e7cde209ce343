/* Lights, materials and fog (OpenGL 1.5, sections 2.14 and 3.10). */
#include "check.h"

static const GLfloat black[] = {0, 0, 0, 1}, red[] = {1, 0, 0, 1}, green[] = {0, 1, 0, 1};

/* Light 0 shines straight at the window, so a surface shows its diffuse colour. */
static void light_from_the_front(void)
{
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, black);
}

static void a_light_is_fixed_in_eye_coordinates(void)
{
    GLfloat value[4];
    glTranslatef(1, 2, 3);
    glRotatef(90, 0, 0, 1);
    glLightiv(GL_LIGHT7, GL_POSITION, (GLint[]){1, 0, 0, 1});
    glLightfv(GL_LIGHT7, GL_SPOT_DIRECTION, (GLfloat[]){2, 0, 0});
    glLoadIdentity();
    glGetLightfv(GL_LIGHT7, GL_POSITION, value);
    CHECK_FLOATS(value, 1, 3, 3, 1);
    glGetLightfv(GL_LIGHT7, GL_SPOT_DIRECTION, value);
    CHECK_FLOATS(value, 0, 2, 0);
}

static void values_out_of_range_are_refused(void)
{
    GLfloat cutoff;
    CHECK_REFUSED(glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91), GL_INVALID_VALUE);
    CHECK_REFUSED(glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129), GL_INVALID_VALUE);
    CHECK_REFUSED(glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1), GL_INVALID_VALUE);
    CHECK_REFUSED(glLightfv(GL_LIGHT0 + 8, GL_DIFFUSE, red), GL_INVALID_ENUM);
    CHECK_REFUSED(glMaterialf(GL_FRONT, GL_SHININESS, 129), GL_INVALID_VALUE);
    CHECK_REFUSED(glMaterialfv(GL_LEFT, GL_DIFFUSE, red), GL_INVALID_ENUM);
    CHECK_REFUSED(glColorMaterial(GL_FRONT, GL_SHININESS), GL_INVALID_ENUM);
    CHECK_REFUSED(glFogf(GL_FOG_DENSITY, -1), GL_INVALID_VALUE);
    glGetLightfv(GL_LIGHT0, GL_SPOT_CUTOFF, &cutoff);
    CHECK_EQUAL(cutoff, 180);
}

static void a_material_may_change_at_each_vertex(void)
{
    light_from_the_front();
    use_window_coordinates();
    glBegin(GL_POINTS);
    glVertex2f(0.5, 0.5);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, red);
    glVertex2f(1.5, 0.5);
    glMaterialfv(GL_BACK, GL_DIFFUSE, green);
    glVertex2f(2.5, 0.5);
    glEnd();
    glMaterialfv(GL_FRONT, GL_DIFFUSE, green);
    CHECK_PIXEL(0, 0, 0xCCCCCC);
    CHECK_PIXEL(1, 0, 0xFF0000);
    CHECK_PIXEL(2, 0, 0xFF0000);
}

static void a_material_keeps_the_last_colour_that_it_followed(void)
{
    GLfloat value[4];
    light_from_the_front();
    glEnable(GL_COLOR_MATERIAL);
    glColor4fv(red);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, green);
    glColorMaterial(GL_FRONT, GL_EMISSION);
    glColor3f(0, 0, 1);
    glDisable(GL_COLOR_MATERIAL);
    glColor4fv(green);
    glRecti(-1, -1, 1, 1);
    CHECK_PIXEL(9, 9, 0xFF00FF);
    glGetMaterialfv(GL_BACK, GL_AMBIENT, value);
    CHECK_FLOATS(value, 1, 0, 0, 1);
}

static void a_change_of_light_reaches_only_later_primitives(void)
{
    light_from_the_front();
    glRecti(-1, -1, 0, 1);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, green);
    glRecti(0, -1, 1, 1);
    glDisable(GL_LIGHT0);
    CHECK_PIXEL(1, 1, 0xCCCCCC);
    CHECK_PIXEL(SIDE - 1, 1, 0x00CC00);
}

static void the_secondary_colour_is_added_only_without_lighting(void)
{
    glColor4fv(red);
    glSecondaryColor3fv(green);
    glEnable(GL_COLOR_SUM);
    glRecti(-1, -1, 0, 1);
    light_from_the_front();
    glRecti(0, -1, 1, 1);
    CHECK_PIXEL(1, 1, 0xFFFF00);
    CHECK_PIXEL(SIDE - 1, 1, 0xCCCCCC);
}

static void fog_can_follow_its_own_coordinate(void)
{
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_END, 10);
    glFogiv(GL_FOG_COLOR, (GLint[]){2147483647, 0, 0, 0});
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordd(8);
    glRecti(-1, -1, 1, 1);
    CHECK_PIXEL(9, 9, 0xFF3333);
}

int main(void)
{
    RUN(a_light_is_fixed_in_eye_coordinates);
    RUN(values_out_of_range_are_refused);
    RUN(a_material_may_change_at_each_vertex);
    RUN(a_material_keeps_the_last_colour_that_it_followed);
    RUN(a_change_of_light_reaches_only_later_primitives);
    RUN(the_secondary_colour_is_added_only_without_lighting);
    RUN(fog_can_follow_its_own_coordinate);
    return check_status();
}
