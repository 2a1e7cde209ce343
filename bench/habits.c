/* What students' programs do in a single-buffered window. Usage: habits plot|flood. Prints its own time. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define SIZE 500
#define FLOODED 200

static void (*habit)(void);

static void put_pixel(int x, int y)
{
    glBegin(GL_POINTS);
    glVertex2i(x, y);
    glEnd();
    glFlush();
}

/* 100,000 points of Sierpinski's triangle, with a glFlush after each. */
static void plot(void)
{
    static const int corners[3][2] = {{10, 10}, {SIZE - 10, 10}, {SIZE / 2, SIZE - 10}};
    int x = SIZE / 2, y = SIZE / 2;
    for (int i = 0; i < 100000; i++) {
        const int *corner = corners[rand() % 3];
        put_pixel(x = (x + corner[0]) / 2, y = (y + corner[1]) / 2);
    }
}

static void flood_from(int x, int y)
{
    GLfloat color[3];
    glReadPixels(x, y, 1, 1, GL_RGB, GL_FLOAT, color);
    if (color[0] != 0) return;
    put_pixel(x, y);
    flood_from(x + 1, y);
    flood_from(x - 1, y);
    flood_from(x, y + 1);
    flood_from(x, y - 1);
}

/* Fills a square, asking for the colour of each pixel's neighbours. */
static void flood(void)
{
    glRecti(98, 98, 102 + FLOODED, 102 + FLOODED);
    glColor3f(0, 0, 0);
    glRecti(100, 100, 100 + FLOODED, 100 + FLOODED);
    glColor3f(1, 0, 0);
    flood_from(150, 150);
}

static void display(void)
{
    struct timespec start, end;
    glClear(GL_COLOR_BUFFER_BIT);
    clock_gettime(CLOCK_MONOTONIC, &start);
    habit();
    glFinish();
    clock_gettime(CLOCK_MONOTONIC, &end);
    printf("renderer: %s\n", glGetString(GL_RENDERER));
    printf("milliseconds: %f\n", (end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6);
    exit(0);
}

int main(int argc, char **argv)
{
    habit = argc > 1 && !strcmp(argv[1], "flood") ? flood : plot;
    glutInit(&argc, argv);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow("habits");
    gluOrtho2D(0, SIZE, 0, SIZE);
    glutDisplayFunc(display);
    glutMainLoop();
}
