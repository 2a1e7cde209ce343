/* Sends the program's output on a line at a time, so that a log keeps what came before a crash. */
#include <stdio.h>

__attribute__((constructor)) static void buffer_by_lines(void)
{
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
}
