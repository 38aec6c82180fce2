#include "vtkLineProfileFilter.h"

#include "ChosenArray.h"
#include "Common/Failures.h"
#include "Common/LineCells.h"
#include "Heading.h"
#include "Tally.h"

#include <vtkCompositeDataSet.h>
#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include <list>

namespace
{

using namespace vrtl;

/// A block that has lines and the array.
struct Bundle
{
  vtkSmartPointer<vtkPolyData> data;
  JoinedLines lines;
  ChosenArray array;

  /// Calls `use` with each path that has a length.
  template <typename Use>
  void ForCourses(const Use& use) const
  {
    JoinedLines::Path path;
    Course course;
    for (vtkIdType line = 0; line < lines.Count(); ++line)
    {
      for (vtkIdType index = 0; index < lines.PathCount(line) && !lines.IsGhost(line); ++index)
      {
        lines.ReadPath(line, index, path);
        if (course.Follow(data, path))
        {
          use(path, course);
        }
      }
    }
  }

  double ValueAt(vtkIdType id) const
  {
    if (array.values->GetNumberOfComponents() == 1)
    {
      return array.values->GetComponent(id, 0);
    }
    return vtkMath::Norm(array.values->GetTuple(id), array.values->GetNumberOfComponents());
  }

  /// One for each point of the path.
  void ReadValues(const JoinedLines::Path& path, std::vector<double>& values) const
  {
    values.clear();
    for (std::size_t next = 0; array.isOnCells && next < path.entries.size(); ++next)
    {
      const vtkIdType cell = path.entries[next] / 2;
      values.insert(values.end(), data->GetLines()->GetCellSize(cell),
        ValueAt(data->GetNumberOfVerts() + cell));
    }
    for (std::size_t next = 0; !array.isOnCells && next < path.pointIds.size(); ++next)
    {
      values.push_back(ValueAt(path.pointIds[next]));
    }
  }
};

/// The values at each node, and where it lies.
class Profile
{
public:
  explicit Profile(std::size_t nodes)
    : values(nodes)
    , places(3 * nodes)
  {
  }

  void Add(const Course& course, const std::vector<double>& atPoints, bool isTurned)
  {
    course.ForNodes(values.size(),
      [&](std::size_t node, std::size_t point, double share)
      {
        node = isTurned ? values.size() - 1 - node : node;
        // A node on a point has its value, even beside NaN.
        values[node].Add(share == 0 ? atPoints[point]
            : share == 1            ? atPoints[point + 1]
                         : atPoints[point] + share * (atPoints[point + 1] - atPoints[point]));
        // A node lies on a segment that has a length, so both its points are finite.
        const Vec3 place = course.PlaceAt(point, share);
        std::transform(
          place.begin(), place.end(), &places[3 * node], &places[3 * node], std::plus<>());
      });
    ++lines;
  }

  void Gather(const Pieces& pieces)
  {
    values = OfAll(values, pieces);
    places = pieces.Sums(places);
    lines = pieces.Sum(lines);
  }

  bool HasLines() const { return lines > 0; }
  bool HasValues() const
  {
    return std::any_of(
      values.begin(), values.end(), [](const auto& node) { return node.count > 0; });
  }

  /// Whether the end that is asked for is the last node.
  bool StartsAtItsEnd(int start) const
  {
    const Vec3 way = PlaceOf(values.size() - 1) - PlaceOf(0);
    if (start != vtkLineProfileFilter::AUTOMATIC && way[(start - 1) / 2] != 0)
    {
      // The lower end of each axis comes first among the choices.
      return (way[(start - 1) / 2] < 0) == (start % 2 == 1);
    }
    return *std::max_element(way.begin(), way.end(),
             [](double a, double b) { return std::abs(a) < std::abs(b); }) < 0;
  }

  void Fill(vtkTable* table, bool isTurned) const
  {
    const auto add = [&](const char* name, int type, const auto& valueOf)
    {
      const auto column = NewArray(type, 1, values.size());
      column->SetName(name);
      for (std::size_t row = 0; row < values.size(); ++row)
      {
        column->SetComponent(
          static_cast<vtkIdType>(row), 0, valueOf(row, isTurned ? values.size() - 1 - row : row));
      }
      table->AddColumn(column);
    };
    add("Node", VTK_INT, [](std::size_t row, auto) { return static_cast<double>(row); });
    add("Mean", VTK_DOUBLE, [&](auto, std::size_t node) { return values[node].Mean(); });
    add("StandardDeviation", VTK_DOUBLE,
      [&](auto, std::size_t node) { return values[node].Deviation(); });
    add("Count", VTK_INT, [&](auto, std::size_t node) { return values[node].count; });
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      add(std::array{ "X", "Y", "Z" }[axis], VTK_DOUBLE,
        [&](auto, std::size_t node) { return PlaceOf(node)[axis]; });
    }
  }

private:
  Vec3 PlaceOf(std::size_t node) const
  {
    return (HasLines() ? 1 / lines : NAN) * ToVec3(&places[3 * node]);
  }

  std::vector<Tally> values;
  /// Summed over the lines.
  std::vector<double> places;
  double lines = 0;
};

/// A flow runs downstream, and any other bundle one of its two ways.
Profile ProfileOf(
  const std::list<Bundle>& bundles, std::size_t nodes, bool isFlow, const Pieces& pieces)
{
  Heading heading;
  for (auto bundle = bundles.begin(); !isFlow && bundle != bundles.end(); ++bundle)
  {
    bundle->ForCourses(
      [&](const JoinedLines::Path&, const Course& course) { heading.Add(course); });
  }
  heading.Find(pieces);
  Profile profile(nodes);
  std::vector<double> values;
  std::size_t line = 0;
  for (const Bundle& bundle : bundles)
  {
    vtkDataArray* times = CellJoints::TimesOf(bundle.data);
    bundle.ForCourses(
      [&](const JoinedLines::Path& path, const Course& course)
      {
        bundle.ReadValues(path, values);
        profile.Add(course, values,
          isFlow ? times->GetComponent(path.pointIds.back(), 0) <
              times->GetComponent(path.pointIds.front(), 0)
                 : heading.RunsAgainst(line++));
      });
  }
  profile.Gather(pieces);
  return profile;
}

/// What one process has found in its input.
struct Input
{
  std::list<Bundle> bundles;
  double lineCount = 0;
  /// Why its lines, or some of them, cannot be used.
  std::string fault;
};

Input Read(vtkLineProfileFilter* filter, vtkDataObject* data)
{
  Input input;
  const std::vector<vtkDataSet*> blocks = vtkCompositeDataSet::GetDataSets(data, true);
  for (vtkDataSet* block : blocks)
  {
    try
    {
      const auto surface = block ? SurfaceOf(block) : nullptr;
      if (!surface || surface->GetNumberOfLines() == 0)
      {
        continue;
      }
      input.lineCount += static_cast<double>(surface->GetNumberOfLines());
      const ChosenArray array(filter, surface);
      if (!array.values ||
        array.values->GetNumberOfTuples() <
          (array.isOnCells ? surface->GetNumberOfCells() : surface->GetNumberOfPoints()))
      {
        throw std::runtime_error(array.values
            ? "the array has too few values."
            : array.Lack(blocks.size() > 1 ? "a block" : "the input"));
      }
      input.bundles.push_back({ surface, JoinedLines(surface, filter->GetJoinCells()), array });
    }
    catch (const std::exception& error)
    {
      input.fault = CauseOf(error);
    }
  }
  return input;
}

}

vtkStandardNewMacro(vtkLineProfileFilter);

vtkLineProfileFilter::vtkLineProfileFilter()
{
  this->SetInputArrayToProcess(
    0, 0, 0, vtkDataObject::FIELD_ASSOCIATION_POINTS_THEN_CELLS, vtkDataSetAttributes::SCALARS);
}

void vtkLineProfileFilter::SetArray(const char* name)
{
  this->SetInputArrayToProcess(
    0, 0, 0, vtkDataObject::FIELD_ASSOCIATION_POINTS_THEN_CELLS, name ? name : "");
}

int vtkLineProfileFilter::FillInputPortInformation(int, vtkInformation* info)
{
  info->Set(INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  info->Append(INPUT_REQUIRED_DATA_TYPE(), "vtkCompositeDataSet");
  return 1;
}

int vtkLineProfileFilter::RequestData(
  vtkInformation*, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkTable* table = vtkTable::GetData(outputs);
  // The header of a tractogram is not that of its profile.
  table->Initialize();
  const auto pieces = Pieces::AskedOf(outputs->GetInformationObject(0));
  vtkSmartPointer<vtkDataObject> data = vtkDataObject::GetData(inputs[0]);
  data = this->JoinCells ? pieces.WithWholeStreamlines(data) : data;
  const Input input = Read(this, data);
  const auto lacksTimes = [](const Bundle& bundle) { return !CellJoints::TimesOf(bundle.data); };
  const bool isFlow =
    pieces.Sum(std::any_of(input.bundles.begin(), input.bundles.end(), lacksTimes) ? 1 : 0) == 0;
  const Profile profile = ProfileOf(input.bundles, this->NumberOfNodes, isFlow, pieces);
  const double lineCount = pieces.Sum(input.lineCount);
  const double faults = pieces.Sum(input.fault.empty() ? 0 : 1);

  if (!input.fault.empty() && !profile.HasLines())
  {
    vtkErrorMacro("Cannot make a profile: " << input.fault);
  }
  else if (!input.fault.empty())
  {
    vtkWarningMacro("The profile leaves out some lines, since " << input.fault);
  }
  if (faults > 0 && !profile.HasLines())
  {
    LeaveNoOutput(outputs);
    return 0;
  }
  if (!pieces.IsFirst())
  {
    return 1;
  }
  profile.Fill(table, !(isFlow && this->Start == AUTOMATIC) && profile.StartsAtItsEnd(this->Start));
  if (!profile.HasValues())
  {
    vtkWarningMacro("The profile is empty, since " << (lineCount == 0 ? NoLines
                        : profile.HasLines() ? "all values of the array are NaN."
                                             : "no line has any length."));
  }
  return 1;
}

void vtkLineProfileFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "NumberOfNodes: " << this->NumberOfNodes << "\n"
     << indent << "Start: " << this->Start << "\n"
     << indent << "JoinCells: " << this->JoinCells << "\n";
}
