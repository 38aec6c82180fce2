#include "SelectionInput.h"

#include "Common/LineCells.h"
#include "LinePoints.h"

namespace vrtl
{
namespace
{

/// A data set's own time misses a change of the arrays in its cells, and inserting changes no time.
Signature StateOf(vtkDataSet* data)
{
  Signature state =
    Signature().Add(TimeOf(data), data->GetNumberOfPoints(), data->GetNumberOfCells());
  if (auto* polyData = vtkPolyData::SafeDownCast(data))
  {
    vtkCellArray* lines = polyData->GetLines();
    state.Add(TimeOf(lines), TimeOf(lines->GetOffsetsArray()),
      TimeOf(lines->GetConnectivityArray()), lines->GetNumberOfCells(),
      lines->GetNumberOfConnectivityIds());
  }
  return state;
}

}

SelectionInput& SelectionInput::Of(vtkDataSet* data, std::list<SelectionInput>& known)
{
  known.remove_if([data](const SelectionInput& input)
    { return !input.source || (input.source == data && !(input.state == StateOf(data))); });
  const auto found = std::find_if(known.begin(), known.end(),
    [data](const SelectionInput& input) { return input.source == data; });
  return found == known.end() ? known.emplace_back(data) : *found;
}

SelectionInput::SelectionInput(vtkDataSet* data)
  : source(data)
  , state(StateOf(data))
  , surface(vtkPolyData::SafeDownCast(data) ? nullptr : SurfaceOf(data))
{
}

vtkPolyData* SelectionInput::Lines() const
{
  return surface ? surface.Get() : vtkPolyData::SafeDownCast(source);
}

const std::vector<double>& SelectionInput::Lengths()
{
  LinePoints reader(Lines());
  for (auto line = static_cast<vtkIdType>(lengths.size()); line < Lines()->GetNumberOfLines();
       ++line)
  {
    const std::vector<Vec3>& points = reader.Read(line);
    double& total = lengths.emplace_back(0);
    for (std::size_t i = 1; i < points.size(); ++i)
    {
      const double length = Length(points[i] - points[i - 1]);
      total += std::isfinite(length) ? length : 0;
    }
  }
  return lengths;
}

std::vector<bool> SelectionInput::Meeting(const Region& region)
{
  if (isRepeated)
  {
    return (index ? *index : index.emplace(Lines())).Meeting(Lines(), region);
  }
  std::vector<bool> meets(Lines()->GetNumberOfLines());
  LinePoints reader(Lines());
  for (std::size_t line = 0; line < meets.size(); ++line)
  {
    meets[line] = region.MeetsLine(reader.Read(static_cast<vtkIdType>(line)));
  }
  return meets;
}

std::vector<bool> SelectionInput::EndingIn(const Region& region, bool withBothEnds) const
{
  std::vector<bool> ends(Lines()->GetNumberOfLines());
  LinePoints reader(Lines());
  for (vtkIdType line = 0; line < static_cast<vtkIdType>(ends.size()); ++line)
  {
    const vtkIdType count = reader.Count(line);
    const auto isInside = [&](vtkIdType point)
    { return region.Contains(reader.Read(line, point, 1).front()); };
    ends[line] = count > 0 &&
      (withBothEnds ? isInside(0) && isInside(count - 1) : isInside(0) || isInside(count - 1));
  }
  return ends;
}

}
