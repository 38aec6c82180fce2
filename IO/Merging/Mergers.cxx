#include "Mergers.h"

#include "Common/Arrays.h"
#include "Common/Groups.h"
#include "Common/LineIdentity.h"
#include "Common/Tractography.h"
#include "Common/Wording.h"

#include <vtkAlgorithm.h>
#include <vtkCellData.h>
#include <vtkDataObjectTree.h>
#include <vtkDataObjectTreeRange.h>
#include <vtkExecutive.h>
#include <vtkIdList.h>
#include <vtkInformation.h>
#include <vtkPolyData.h>

#include <functional>
#include <set>
#include <utility>

namespace vrtl
{
namespace
{

Parts InputsOf(vtkAlgorithm* merger)
{
  Parts parts;
  for (int index = 0; index < merger->GetNumberOfInputConnections(0); ++index)
  {
    for (vtkDataSet* part : vtkCompositeDataSet::GetDataSets(merger->GetInputDataObject(0, index)))
    {
      parts.emplace_back(part);
    }
  }
  return parts;
}

/// Asking the algorithm for it might run the pipeline.
vtkDataObject* OutputOf(vtkAlgorithm* merger)
{
  return vtkDataObject::GetData(merger->GetOutputInformation(0));
}

/// For each point of the whole, its number among the points of all parts; empty if the cells of the
/// whole are not theirs in turn.
std::vector<vtkIdType> OriginsOfPoints(const Parts& parts, vtkDataSet* whole)
{
  std::vector<vtkIdType> origins(whole->GetNumberOfPoints());
  vtkNew<vtkIdList> own;
  vtkNew<vtkIdList> merged;
  vtkIdType next = 0;
  vtkIdType firstPoint = 0;
  for (vtkDataSet* part : parts)
  {
    for (vtkIdType cell = 0; cell < part->GetNumberOfCells(); ++cell, ++next)
    {
      part->GetCellPoints(cell, own);
      whole->GetCellPoints(next, merged);
      if (own->GetNumberOfIds() != merged->GetNumberOfIds())
      {
        return {};
      }
      for (vtkIdType vertex = 0; vertex < own->GetNumberOfIds(); ++vertex)
      {
        origins[merged->GetId(vertex)] = firstPoint + own->GetId(vertex);
      }
    }
    firstPoint += part->GetNumberOfPoints();
  }
  return origins;
}

bool HasOnlyLines(vtkDataSet* data)
{
  auto* polyData = vtkPolyData::SafeDownCast(data);
  return polyData && polyData->GetNumberOfLines() == polyData->GetNumberOfCells();
}

std::vector<std::string> Dropped(const Parts& parts, vtkDataSet* whole, int association)
{
  std::vector<std::string> names = ArrayNamesOf(parts, association);
  names.erase(std::remove_if(names.begin(), names.end(),
                [&](const std::string& name)
                {
                  return name.empty() || name == vtkDataSetAttributes::GhostArrayName() ||
                    whole->GetAttributesAsFieldData(association)->HasArray(name.c_str());
                }),
    names.end());
  return names;
}

std::vector<std::string> Dropped(const Parts& parts, vtkDataSet* whole)
{
  std::vector<std::string> names = Dropped(parts, whole, vtkDataObject::POINT);
  const std::vector<std::string> ofCells = Dropped(parts, whole, vtkDataObject::CELL);
  std::remove_copy(ofCells.begin(), ofCells.end(), std::back_inserter(names), IdentityArray);
  return names;
}

vtkIdType CountOf(const Parts& parts, int association)
{
  vtkIdType count = 0;
  for (vtkDataSet* part : parts)
  {
    count += part->GetNumberOfElements(association);
  }
  return count;
}

void RestorePointArrays(const Parts& parts, vtkDataSet* whole, Notes& notes)
{
  const std::vector<std::string> names = Dropped(parts, whole, vtkDataObject::POINT);
  const bool wereMerged = CountOf(parts, vtkDataObject::POINT) != whole->GetNumberOfPoints();
  const std::vector<vtkIdType> origins =
    wereMerged && !names.empty() ? OriginsOfPoints(parts, whole) : std::vector<vtkIdType>();
  if (wereMerged && !names.empty() && origins.empty())
  {
    notes.push_back("left out " + InWords(names) + ", which only some inputs have.");
    return;
  }
  for (const std::string& name : names)
  {
    vtkSmartPointer<vtkDataArray> array = JoinedArray(parts, vtkDataObject::POINT, name, notes);
    if (array && wereMerged)
    {
      const auto all = std::exchange(
        array, NewArray(array->GetDataType(), array->GetNumberOfComponents(), origins.size()));
      array->SetName(name.c_str());
      for (std::size_t point = 0; point < origins.size(); ++point)
      {
        array->SetTuple(static_cast<vtkIdType>(point), origins[point], all);
      }
    }
    if (array)
    {
      whole->GetAttributesAsFieldData(vtkDataObject::POINT)->AddArray(array);
    }
  }
}

void MendDataSet(const Parts& inputs, vtkDataSet* whole, Notes& notes)
{
  // Polydata sorts its cells by their kind.
  const bool keepsOrder = !vtkPolyData::SafeDownCast(whole) || HasOnlyLines(whole);
  if (!keepsOrder || CountOf(inputs, vtkDataObject::CELL) != whole->GetNumberOfCells())
  {
    if (const std::vector<std::string> names = Dropped(inputs, whole); !names.empty())
    {
      notes.push_back("left out " + InWords(names) + ", which only some inputs have.");
    }
    DropLostGroups(whole, notes);
    return;
  }
  const Parts parts = WithAllGroups(inputs, notes);
  if (!groups::NamesIn(parts.front()).empty())
  {
    whole->GetCellData()->RemoveArray(groups::IdArray);
    whole->GetCellData()->RemoveArray(groups::ColorArray);
  }
  for (const std::string& name : Dropped(parts, whole, vtkDataObject::CELL))
  {
    if (const auto array = JoinedArray(parts, vtkDataObject::CELL, name, notes))
    {
      whole->GetCellData()->AddArray(array);
    }
  }
  RestorePointArrays(parts, whole, notes);
  JoinFields(parts, whole, notes);
}

/// Blocks keep their arrays, but each numbers its groups from 0.
void MendBlocks(vtkDataObjectTree* tree, Notes& notes)
{
  const auto hasGroups = [](vtkDataSet* block) { return !groups::NamesIn(block).empty(); };
  const auto takesPart = [&](vtkDataSet* block)
  { return block && (IsTractography(block) || hasGroups(block)); };
  Parts blocks;
  for (vtkDataSet* block : vtkCompositeDataSet::GetDataSets(tree))
  {
    blocks.insert(blocks.end(), takesPart(block) ? 1 : 0, block);
  }
  if (blocks.size() < 2 || std::none_of(blocks.begin(), blocks.end(), hasGroups))
  {
    return;
  }
  blocks = WithAllGroups(blocks, notes);
  // The tree's branches may be those of the inputs, which must stay as they are.
  const auto copy = vtk::TakeSmartPointer(tree->NewInstance());
  copy->CopyStructure(tree);
  auto next = blocks.begin();
  for (auto leaf : vtk::Range(tree,
         vtk::DataObjectTreeOptions::TraverseSubTree | vtk::DataObjectTreeOptions::VisitOnlyLeaves |
           vtk::DataObjectTreeOptions::SkipEmptyNodes))
  {
    vtkDataObject* own = leaf;
    leaf.SetDataObject(copy, takesPart(vtkDataSet::SafeDownCast(own)) ? next++->Get() : own);
  }
  copy->GetFieldData()->ShallowCopy(tree->GetFieldData());
  JoinFields(blocks, copy, notes);
  tree->ShallowCopy(copy);
}

bool BeginsWithALine(vtkDataSet* data)
{
  const int type = data->GetNumberOfCells() > 0 ? data->GetCellType(0) : VTK_EMPTY_CELL;
  return type == VTK_LINE || type == VTK_POLY_LINE;
}

void NoteLosses(vtkAlgorithm* algorithm, std::set<vtkAlgorithm*>& seen, Notes& notes)
{
  if (!algorithm || !seen.insert(algorithm).second || algorithm->GetNumberOfInputPorts() == 0)
  {
    return;
  }
  for (const char* kind :
    { "vtkAppendDataSets", "vtkAppendFilter", "vtkAppendPolyData", "vtkMergeBlocks" })
  {
    auto* whole = algorithm->IsA(kind) ? vtkDataSet::SafeDownCast(OutputOf(algorithm)) : nullptr;
    Parts parts = whole ? InputsOf(algorithm) : Parts();
    parts.erase(
      std::remove_if(parts.begin(), parts.end(), std::not_fn(BeginsWithALine)), parts.end());
    if (const std::vector<std::string> names = Dropped(parts, whole); !names.empty())
    {
      notes.push_back("merging dropped " + InWords(names) +
        ", which not all inputs have alike. Save the inputs as the blocks of a group instead.");
    }
  }
  for (int index = 0; index < algorithm->GetNumberOfInputConnections(0); ++index)
  {
    NoteLosses(algorithm->GetInputAlgorithm(0, index), seen, notes);
  }
}

}

Notes MendOutputOf(vtkAlgorithm* merger)
{
  Notes notes;
  const Parts inputs = InputsOf(merger);
  if (inputs.size() < 2 ||
    std::none_of(inputs.begin(), inputs.end(),
      [](vtkDataSet* input)
      { return IsTractography(input) || SaysLPS(input) || !groups::NamesIn(input).empty(); }))
  {
    return notes;
  }
  if (auto* tree = vtkDataObjectTree::SafeDownCast(OutputOf(merger)))
  {
    MendBlocks(tree, notes);
  }
  else if (auto* whole = vtkDataSet::SafeDownCast(OutputOf(merger)))
  {
    MendDataSet(inputs, whole, notes);
  }
  return notes;
}

Notes LossesBefore(vtkAlgorithm* consumer)
{
  std::set<vtkAlgorithm*> seen;
  Notes notes;
  NoteLosses(consumer, seen, notes);
  return notes;
}

}
