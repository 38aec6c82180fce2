#ifndef vrtl_Input_Blocks_h
#define vrtl_Input_Blocks_h

#include "LineSet.h"

#include <map>

class vtkCompositeDataDisplayAttributes;

namespace vrtl
{

/// A leaf of the input.
struct Block
{
  vtkSmartPointer<vtkPolyData> data;
  unsigned int flatIndex;
  BlockStyle style;
};

/// Flattens any input to polydata blocks with their inherited display attributes.
class BlockFinder
{
public:
  std::vector<Block> Find(vtkDataObject* input, vtkCompositeDataDisplayAttributes* attributes);

private:
  struct Surface
  {
    vtkMTimeType time = 0;
    vtkSmartPointer<vtkPolyData> data;
  };

  vtkSmartPointer<vtkPolyData> AsPolyData(vtkDataSet* data, unsigned int flatIndex);

  std::map<unsigned int, Surface> surfaces; // of the leaves that are not polydata
};

}

#endif
