#include "SelectionInput.h"

#include "Common/LineCells.h"
#include "LinePoints.h"
#include "Paths.h"

namespace vrtl
{
namespace
{

/// A data set's own time misses a change of the arrays in its cells, and inserting changes no time.
Signature StateOf(vtkDataSet* data, bool joinsCells)
{
  Signature state =
    Signature().Add(TimeOf(data), data->GetNumberOfPoints(), data->GetNumberOfCells(), joinsCells);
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

SelectionInput& SelectionInput::Of(
  vtkDataSet* data, bool joinsCells, std::list<SelectionInput>& known)
{
  known.remove_if(
    [&](const SelectionInput& input) {
      return !input.source || (input.source == data && !(input.state == StateOf(data, joinsCells)));
    });
  const auto found = std::find_if(known.begin(), known.end(),
    [data](const SelectionInput& input) { return input.source == data; });
  return found == known.end() ? known.emplace_back(data, joinsCells) : *found;
}

SelectionInput::SelectionInput(vtkDataSet* data, bool joinsCells)
  : source(data)
  , state(StateOf(data, joinsCells))
  , surface(vtkPolyData::SafeDownCast(data) ? nullptr : SurfaceOf(data))
  , lines(surface ? surface.Get() : vtkPolyData::SafeDownCast(data), joinsCells)
  , lengths(lines.Count(), NAN)
{
}

double SelectionInput::LengthOf(vtkIdType line)
{
  return lengths[line] =
           std::isnan(lengths[line]) ? vrtl::LengthOf(lines, line, path) : lengths[line];
}

std::vector<bool> SelectionInput::Meeting(const Region& region)
{
  vtkPolyData* data = lines.Data();
  std::vector<bool> cells(data->GetNumberOfLines());
  if (isRepeated)
  {
    cells = (index ? *index : index.emplace(data)).Meeting(data, region);
  }
  LinePoints reader(data);
  for (std::size_t cell = 0; !isRepeated && cell < cells.size(); ++cell)
  {
    cells[cell] = region.MeetsLine(reader.Read(static_cast<vtkIdType>(cell)));
  }
  return lines.ForLinesWithAny(cells);
}

std::vector<bool> SelectionInput::EndingIn(const Region& region, bool withAllEnds) const
{
  const Positions positions(lines.Data());
  const auto isInside = [&](vtkIdType point) { return region.Contains(positions[point]); };
  std::vector<bool> ends(lines.Count());
  std::vector<vtkIdType> tips;
  for (vtkIdType line = 0; line < lines.Count(); ++line)
  {
    lines.ReadTips(line, tips);
    ends[line] = withAllEnds ? !tips.empty() && std::all_of(tips.begin(), tips.end(), isInside)
                             : std::any_of(tips.begin(), tips.end(), isInside);
  }
  return ends;
}

}
