#include "Gathering.h"

#include "Common/Tractography.h"
#include "Fingerprint.h"
#include "IO/MRtrix/MRtrixFile.h"

#include <vtkCellData.h>
#include <vtkCompositeDataSet.h>
#include <vtkPointData.h>
#include <vtkUnsignedCharArray.h>

#include <set>

namespace vrtl
{
namespace
{

bool HasConsecutiveLinesAlone(vtkPolyData* data)
{
  vtkIdType next = 0;
  bool consecutive = data->GetPoints() && data->GetNumberOfCells() == data->GetNumberOfLines();
  ForLines(data,
    [&](vtkIdType, vtkIdType count, const vtkIdType* ids)
    {
      for (vtkIdType i = 0; i < count; ++i)
      {
        consecutive = consecutive && ids[i] == next++;
      }
    });
  return consecutive && next == data->GetNumberOfPoints();
}

GatheredLines LinesOfLeaf(vtkDataSet* data)
{
  const vtkSmartPointer<vtkPolyData> surface = SurfaceOf(data);
  GatheredLines result{ surface, {} };
  vtkUnsignedCharArray* ghosts = surface->GetCellGhostArray();
  if (ghosts || !HasConsecutiveLinesAlone(surface))
  {
    std::vector<bool> keep(surface->GetNumberOfLines(), true);
    for (vtkIdType line = 0; ghosts && line < surface->GetNumberOfLines(); ++line)
    {
      keep[line] = (ghosts->GetValue(surface->GetNumberOfVerts() + line) &
                     vtkDataSetAttributes::DUPLICATECELL) == 0;
    }
    result.lines = vtkSmartPointer<vtkPolyData>::New();
    ExtractLines(surface, keep, result.lines);
    result.lines->GetCellData()->RemoveArray(vtkDataSetAttributes::GhostArrayName());
    result.lines->GetPointData()->RemoveArray(vtkDataSetAttributes::GhostArrayName());
  }
  if (const vtkIdType others = data->GetNumberOfCells() - surface->GetNumberOfLines(); others > 0)
  {
    result.leftOut.push_back(std::to_string(others) + " cells that are not lines");
  }
  return result;
}

/// Null unless all are there and alike.
vtkSmartPointer<vtkDataArray> Concatenated(const std::vector<vtkDataArray*>& parts)
{
  vtkIdType tuples = 0;
  int type = parts.front() ? parts.front()->GetDataType() : VTK_VOID;
  for (vtkDataArray* part : parts)
  {
    if (!part || part->GetNumberOfComponents() != parts.front()->GetNumberOfComponents())
    {
      return nullptr;
    }
    tuples += part->GetNumberOfTuples();
    type = part->GetDataType() == type && type != VTK_BIT ? type : VTK_DOUBLE;
  }
  auto whole = NewArray(type, parts.front()->GetNumberOfComponents(), tuples);
  whole->SetName(parts.front()->GetName());
  vtkIdType next = 0;
  for (vtkDataArray* part : parts)
  {
    CopyInto(whole, next, part);
    next += part->GetNumberOfTuples();
  }
  return whole;
}

void JoinArrays(const std::vector<vtkPolyData*>& pieces, int association, GatheredLines& whole)
{
  std::set<std::string> seen;
  for (vtkPolyData* holder : pieces)
  {
    vtkFieldData* arrays = holder->GetAttributesAsFieldData(association);
    for (int index = 0; index < arrays->GetNumberOfArrays(); ++index)
    {
      const char* name = arrays->GetArrayName(index) ? arrays->GetArrayName(index) : "";
      if (!seen.insert(name).second)
      {
        continue;
      }
      std::vector<vtkDataArray*> parts(pieces.size());
      std::transform(pieces.begin(), pieces.end(), parts.begin(),
        [&](vtkPolyData* piece)
        { return piece->GetAttributesAsFieldData(association)->GetArray(name); });
      if (const auto array = Concatenated(parts))
      {
        whole.lines->GetAttributesAsFieldData(association)->AddArray(array);
      }
      else
      {
        whole.leftOut.emplace_back(*name ? name : "an array with no name");
      }
    }
  }
}

bool AreEqual(vtkAbstractArray* first, vtkAbstractArray* second)
{
  bool equal = second && first->GetNumberOfValues() == second->GetNumberOfValues();
  for (vtkIdType index = 0; equal && index < first->GetNumberOfValues(); ++index)
  {
    equal = first->GetVariantValue(index).ToString() == second->GetVariantValue(index).ToString();
  }
  return equal;
}

/// Keeps what the files of all the pieces say alike.
void JoinFields(const std::vector<vtkPolyData*>& pieces, vtkPolyData* whole)
{
  vtkFieldData* fields = pieces.front()->GetFieldData();
  for (int index = 0; index < fields->GetNumberOfArrays(); ++index)
  {
    vtkAbstractArray* array = fields->GetAbstractArray(index);
    if (std::all_of(pieces.begin(), pieces.end(),
          [&](vtkPolyData* piece)
          { return AreEqual(array, piece->GetFieldData()->GetAbstractArray(array->GetName())); }))
    {
      whole->GetFieldData()->AddArray(array);
    }
  }
  std::vector<std::string> entries = TextsOf(pieces.front(), MRtrixFile::HeaderArray);
  Fingerprint print;
  bool allWereRead = true;
  for (vtkPolyData* piece : pieces)
  {
    const std::vector<std::string> own = TextsOf(piece, MRtrixFile::HeaderArray);
    entries.erase(std::remove_if(entries.begin(), entries.end(),
                    [&](const std::string& entry)
                    { return std::find(own.begin(), own.end(), entry) == own.end(); }),
      entries.end());
    allWereRead = allWereRead && Fingerprint::AsRead(piece);
    print.Append(Fingerprint::AsRead(piece).value_or(Fingerprint()));
  }
  AttachTexts(whole, MRtrixFile::HeaderArray, entries);
  if (allWereRead)
  {
    print.AttachTo(whole);
  }
}

}

GatheredLines GatherLines(vtkDataObject* data)
{
  std::vector<GatheredLines> pieces;
  for (vtkDataSet* leaf : vtkCompositeDataSet::GetDataSets<vtkDataSet>(data))
  {
    pieces.push_back(LinesOfLeaf(leaf));
  }
  return JoinLines(pieces);
}

GatheredLines JoinLines(const std::vector<GatheredLines>& pieces)
{
  GatheredLines whole{ vtkSmartPointer<vtkPolyData>::New(), {} };
  std::vector<vtkPolyData*> filled;
  for (const GatheredLines& piece : pieces)
  {
    whole.leftOut.insert(whole.leftOut.end(), piece.leftOut.begin(), piece.leftOut.end());
    filled.insert(filled.end(), piece.lines->GetNumberOfLines() > 0 ? 1 : 0, piece.lines);
  }
  if (pieces.empty())
  {
    ExtractLines(vtkNew<vtkPolyData>(), {}, whole.lines);
    return whole;
  }
  if (filled.size() <= 1)
  {
    whole.lines = filled.empty() ? pieces.front().lines.Get() : filled.front();
    return whole;
  }
  std::vector<vtkIdType> starts{ 0 };
  std::vector<vtkDataArray*> coordinates;
  for (vtkPolyData* piece : filled)
  {
    ForLines(piece,
      [&](vtkIdType, vtkIdType count, const vtkIdType*)
      { starts.push_back(starts.back() + count); });
    coordinates.push_back(piece->GetPoints()->GetData());
  }
  vtkNew<vtkPoints> points;
  points->SetData(Concatenated(coordinates));
  whole.lines->SetPoints(points);
  whole.lines->SetLines(ConsecutiveLines(starts));
  JoinArrays(filled, vtkDataObject::POINT, whole);
  JoinArrays(filled, vtkDataObject::CELL, whole);
  JoinFields(filled, whole.lines);
  return whole;
}

}
