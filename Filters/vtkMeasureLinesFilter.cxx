#include "vtkMeasureLinesFilter.h"

#include "Common/LineCells.h"
#include "Paths.h"
#include "Tally.h"

#include <vtkCellData.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

#include <map>
#include <queue>

namespace
{

using vrtl::JoinedLines;

/// Returns the length. A point that the path passes twice keeps its first value.
double MeasurePath(const JoinedLines::Path& path, const vrtl::Positions& positions, double* ways)
{
  double way = 0;
  for (std::size_t next = 0; next < path.pointIds.size(); ++next)
  {
    const vtkIdType id = path.pointIds[next];
    way += next > 0 ? positions.Between(path.pointIds[next - 1], id) : 0;
    ways[id] = std::isnan(ways[id]) ? way : ways[id];
  }
  return way;
}

/// The shortest way from the root to each point, by Dijkstra's method.
void MeasureBranches(const JoinedLines& lines, vtkIdType line, double* ways)
{
  const vrtl::Positions positions(lines.Data());
  std::multimap<vtkIdType, vtkIdType> neighbours;
  JoinedLines::Path path;
  lines.ForPaths(line, path,
    [&](const JoinedLines::Path& read)
    {
      for (std::size_t next = 1; next < read.pointIds.size(); ++next)
      {
        neighbours.emplace(read.pointIds[next - 1], read.pointIds[next]);
        neighbours.emplace(read.pointIds[next], read.pointIds[next - 1]);
      }
    });
  using Reached = std::pair<double, vtkIdType>;
  std::priority_queue<Reached, std::vector<Reached>, std::greater<>> front;
  for (front.emplace(0, lines.RootOf(line)); !front.empty();)
  {
    const auto [way, id] = front.top();
    front.pop();
    if (!std::isnan(ways[id]))
    {
      continue;
    }
    ways[id] = way;
    for (auto [next, end] = neighbours.equal_range(id); next != end; ++next)
    {
      front.emplace(way + positions.Between(id, next->second), next->second);
    }
  }
}

void Measure(const JoinedLines& lines, vtkPolyData* output, vrtl::Tally& tally)
{
  const auto lengths = vrtl::NewArray(VTK_DOUBLE, 1, lines.Count());
  lengths->SetName("Length");
  const auto arcLengths = vrtl::NewArray(VTK_DOUBLE, 1, output->GetNumberOfPoints());
  arcLengths->SetName("ArcLength");
  arcLengths->Fill(NAN);
  auto* ways = vrtl::PackedValues<double>(arcLengths);
  const vrtl::Positions positions(lines.Data());
  JoinedLines::Path path;
  for (vtkIdType line = 0; line < lines.Count(); ++line)
  {
    double length = 0;
    if (lines.PathCount(line) == 1)
    {
      lines.ReadPath(line, 0, path);
      length = MeasurePath(path, positions, ways);
    }
    else
    {
      MeasureBranches(lines, line, ways);
      length = vrtl::LengthOf(lines, line, path);
    }
    lengths->SetComponent(line, 0, length);
    tally.Add(lines.IsGhost(line) ? NAN : length);
  }
  output->GetCellData()->AddArray(vrtl::OnCells(lines, lengths));
  output->GetPointData()->AddArray(arcLengths);
}

}

vtkStandardNewMacro(vtkMeasureLinesFilter);

int vtkMeasureLinesFilter::RequestData(
  vtkInformation*, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vrtl::Tally own;
  const bool succeeded = this->FillBlocks(inputs, outputs, "measure lines",
    [&](vtkDataSet* block, vtkPolyData* output)
    {
      output->ShallowCopy(vrtl::SurfaceOf(block));
      const JoinedLines lines(output, this->GetJoinCells());
      // A point that lines share lies at another way along each.
      if (const auto apart = vrtl::WithOwnPoints(lines))
      {
        output->ShallowCopy(apart);
      }
      Measure(lines, output, own);
    });
  const auto pieces = vrtl::Pieces::AskedOf(outputs->GetInformationObject(0));
  const vrtl::Tally all = vrtl::OfAll({ own }, pieces).front();
  this->Summary = vrtl::SummaryOf(all);
  if (succeeded && all.count == 0 && pieces.IsFirst())
  {
    vtkWarningMacro("Nothing is measured, since " << vrtl::NoLines);
  }
  return succeeded;
}
