#ifndef vrtl_IO_Saving_LinesOfProcesses_h
#define vrtl_IO_Saving_LinesOfProcesses_h

#include "Gathering.h"

class vtkMultiProcessController;

namespace vrtl
{

/// GatherLines() for the data of all processes, in their order. Only the first gets lines, and only
/// it throws. Collective.
Polylines GatherOnFirstProcess(
  vtkDataObject* data, bool joinsCells, vtkMultiProcessController* controller);

}

#endif
