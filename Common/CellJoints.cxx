#include "CellJoints.h"

#include "Arrays.h"
#include "LineCells.h"
#include "LineIdentity.h"
#include "Math.h"

#include <vtkCellData.h>
#include <vtkPointData.h>

#include <limits>
#include <numeric>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>

namespace vrtl
{
namespace
{

/// What a cell says of the line that it belongs to.
class Labels
{
public:
  static constexpr double Unknown = -std::numeric_limits<double>::infinity();

  explicit Labels(vtkPolyData* data)
    : identities(CellJoints::IdentitiesOf(data))
    , seeds(CellJoints::SeedsOf(data))
    , firstCell(data->GetNumberOfVerts())
  {
  }

  double operator[](vtkIdType cell) const
  {
    // Merging gives NaN to the inputs that lack an array.
    const double identity = identities ? identities->GetComponent(firstCell + cell, 0) : NAN;
    const double seed = seeds ? seeds->GetComponent(firstCell + cell, 0) : NAN;
    return !std::isnan(identity) ? identity : !std::isnan(seed) ? -1 - seed : Unknown;
  }

private:
  vtkDataArray* identities;
  vtkDataArray* seeds;
  vtkIdType firstCell;
};

struct SeedEnd
{
  double label;
  Vec3 place;
  vtkIdType end;
  vtkIdType point;
  /// 1 if time grows from this end into its cell, -1 if it falls, and 0 if that is not known.
  int heading;
  bool isOfSegment;
};

std::vector<SeedEnd> SeedEndsOf(vtkPolyData* data, vtkDataArray* seeds)
{
  vtkDataArray* times = CellJoints::TimesOf(data);
  const Labels labels(data);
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
          ends.push_back({ labels[cell], place, 2 * cell + side, point,
            (1 - 2 * side) * ((lapse > 0) - (lapse < 0)), count == 2 });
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

/// Joins cells where their ends share a point.
class Joiner
{
public:
  Joiner(vtkPolyData* polyData, const vtkIdType* cellOffsets, const vtkIdType* cellPoints,
    Components& found, CellJoints& result)
    : data(polyData)
    , offsets(cellOffsets)
    , ids(cellPoints)
    , labels(polyData)
    , components(found)
    , joints(result)
  {
  }

  void Run()
  {
    SortEndsByPoint();
    DropRepeats();
    ForMeetings([this](Ends& meeting) { Join(meeting); });
  }

private:
  using Ends = std::vector<vtkIdType>;

  vtkIdType Size(vtkIdType cell) const { return offsets[cell + 1] - offsets[cell]; }
  /// So many points in from an end.
  vtkIdType PointAt(vtkIdType end, vtkIdType inwards = 0) const
  {
    return ids[end % 2 == 0 ? offsets[end / 2] + inwards : offsets[end / 2 + 1] - 1 - inwards];
  }

  void SortEndsByPoint()
  {
    const auto forEnds = [this](const auto& use)
    {
      for (vtkIdType end = 0; end < 2 * data->GetNumberOfLines(); ++end)
      {
        if (Size(end / 2) > end % 2)
        {
          use(end);
        }
      }
    };
    firstOfPoint.resize(data->GetNumberOfPoints() + 2);
    forEnds([this](vtkIdType end) { ++firstOfPoint[PointAt(end) + 2]; });
    std::partial_sum(firstOfPoint.begin(), firstOfPoint.end(), firstOfPoint.begin());
    ends.resize(firstOfPoint.back());
    forEnds([this](vtkIdType end) { ends[firstOfPoint[PointAt(end) + 1]++] = end; });
  }

  /// Calls `use` with the ends of one point and one label, where there are several.
  template <typename Use>
  void ForMeetings(const Use& use) const
  {
    std::vector<std::pair<double, vtkIdType>> here;
    Ends meeting;
    for (vtkIdType point = 0; point < data->GetNumberOfPoints(); ++point)
    {
      if (firstOfPoint[point + 1] - firstOfPoint[point] < 2)
      {
        continue;
      }
      here.clear();
      for (vtkIdType index = firstOfPoint[point]; index < firstOfPoint[point + 1]; ++index)
      {
        here.emplace_back(labels[ends[index] / 2], ends[index]);
      }
      std::sort(here.begin(), here.end());
      for (auto next = here.begin(); next != here.end();)
      {
        meeting.clear();
        for (const double label = next->first; next != here.end() && next->first == label; ++next)
        {
          meeting.push_back(next->second);
        }
        if (meeting.size() > 1)
        {
          use(meeting);
        }
      }
    }
  }

  /// For each cell the last one before it that has the same points and label, or -1.
  std::vector<vtkIdType> FindTwins() const
  {
    std::vector<vtkIdType> twins(data->GetNumberOfLines(), -1);
    const auto isLess = [this](vtkIdType one, vtkIdType other)
    {
      return std::lexicographical_compare(ids + offsets[one / 2], ids + offsets[one / 2 + 1],
        ids + offsets[other / 2], ids + offsets[other / 2 + 1]);
    };
    ForMeetings(
      [&](Ends& starts)
      {
        Erase(starts, [](vtkIdType end) { return end % 2 == 1; });
        if (starts.size() > 1)
        {
          std::stable_sort(starts.begin(), starts.end(), isLess);
        }
        for (std::size_t next = 1; next < starts.size(); ++next)
        {
          twins[starts[next] / 2] =
            isLess(starts[next - 1], starts[next]) ? -1 : starts[next - 1] / 2;
        }
      });
    return twins;
  }

  void DropRepeats()
  {
    const std::vector<vtkIdType> twins = FindTwins();
    for (vtkIdType cell = 0, last = -1; cell < data->GetNumberOfLines(); ++cell)
    {
      // A known line may take the same step again, where its points are rounded to a grid.
      const bool isRepeat = twins[cell] >= 0 &&
        (twins[cell] == cell - 1 || labels[cell] == Labels::Unknown ||
          labels[last] != labels[cell] || PointAt(2 * last + 1) != PointAt(2 * cell));
      if (isRepeat)
      {
        joints.partners[2 * cell] = joints.partners[2 * cell + 1] = CellJoints::OfRepeat;
        components.Connect(twins[cell], cell);
      }
      last = isRepeat || Size(cell) == 0 ? last : cell;
    }
  }

  bool AreOneLine(const Ends& meeting)
  {
    const auto all = [&](const auto& holds)
    { return std::all_of(meeting.begin(), meeting.end(), holds); };
    if (all([this](vtkIdType end) { return Size(end / 2) == 2; }) ||
      !all([&](vtkIdType end) { return end % 2 == meeting[0] % 2; }))
    {
      return true;
    }
    if (meeting.size() > 2)
    {
      return false;
    }
    CellJoints::Corner corner{
      { PointAt(meeting[0], 1), PointAt(meeting[0]), PointAt(meeting[1], 1) }, false
    };
    corner.isStraight = corner.IsStraightIn(data);
    return joints.corners.emplace_back(corner).isStraight;
  }

  void Join(Ends& meeting)
  {
    const auto isDot = [this](vtkIdType end) { return Size(end / 2) == 1; };
    const auto bearer = std::find_if_not(meeting.begin(), meeting.end(), isDot);
    for (const vtkIdType end : meeting)
    {
      if (isDot(end) && bearer != meeting.end())
      {
        components.Connect(*bearer / 2, end / 2);
      }
    }
    Erase(meeting,
      [&](vtkIdType end)
      {
        // A loop that is known by nothing else is complete.
        return isDot(end) || joints.partners[end] == CellJoints::OfRepeat ||
          (Size(end / 2) > 2 && PointAt(end) == PointAt(end ^ 1) &&
            labels[end / 2] == Labels::Unknown);
      });
    if (meeting.empty() || meeting.front() / 2 == meeting.back() / 2 || !AreOneLine(meeting))
    {
      return;
    }
    for (const vtkIdType end : meeting)
    {
      components.Connect(meeting[0] / 2, end / 2);
      joints.partners[end] =
        meeting.size() > 2 ? CellJoints::AtBranch : meeting[0] + meeting[1] - end;
    }
  }

  template <typename Test>
  static void Erase(Ends& some, const Test& goes)
  {
    some.erase(std::remove_if(some.begin(), some.end(), goes), some.end());
  }

  vtkPolyData* data;
  const vtkIdType* offsets;
  const vtkIdType* ids;
  Labels labels;
  Components& components;
  CellJoints& joints;
  /// Sorted by their points, and where those of each point begin.
  Ends ends;
  std::vector<vtkIdType> firstOfPoint;
};

void JoinAtPoints(vtkPolyData* data, Components& components, CellJoints& joints)
{
  const auto offsets = PackedAs(VTK_ID_TYPE, data->GetLines()->GetOffsetsArray());
  const auto connectivity = PackedAs(VTK_ID_TYPE, data->GetLines()->GetConnectivityArray());
  const vtkIdType* ids = PackedValues<vtkIdType>(connectivity);
  for (vtkIdType index = 0; index < connectivity->GetNumberOfValues(); ++index)
  {
    if (ids[index] < 0 || ids[index] >= data->GetNumberOfPoints())
    {
      throw std::runtime_error("a line refers to point " + std::to_string(ids[index]) +
        ", but there are " + std::to_string(data->GetNumberOfPoints()) + " points.");
    }
  }
  Joiner(data, PackedValues<vtkIdType>(offsets), ids, components, joints).Run();
}

vtkDataArray* SingleValues(vtkFieldData* arrays, const char* name, vtkIdType count)
{
  vtkDataArray* array = arrays->GetArray(name);
  return array && array->GetNumberOfComponents() == 1 && array->GetNumberOfTuples() >= count
    ? array
    : nullptr;
}

}

bool CellJoints::Corner::IsStraightIn(vtkPolyData* data) const
{
  std::array<Vec3, 3> places{};
  for (std::size_t index = 0; index < 3 && points[index] < data->GetNumberOfPoints(); ++index)
  {
    data->GetPoint(points[index], places[index].data());
  }
  // Within 30 degrees.
  return Dot(Normalized(places[1] - places[0]), Normalized(places[2] - places[1])) > 0.866;
}

vtkDataArray* CellJoints::IdentitiesOf(vtkDataSet* data)
{
  return SingleValues(data->GetCellData(), IdentityArray, data->GetNumberOfCells());
}

vtkDataArray* CellJoints::SeedsOf(vtkDataSet* data)
{
  return SingleValues(data->GetCellData(), "SeedIds", data->GetNumberOfCells());
}

vtkDataArray* CellJoints::TimesOf(vtkDataSet* data)
{
  vtkDataArray* ofStreamlines =
    SingleValues(data->GetPointData(), "IntegrationTime", data->GetNumberOfPoints());
  return ofStreamlines
    ? ofStreamlines
    : SingleValues(data->GetPointData(), "ParticleAge", data->GetNumberOfPoints());
}

CellJoints::Seams CellJoints::SeamsOf(vtkPolyData* data)
{
  vtkDataArray* seeds = SeedsOf(data);
  std::vector<SeedEnd> ends = seeds ? SeedEndsOf(data, seeds) : std::vector<SeedEnd>();
  std::sort(ends.begin(), ends.end(),
    [](const SeedEnd& a, const SeedEnd& b)
    { return std::tie(a.label, a.place, a.end) < std::tie(b.label, b.place, b.end); });
  Seams seams;
  for (std::size_t next = 1; next < ends.size(); ++next)
  {
    const SeedEnd& one = ends[next - 1];
    const SeedEnd& other = ends[next];
    // Two cells that both run forwards from a seed are two streamlines, as of two appended flows.
    const bool isJoinedAnyway = one.point == other.point && one.isOfSegment && other.isOfSegment;
    if (one.label == other.label && one.place == other.place && !isJoinedAnyway &&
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
  CellJoints joints;
  joints.partners.assign(2 * data->GetNumberOfLines(), Free);
  if (maySharePoints)
  {
    JoinAtPoints(data, components, joints);
  }
  for (const auto& [one, other] : seams)
  {
    if (joints.partners[one] == Free && joints.partners[other] == Free)
    {
      joints.partners[one] = other;
      joints.partners[other] = one;
      components.Connect(one / 2, other / 2);
    }
  }
  joints.firsts = components.TakeFirsts();
  if (joints.IsEmpty())
  {
    joints.partners = {};
  }
  return joints;
}

}
