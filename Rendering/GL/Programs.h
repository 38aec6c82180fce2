#ifndef vrtl_GL_Programs_h
#define vrtl_GL_Programs_h

#include "ComputeProgram.h"
#include "ContextLink.h"

#include <vtkNew.h>

#include <list>

class vtkOpenGLRenderWindow;

namespace vrtl
{

/// The compute programs of one context. They last as long as it does, whatever scenes come and go.
class Programs
{
public:
  /// The window's context must be current.
  static Programs& Of(vtkOpenGLRenderWindow* window);

  Programs();
  ~Programs();
  Programs(const Programs&) = delete;
  Programs& operator=(const Programs&) = delete;

  /// Has the driver compile the shader, unless there is a form of it that can do as much. A
  /// form that it has rejected is kept too, and so is never compiled again.
  ComputeProgram& Get(const std::string& shader, const Switches& switches);
  std::size_t Count() const { return count; }

private:
  std::map<std::string, std::list<ComputeProgram>> forms;
  std::size_t count = 0;
  vtkNew<ContextLink> context;
};

}

#endif
