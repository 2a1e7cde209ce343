// Sleeps for three hours, and then draws and prints everything that would differ between two real runs.
#include <GL/glut.h>
#include <sys/time.h>
#include <unistd.h>
#include <windows.h>

#include <chrono>
#include <iostream>
#include <random>
#include <thread>

int main(int argc, char **argv)
{
    const time_t start = time(nullptr);
    sleep(3600);
    Sleep(3600 * 1000);
    std::this_thread::sleep_for(std::chrono::hours(1));
    std::cout << "started at " << start << ", slept " << time(nullptr) - start << " s, ";

    for (clock_t goal = clock() + CLOCKS_PER_SEC / 10; clock() < goal;) continue;
    timeval day;
    gettimeofday(&day, nullptr);
    std::cout << day.tv_usec << ' ' << GetTickCount() << ' ' << std::random_device()() << ' '
              << std::chrono::high_resolution_clock::now().time_since_epoch().count();

    srand(time(nullptr) + day.tv_usec);
    glutInit(&argc, argv);
    glutCreateWindow("clocks");
    glClearColor(rand() % 256 / 255.0f, rand() % 256 / 255.0f, rand() % 256 / 255.0f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFlush();
}
