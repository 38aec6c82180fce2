#ifndef vrtl_Plugin_LineExchange_h
#define vrtl_Plugin_LineExchange_h

#include "Common/Math.h"

#include <vtkSmartPointer.h>

#include <vector>

class vtkDataObjectTree;
class vtkMultiProcessController;

namespace vrtl
{

/// Gives each process the parts of the lines whose tubes reach into its box, for ordered
/// compositing. ParaView's own redistribution would cut polylines into separate segments, whose
/// joints then blend twice, and knows nothing of the radius.
struct LineExchange
{
  /// One for each process, in the world.
  std::vector<vtkBoundingBox> boxes;
  Matrix4 worldFromData{};
  double worldRadius = 0;
  /// For colours that depend on a line's ends, and patterns that depend on its length.
  bool keepsLinesWhole = false;
  bool joinsCells = true;

  /// Collective. The tree must have the same shape on every process.
  vtkSmartPointer<vtkDataObjectTree> Run(
    vtkDataObjectTree* local, vtkMultiProcessController* controller) const;
};

/// Moves the outer faces of boxes that tile a larger one far out, since tubes reach past their
/// axes.
std::vector<vtkBoundingBox> OpenedOutwards(std::vector<vtkBoundingBox> boxes);

}

#endif
