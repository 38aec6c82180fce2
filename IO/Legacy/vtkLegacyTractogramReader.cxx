#include "vtkLegacyTractogramReader.h"

#include "Common/JoinedLines.h"
#include "Common/Tractography.h"
#include "IO/Basics/Reading.h"
#include "LegacyScanner.h"
#include "XMLLines.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

#include <map>
#include <set>

namespace
{

using vrtl::LegacyScanner;
using Attributes = vtkDataSetAttributes;

vtkSmartPointer<vtkDataArray> AsReals(vtkDataArray* array)
{
  return vrtl::PackedAs(array->GetDataType() == VTK_FLOAT ? VTK_FLOAT : VTK_DOUBLE, array);
}

/// The parts of a file may come in any order, so only at its end can they be held against each
/// other.
void Check(vtkPolyData* data)
{
  vtkCellArray* lines = data->GetLines();
  if (!lines->IsValid())
  {
    throw std::runtime_error("the counts of its lines do not match their points.");
  }
  if (data->GetPoints() && data->GetPoints()->GetData()->GetNumberOfComponents() != 3)
  {
    throw std::runtime_error("its points do not have three coordinates.");
  }
  const double* ids = lines->GetConnectivityArray()->GetRange();
  if (lines->GetNumberOfConnectivityIds() > 0 &&
    (ids[0] < 0 || ids[1] >= static_cast<double>(data->GetNumberOfPoints())))
  {
    throw std::runtime_error("a cell refers to a point that it does not hold.");
  }
  for (const int association : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    vtkFieldData* held = data->GetAttributesAsFieldData(association);
    for (int index = 0; index < held->GetNumberOfArrays(); ++index)
    {
      if (held->GetAbstractArray(index)->GetNumberOfTuples() !=
        data->GetNumberOfElements(association))
      {
        const char* name = held->GetArrayName(index);
        throw std::runtime_error("its array " + vrtl::Quoted(name ? name : "") +
          " does not have a value for each point or cell.");
      }
    }
  }
}

/// What a file of either kind holds.
struct Contents
{
  vtkSmartPointer<vtkPolyData> data;
  std::vector<vtkSmartPointer<vtkDataArray>> vectors;
  bool titleSaysLPS;
};

Contents ReadXML(const vrtl::Reading& reading, double maximumExpansion)
{
  Contents contents{ vrtl::ReadXMLPolyData(reading.path, maximumExpansion), {}, false };
  for (const int association : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    Attributes* arrays = contents.data->GetAttributes(association);
    for (vtkDataArray* array : std::set{ arrays->GetVectors(), arrays->GetNormals() })
    {
      contents.vectors.insert(contents.vectors.end(), array ? 1 : 0, array);
    }
  }
  return contents;
}

/// The sections of a file, as one data set.
class Sections
{
public:
  explicit Sections(LegacyScanner& source)
    : scanner(source)
  {
  }

  void Read(const std::string& keyword)
  {
    if (keyword == "points")
    {
      const std::uint64_t count = scanner.Count();
      vtkNew<vtkPoints> points;
      points->SetData(Numbers(scanner.Keyword(), 3, count));
      data->SetPoints(points);
    }
    else if (keyword == "lines" || keyword == "vertices" || keyword == "polygons" ||
      keyword == "triangle_strips")
    {
      ReadCells(keyword);
    }
    else if (keyword == "point_data" || keyword == "cell_data")
    {
      tuples = scanner.Count();
      arrays =
        data->GetAttributes(keyword == "cell_data" ? vtkDataObject::CELL : vtkDataObject::POINT);
    }
    else if (keyword == "field")
    {
      ReadField();
    }
    else
    {
      ReadAttribute(keyword);
    }
  }

  vtkNew<vtkPolyData> data;
  std::vector<vtkSmartPointer<vtkDataArray>> vectors;

private:
  vtkSmartPointer<vtkDataArray> Numbers(
    const std::string& type, std::uint64_t components, std::uint64_t count)
  {
    const vtkSmartPointer<vtkAbstractArray> array = scanner.Array(type, components, count);
    if (!array->IsNumeric())
    {
      throw std::runtime_error("it has text where numbers belong.");
    }
    return vtkDataArray::SafeDownCast(array);
  }

  std::vector<vtkIdType> Ids(const std::string& type, std::uint64_t count)
  {
    const vtkSmartPointer<vtkDataArray> numbers = Numbers(type, 1, count);
    std::vector<vtkIdType> ids;
    ids.reserve(count);
    for (const double id : vtk::DataArrayValueRange<1>(numbers))
    {
      if (!(id >= 0 && id < 1e15))
      {
        throw std::runtime_error("its cells have a negative or far too large number.");
      }
      ids.push_back(static_cast<vtkIdType>(id));
    }
    return ids;
  }

  void ReadCells(const std::string& kind)
  {
    const std::uint64_t count = scanner.Count();
    const std::uint64_t size = scanner.Count();
    std::vector<vtkIdType> starts{ 0 };
    std::vector<vtkIdType> ids;
    if (scanner.HasOffsets() && scanner.Takes("offsets"))
    {
      starts = Ids(scanner.Keyword(), count);
      starts.resize(std::max<std::size_t>(starts.size(), 1));
      ids = scanner.Takes("connectivity") ? Ids(scanner.Keyword(), size) : ids;
    }
    else
    {
      // Each cell's count stands before its ids.
      ids = Ids("int", size);
      for (std::size_t next = 0; next < size && starts.size() <= count;)
      {
        const std::size_t points = std::min<std::size_t>(ids[next], size - next);
        ++next;
        std::memmove(ids.data() + starts.back(), ids.data() + next,
          std::min<std::size_t>(points, size - next) * sizeof(vtkIdType));
        starts.push_back(starts.back() + static_cast<vtkIdType>(points));
        next += points;
      }
      ids.resize(size - std::min(size, count));
    }
    if (starts.front() != 0 || starts.back() != static_cast<vtkIdType>(ids.size()) ||
      !std::is_sorted(starts.begin(), starts.end()))
    {
      throw std::runtime_error("the counts of its " + kind + " do not match their points.");
    }
    const vtkSmartPointer<vtkCellArray> cells = vrtl::ConsecutiveLines(starts);
    auto connectivity = vtk::DataArrayValueRange<1>(cells->GetConnectivityArray());
    for (std::size_t index = 0; index < ids.size(); ++index)
    {
      connectivity[index] = static_cast<double>(std::min<vtkIdType>(ids[index], VTK_INT_MAX));
    }
    const std::map<std::string, void (vtkPolyData::*)(vtkCellArray*)> setters = {
      { "vertices", &vtkPolyData::SetVerts }, { "lines", &vtkPolyData::SetLines },
      { "polygons", &vtkPolyData::SetPolys }, { "triangle_strips", &vtkPolyData::SetStrips }
    };
    (data.Get()->*setters.at(kind))(cells);
  }

  static void Add(vtkFieldData* holder, vtkAbstractArray* array, const std::string& name)
  {
    // VTK searches its arrays one by one.
    if (holder->GetNumberOfArrays() == 2000)
    {
      throw std::runtime_error("it has more than 2000 arrays of one kind.");
    }
    vrtl::AddNamed(holder, array, name);
  }

  std::string Name() { return vrtl::Unescaped(std::string(scanner.Word())); }

  void ReadField()
  {
    Name();
    for (std::uint64_t left = scanner.Count(); left > 0; --left)
    {
      if (const std::string name = Name(); name != "NULL_ARRAY")
      {
        const std::uint64_t components = scanner.Count();
        const std::uint64_t count = scanner.Count();
        Add(arrays ? arrays : data->GetFieldData(),
          scanner.Array(scanner.Keyword(), components, count), name);
      }
    }
  }

  void ReadAttribute(const std::string& keyword)
  {
    // The attribute, and the components where the keyword fixes them.
    static const std::map<std::string, std::pair<int, int>> kinds = {
      { "scalars", { Attributes::SCALARS, 1 } }, { "color_scalars", { Attributes::SCALARS, 0 } },
      { "vectors", { Attributes::VECTORS, 3 } }, { "normals", { Attributes::NORMALS, 3 } },
      { "tensors", { Attributes::TENSORS, 9 } }, { "tensors6", { Attributes::TENSORS, 6 } },
      { "texture_coordinates", { -1, 0 } }, { "global_ids", { -1, 1 } },
      { "pedigree_ids", { -1, 1 } }, { "edge_flags", { -1, 1 } }, { "lookup_table", { -1, 0 } }
    };
    const auto kind = kinds.find(keyword);
    if (kind == kinds.end() || !arrays)
    {
      throw std::runtime_error("it has " + vrtl::Quoted(keyword) + " where a section belongs.");
    }
    const int attribute = kind->second.first;
    const std::string name = Name();
    std::uint64_t components = kind->second.second > 0 ? kind->second.second : scanner.Count();
    const std::string colors = scanner.IsBinary() ? "unsigned_char" : "float";
    if (keyword == "lookup_table")
    {
      scanner.Array(colors, 4, components);
      return;
    }
    const std::string type = keyword == "color_scalars" ? colors : scanner.Keyword();
    if (keyword == "scalars")
    {
      if (!scanner.Takes("lookup_table"))
      {
        components = scanner.Count();
        scanner.Word();
      }
      Name();
    }
    vtkSmartPointer<vtkAbstractArray> array = attribute < 0
      ? scanner.Array(type, components, tuples)
      : vtkSmartPointer<vtkAbstractArray>(Numbers(type, components, tuples));
    if (attribute == Attributes::VECTORS || attribute == Attributes::NORMALS)
    {
      array = AsReals(vtkDataArray::SafeDownCast(array));
      vectors.emplace_back(vtkDataArray::SafeDownCast(array));
    }
    Add(arrays, array, name);
    if (attribute >= 0 && !arrays->GetAttribute(attribute))
    {
      arrays->SetActiveAttribute(array->GetName(), attribute);
    }
  }

  LegacyScanner& scanner;
  Attributes* arrays = nullptr;
  std::uint64_t tuples = 0;
};

/// Reads on from `text` until it meets the section of the lines.
bool HasLines(std::string text, vrtl::InputFile& file)
{
  constexpr std::string_view Keyword = "\nLINES ";
  while (text.find(Keyword) == std::string::npos)
  {
    const std::string more = file.ReadUpTo(std::uint64_t{ 1 } << 20U);
    if (more.empty())
    {
      return false;
    }
    text.erase(0, text.size() - std::min(text.size(), Keyword.size())).append(more);
  }
  return true;
}

Contents ReadLegacy(const vrtl::Reading& reading, double maximumExpansion)
{
  LegacyScanner scanner(vrtl::InputFile(reading.path, maximumExpansion).ReadUpTo(UINT64_MAX));
  if (!scanner.Takes("dataset") || !scanner.Takes("polydata"))
  {
    throw std::runtime_error("it holds " + vrtl::Quoted(scanner.Word()) + ", not POLYDATA.");
  }
  Sections sections(scanner);
  for (std::string keyword = scanner.Keyword(); !keyword.empty(); keyword = scanner.Keyword())
  {
    reading.progress(0.9 * scanner.Progress());
    sections.Read(keyword);
  }
  return { sections.data, sections.vectors, scanner.SpaceInTitle() == "lps" };
}

}

vtkStandardNewMacro(vtkLegacyTractogramReader);

vtkLegacyTractogramReader::vtkLegacyTractogramReader() = default;
vtkLegacyTractogramReader::~vtkLegacyTractogramReader() = default;

int vtkLegacyTractogramReader::CanReadFile(const char* name)
try
{
  vrtl::InputFile file(vrtl::ToPath(name ? name : ""), this->GetMaximumExpansion());
  // Field data comes first. It may be packed, so only reading tells which space it names.
  const std::string start = file.ReadUpTo(65536);
  // Slicer's surfaces name their space too, and are left to VTK's reader.
  if (vrtl::IsXML(start))
  {
    return start.find("Name=\"SPACE\"") != std::string::npos &&
      start.find("NumberOfLines=\"0\"") == std::string::npos;
  }
  return (!LegacyScanner(start).SpaceInTitle().empty() ||
           start.find("\nSPACE 1 1 ") != std::string::npos) &&
    start.find("POLYDATA") != std::string::npos && HasLines(start, file);
}
catch (const std::exception&)
{
  return 0;
}

void vtkLegacyTractogramReader::Read(const vrtl::Reading& reading)
{
  const auto read = vrtl::IsXML(vrtl::InputFile(reading.path).ReadUpTo(64)) ? ReadXML : ReadLegacy;
  const auto [data, vectors, titleSaysLPS] = read(reading, this->GetMaximumExpansion());
  Check(data);
  const bool isLPS = titleSaysLPS || vrtl::SaysLPS(data);
  if (vtkPoints* points = data->GetPoints())
  {
    points->SetData(AsReals(points->GetData()));
  }
  if (isLPS && data->GetPoints())
  {
    data->GetPoints()->SetData(vrtl::TurnedToRAS(data->GetPoints()->GetData()));
    for (vtkDataArray* array : vectors)
    {
      array->ShallowCopy(vrtl::TurnedToRAS(array));
    }
  }
  if (vrtl::SaysLPS(data))
  {
    vrtl::AttachTexts(data, vrtl::SpaceArray, { "RAS" });
  }

  if (const vtkIdType others = data->GetNumberOfCells() - data->GetNumberOfLines(); others > 0)
  {
    reading.WarnOnce("left out " + std::to_string(others) + " cells that are not lines.");
  }
  const vrtl::JoinedLines lines(data, true);
  std::vector<bool> keep(lines.Count());
  std::fill(
    keep.begin() + reading.Begin(keep.size()), keep.begin() + reading.End(keep.size()), true);
  vrtl::ExtractLines(data, lines.ForCells(keep), reading.output,
    lines.HasJoints() ? vrtl::Sharing::Kept : vrtl::Sharing::Copied);
  vrtl::MarkAsTractography(reading.output, "vtk");
}
