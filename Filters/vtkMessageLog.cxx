#include "vtkMessageLog.h"

#include <vtkAlgorithm.h>
#include <vtkCommand.h>
#include <vtkExecutive.h>
#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkMessageLog);

void vtkMessageLog::Watch(vtkAlgorithm* algorithm)
{
  for (const unsigned long event : { vtkCommand::ErrorEvent, vtkCommand::WarningEvent })
  {
    if (algorithm)
    {
      algorithm->AddObserver(event, this, &vtkMessageLog::Take);
      // It adds an error of its own, which says only that the algorithm has failed.
      algorithm->GetExecutive()->AddObserver(event, this, &vtkMessageLog::Take);
    }
  }
}

void vtkMessageLog::Take(vtkObject*, unsigned long event, void* text)
{
  (event == vtkCommand::ErrorEvent ? this->Errors : this->Warnings)
    .emplace_back(text ? static_cast<const char*>(text) : "");
}
