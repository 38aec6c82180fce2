# All that the build does differently for one version of ParaView or VTK than for another.

macro (vrtl_find_host)
  if (VRTL_BUILD_PLUGIN)
    find_package(ParaView 5.11 REQUIRED)
  else ()
    find_package(VTK 9.1 REQUIRED)
  endif ()

  # GLEW up to VTK 9.3, glad from 9.4 (ParaView 6.0).
  if (TARGET VTK::glad)
    set(vrtl_opengl VTK::glad)
  else ()
    set(vrtl_opengl VTK::glew VTK::opengl)
  endif ()

  if (PARAVIEW_QT_MAJOR_VERSION)
    set(vrtl_qt "Qt${PARAVIEW_QT_MAJOR_VERSION}")
  else ()
    set(vrtl_qt Qt5)
  endif ()
endmacro ()
