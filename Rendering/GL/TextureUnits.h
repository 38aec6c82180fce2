#ifndef vrtl_GL_TextureUnits_h
#define vrtl_GL_TextureUnits_h

#include "Resources.h"

#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>
#include <vtkTextureUnitManager.h>

#include <stdexcept>
#include <vector>

namespace vrtl
{

/// Borrows texture units from VTK for one draw or dispatch. It binds through the active unit, since
/// glBindTextureUnit() fails to unbind on Intel's driver for Windows.
class TextureUnits
{
public:
  explicit TextureUnits(vtkOpenGLRenderWindow* window)
    : manager(window->GetTextureUnitManager())
    , state(window->GetState())
    , keepActiveUnit(state)
  {
  }

  ~TextureUnits()
  {
    for (const auto& [unit, target] : units)
    {
      state->vtkglActiveTexture(GL_TEXTURE0 + unit);
      glBindTexture(target, 0);
      manager->Free(unit);
    }
  }

  TextureUnits(const TextureUnits&) = delete;
  TextureUnits& operator=(const TextureUnits&) = delete;

  int Bind(GLenum target, GLuint texture)
  {
    const int unit = manager->Allocate();
    if (unit < 0)
    {
      throw std::runtime_error("No texture unit is free.");
    }
    units.emplace_back(unit, target);
    state->vtkglActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(target, texture);
    return unit;
  }

  int Bind(const Texture& texture) { return Bind(texture.Target(), texture.Handle()); }

private:
  vtkTextureUnitManager* manager;
  vtkOpenGLState* state;
  vtkOpenGLState::ScopedglActiveTexture keepActiveUnit;
  std::vector<std::pair<int, GLenum>> units;
};

}

#endif
