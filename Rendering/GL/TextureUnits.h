#ifndef vrtl_GL_TextureUnits_h
#define vrtl_GL_TextureUnits_h

#include "Compatibility/OpenGL.h"

#include <vtkOpenGLRenderWindow.h>
#include <vtkTextureUnitManager.h>

#include <stdexcept>
#include <vector>

namespace vrtl
{

/// Borrows texture units from VTK for one draw or dispatch.
class TextureUnits
{
public:
  explicit TextureUnits(vtkOpenGLRenderWindow* window)
    : manager(window->GetTextureUnitManager())
  {
  }

  ~TextureUnits()
  {
    for (const int unit : units)
    {
      glBindTextureUnit(unit, 0);
      manager->Free(unit);
    }
  }

  TextureUnits(const TextureUnits&) = delete;
  TextureUnits& operator=(const TextureUnits&) = delete;

  int Bind(GLuint texture)
  {
    const int unit = manager->Allocate();
    if (unit < 0)
    {
      throw std::runtime_error("No texture unit is free.");
    }
    units.push_back(unit);
    glBindTextureUnit(unit, texture);
    return unit;
  }

private:
  vtkTextureUnitManager* manager;
  std::vector<int> units;
};

}

#endif
