#ifndef vrtl_IO_Merging_Mergers_h
#define vrtl_IO_Merging_Mergers_h

#include "Merging.h"

class vtkAlgorithm;

// VTK's and ParaView's filters that merge data sets keep only the arrays that all of these have,
// and the field data of the first.
namespace vrtl
{

/// Gives the output of such a filter what it has just dropped, if any input is a tractogram.
Notes MendOutputOf(vtkAlgorithm* merger);

/// Names what such filters before an algorithm have dropped of their lines' arrays.
Notes LossesBefore(vtkAlgorithm* consumer);

}

#endif
