/* gluScaleImage and the mipmap builders. */
#include "check.h"

static GLubyte bytes[4096];

static int level_size(GLenum target, int level, GLenum side)
{
    GLint size;
    glGetTexLevelParameteriv(target, level, side, &size);
    return size;
}

static void shrinking_averages_and_converts(void)
{
    GLubyte source[] = {0, 102, 255, 255};
    GLfloat result[2];
    CHECK_EQUAL(gluScaleImage(GL_RED, 4, 1, GL_UNSIGNED_BYTE, source, 2, 1, GL_FLOAT, result), 0);
    CHECK_FLOATS(result, 0.2, 1);
}

static void scaling_follows_both_sets_of_storage_modes(void)
{
    GLubyte source[] = {9, 10, 30, 9, 9, 50, 70, 9}, result[] = {1, 1, 1, 1, 1, 1};
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 2);
    glPixelStorei(GL_PACK_SKIP_ROWS, 1);
    gluScaleImage(GL_ALPHA, 2, 2, GL_UNSIGNED_BYTE, source, 1, 2, GL_UNSIGNED_BYTE, result);
    CHECK(!memcmp(result, (GLubyte[]){1, 1, 20, 1, 60, 1}, sizeof result));
}

static void indices_keep_their_values(void)
{
    GLfloat result;
    gluScaleImage(GL_COLOR_INDEX, 2, 1, GL_UNSIGNED_BYTE, (GLubyte[]){100, 104}, 1, 1, GL_FLOAT, &result);
    CHECK_EQUAL(result, 102);
}

static void sides_go_to_the_nearest_power_of_two(void)
{
    CHECK_EQUAL(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 24, 5, GL_RGBA, GL_UNSIGNED_BYTE, bytes), 0);
    for (int level = 0; level <= 5; level++) {
        CHECK_EQUAL(level_size(GL_TEXTURE_2D, level, GL_TEXTURE_WIDTH), 32 >> level);
        CHECK_EQUAL(level_size(GL_TEXTURE_2D, level, GL_TEXTURE_HEIGHT), level < 2 ? 4 >> level : 1);
    }
    CHECK_EQUAL(gluBuild1DMipmaps(GL_TEXTURE_1D, GL_RGB, 11, GL_RGB, GL_UNSIGNED_BYTE, bytes), 0);
    CHECK_EQUAL(level_size(GL_TEXTURE_1D, 1, GL_TEXTURE_WIDTH), 4);
    CHECK_EQUAL(gluBuild3DMipmaps(GL_TEXTURE_3D, GL_RGB, 2, 2, 7, GL_RGBA, GL_UNSIGNED_BYTE, bytes), 0);
    CHECK_EQUAL(level_size(GL_TEXTURE_3D, 1, GL_TEXTURE_DEPTH), 4);
}

static void an_image_too_large_for_a_texture_is_shrunk(void)
{
    static GLubyte row[1 << 16];
    GLint limit;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &limit);
    CHECK_EQUAL(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_ALPHA, sizeof row, 1, GL_ALPHA, GL_UNSIGNED_BYTE, row), 0);
    CHECK_EQUAL(level_size(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), limit);
}

static void the_last_level_is_the_mean_colour(void)
{
    GLubyte texels[] = {200, 0, 0, 7, 0, 100, 0, 7, 0, 0, 40, 7, 200, 100, 40, 7}, mean[4];
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, 2, 2, GL_BGRA, GL_UNSIGNED_BYTE, texels);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, mean);
    CHECK(!memcmp(mean, (GLubyte[]){20, 50, 100, 7}, sizeof mean));
    CHECK_STATE(GL_UNPACK_ALIGNMENT, 4);
}

static void only_the_wanted_levels_are_loaded(void)
{
    CHECK_EQUAL(gluBuild2DMipmapLevels(GL_TEXTURE_2D, GL_RGB, 8, 4, GL_RGB, GL_UNSIGNED_BYTE, 1, 2, 3, bytes), 0);
    for (int level = 0; level <= 4; level++)
        CHECK_EQUAL(level_size(GL_TEXTURE_2D, level, GL_TEXTURE_WIDTH), level == 2 ? 4 : level == 3 ? 2 : 0);
    CHECK_EQUAL(gluBuild1DMipmapLevels(GL_TEXTURE_1D, GL_RGB, 8, GL_RGB, GL_BYTE, 0, 0, 4, bytes), GLU_INVALID_VALUE);
    CHECK_EQUAL(gluBuild3DMipmapLevels(GL_TEXTURE_3D, 3, 2, 2, 2, GL_RGB, GL_BYTE, 1, 0, 1, bytes), GLU_INVALID_VALUE);
}

static GLint build(int width, GLenum format, GLenum type, const void *pixels)
{
    return gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, width, 2, format, type, pixels);
}

static void bad_arguments_return_their_errors(void)
{
    CHECK_EQUAL(build(0, GL_RGB, GL_BYTE, bytes), GLU_INVALID_VALUE);
    CHECK_EQUAL(build(-1, GL_RGB, GL_BYTE, bytes), GLU_INVALID_VALUE);
    CHECK_EQUAL(build(2, GL_BYTE, GL_BYTE, bytes), GLU_INVALID_ENUM);
    CHECK_EQUAL(build(2, GL_STENCIL_INDEX, GL_BYTE, bytes), GLU_INVALID_ENUM);
    CHECK_EQUAL(build(2, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, bytes), GLU_INVALID_OPERATION);
    CHECK_EQUAL(gluScaleImage(GL_RGB, 0, 1, GL_BYTE, bytes, 1, 1, GL_BYTE, bytes), 0);
    CHECK_EQUAL(build(1 << 30, GL_RGB, GL_BYTE, bytes), GLU_INVALID_VALUE);
    CHECK_EQUAL(build(2, GL_RGB, GL_BYTE, NULL), GLU_INVALID_VALUE);
    CHECK_EQUAL(gluScaleImage(GL_RGB, 1, 1, GL_BYTE, bytes, 1, 1, GL_BYTE, NULL), GLU_INVALID_VALUE);
    CHECK_EQUAL(level_size(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
}

int main(void)
{
    RUN(shrinking_averages_and_converts);
    RUN(scaling_follows_both_sets_of_storage_modes);
    RUN(indices_keep_their_values);
    RUN(sides_go_to_the_nearest_power_of_two);
    RUN(an_image_too_large_for_a_texture_is_shrunk);
    RUN(the_last_level_is_the_mean_colour);
    RUN(only_the_wanted_levels_are_loaded);
    RUN(bad_arguments_return_their_errors);
    return check_status();
}
