#include "Device.h"

#include <algorithm>

namespace vrtl
{

std::string Mebibytes(std::size_t bytes)
{
  return std::to_string((bytes + (1U << 20U) - 1) >> 20U) + " MiB";
}

Device::Device(vtkOpenGLRenderWindow* renderWindow)
  : window(renderWindow)
{
  GLint texels = 0;
  glGetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &texels);
  // The shaders sum up to 16 counts in one word.
  maxBufferTexels = std::min(static_cast<std::size_t>(texels), (std::size_t{ 1 } << 28U) - 1);
}

bool Device::IsSupported()
{
  GLint major = 0;
  GLint minor = 0;
  glGetIntegerv(GL_MAJOR_VERSION, &major);
  glGetIntegerv(GL_MINOR_VERSION, &minor);
  return major * 10 + minor >= 45;
}

const ComputeProgram& Device::Program(const std::string& shader, const Switches& switches)
{
  const std::string preamble = Preamble(shader, switches);
  std::unique_ptr<ComputeProgram>& program = programs[shader + preamble];
  if (!program)
  {
    program = std::make_unique<ComputeProgram>(shader, preamble);
  }
  return *program;
}

}
