/* Drawing, reading and copying pixels and bitmaps, with their storage and transfer modes. */
#include "images.h"

#include <limits.h>

static void draw_four_colors(void) { glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, FOUR_COLORS); }

static void zoom_stretches_and_mirrors(void)
{
    glWindowPos2i(0, SIDE);
    glPixelZoom(SIDE / 2, -SIDE / 2);
    draw_four_colors();
    CHECK_QUARTERS(0x0000FF, 0xFFFFFF, 0xFF0000, 0x00FF00);
    CHECK_EQUAL(count_pixels(0xFF0000), SIDE * SIDE / 4);
}

static void an_image_is_cut_at_the_edge_and_dropped_with_its_raster_position(void)
{
    glWindowPos2i(-1, -1);
    draw_four_colors();
    CHECK_PIXEL(0, 0, 0xFFFFFF);
    glRasterPos2f(-1.01f, 0);
    draw_four_colors();
    CHECK_EQUAL(count_pixels(0), SIDE * SIDE - 1);
}

static void storage_modes_select_a_part_of_memory(void)
{
    GLubyte read[12];
    memset(read, 7, sizeof read);
    glWindowPos2i(0, 0);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 2);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glDrawPixels(1, 2, GL_RGBA, GL_UNSIGNED_BYTE, FOUR_COLORS);
    glPixelStorei(GL_PACK_SKIP_ROWS, 1);
    glReadPixels(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, read);
    CHECK(!memcmp(read, (GLubyte[]){7, 7, 7, 7, 0, 255, 0, 7, 255, 255, 255, 7}, sizeof read));
    CHECK_REFUSED(glPixelStorei(GL_PACK_ALIGNMENT, 3), GL_INVALID_VALUE);
    CHECK_REFUSED(glPixelStorei(GL_UNPACK_SKIP_ROWS, -1), GL_INVALID_VALUE);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStoref(GL_PACK_SKIP_ROWS, 2.6f);
    CHECK_STATE(GL_PACK_SKIP_ROWS, 3);
    glPopClientAttrib();
    CHECK_STATE(GL_PACK_SKIP_ROWS, 1);
}

static void reading_leaves_pixels_outside_the_window_alone(void)
{
    GLubyte red[4] = {7, 7, 7, 7};
    clear_to(0xFF0000);
    glReadPixels(-2, 0, 4, 1, GL_RED, GL_UNSIGNED_BYTE, red);
    glReadPixels(INT_MAX, INT_MIN, 4, 1, GL_RED, GL_UNSIGNED_BYTE, red);
    CHECK(!memcmp(red, (GLubyte[]){7, 7, 255, 255}, sizeof red));
}

static void luminance_is_read_as_a_clamped_sum(void)
{
    GLfloat luminance = 0;
    clear_to(0x333333);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_FLOAT, &luminance);
    CHECK_FLOATS(&luminance, 0.6);
    glPixelTransferf(GL_BLUE_SCALE, 10);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_FLOAT, &luminance);
    CHECK_FLOATS(&luminance, 1);
}

static void colours_are_scaled_biased_and_then_mapped(void)
{
    GLushort map[2] = {0};
    glWindowPos2i(0, 0);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPixelTransferf(GL_RED_SCALE, 0.2f);
    glPixelTransferf(GL_GREEN_BIAS, 0.9f);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 3, (GLfloat[]){0.4f, 0, 0});
    glPixelMapuiv(GL_PIXEL_MAP_G_TO_G, 2, (GLuint[]){0, UINT_MAX});
    draw_four_colors();
    glPopAttrib();
    CHECK_PIXEL(0, 0, 0x66FF00);
    glGetPixelMapusv(GL_PIXEL_MAP_G_TO_G, map);
    CHECK_EQUAL(map[1], 65535);
    CHECK_STATE(GL_PIXEL_MAP_R_TO_R_SIZE, 3);
    CHECK_REFUSED(glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, (GLfloat[]){0, 0, 0}), GL_INVALID_VALUE);
}

static void colour_indices_go_through_the_maps(void)
{
    glWindowPos2i(0, 0);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_B, 4, (GLfloat[]){0, 0.2f, 0, 1});
    glPixelTransferi(GL_INDEX_SHIFT, 1);
    glPixelTransferi(GL_INDEX_OFFSET, 5);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_BITMAP, (GLubyte[]){0x40});
    CHECK_PIXEL(0, 0, 0x000033);
    CHECK_PIXEL(1, 0, 0x0000FF);
}

static void depths_are_tested_and_stencil_indices_only_masked(void)
{
    GLubyte bits = 0xFF;
    glWindowPos2i(0, 0);
    glEnable(GL_DEPTH_TEST);
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (GLfloat[]){0.25f, 0.75f});
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (GLfloat[]){0.5f, 0.5f});
    CHECK_NEAR(depth_at(0, 0), 0.25, 1e-6);
    CHECK_NEAR(depth_at(1, 0), 0.5, 1e-6);
    glDepthFunc(GL_NEVER);
    glStencilMask(0x0F);
    glPixelZoom(2, 2);
    glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, (GLubyte[]){0x12, 0x34});
    CHECK_EQUAL(stencil_at(1, 1), 2);
    CHECK_EQUAL(stencil_at(3, 1), 4);
    CHECK_EQUAL(stencil_at(4, 1), 0);
    glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_BITMAP, (GLubyte[]){0x40});
    glReadPixels(0, 0, 5, 1, GL_STENCIL_INDEX, GL_BITMAP, &bits);
    CHECK_EQUAL(bits, 0x37);
}

static void a_copy_may_overlap_its_source(void)
{
    glWindowPos2i(0, 0);
    draw_four_colors();
    glWindowPos2i(1, 1);
    glCopyPixels(0, 0, 2, 2, GL_COLOR);
    CHECK_PIXEL(1, 1, 0xFF0000);
    CHECK_PIXEL(2, 2, 0xFFFFFF);
    glCopyPixels(INT_MIN, INT_MIN, INT_MAX, INT_MAX, GL_COLOR);
    CHECK_REFUSED(glCopyPixels(0, 0, 1, 1, GL_RGB), GL_INVALID_ENUM);
}

static void a_bitmap_draws_in_the_raster_colour_and_moves_on(void)
{
    glColor3f(0, 1, 0);
    glWindowPos2i(10, 10);
    glColor3f(1, 0, 0);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glBitmap(9, 2, 2, 1, 20, 0, (GLubyte[]){0x80, 0x7F, 0x00, 0x80});
    glBitmap(0, 0, 0, 0, 0.5f, 3, NULL);
    CHECK_PIXEL(8, 9, 0x00FF00);
    CHECK_PIXEL(16, 10, 0x00FF00);
    CHECK_EQUAL(count_pixels(0x00FF00), 2);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 30.5, 13, 0, 1);
}

static void pixel_buffers_stand_in_for_memory(void)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    glBufferData(GL_PIXEL_PACK_BUFFER, 8, NULL, GL_STREAM_COPY);
    clear_to(0x123456);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *) 4);
    CHECK_REFUSED(glReadPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *) 4), GL_INVALID_OPERATION);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    clear_to(0);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glWindowPos2i(3, 3);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *) 4);
    CHECK_PIXEL(3, 3, 0x123456);
    CHECK_REFUSED(glDrawPixels(1, 1, GL_RED, GL_UNSIGNED_SHORT, (void *) 1), GL_INVALID_OPERATION);
    CHECK_REFUSED(glDrawPixels(1, 1, GL_RED, GL_UNSIGNED_BYTE, (void *) -1), GL_INVALID_OPERATION);
    glMapBuffer(GL_PIXEL_UNPACK_BUFFER, GL_READ_ONLY);
    CHECK_REFUSED(glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
}

static void bad_rectangles_are_refused(void)
{
    GLubyte bytes[16] = {0};
    CHECK_REFUSED(glDrawPixels(-1, 1, GL_RGB, GL_UNSIGNED_BYTE, bytes), GL_INVALID_VALUE);
    CHECK_REFUSED(glDrawPixels(1, 1, GL_RGB, GL_BITMAP, bytes), GL_INVALID_ENUM);
    CHECK_REFUSED(glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, bytes), GL_INVALID_OPERATION);
    CHECK_REFUSED(glDrawPixels(1, 1, GL_FOG, GL_UNSIGNED_SHORT_5_6_5, bytes), GL_INVALID_OPERATION);
    CHECK_REFUSED(glDrawPixels(INT_MAX, INT_MAX, GL_RGBA, GL_FLOAT, bytes), GL_INVALID_VALUE);
    CHECK_REFUSED(glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, NULL), GL_INVALID_VALUE);
    CHECK_REFUSED(glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, bytes), GL_INVALID_OPERATION);
    CHECK_REFUSED(glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, NULL), GL_INVALID_VALUE);
    CHECK_REFUSED(glBitmap(1, -1, 0, 0, 0, 0, bytes), GL_INVALID_VALUE);
    glPixelZoom(NAN, INFINITY);
    glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, bytes);
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, bytes);
    glBitmap(1, 1, NAN, 1e30f, 0, 0, bytes);
    CHECK_EQUAL(count_pixels(0), SIDE * SIDE);
}

int main(void)
{
    RUN(zoom_stretches_and_mirrors);
    RUN(an_image_is_cut_at_the_edge_and_dropped_with_its_raster_position);
    RUN(storage_modes_select_a_part_of_memory);
    RUN(reading_leaves_pixels_outside_the_window_alone);
    RUN(luminance_is_read_as_a_clamped_sum);
    RUN(colours_are_scaled_biased_and_then_mapped);
    RUN(colour_indices_go_through_the_maps);
    RUN(depths_are_tested_and_stencil_indices_only_masked);
    RUN(a_copy_may_overlap_its_source);
    RUN(a_bitmap_draws_in_the_raster_colour_and_moves_on);
    RUN(pixel_buffers_stand_in_for_memory);
    RUN(bad_rectangles_are_refused);
    return check_status();
}
