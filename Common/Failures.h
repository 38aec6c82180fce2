#ifndef vrtl_Common_Failures_h
#define vrtl_Common_Failures_h

#include "Pieces.h"

class vtkAlgorithm;
class vtkInformationVector;

// VTK takes the output of an algorithm that has failed to be up to date, so from the second update
// on a failure looks like an empty result.
namespace vrtl
{

/// For a RequestData() that is about to return 0. Leaves its output empty and out of date, so that
/// every update fails until the cause is gone.
void LeaveNoOutput(vtkInformationVector* outputs);

/// Whether any algorithm before this one has failed in that way. Each whose output is empty runs
/// once more to show it. Collective.
bool HasFailureBefore(vtkAlgorithm* consumer, const Pieces& pieces);

}

#endif
