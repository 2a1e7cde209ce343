/* A GLUT that opens no window and just calls the display function. Linked with GL commands that do
 * nothing, it shows what a scene costs before any GL has done any work. */
static void (*display)(void);

void glutDisplayFunc(void (*function)(void)) { display = function; }

void glutMainLoop(void)
{
    for (;;) display();
}

const char *glGetString(unsigned name) { return name ? "idle" : ""; }
