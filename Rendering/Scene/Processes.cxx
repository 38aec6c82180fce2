#include "Processes.h"

#include <vtkMultiProcessController.h>

#include <stdexcept>

namespace vrtl
{

Processes::Processes(vtkMultiProcessController* group)
  : controller(group && group->GetNumberOfProcesses() > 1 ? group : nullptr)
{
}

double Processes::Max(double value) const
{
  double result = value;
  if (controller)
  {
    controller->AllReduce(&value, &result, 1, vtkCommunicator::MAX_OP);
  }
  return result;
}

vtkBoundingBox Processes::Union(const vtkBoundingBox& box) const
{
  vtkBoundingBox result = box;
  if (controller)
  {
    controller->AllReduce(box, result);
  }
  return result;
}

std::vector<std::uint32_t> Processes::Sum(const std::vector<std::uint32_t>& values) const
{
  std::vector<std::uint32_t> sums = values;
  if (controller)
  {
    controller->AllReduce(
      values.data(), sums.data(), static_cast<vtkIdType>(values.size()), vtkCommunicator::SUM_OP);
  }
  return sums;
}

void Processes::Together(const std::function<void()>& step) const
{
  try
  {
    step();
  }
  catch (const std::exception&)
  {
    Any(true);
    throw;
  }
  if (Any(false))
  {
    throw std::runtime_error("Another process could not prepare its lines.");
  }
}

}
