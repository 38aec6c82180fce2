#include "Blocks.h"

#include "Common/LineCells.h"

#include <vtkCompositeDataDisplayAttributes.h>
#include <vtkDataObjectTree.h>
#include <vtkDataObjectTreeRange.h>

#include <functional>

namespace vrtl
{
namespace
{

BlockStyle Inherit(BlockStyle style, vtkDataObject* node, vtkCompositeDataDisplayAttributes* given)
{
  if (!given)
  {
    return style;
  }
  style.visible = given->HasBlockVisibility(node) ? given->GetBlockVisibility(node) : style.visible;
  style.pickable =
    given->HasBlockPickability(node) ? given->GetBlockPickability(node) : style.pickable;
  if (given->HasBlockColor(node))
  {
    style.color = ToVec3(given->GetBlockColor(node).GetData());
  }
  if (given->HasBlockOpacity(node))
  {
    style.opacity = given->GetBlockOpacity(node);
  }
  return style;
}

}

std::vector<Block> BlockFinder::Find(
  vtkDataObject* input, vtkCompositeDataDisplayAttributes* attributes)
{
  std::vector<Block> blocks;
  unsigned int nextIndex = 0;
  const std::function<void(vtkDataObject*, const BlockStyle&)> visit =
    [&](vtkDataObject* node, const BlockStyle& inherited)
  {
    const unsigned int flatIndex = nextIndex++;
    const BlockStyle style = node ? Inherit(inherited, node, attributes) : inherited;
    if (auto* tree = vtkDataObjectTree::SafeDownCast(node))
    {
      for (vtkDataObject* child : vtk::Range(tree, vtk::DataObjectTreeOptions::None))
      {
        visit(child, style);
      }
    }
    else if (auto* data = vtkDataSet::SafeDownCast(node))
    {
      // VTK's mappers call a lone data set block 1.
      blocks.push_back({ AsPolyData(data, flatIndex), std::max(flatIndex, 1U), style });
    }
  };
  visit(input, {});
  surfaces.erase(surfaces.lower_bound(nextIndex), surfaces.end());
  return blocks;
}

vtkSmartPointer<vtkPolyData> BlockFinder::AsPolyData(vtkDataSet* data, unsigned int flatIndex)
{
  if (auto* polyData = vtkPolyData::SafeDownCast(data))
  {
    surfaces.erase(flatIndex);
    return polyData;
  }
  Surface& surface = surfaces[flatIndex];
  if (surface.time != data->GetMTime())
  {
    surface = { data->GetMTime(), SurfaceOf(data, true) };
  }
  return surface.data;
}

}
