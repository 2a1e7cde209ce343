# find_package(Kettle) gives the target Kettle::Kettle: OpenGL, GLU and GLUT, with their headers.

get_filename_component(Kettle_ROOT_DIR "${CMAKE_CURRENT_LIST_DIR}/../../kettle" ABSOLUTE)
set(Kettle_INCLUDE_DIRS "${Kettle_ROOT_DIR}/include")
set(Kettle_LIBRARIES
    "${Kettle_ROOT_DIR}/lib/libglut.so" "${Kettle_ROOT_DIR}/lib/libGLU.so" "${Kettle_ROOT_DIR}/lib/libGL.so" m)

if(NOT TARGET Kettle::Kettle)
    add_library(Kettle::Kettle INTERFACE IMPORTED)
    set_target_properties(Kettle::Kettle PROPERTIES
        INTERFACE_INCLUDE_DIRECTORIES "${Kettle_INCLUDE_DIRS}"
        INTERFACE_LINK_LIBRARIES "${Kettle_LIBRARIES}")
endif()
