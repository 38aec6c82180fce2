#ifndef vrtl_GL_Device_h
#define vrtl_GL_Device_h

#include "ComputeProgram.h"
#include "RaySpeed.h"
#include "ReadBack.h"

#include <cstddef>
#include <map>
#include <memory>
#include <string>

class vtkOpenGLRenderWindow;

namespace vrtl
{

/// "12 MiB", rounded up.
std::string Mebibytes(std::size_t bytes);

/// Counts of what costs time on any device.
struct Traffic
{
  std::size_t uploadedBytes = 0;
  int flushes = 0;
  int blockingReads = 0;
  /// Buffers and textures made.
  int allocations = 0;
  int compilations = 0;
  double waitedSeconds = 0;
};

/// One scene's use of an OpenGL context: its limits, queue and memory. The context must be
/// current for every call, the destructor included.
class Device
{
public:
  explicit Device(vtkOpenGLRenderWindow* renderWindow);
  ~Device();
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;

  vtkOpenGLRenderWindow* Window() const { return window; }
  std::size_t MaxBufferTexels() const { return maxBufferTexels; }
  /// Whether the driver allows a shader fewer images and storage blocks than MAX_SHADER_OUTPUTS.
  bool HasFewOutputs() const { return hasFewOutputs; }

  /// What one submission may hold, in the steps of a Workload.
  double MaxSteps() const { return maxSteps; }
  /// How many steps of rays count as one step of a Workload. It is 1 where the user has set the
  /// limit.
  double RayStepsPerStep() const { return isLimitSet ? 1 : raySpeed.Factor(); }
  /// Call before queueing a dispatch. Flushes first if the submission would pass MaxSteps().
  void FlushUnlessFits(double steps);
  void Flush();
  /// Runs a call that waits for the device.
  void Wait(const std::function<void()>& call);
  /// Asks for words of a buffer, which the receiver gets with the next Collect().
  void Request(GLuint buffer, std::size_t first, std::size_t count, ReadBack::Receiver receiver);
  /// Waits for all that has been requested.
  void Collect();

  ComputeProgram& Program(const std::string& shader, const Switches& switches);
  /// Whether this frame has needed a new program. The later passes then likely need theirs too, and
  /// prepare them early so that the driver can build them side by side.
  bool IsCompiling() const { return traffic.compilations > 0; }
  /// For a storage block that a shader declares and will not touch: OpenGL wants a buffer in each.
  GLuint IdleBlock() const { return idleBlock; }

  /// With it, a buffer may be 50% larger than its contents, and so survives sizes that vary from
  /// frame to frame. Without it, the limit is a sixteenth.
  bool hasSpareMemory = false;
  std::size_t Bytes() const { return bytes; }
  void Reallocated(std::size_t oldBytes, std::size_t newBytes) { bytes += newBytes - oldBytes; }

  /// Since the frame began.
  Traffic traffic;
  RaySpeed raySpeed;

private:
  vtkOpenGLRenderWindow* window;
  std::size_t maxBufferTexels = 0;
  bool hasFewOutputs = false;
  double maxSteps = 0;
  bool isLimitSet = false;
  double queuedSteps = 0;
  std::size_t bytes = 0;
  GLuint idleBlock = 0;
  ReadBack readBack;
};

}

#endif
