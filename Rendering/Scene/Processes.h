#ifndef vrtl_Scene_Processes_h
#define vrtl_Scene_Processes_h

#include <vtkBoundingBox.h>

#include <cstdint>
#include <functional>
#include <vector>

class vtkMultiProcessController;

namespace vrtl
{

/// The processes that hold a scene between them. Each must make the same calls in the same order.
/// With no controller there is one, and every call returns its argument.
class Processes
{
public:
  explicit Processes(vtkMultiProcessController* group = nullptr);

  bool AreSeveral() const { return controller != nullptr; }

  double Max(double value) const;
  bool Any(bool value) const { return Max(value ? 1 : 0) > 0; }
  double Sum(double value) const;
  /// Those of all processes, one after another.
  std::vector<double> Gather(std::vector<double> values) const;
  /// Of sets of bits, and of boxes.
  std::uint32_t Union(std::uint32_t bits) const;
  vtkBoundingBox Union(const vtkBoundingBox& box) const;
  /// Each value counts for at most `most`, so that the sum of many does not wrap.
  std::vector<std::uint32_t> Sum(std::vector<std::uint32_t> values, std::uint32_t most) const;

  /// Runs a step that may throw. If it does on one process it does on all, so that none is left
  /// waiting in the next call.
  void Together(const std::function<void()>& step) const;

private:
  vtkMultiProcessController* controller;
};

}

#endif
