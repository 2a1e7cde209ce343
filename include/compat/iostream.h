/* The streams as they were before C++ had namespaces. */
#include <fstream>
#include <iomanip>
#include <iostream>
using namespace std;
