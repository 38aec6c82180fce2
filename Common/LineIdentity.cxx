#include "LineIdentity.h"

#include "Arrays.h"
#include "JoinedLines.h"

#include <vtkCellData.h>

#include <atomic>
#include <string_view>

namespace vrtl
{
namespace
{

/// Far from that of any other call, and the same in each run of a script. Numbers up to twice as
/// large are exact as doubles, through which many filters copy them.
vtkTypeInt64 FirstNumberFor(vtkPolyData* data)
{
  static std::atomic<int> calls = 0;
  std::vector<double> sample = { 1.0 * ++calls, static_cast<double>(data->GetNumberOfPoints()) };
  for (vtkIdType point = 0; point < data->GetNumberOfPoints();
       point += 1 + data->GetNumberOfPoints() / 256)
  {
    const double* place = data->GetPoint(point);
    sample.insert(sample.end(), place, place + 3);
  }
  const std::string_view bytes(
    reinterpret_cast<const char*>(sample.data()), sample.size() * sizeof(double));
  return static_cast<vtkTypeInt64>(std::hash<std::string_view>()(bytes) % (1ULL << 52U));
}

}

void Identify(vtkPolyData* data, bool joinsCells)
{
  const JoinedLines lines(data, joinsCells);
  const auto identities = NewArray(VTK_TYPE_INT64, 1, data->GetNumberOfCells());
  identities->SetName(IdentityArray);
  identities->Fill(-1);
  auto* ofLines = PackedValues<vtkTypeInt64>(identities) + data->GetNumberOfVerts();
  const vtkTypeInt64 first = FirstNumberFor(data);
  for (vtkIdType cell = 0; cell < data->GetNumberOfLines(); ++cell)
  {
    ofLines[cell] = first + lines.LineOf(cell);
  }
  data->GetCellData()->AddArray(identities);
}

}
