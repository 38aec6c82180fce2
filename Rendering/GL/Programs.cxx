#include "Programs.h"

#include <vtkCallbackCommand.h>
#include <vtkOpenGLRenderWindow.h>

namespace vrtl
{
namespace
{

std::map<vtkObject*, Programs>& OfWindows()
{
  // Never destroyed: as the process ends, the driver may be gone before it.
  static auto* const all = new std::map<vtkObject*, Programs>();
  return *all;
}

}

Programs& Programs::Of(vtkOpenGLRenderWindow* window)
{
  const auto [entry, isNew] = OfWindows().try_emplace(window);
  if (isNew)
  {
    vtkNew<vtkCallbackCommand> forget;
    forget->SetCallback(
      [](vtkObject* deleted, unsigned long, void*, void*) { OfWindows().erase(deleted); });
    window->AddObserver(vtkCommand::DeleteEvent, forget);
  }
  entry->second.context->SetContext(window);
  return entry->second;
}

Programs::Programs()
{
  context->onRelease = [this] { forms.clear(); };
}

Programs::~Programs()
{
  context->SetContext(nullptr);
}

ComputeProgram& Programs::Get(const std::string& shader, const Switches& switches)
{
  const Switches wanted = SwitchesOf(shader, switches);
  std::list<ComputeProgram>& known = forms[shader];
  // Oldest first, since those tend to have the fewest features.
  for (ComputeProgram& program : known)
  {
    if (program.Rejection() ? program.Form() == wanted : CanStandIn(program.Form(), wanted))
    {
      return program;
    }
  }
  ++count;
  return known.emplace_back(shader, wanted);
}

}
