/* SDL 1.2 loads GL by name. */
#include "toolkit.h"

#include <SDL.h>

int main(void)
{
    CHECK(!SDL_Init(SDL_INIT_VIDEO));
    SDL_GL_SetAttribute(SDL_GL_DOUBLEBUFFER, 1);
    check_that(HERE, SDL_SetVideoMode(SIDE, SIDE, 0, SDL_OPENGL) != NULL, "%s", SDL_GetError());
    draw_picture(SDL_GL_GetProcAddress);
    SDL_GL_SwapBuffers();
    check_picture_is_shown();
    SDL_Quit();
    return check_status();
}
