#include "OtherCells.h"

#include <vtkCellData.h>
#include <vtkCompositeDataDisplayAttributes.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkProperty.h>

#include <algorithm>

namespace vrtl
{
namespace
{

/// The id array is added if it is missing, since the cells that follow the lines are renumbered.
vtkSmartPointer<vtkPolyData> WithoutLines(vtkPolyData* data, const std::string& idArray)
{
  const vtkIdType verts = data->GetNumberOfVerts();
  const vtkIdType lines = data->GetNumberOfLines();
  if (lines == 0)
  {
    return data;
  }
  auto rest = vtkSmartPointer<vtkPolyData>::New();
  rest->ShallowCopy(data);
  rest->SetLines(nullptr);
  rest->DeleteCells();
  const vtkIdType count = data->GetNumberOfCells() - lines;
  vtkNew<vtkIdTypeArray> ids;
  ids->SetName(idArray.c_str());
  vtkCellData* cellData = rest->GetCellData();
  cellData->Initialize();
  cellData->CopyAllOn();
  cellData->CopyAllocate(data->GetCellData(), count);
  for (vtkIdType cell = 0; cell < count; ++cell)
  {
    ids->InsertNextValue(cell < verts ? cell : cell + lines);
    cellData->CopyData(data->GetCellData(), ids->GetValue(cell), cell);
  }
  if (!cellData->HasArray(idArray.c_str()))
  {
    cellData->AddArray(ids);
  }
  return rest;
}

const char* OrNull(const std::string& name)
{
  return name.empty() ? nullptr : name.c_str();
}

}

void OtherCells::Update(
  vtkMapper* owner, const std::vector<Block>& blocks, const IdArrays& ids, bool withLines)
{
  drawsLines = withLines;
  std::vector<const Block*> drawn;
  Signature current = Signature().Add(withLines, ids.cells);
  for (const Block& block : blocks)
  {
    if (block.style.visible &&
      block.data->GetNumberOfCells() > (withLines ? 0 : block.data->GetNumberOfLines()))
    {
      drawn.push_back(&block);
      current.Add(TimeOf(block.data), block.flatIndex, block.style.pickable,
        block.style.opacity.value_or(-1), block.style.color.value_or(Vec3{ -1, -1, -1 }));
    }
  }
  isEmpty = drawn.empty();
  if (!isEmpty)
  {
    mapper->vtkMapper::ShallowCopy(owner);
    mapper->SetPointIdArrayName(OrNull(ids.points));
    mapper->SetCellIdArrayName(OrNull(ids.cells));
    mapper->SetProcessIdArrayName(OrNull(ids.processes));
    mapper->SetCompositeIdArrayName(OrNull(ids.blocks));
  }
  if (!content.Replace(current))
  {
    return;
  }

  // Each block is put where it keeps its flat index, which selection reports.
  vtkNew<vtkMultiBlockDataSet> tree;
  vtkNew<vtkCompositeDataDisplayAttributes> attributes;
  tree->SetNumberOfBlocks(isEmpty ? 0 : drawn.back()->flatIndex);
  for (const Block* block : drawn)
  {
    const vtkSmartPointer<vtkPolyData> data =
      withLines ? block->data : WithoutLines(block->data, ids.cells);
    tree->SetBlock(block->flatIndex - 1, data);
    attributes->SetBlockPickability(data, block->style.pickable);
    if (block->style.color)
    {
      attributes->SetBlockColor(data, block->style.color->data());
    }
    if (block->style.opacity)
    {
      attributes->SetBlockOpacity(data, *block->style.opacity);
    }
  }
  mapper->SetCompositeDataDisplayAttributes(attributes);
  mapper->SetInputDataObject(tree);
}

void OtherCells::Draw(vtkRenderer* renderer, vtkActor* actor)
{
  if (isEmpty)
  {
    return;
  }
  if (!drawsLines)
  {
    mapper->Render(renderer, actor);
    return;
  }
  if (tubeProperty.Replace(Signature().Add(TimeOf(actor->GetProperty()))))
  {
    vtkProperty* property = tubeActor->GetProperty();
    property->DeepCopy(actor->GetProperty());
    property->RenderLinesAsTubesOn();
    property->SetLineWidth(std::max(property->GetLineWidth(), 3.0F));
  }
  tubeActor->SetUserMatrix(actor->GetMatrix());
  tubeActor->SetPropertyKeys(actor->GetPropertyKeys());
  tubeActor->SetForceOpaque(actor->GetForceOpaque());
  tubeActor->SetForceTranslucent(actor->GetForceTranslucent());
  tubeActor->SetIsRenderingTranslucentPolygonalGeometry(
    actor->IsRenderingTranslucentPolygonalGeometry());
  mapper->Render(renderer, tubeActor);
}

}
