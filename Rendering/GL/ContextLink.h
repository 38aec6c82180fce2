#ifndef vrtl_GL_ContextLink_h
#define vrtl_GL_ContextLink_h

#include <vtkObjectFactory.h>
#include <vtkTextureObject.h>

#include <functional>

namespace vrtl
{

/// Calls back, with the context current, before the window given to SetContext() is closed or
/// replaced. VTK does not install the header of its own mechanism for this, but every texture
/// object takes part in it.
class ContextLink : public vtkTextureObject
{
public:
  static ContextLink* New() { VTK_STANDARD_NEW_BODY(ContextLink); }

  void ReleaseGraphicsResources(vtkWindow* window) override
  {
    onRelease();
    vtkTextureObject::ReleaseGraphicsResources(window);
  }

  std::function<void()> onRelease = [] {};
};

}

#endif
