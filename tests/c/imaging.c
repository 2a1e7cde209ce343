/* ARB_imaging. The expected values are worked out from OpenGL 1.5, sections 3.6.3 and 3.6.5. */
#include "images.h"

static const GLfloat RAMP[4] = {0.2f, 0.4f, 0.6f, 0.8f};

/* Puts the ramp in red at the window's corner, ready to be read through the stage under test. */
static void draw_ramp(void)
{
    glWindowPos2i(0, 0);
    glDrawPixels(4, 1, GL_RED, GL_FLOAT, RAMP);
}

/* The red of the ramp as glReadPixels transfers it, and -1 where it writes nothing. */
static const GLfloat *read_ramp(void)
{
    static GLfloat red[4];
    for (int i = 0; i < 4; i++) red[i] = -1;
    glReadPixels(0, 0, 4, 1, GL_RED, GL_FLOAT, red);
    return red;
}

static void the_colour_matrix_transforms_pixels_but_not_vertices(void)
{
    static const GLfloat red_to_blue[16] = {0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1};
    glMatrixMode(GL_COLOR);
    glPushMatrix();
    glLoadMatrixf(red_to_blue);
    glTranslatef(0, 0.2f, 0);
    glPixelTransferf(GL_POST_COLOR_MATRIX_BLUE_SCALE, 0.4f);
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 1);
    glWindowPos2i(0, 0);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, FOUR_COLORS);
    glPopMatrix();
    glPixelTransferf(GL_POST_COLOR_MATRIX_BLUE_SCALE, 1);
    CHECK_PIXEL(0, 0, 0x003366);
    CHECK_PIXEL(9, 9, 0xFF0000);
}

static void a_table_replaces_only_the_components_that_it_has(void)
{
    GLfloat color[4];
    glClearColor(1, 0, 0, 0.2f);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_COLOR_TABLE);
    glColorTable(GL_COLOR_TABLE, GL_LUMINANCE, 2, GL_RED, GL_FLOAT, (GLfloat[]){0.7f, 0.3f});
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, color);
    CHECK_FLOATS(color, 0.3, 0.7, 0.7, 0.2);
    glColorTable(GL_COLOR_TABLE, GL_INTENSITY, 2, GL_RED, GL_FLOAT, (GLfloat[]){0.7f, 0.3f});
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, color);
    CHECK_FLOATS(color, 0.3, 0.7, 0.7, 0.7);
    glColorTable(GL_COLOR_TABLE, GL_ALPHA, 2, GL_ALPHA, GL_FLOAT, (GLfloat[]){0.7f, 0.3f});
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, color);
    CHECK_FLOATS(color, 1, 0, 0, 0.7);
}

static void tables_are_scaled_as_they_load_and_ignore_pixel_transfer(void)
{
    GLfloat red[4], width = 0;
    draw_ramp();
    glPixelTransferf(GL_RED_BIAS, 0.5f);
    glColorTableParameterfv(GL_POST_CONVOLUTION_COLOR_TABLE, GL_COLOR_TABLE_SCALE, (GLfloat[]){2, 1, 1, 1});
    glCopyColorTable(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RGB8, 0, 0, 4);
    glColorSubTable(GL_POST_CONVOLUTION_COLOR_TABLE, 3, 1, GL_RED, GL_FLOAT, (GLfloat[]){0.05f});
    glGetColorTable(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RED, GL_FLOAT, red);
    CHECK_FLOATS(red, 0.4, 0.8, 1, 0.1);
    glCopyColorSubTable(GL_POST_CONVOLUTION_COLOR_TABLE, 1, 0, 0, 2);
    glGetColorTable(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RED, GL_FLOAT, red);
    CHECK_FLOATS(red, 0.4, 0.4, 0.8, 0.1);
    glGetColorTableParameterfv(GL_POST_CONVOLUTION_COLOR_TABLE, GL_COLOR_TABLE_WIDTH, &width);
    CHECK_EQUAL(width, 4);
}

static void the_stages_run_in_the_order_of_figure_3_7(void)
{
    draw_ramp();
    glPixelTransferf(GL_RED_SCALE, 1.25f);                                                        /* .25 .5 .75 1 */
    glColorTable(GL_COLOR_TABLE, GL_RGB, 4, GL_RED, GL_FLOAT, (GLfloat[]){0, 0.9f, 0.5f, 0.1f});  /* .9 .5 .5 .1 */
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 2, 1, GL_RED, GL_FLOAT, (GLfloat[]){1, -1}); /* .4 0 .4 */
    glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, 0.3f);                                         /* .7 .3 .7 */
    glColorTable(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RGB, 2, GL_RED, GL_FLOAT, RAMP);             /* .4 .2 .4 */
    glMatrixMode(GL_COLOR);
    glScalef(2, 1, 1);                                                                            /* .8 .4 .8 */
    glPixelTransferf(GL_POST_COLOR_MATRIX_RED_BIAS, 0.2f);                                        /* 1 .6 1 */
    glColorTable(GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_RGB, 4, GL_RED, GL_FLOAT, RAMP);            /* .8 .6 .8 */
    glEnable(GL_COLOR_TABLE);
    glEnable(GL_CONVOLUTION_2D);
    glEnable(GL_POST_CONVOLUTION_COLOR_TABLE);
    glEnable(GL_POST_COLOR_MATRIX_COLOR_TABLE);
    CHECK_FLOATS(read_ramp(), 0.8, 0.6, 0.8, -1);
}

static void each_border_mode_has_its_own_edges(void)
{
    draw_ramp();
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 3, 1, GL_RED, GL_FLOAT, (GLfloat[]){0.5f, 0, 0.25f});
    glEnable(GL_CONVOLUTION_2D);
    CHECK_FLOATS(read_ramp(), 0.25, 0.4, -1, -1);
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER);
    CHECK_FLOATS(read_ramp(), 0.2, 0.25, 0.4, 0.5);
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_CONSTANT_BORDER);
    glConvolutionParameterfv(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_COLOR, (GLfloat[]){1, 0, 0, 0});
    CHECK_FLOATS(read_ramp(), 0.6, 0.25, 0.4, 0.55);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_ALPHA, 3, 1, GL_ALPHA, GL_FLOAT, RAMP);
    CHECK_FLOATS(read_ramp(), 0.2, 0.4, 0.6, 0.8);
}

static void a_filter_wider_than_the_visible_pixels_leaves_nothing(void)
{
    GLfloat red[4] = {-1, -1, -1, -1};
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 4, 1, GL_RED, GL_FLOAT, RAMP);
    glEnable(GL_CONVOLUTION_2D);
    glReadPixels(-3, 0, 4, 1, GL_RED, GL_FLOAT, red);
    CHECK_FLOATS(red, -1, -1, -1, -1);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, -3, 0, 4, 2, 0);
    CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 1);
}

static void a_separable_filter_is_its_row_times_its_column(void)
{
    GLfloat row[2], column[2];
    glConvolutionParameterfv(GL_SEPARABLE_2D, GL_CONVOLUTION_FILTER_SCALE, (GLfloat[]){0.5f, 1, 1, 1});
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 2, 2, GL_RED, GL_FLOAT, (GLfloat[]){2, 1}, (GLfloat[]){-1, 2});
    glGetSeparableFilter(GL_SEPARABLE_2D, GL_RED, GL_FLOAT, row, column, NULL);
    CHECK_FLOATS(row, 1, 0.5);
    CHECK_FLOATS(column, -0.5, 1);
    glEnable(GL_SEPARABLE_2D);
    glWindowPos2i(0, 0);
    glDrawPixels(2, 2, GL_RED, GL_FLOAT, RAMP);
    glDisable(GL_SEPARABLE_2D);
    /* -0.5 (0.2 + 0.5 * 0.4) + (0.6 + 0.5 * 0.8) */
    CHECK_PIXEL(0, 0, 0xCC0000);
    CHECK_EQUAL(count_pixels(0), SIDE * SIDE - 1);
}

static void a_line_filter_shrinks_one_dimensional_textures_only(void)
{
    GLfloat red[2];
    draw_ramp();
    glCopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_INTENSITY, 0, 0, 3);
    glEnable(GL_CONVOLUTION_1D);
    CHECK_FLOATS(read_ramp(), 0.2, 0.4, 0.6, 0.8);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 0, GL_RED, GL_FLOAT, (GLfloat[]){1, 0, 1, 0});
    CHECK_EQUAL(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 2);
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RED, GL_FLOAT, red);
    CHECK_FLOATS(red, 0.8, 0.4);
}

static void the_histogram_counts_and_may_swallow_pixels(void)
{
    GLuint counts[4][2];
    GLubyte saturated[4];
    glHistogram(GL_HISTOGRAM, 4, GL_LUMINANCE_ALPHA, GL_TRUE);
    glEnable(GL_HISTOGRAM);
    for (int i = 0; i < 150; i++) draw_ramp();
    glDisable(GL_HISTOGRAM);
    CHECK_EQUAL(count_pixels(0), SIDE * SIDE);
    glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_RED, GL_UNSIGNED_BYTE, saturated);
    CHECK(!memcmp(saturated, (GLubyte[]){0, 255, 255, 0}, 4));
    /* Only the component that was returned has been reset. */
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_LUMINANCE_ALPHA, GL_UNSIGNED_INT, counts);
    CHECK(!memcmp(counts, (GLuint[]){0, 0, 0, 0, 0, 0, 0, 600}, sizeof counts));
    glResetHistogram(GL_HISTOGRAM);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_LUMINANCE_ALPHA, GL_UNSIGNED_INT, counts);
    CHECK_EQUAL(counts[3][1], 0);
}

static void minmax_sees_colours_before_they_are_clamped(void)
{
    GLfloat extremes[2];
    glMinmax(GL_MINMAX, GL_RGB, GL_FALSE);
    glEnable(GL_MINMAX);
    glPixelTransferf(GL_RED_SCALE, 2);
    draw_ramp();
    glGetMinmax(GL_MINMAX, GL_TRUE, GL_RED, GL_FLOAT, extremes);
    CHECK_FLOATS(extremes, 0.4, 1.6);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes);
    CHECK(extremes[0] > 1e30 && extremes[1] < -1e30);
}

static void the_pixel_group_saves_modes_but_not_tables(void)
{
    GLfloat value = 0;
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glEnable(GL_MINMAX);
    glConvolutionParameteri(GL_CONVOLUTION_1D, GL_CONVOLUTION_BORDER_MODE, GL_CONSTANT_BORDER);
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 4, GL_RED, GL_FLOAT, RAMP);
    glPopAttrib();
    CHECK(!glIsEnabled(GL_MINMAX));
    glGetConvolutionParameterfv(GL_CONVOLUTION_1D, GL_CONVOLUTION_BORDER_MODE, &value);
    CHECK_EQUAL(value, GL_REDUCE);
    glGetConvolutionParameterfv(GL_CONVOLUTION_1D, GL_CONVOLUTION_WIDTH, &value);
    CHECK_EQUAL(value, 4);
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_SEPARABLE_2D);
    glPopAttrib();
    CHECK(!glIsEnabled(GL_SEPARABLE_2D));
}

static void bad_tables_and_filters_are_refused(void)
{
    GLint width = -1;
    CHECK_REFUSED(glColorTable(GL_COLOR_TABLE, GL_RGB, 3, GL_RED, GL_FLOAT, RAMP), GL_INVALID_VALUE);
    CHECK_REFUSED(glColorTable(GL_COLOR_TABLE, 3, 4, GL_RED, GL_FLOAT, RAMP), GL_INVALID_ENUM);
    CHECK_REFUSED(glColorTable(GL_COLOR_TABLE, GL_RGB, 4, GL_COLOR_INDEX, GL_FLOAT, RAMP), GL_INVALID_ENUM);
    CHECK_REFUSED(glColorTable(GL_COLOR_TABLE, GL_RGB, 1 << 30, GL_RED, GL_FLOAT, RAMP), GL_TABLE_TOO_LARGE);
    CHECK_REFUSED(glColorSubTable(GL_COLOR_TABLE, 0, 1, GL_RED, GL_FLOAT, RAMP), GL_INVALID_VALUE);
    CHECK_REFUSED(glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 1 << 30, GL_RED, GL_FLOAT, RAMP), GL_INVALID_VALUE);
    CHECK_REFUSED(glConvolutionFilter1D(GL_CONVOLUTION_2D, GL_RGB, 1, GL_RED, GL_FLOAT, RAMP), GL_INVALID_ENUM);
    CHECK_REFUSED(glHistogram(GL_HISTOGRAM, 1 << 30, GL_RGB, GL_FALSE), GL_TABLE_TOO_LARGE);
    CHECK_REFUSED(glMinmax(GL_MINMAX, GL_INTENSITY, GL_FALSE), GL_INVALID_ENUM);
    glHistogram(GL_PROXY_HISTOGRAM, 256, GL_RGB, GL_FALSE);
    glGetHistogramParameteriv(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH, &width);
    CHECK_EQUAL(width, 256);
    glColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 1 << 30, GL_RED, GL_FLOAT, NULL);
    glGetColorTableParameteriv(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH, &width);
    CHECK_EQUAL(width, 0);
}

int main(void)
{
    RUN(the_colour_matrix_transforms_pixels_but_not_vertices);
    RUN(a_table_replaces_only_the_components_that_it_has);
    RUN(tables_are_scaled_as_they_load_and_ignore_pixel_transfer);
    RUN(the_stages_run_in_the_order_of_figure_3_7);
    RUN(each_border_mode_has_its_own_edges);
    RUN(a_filter_wider_than_the_visible_pixels_leaves_nothing);
    RUN(a_separable_filter_is_its_row_times_its_column);
    RUN(a_line_filter_shrinks_one_dimensional_textures_only);
    RUN(the_histogram_counts_and_may_swallow_pixels);
    RUN(minmax_sees_colours_before_they_are_clamped);
    RUN(the_pixel_group_saves_modes_but_not_tables);
    RUN(bad_tables_and_filters_are_refused);
    return check_status();
}
