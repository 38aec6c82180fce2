#include "CellJoints.h"

#include "LineCells.h"
#include "Math.h"

#include <vtkCellData.h>
#include <vtkPointData.h>

#include <numeric>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>

namespace vrtl
{
namespace
{

struct SeedEnd
{
  double seed;
  Vec3 place;
  vtkIdType end;
  vtkIdType point;
  /// 1 if time grows from this end into its cell, -1 if it falls, and 0 if that is not known.
  int heading;
};

std::vector<SeedEnd> SeedEndsOf(vtkPolyData* data, vtkDataArray* seeds)
{
  vtkDataArray* times = CellJoints::TimesOf(data);
  std::vector<SeedEnd> ends;
  const auto isPoint = [data](vtkIdType id) { return id >= 0 && id < data->GetNumberOfPoints(); };
  ForLines(data,
    [&](vtkIdType cell, vtkIdType count, const vtkIdType* ids)
    {
      const double seed = seeds->GetComponent(data->GetNumberOfVerts() + cell, 0);
      if (count < 2 || std::isnan(seed) || !isPoint(ids[0]) || !isPoint(ids[count - 1]))
      {
        return;
      }
      const double lapse =
        times ? times->GetComponent(ids[count - 1], 0) - times->GetComponent(ids[0], 0) : 0;
      for (const int side : { 0, 1 })
      {
        const vtkIdType point = ids[side * (count - 1)];
        Vec3 place{};
        data->GetPoint(point, place.data());
        if (IsFinite(place))
        {
          ends.push_back(
            { seed, place, 2 * cell + side, point, (1 - 2 * side) * ((lapse > 0) - (lapse < 0)) });
        }
      }
    });
  return ends;
}

/// The sets of cells that are connected.
class Components
{
public:
  explicit Components(vtkIdType count)
    : firsts(count)
  {
    std::iota(firsts.begin(), firsts.end(), 0);
  }

  void Connect(vtkIdType one, vtkIdType other)
  {
    const std::array<vtkIdType, 2> roots = { Find(one), Find(other) };
    firsts[std::max(roots[0], roots[1])] = std::min(roots[0], roots[1]);
    any = true;
  }

  /// Empty if none were connected.
  std::vector<vtkIdType> TakeFirsts()
  {
    for (vtkIdType cell = 0; cell < static_cast<vtkIdType>(firsts.size()); ++cell)
    {
      firsts[cell] = Find(cell);
    }
    return any ? std::move(firsts) : std::vector<vtkIdType>();
  }

private:
  vtkIdType Find(vtkIdType cell)
  {
    while (firsts[cell] != cell)
    {
      cell = firsts[cell] = firsts[firsts[cell]];
    }
    return cell;
  }

  std::vector<vtkIdType> firsts;
  bool any = false;
};

struct PointUse
{
  /// The first cell that uses it, and later the first end that waits there for its partner.
  vtkIdType first = -1;
  bool isShared = false;
  bool isBranch = false;
  bool hasWaitingEnd = false;
};

std::vector<PointUse> ConnectByPoints(vtkPolyData* data, Components& components)
{
  std::vector<PointUse> uses(data->GetNumberOfPoints());
  ForLines(data,
    [&](vtkIdType cell, vtkIdType count, const vtkIdType* ids)
    {
      for (vtkIdType vertex = 0; vertex < count; ++vertex)
      {
        if (ids[vertex] < 0 || ids[vertex] >= static_cast<vtkIdType>(uses.size()))
        {
          throw std::runtime_error("a line refers to point " + std::to_string(ids[vertex]) +
            ", but there are " + std::to_string(uses.size()) + " points.");
        }
        PointUse& use = uses[ids[vertex]];
        const bool isEnd = (vertex == 0) != (vertex == count - 1);
        use.isBranch = use.isBranch || !isEnd || use.isShared || use.first == cell;
        if (use.first < 0)
        {
          use.first = cell;
        }
        else if (use.first != cell)
        {
          use.isShared = true;
          components.Connect(use.first, cell);
        }
      }
    });
  return uses;
}

std::vector<vtkIdType> PartnersAtPoints(vtkPolyData* data, std::vector<PointUse>& uses)
{
  std::vector<vtkIdType> partners(2 * data->GetNumberOfLines(), CellJoints::Free);
  if (uses.empty())
  {
    return partners;
  }
  ForLines(data,
    [&](vtkIdType cell, vtkIdType count, const vtkIdType* ids)
    {
      for (vtkIdType side = 0; count >= 2 && side < 2; ++side)
      {
        const vtkIdType end = 2 * cell + side;
        PointUse& use = uses[ids[side * (count - 1)]];
        if (use.isShared && use.isBranch)
        {
          partners[end] = CellJoints::AtBranch;
        }
        else if (use.isShared && !std::exchange(use.hasWaitingEnd, true))
        {
          use.first = end;
        }
        else if (use.isShared)
        {
          partners[end] = use.first;
          partners[use.first] = end;
        }
      }
    });
  return partners;
}

vtkDataArray* SingleValues(vtkFieldData* arrays, const char* name, vtkIdType count)
{
  vtkDataArray* array = arrays->GetArray(name);
  return array && array->GetNumberOfComponents() == 1 && array->GetNumberOfTuples() >= count
    ? array
    : nullptr;
}

}

vtkDataArray* CellJoints::SeedsOf(vtkDataSet* data)
{
  return SingleValues(data->GetCellData(), "SeedIds", data->GetNumberOfCells());
}

vtkDataArray* CellJoints::TimesOf(vtkDataSet* data)
{
  return SingleValues(data->GetPointData(), "IntegrationTime", data->GetNumberOfPoints());
}

CellJoints::Seams CellJoints::SeamsOf(vtkPolyData* data)
{
  vtkDataArray* seeds = SeedsOf(data);
  std::vector<SeedEnd> ends = seeds ? SeedEndsOf(data, seeds) : std::vector<SeedEnd>();
  std::sort(ends.begin(), ends.end(),
    [](const SeedEnd& a, const SeedEnd& b)
    { return std::tie(a.seed, a.place, a.end) < std::tie(b.seed, b.place, b.end); });
  Seams seams;
  for (std::size_t next = 1; next < ends.size(); ++next)
  {
    const SeedEnd& one = ends[next - 1];
    const SeedEnd& other = ends[next];
    // Two cells that both run forwards from a seed are two streamlines, as of two appended flows.
    if (one.seed == other.seed && one.place == other.place && one.point != other.point &&
      one.end / 2 != other.end / 2 && one.heading * other.heading <= 0)
    {
      seams.push_back({ one.end, other.end });
      ++next;
    }
  }
  return seams;
}

CellJoints CellJoints::Of(vtkPolyData* data, const Seams& seams)
{
  const bool maySharePoints = !HasConsecutivePoints(data);
  if (!maySharePoints && seams.empty())
  {
    return {};
  }
  Components components(data->GetNumberOfLines());
  std::vector<PointUse> uses =
    maySharePoints ? ConnectByPoints(data, components) : std::vector<PointUse>();
  std::vector<vtkIdType> partners = PartnersAtPoints(data, uses);
  for (const auto& [one, other] : seams)
  {
    if (partners[one] == Free && partners[other] == Free)
    {
      partners[one] = other;
      partners[other] = one;
      components.Connect(one / 2, other / 2);
    }
  }
  std::vector<vtkIdType> firsts = components.TakeFirsts();
  return firsts.empty() ? CellJoints() : CellJoints{ std::move(firsts), std::move(partners) };
}

}
