#ifndef vrtl_Renderer_OtherCells_h
#define vrtl_Renderer_OtherCells_h

#include "Compatibility/CompositeMapper.h"
#include "Rendering/Scene/Source.h"

#include <vtkActor.h>
#include <vtkNew.h>

namespace vrtl
{

/// Has VTK's own mapper draw the cells that are not lines, and the lines too where the context
/// cannot trace them.
class OtherCells
{
public:
  void Update(
    vtkMapper* owner, const std::vector<Block>& blocks, const IdArrays& ids, bool withLines);

  /// Null if there is nothing to draw.
  vtkMapper* Mapper() const { return isEmpty ? nullptr : mapper.Get(); }

  void Draw(vtkRenderer* renderer, vtkActor* actor);
  void ReleaseGraphicsResources(vtkWindow* window) { mapper->ReleaseGraphicsResources(window); }

private:
  vtkNew<CompositeMapper> mapper;
  /// Carries a copy of the actor's property that draws lines as tubes.
  vtkNew<vtkActor> tubeActor;
  Signature tubeProperty;
  Signature content;
  bool isEmpty = true;
  bool drawsLines = false;
};

}

#endif
