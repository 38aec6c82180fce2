#include "Processes.h"

#include <vtkMultiProcessController.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace vrtl
{
namespace
{

template <typename Value>
Value Reduced(vtkMultiProcessController* controller, Value value, int operation)
{
  Value result = value;
  if (controller)
  {
    controller->AllReduce(&value, &result, 1, operation);
  }
  return result;
}

}

Processes::Processes(vtkMultiProcessController* group)
  : controller(group && group->GetNumberOfProcesses() > 1 ? group : nullptr)
{
}

double Processes::Max(double value) const
{
  return Reduced(controller, value, vtkCommunicator::MAX_OP);
}

double Processes::Sum(double value) const
{
  return Reduced(controller, value, vtkCommunicator::SUM_OP);
}

std::vector<double> Processes::Gather(std::vector<double> values) const
{
  if (!controller)
  {
    return values;
  }
  const auto count = static_cast<vtkIdType>(values.size());
  std::vector<vtkIdType> counts(controller->GetNumberOfProcesses());
  controller->AllGather(&count, counts.data(), 1);
  std::vector<vtkIdType> offsets(counts.size());
  std::exclusive_scan(counts.begin(), counts.end(), offsets.begin(), vtkIdType{ 0 });
  std::vector<double> all(offsets.back() + counts.back());
  controller->AllGatherV(values.data(), all.data(), count, counts.data(), offsets.data());
  return all;
}

std::uint32_t Processes::Union(std::uint32_t bits) const
{
  return Reduced(controller, bits, vtkCommunicator::BITWISE_OR_OP);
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

std::vector<std::uint32_t> Processes::Sum(
  std::vector<std::uint32_t> values, std::uint32_t most) const
{
  for (std::uint32_t& value : values)
  {
    value = std::min(value, most);
  }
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
