#ifndef vrtl_Compatibility_OpenGL_h
#define vrtl_Compatibility_OpenGL_h

// VTK loads OpenGL through GLEW up to 9.3 and through glad from 9.4 (ParaView 6.0).
#if __has_include(<vtk_glad.h>)
#include <vtk_glad.h>
#else
#include <vtk_glew.h>
#endif

#endif
