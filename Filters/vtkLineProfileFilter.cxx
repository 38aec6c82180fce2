#include "vtkLineProfileFilter.h"

#include "ChosenArray.h"
#include "Common/LineCells.h"
#include "Course.h"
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

using vrtl::Course;
using vrtl::JoinedLines;

/// A block that has lines and the array.
struct Bundle
{
  std::size_t block;
  vtkSmartPointer<vtkPolyData> data;
  JoinedLines lines;
  vrtl::ChosenArray array;

  /// Calls `use` with each path that has a length, until it returns false.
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
        if (course.Follow(data, path) && !use(path, course))
        {
          return;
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

/// The outline of the first line of all processes, if there is any.
std::optional<Course::Outline> FirstOutline(
  const std::list<Bundle>& bundles, const vrtl::Pieces& pieces)
{
  // Its block and its seed, which say how early it is, and then its points.
  constexpr std::size_t Rank = 2;
  std::vector<double> own(Rank + sizeof(Course::Outline) / sizeof(double), INFINITY);
  for (auto bundle = bundles.begin(); bundle != bundles.end() && std::isinf(own[0]); ++bundle)
  {
    bundle->ForCourses(
      [&](const JoinedLines::Path& path, const Course& course)
      {
        vtkDataArray* seeds = vrtl::CellJoints::SeedsOf(bundle->data);
        own = { static_cast<double>(bundle->block),
          seeds ? seeds->GetComponent(bundle->data->GetNumberOfVerts() + path.entries[0] / 2, 0)
                : 0 };
        for (const vrtl::Vec3& point : course.GetOutline())
        {
          own.insert(own.end(), point.begin(), point.end());
        }
        return false;
      });
  }
  const std::vector<std::vector<double>> all = pieces.OfAll(own);
  const std::vector<double>& first = *std::min_element(all.begin(), all.end(),
    [](const auto& a, const auto& b) { return std::tie(a[0], a[1]) < std::tie(b[0], b[1]); });
  Course::Outline outline{};
  for (std::size_t node = 0; node < outline.size(); ++node)
  {
    outline[node] = vrtl::ToVec3(&first[Rank + 3 * node]);
  }
  return std::isinf(first[0]) ? std::nullopt : std::optional(outline);
}

void AddValues(const Bundle& bundle, const Course::Outline& first, std::vector<vrtl::Tally>& nodes)
{
  std::vector<double> values;
  bundle.ForCourses(
    [&](const JoinedLines::Path& path, const Course& course)
    {
      bundle.ReadValues(path, values);
      const bool isTurned = course.RunsAgainst(first);
      course.ForNodes(nodes.size(),
        [&](std::size_t node, std::size_t point, double share)
        {
          // A node on a point has its value, even beside NaN.
          const double value = share == 0 ? values[point]
            : share == 1                  ? values[point + 1]
                         : values[point] + share * (values[point + 1] - values[point]);
          nodes[isTurned ? nodes.size() - 1 - node : node].Add(value);
        });
      return true;
    });
}

void FillTable(const std::vector<vrtl::Tally>& nodes, vtkTable* table)
{
  const auto add = [&](const char* name, int type, const auto& valueOf)
  {
    const auto column = vrtl::NewArray(type, 1, nodes.size());
    column->SetName(name);
    for (std::size_t node = 0; node < nodes.size(); ++node)
    {
      column->SetComponent(static_cast<vtkIdType>(node), 0, valueOf(node));
    }
    table->AddColumn(column);
  };
  add("Node", VTK_INT, [](std::size_t node) { return static_cast<double>(node); });
  add("Mean", VTK_DOUBLE, [&](std::size_t node) { return nodes[node].Mean(); });
  add("StandardDeviation", VTK_DOUBLE, [&](std::size_t node) { return nodes[node].Deviation(); });
  add("Count", VTK_INT, [&](std::size_t node) { return nodes[node].count; });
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
  for (std::size_t block = 0; block < blocks.size(); ++block)
  {
    try
    {
      const auto surface = blocks[block] ? vrtl::SurfaceOf(blocks[block]) : nullptr;
      if (!surface || surface->GetNumberOfLines() == 0)
      {
        continue;
      }
      input.lineCount += static_cast<double>(surface->GetNumberOfLines());
      const vrtl::ChosenArray array(filter, surface);
      if (!array.values ||
        array.values->GetNumberOfTuples() <
          (array.isOnCells ? surface->GetNumberOfCells() : surface->GetNumberOfPoints()))
      {
        throw std::runtime_error(array.values
            ? "the array has too few values."
            : array.Lack(blocks.size() > 1 ? "a block" : "the input"));
      }
      input.bundles.push_back(
        { block, surface, JoinedLines(surface, filter->GetJoinCells()), array });
    }
    catch (const std::exception& error)
    {
      input.fault = vrtl::CauseOf(error);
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
  const auto pieces = vrtl::Pieces::AskedOf(outputs->GetInformationObject(0));
  vtkSmartPointer<vtkDataObject> data = vtkDataObject::GetData(inputs[0]);
  data = this->JoinCells ? pieces.WithWholeStreamlines(data) : data;
  const Input input = Read(this, data);
  const std::optional<Course::Outline> first = FirstOutline(input.bundles, pieces);
  std::vector<vrtl::Tally> nodes(this->NumberOfNodes);
  for (auto bundle = input.bundles.begin(); first && bundle != input.bundles.end(); ++bundle)
  {
    AddValues(*bundle, *first, nodes);
  }
  nodes = vrtl::OfAll(nodes, pieces);
  const double lineCount = pieces.Sum(input.lineCount);
  const double faults = pieces.Sum(input.fault.empty() ? 0 : 1);

  if (!input.fault.empty() && !first)
  {
    vtkErrorMacro("Cannot make a profile: " << input.fault);
  }
  else if (!input.fault.empty())
  {
    vtkWarningMacro("The profile leaves out some lines, since " << input.fault);
  }
  if (faults > 0 && !first)
  {
    return 0;
  }
  if (!pieces.IsFirst())
  {
    return 1;
  }
  FillTable(nodes, table);
  if (std::all_of(nodes.begin(), nodes.end(), [](const auto& node) { return node.count == 0; }))
  {
    vtkWarningMacro("The profile is empty, since " << (lineCount == 0 ? vrtl::NoLines
                        : first ? "all values of the array are NaN."
                                : "no line has any length."));
  }
  return 1;
}

void vtkLineProfileFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "NumberOfNodes: " << this->NumberOfNodes << "\n"
     << indent << "JoinCells: " << this->JoinCells << "\n";
}
