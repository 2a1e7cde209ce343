/* The levels that the mipmap builders make from images of awkward sizes, and scaled images. */
#include "gallery.h"

static GLubyte image[100 * 100 * 4];

static void paint(int width, int height, int channels)
{
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            for (int channel = 0; channel < channels; channel++)
                image[(y * width + x) * channels + channel] = 128 + 120 * sin(x * (0.9 - 0.3 * channel) + y * 0.5);
}

/* The first four levels of the bound texture. */
static void show_levels(GLenum target)
{
    glEnable(target);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    for (int level = 0; level < 4; level++) {
        glTexParameteri(target, GL_TEXTURE_BASE_LEVEL, level);
        next_flat_cell();
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++) {
            int s = corner == 1 || corner == 2, t = corner / 2;
            glTexCoord3f(s, t, 0.3);
            glVertex2f(2.8 * s - 1.4, 2.8 * t - 1.4);
        }
        glEnd();
    }
    glTexParameteri(target, GL_TEXTURE_BASE_LEVEL, 0);
    glDisable(target);
}

static void show_scaled(int width, int height, GLenum type)
{
    static GLfloat scaled[88 * 88 * 3];
    gluScaleImage(GL_RGB, 23, 37, GL_UNSIGNED_BYTE, image, width, height, type, scaled);
    next_flat_cell();
    glRasterPos2f(-1.45, -1.45);
    glDrawPixels(width, height, GL_RGB, type, scaled);
}

static void draw_exhibits(void)
{
    static const struct { int width, height, channels; GLenum format; } images[] = {
        {32, 32, 3, GL_RGB}, {64, 8, 4, GL_RGBA},  {23, 37, 3, GL_RGB},  {13, 25, 3, GL_BGR},
        {99, 47, 1, GL_LUMINANCE}, {7, 60, 2, GL_LUMINANCE_ALPHA}, {50, 11, 4, GL_BGRA}};
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    for (int i = 0; i < COUNT(images); i++) {
        paint(images[i].width, images[i].height, images[i].channels);
        gluBuild2DMipmaps(GL_TEXTURE_2D, images[i].channels, images[i].width, images[i].height, images[i].format,
                          GL_UNSIGNED_BYTE, image);
        show_levels(GL_TEXTURE_2D);
    }
    paint(64, 64, 4);
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 16, 16, GL_RGB, GL_UNSIGNED_SHORT, image);
    show_levels(GL_TEXTURE_2D);
    gluBuild2DMipmapLevels(GL_TEXTURE_2D, GL_RGB, 64, 32, GL_RGBA, GL_UNSIGNED_BYTE, 0, 0, 3, image);
    show_levels(GL_TEXTURE_2D);
    gluBuild1DMipmaps(GL_TEXTURE_1D, GL_RGB, 27, GL_RGBA, GL_UNSIGNED_BYTE, image);
    show_levels(GL_TEXTURE_1D);
    gluBuild3DMipmaps(GL_TEXTURE_3D, GL_RGB, 14, 16, 9, GL_RGBA, GL_UNSIGNED_BYTE, image);
    show_levels(GL_TEXTURE_3D);

    paint(23, 37, 3);
    show_scaled(88, 88, GL_UNSIGNED_BYTE);
    show_scaled(15, 80, GL_FLOAT);
    show_scaled(70, 20, GL_UNSIGNED_SHORT);
    show_scaled(23, 37, GL_INT);
}

int main(int argc, char **argv) { return show_gallery(argc, argv, 8); }
