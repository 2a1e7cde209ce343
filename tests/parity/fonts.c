/* Every character of every font. Each line is set flush right, so that the metrics show too. */
#include "gallery.h"

/* The characters from first to last, with a line feed in the middle. */
static const unsigned char *two_lines(int first, int last)
{
    static unsigned char text[256];
    int length = 0;
    for (int code = first; code <= last; code++) {
        text[length++] = code;
        if (code == (first + last) / 2) text[length++] = '\n';
    }
    text[length] = 0;
    return text;
}

static void draw_exhibits(void)
{
    void *bitmap_fonts[] = {GLUT_BITMAP_8_BY_13,       GLUT_BITMAP_9_BY_15,      GLUT_BITMAP_HELVETICA_10,
                            GLUT_BITMAP_HELVETICA_12,  GLUT_BITMAP_HELVETICA_18, GLUT_BITMAP_TIMES_ROMAN_10,
                            GLUT_BITMAP_TIMES_ROMAN_24};
    void *stroke_fonts[] = {GLUT_STROKE_ROMAN, GLUT_STROKE_MONO_ROMAN};
    float y = WINDOW - 20;
    gluOrtho2D(0, WINDOW, 0, WINDOW);
    for (int font = 0; font < COUNT(bitmap_fonts); font++)
        for (int first = 32; first < 256; first += 128) {
            const unsigned char *text = two_lines(first, first + 95);
            glColor3f(1, 1 - font / 10.0, first / 160.0);
            glRasterPos2f(WINDOW - 0.5 - glutBitmapLength(bitmap_fonts[font], text) * 0.95, y + 0.5);
            glutBitmapString(bitmap_fonts[font], text);
            glutBitmapCharacter(bitmap_fonts[font], 1 + font);
            y -= 2 * glutBitmapHeight(bitmap_fonts[font]);
        }
    for (int font = 0; font < COUNT(stroke_fonts); font++) {
        const unsigned char *text = two_lines(32, 127);
        glPushMatrix();
        glTranslatef(WINDOW - 20.3, y - 20.3, 0);
        glScalef(0.135, 0.25, 1);
        glTranslatef(-glutStrokeLength(stroke_fonts[font], text), 0, 0);
        glutStrokeString(stroke_fonts[font], text);
        glutStrokeCharacter(stroke_fonts[font], '?');
        glPopMatrix();
        y -= glutStrokeHeight(stroke_fonts[font]) / 2;
    }
}

int main(int argc, char **argv) { return show_gallery(argc, argv, 1); }
