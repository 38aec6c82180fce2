#include "Pieces.h"

#include "CellJoints.h"
#include "LineCells.h"

#include <vtkAppendPolyData.h>
#include <vtkDataObjectTree.h>
#include <vtkDataObjectTreeRange.h>
#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkMultiProcessController.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <cmath>

namespace vrtl
{
namespace
{

int OwnerOf(double seed, int processes)
{
  return std::isfinite(seed) ? static_cast<int>(std::fmod(std::abs(seed), processes)) : 0;
}

bool HasSeedsOfOthers(vtkDataSet* data, vtkMultiProcessController* controller)
{
  vtkDataArray* seeds = data ? CellJoints::SeedsOf(data) : nullptr;
  for (vtkIdType cell = 0; seeds && cell < data->GetNumberOfCells(); ++cell)
  {
    if (OwnerOf(seeds->GetComponent(cell, 0), controller->GetNumberOfProcesses()) !=
      controller->GetLocalProcessId())
    {
      return true;
    }
  }
  return false;
}

vtkSmartPointer<vtkPolyData> DealtBySeed(vtkDataSet* data, vtkMultiProcessController* controller)
{
  const auto lines = data ? SurfaceOf(data) : vtkSmartPointer<vtkPolyData>::New();
  vtkDataArray* seeds = CellJoints::SeedsOf(lines);
  const int processes = controller->GetNumberOfProcesses();
  const int self = controller->GetLocalProcessId();
  std::vector<vtkSmartPointer<vtkDataObject>> parts;
  for (int owner = 0; owner < processes; ++owner)
  {
    std::vector<bool> goes(lines->GetNumberOfLines(), owner == self);
    for (vtkIdType cell = 0; seeds && cell < lines->GetNumberOfLines(); ++cell)
    {
      goes[cell] =
        OwnerOf(seeds->GetComponent(lines->GetNumberOfVerts() + cell, 0), processes) == owner;
    }
    vtkNew<vtkPolyData> part;
    ExtractLines(lines, goes, part, Sharing::Kept);
    std::vector<vtkSmartPointer<vtkDataObject>> received;
    controller->Gather(part, received, owner);
    parts = owner == self ? received : parts;
  }
  vtkNew<vtkAppendPolyData> append;
  for (const auto& part : parts)
  {
    auto* polyData = vtkPolyData::SafeDownCast(part);
    append->AddInputData(polyData ? polyData : vtkNew<vtkPolyData>().Get());
  }
  append->Update();
  vtkSmartPointer<vtkPolyData> dealt = append->GetOutput();
  dealt->GetFieldData()->ShallowCopy(lines->GetFieldData());
  return dealt;
}

}

Pieces::Pieces(int count)
{
  vtkMultiProcessController* global = vtkMultiProcessController::GetGlobalController();
  controller = count > 1 && global && global->GetNumberOfProcesses() == count ? global : nullptr;
}

Pieces Pieces::AskedOf(vtkInformation* output)
{
  return Pieces(output->Get(vtkStreamingDemandDrivenPipeline::UPDATE_NUMBER_OF_PIECES()));
}

bool Pieces::IsFirst() const
{
  return !controller || controller->GetLocalProcessId() == 0;
}

std::vector<std::vector<double>> Pieces::OfAll(const std::vector<double>& own) const
{
  if (!controller)
  {
    return { own };
  }
  const auto count = static_cast<vtkIdType>(own.size());
  std::vector<double> all(own.size() * controller->GetNumberOfProcesses());
  controller->AllGather(own.data(), all.data(), count);
  std::vector<std::vector<double>> each;
  for (auto first = all.begin(); first != all.end(); first += count)
  {
    each.emplace_back(first, first + count);
  }
  return each;
}

double Pieces::Sum(double own) const
{
  return Sums({ own }).front();
}

std::vector<double> Pieces::Sums(const std::vector<double>& own) const
{
  std::vector<double> sums(own.size());
  for (const std::vector<double>& numbers : OfAll(own))
  {
    std::transform(sums.begin(), sums.end(), numbers.begin(), sums.begin(), std::plus<>());
  }
  return sums;
}

vtkSmartPointer<vtkDataObject> Pieces::WithWholeStreamlines(vtkDataObject* data) const
{
  if (!controller)
  {
    return data;
  }
  const auto whole = [this](vtkDataObject* block) -> vtkSmartPointer<vtkDataObject>
  {
    auto* dataSet = vtkDataSet::SafeDownCast(block);
    if (Sum(HasSeedsOfOthers(dataSet, controller)) > 0)
    {
      return DealtBySeed(dataSet, controller);
    }
    return block;
  };
  auto* tree = vtkDataObjectTree::SafeDownCast(data);
  if (!tree)
  {
    return whole(data);
  }
  const auto leaves = vtk::Range(tree,
    vtk::DataObjectTreeOptions::TraverseSubTree | vtk::DataObjectTreeOptions::VisitOnlyLeaves);
  const std::vector<double> own = { static_cast<double>(leaves.size()),
    static_cast<double>(std::any_of(leaves.begin(), leaves.end(),
      [this](vtkDataObject* leaf)
      { return HasSeedsOfOthers(vtkDataSet::SafeDownCast(leaf), controller); })) };
  bool any = false;
  bool blocksCorrespond = true;
  for (const std::vector<double>& other : OfAll(own))
  {
    blocksCorrespond = blocksCorrespond && other[0] == own[0];
    any = any || other[1] != 0;
  }
  if (!any || !blocksCorrespond)
  {
    return data;
  }
  auto copy = vtk::TakeSmartPointer(tree->NewInstance());
  copy->CopyStructure(tree);
  copy->GetFieldData()->ShallowCopy(tree->GetFieldData());
  for (auto leaf : leaves)
  {
    leaf.SetDataObject(copy, whole(leaf));
  }
  return copy;
}

}
