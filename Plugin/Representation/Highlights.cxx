#include "Highlights.h"

#include "Common/Pipelines.h"

#include <vtkAlgorithmOutput.h>
#include <vtkGeometryRepresentation.h>
#include <vtkPVLODActor.h>
#include <vtkSelectionRepresentation.h>
#include <vtkView.h>

#include <algorithm>

namespace vrtl
{
namespace
{

/// The whole range of depths, in the units of VTK's offsets.
constexpr double ToTheFront = -65536;

vtkAlgorithm* SourceOf(vtkAlgorithm* consumer)
{
  return BeforePostFilter(InputOf(consumer));
}

void SetOffset(vtkMapper* mapper, double units)
{
  mapper->SetRelativeCoincidentTopologyLineOffsetParameters(0, units);
  mapper->SetRelativeCoincidentTopologyPointOffsetParameter(units);
  mapper->Modified();
}

}

void Highlights::Lift(vtkView* view, vtkDataRepresentation* tubes)
{
  // A selection's representation adds the one that draws for it right after itself.
  for (int index = 1; index < view->GetNumberOfRepresentations(); ++index)
  {
    auto* marks = vtkGeometryRepresentation::SafeDownCast(view->GetRepresentation(index));
    // A client that is sent its geometry has no sources, and so lifts every highlight.
    if (!marks || !vtkSelectionRepresentation::SafeDownCast(view->GetRepresentation(index - 1)) ||
      SourceOf(SourceOf(marks)) != SourceOf(tubes))
    {
      continue;
    }
    vtkMapper* mapper = marks->GetActor()->GetMapper();
    if (std::find(lifted.begin(), lifted.end(), mapper) == lifted.end())
    {
      SetOffset(mapper, ToTheFront);
      lifted.emplace_back(mapper);
    }
  }
}

void Highlights::Lower()
{
  for (vtkMapper* mapper : lifted)
  {
    if (mapper)
    {
      SetOffset(mapper, 0);
    }
  }
  lifted.clear();
}

}
