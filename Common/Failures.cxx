#include "Failures.h"

#include <vtkAlgorithm.h>
#include <vtkAlgorithmOutput.h>
#include <vtkCommand.h>
#include <vtkDemandDrivenPipeline.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkOutputWindow.h>

#include <algorithm>
#include <array>

namespace vrtl
{
namespace
{

/// Each comes after those that it is made from.
void ListOutputsBefore(vtkAlgorithm* consumer, std::vector<vtkAlgorithmOutput*>& outputs)
{
  for (int port = 0; port < consumer->GetNumberOfInputPorts(); ++port)
  {
    for (int index = 0; index < consumer->GetNumberOfInputConnections(port); ++index)
    {
      vtkAlgorithmOutput* output = consumer->GetInputConnection(port, index);
      if (output && std::find(outputs.begin(), outputs.end(), output) == outputs.end())
      {
        ListOutputsBefore(output->GetProducer(), outputs);
        outputs.push_back(output);
      }
    }
  }
}

vtkDataObject* DataOf(vtkAlgorithmOutput* output)
{
  return vtkDataObject::GetData(output->GetProducer()->GetOutputInformation(output->GetIndex()));
}

/// A reader that has met the end of its file too early may have points, but has no cells.
double SizeOf(vtkAlgorithmOutput* output)
{
  vtkDataObject* data = DataOf(output);
  return static_cast<double>(data ? data->GetNumberOfElements(vtkDataObject::CELL) +
        data->GetNumberOfElements(vtkDataObject::ROW)
                                  : 0);
}

/// Many of VTK's readers report a damaged file and then return success, some with a mere warning.
class FaultWatch
{
public:
  explicit FaultWatch(bool countsWarnings)
    : observers{ window->AddObserver(vtkCommand::ErrorEvent, this, &FaultWatch::Note),
      countsWarnings ? window->AddObserver(vtkCommand::WarningEvent, this, &FaultWatch::Note) : 0 }
  {
  }
  ~FaultWatch()
  {
    window->RemoveObserver(observers[0]);
    window->RemoveObserver(observers[1]);
  }
  FaultWatch(const FaultWatch&) = delete;
  FaultWatch& operator=(const FaultWatch&) = delete;

  bool hasSeenAny = false;

private:
  void Note() { hasSeenAny = true; }

  vtkSmartPointer<vtkOutputWindow> window = vtkOutputWindow::GetInstance();
  std::array<unsigned long, 2> observers;
};

/// This leaves the algorithms after it up to date.
bool IsEmptyAgainWithoutFault(vtkAlgorithmOutput* output)
{
  vtkAlgorithm* producer = output->GetProducer();
  auto* executive = vtkDemandDrivenPipeline::SafeDownCast(producer->GetExecutive());
  // Its data is the caller's own.
  if (!executive || !DataOf(output) || producer->IsA("vtkTrivialProducer"))
  {
    return true;
  }
  const FaultWatch faults(producer->GetNumberOfInputPorts() == 0);
  DataOf(output)->ReleaseData();
  return executive->UpdateData(output->GetIndex()) != 0 && !faults.hasSeenAny &&
    SizeOf(output) == 0;
}

}

void LeaveNoOutput(vtkInformationVector* outputs)
{
  vtkDataObject::GetData(outputs)->ReleaseData();
  outputs->GetInformationObject(0)->Set(vtkDemandDrivenPipeline::DATA_NOT_GENERATED(), 1);
}

bool HasFailureBefore(vtkAlgorithm* consumer, const Pieces& pieces)
{
  std::vector<vtkAlgorithmOutput*> outputs;
  ListOutputsBefore(consumer, outputs);
  // Filters may communicate, so all processes run the same ones again, and need the same pipeline.
  const std::vector<std::vector<double>> counts =
    pieces.OfAll({ static_cast<double>(outputs.size()) });
  return std::equal(counts.begin() + 1, counts.end(), counts.begin()) &&
    std::any_of(outputs.begin(), outputs.end(),
      [&](vtkAlgorithmOutput* output)
      {
        return pieces.Sum(SizeOf(output)) == 0 &&
          pieces.Sum(IsEmptyAgainWithoutFault(output) ? 0 : 1) > 0;
      });
}

}
