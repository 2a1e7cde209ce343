/* GLUT's bitmap and stroke fonts. */
#include "survey.h"

#define TEXT(text) ((const unsigned char *) (text))

static void a_character_stands_on_the_raster_position_and_moves_it(void)
{
    glWindowPos2i(10, 20);
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 'l');
    CHECK_EQUAL(count_pixels(0xFFFFFF), 14);
    CHECK_PIXEL(11, 20, 0xFFFFFF);
    CHECK_PIXEL(12, 28, 0xFFFFFF);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 18, 20, 0, 1);
}

static void a_line_feed_returns_to_where_the_string_began(void)
{
    glWindowPos2i(5, 50);
    glutBitmapString(GLUT_BITMAP_9_BY_15, TEXT("abc\n\nd"));
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 14, 18, 0, 1);
}

static void text_ignores_the_pixel_storage_modes_and_goes_into_lists(void)
{
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 100);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glWindowPos2i(10, 20);
    glNewList(1, GL_COMPILE);
    glutBitmapString(GLUT_BITMAP_8_BY_13, TEXT("ll"));
    glEndList();
    CHECK_EQUAL(count_pixels(0xFFFFFF), 0);
    glCallList(1);
    CHECK_EQUAL(count_pixels(0xFFFFFF), 28);
    CHECK_STATE(GL_UNPACK_ROW_LENGTH, 100);
}

static void each_handle_names_its_own_font(void)
{
    void *fonts[] = {GLUT_BITMAP_8_BY_13,       GLUT_BITMAP_9_BY_15,      GLUT_BITMAP_HELVETICA_10,
                     GLUT_BITMAP_HELVETICA_12,  GLUT_BITMAP_HELVETICA_18, GLUT_BITMAP_TIMES_ROMAN_10,
                     GLUT_BITMAP_TIMES_ROMAN_24};
    static const int heights[] = {14, 16, 14, 16, 23, 14, 29}, spaces[] = {8, 9, 3, 4, 5, 2, 6};
    for (int i = 0; i < COUNT(fonts); i++) {
        CHECK_EQUAL(glutBitmapHeight(fonts[i]), heights[i]);
        CHECK_EQUAL(glutBitmapWidth(fonts[i], ' '), spaces[i]);
        CHECK_EQUAL(glutBitmapLength(fonts[i], TEXT(" \n   \n")), 3 * spaces[i]);
    }
    CHECK_EQUAL(glutStrokeWidth(GLUT_STROKE_ROMAN, 'A'), 80);
    CHECK_NEAR(glutStrokeWidthf(GLUT_STROKE_MONO_ROMAN, 'A'), 104.762, 1e-3);
    CHECK_EQUAL(glutStrokeLength(GLUT_STROKE_MONO_ROMAN, TEXT("lll\nl")), 314);
    CHECK_NEAR(glutStrokeLengthf(GLUT_STROKE_MONO_ROMAN, TEXT("ll")), 209.524, 1e-3);
    CHECK_NEAR(glutStrokeHeight(GLUT_STROKE_ROMAN), 152.381, 1e-3);
}

static void stroke_text_moves_the_modelview_matrix(void)
{
    GLfloat matrix[16];
    glScalef(0.01, 0.01, 1);
    CHECK_NEAR(SURVEY(glutStrokeString(GLUT_STROKE_MONO_ROMAN, TEXT("ll\nl"))).length, 3, 1e-3);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK_FLOATS(matrix + 12, 1.04762, -1.52381, 0);
}

static void strokes_can_be_joined_with_dots(void)
{
    glScalef(0.01, 0.01, 1);
    glutSetOption(GLUT_STROKE_FONT_DRAW_JOIN_DOTS, 1);
    CHECK_EQUAL(SURVEY(glutStrokeCharacter(GLUT_STROKE_ROMAN, 'l')).points, 2);
    glutSetOption(GLUT_STROKE_FONT_DRAW_JOIN_DOTS, 0);
}

static void bad_fonts_characters_and_strings_do_nothing(void)
{
    glWindowPos2i(10, 20);
    glutBitmapCharacter(NULL, 'a');
    glutBitmapCharacter(GLUT_STROKE_ROMAN, 'a');
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 0);
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, -23);
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 256 + 'a');
    glutBitmapString(GLUT_BITMAP_8_BY_13, NULL);
    glutStrokeString(GLUT_BITMAP_8_BY_13, TEXT("a"));
    CHECK_EQUAL(count_pixels(0), SIDE * SIDE);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 10, 20, 0, 1);
    CHECK_EQUAL(glutBitmapHeight((void *) 7), 0);
    CHECK_EQUAL(glutStrokeLength(GLUT_STROKE_ROMAN, NULL), 0);
}

int main(void)
{
    RUN(a_character_stands_on_the_raster_position_and_moves_it);
    RUN(a_line_feed_returns_to_where_the_string_began);
    RUN(text_ignores_the_pixel_storage_modes_and_goes_into_lists);
    RUN(each_handle_names_its_own_font);
    RUN(stroke_text_moves_the_modelview_matrix);
    RUN(strokes_can_be_joined_with_dots);
    RUN(bad_fonts_characters_and_strings_do_nothing);
    return check_status();
}
