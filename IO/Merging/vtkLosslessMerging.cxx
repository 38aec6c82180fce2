#include "vtkLosslessMerging.h"

#include "Common/Arrays.h"
#include "Mergers.h"

#include <vtkAlgorithm.h>
#include <vtkCallbackCommand.h>
#include <vtkObjectFactory.h>

#include <set>

namespace
{

void Mend(vtkObject* merger, unsigned long, void*, void*)
try
{
  const vrtl::Notes notes = vrtl::MendOutputOf(vtkAlgorithm::SafeDownCast(merger));
  for (const std::string& note : std::set<std::string>(notes.begin(), notes.end()))
  {
    vtkWarningWithObjectMacro(merger, "Merging lines: " << note);
  }
}
catch (const std::exception& error)
{
  vtkErrorWithObjectMacro(
    merger, "Cannot keep the groups and arrays of merged lines: " << vrtl::CauseOf(error));
}

}

vtkStandardNewMacro(vtkLosslessMerging);

void vtkLosslessMerging::Attach(vtkAlgorithm* merger)
{
  if (merger && merger->GetNumberOfInputPorts() > 0 && merger->GetNumberOfOutputPorts() > 0)
  {
    vtkNew<vtkCallbackCommand> mend;
    mend->SetCallback(Mend);
    merger->AddObserver(vtkCommand::EndEvent, mend);
  }
}
