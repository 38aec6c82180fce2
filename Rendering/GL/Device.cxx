#include "Device.h"

#include "Common/Stopwatch.h"
#include "Programs.h"
#include "Shaders/constants.h"

#include <algorithm>
#include <cstdlib>

namespace vrtl
{
namespace
{

/// Windows resets a device that one submission keeps busy for about two seconds. This many steps
/// take a quarter of that at RaySpeed::Slowest.
constexpr double DefaultMaxSteps = 1U << 28U;
/// Enough for the longest loop of one thread.
constexpr double LeastMaxSteps = 1U << 17U;

}

std::string Mebibytes(std::size_t bytes)
{
  return std::to_string((bytes + (1U << 20U) - 1) >> 20U) + " MiB";
}

Device::Device(vtkOpenGLRenderWindow* renderWindow)
  : window(renderWindow)
{
  const char* text = std::getenv("VRTL_SUBMISSION_STEPS");
  const double given = text ? std::strtod(text, nullptr) : 0;
  isLimitSet = given > 0;
  maxSteps = isLimitSet ? std::clamp(given, LeastMaxSteps, 4 * DefaultMaxSteps) : DefaultMaxSteps;
  GLint texels = 0;
  glGetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &texels);
  // The shaders sum up to 16 counts in one word.
  maxBufferTexels = std::min(static_cast<std::size_t>(texels), (std::size_t{ 1 } << 28U) - 1);
  GLint outputs = 0;
  glGetIntegerv(GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES, &outputs);
  hasFewOutputs = outputs < MAX_SHADER_OUTPUTS;
  glCreateBuffers(1, &idleBlock);
  // One element of the widest array in any block.
  glNamedBufferStorage(idleBlock, 4 * sizeof(GLuint), nullptr, 0);
}

Device::~Device()
{
  glDeleteBuffers(1, &idleBlock);
}

void Device::FlushUnlessFits(double steps)
{
  if (queuedSteps > 0 && queuedSteps + steps > maxSteps)
  {
    Flush();
  }
  queuedSteps += steps;
}

void Device::Flush()
{
  glFlush();
  ++traffic.flushes;
  queuedSteps = 0;
}

void Device::Wait(const std::function<void()>& call)
{
  const Stopwatch stopwatch;
  call();
  traffic.waitedSeconds += stopwatch.Seconds();
  ++traffic.blockingReads;
  queuedSteps = 0;
}

void Device::Request(
  GLuint buffer, std::size_t first, std::size_t count, ReadBack::Receiver receiver)
{
  if (!readBack.Fits(count))
  {
    Collect();
  }
  readBack.Request(buffer, first, count, std::move(receiver));
}

void Device::Collect()
{
  Wait([this] { readBack.Deliver(); });
}

ComputeProgram& Device::Program(const std::string& shader, const Switches& switches)
{
  Programs& programs = Programs::Of(window);
  const std::size_t before = programs.Count();
  ComputeProgram& program = programs.Get(shader, switches);
  traffic.compilations += static_cast<int>(programs.Count() - before);
  return program;
}

}
