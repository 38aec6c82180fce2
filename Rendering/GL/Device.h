#ifndef vrtl_GL_Device_h
#define vrtl_GL_Device_h

#include "ComputeProgram.h"

#include <cstddef>
#include <map>
#include <memory>
#include <string>

class vtkOpenGLRenderWindow;

namespace vrtl
{

/// "12 MiB", rounded up.
std::string Mebibytes(std::size_t bytes);

/// One scene's use of an OpenGL context: its limits, programs and memory. The context must be
/// current for every call, the destructor included.
class Device
{
public:
  explicit Device(vtkOpenGLRenderWindow* renderWindow);

  /// Whether the current context has compute shaders and the rest of OpenGL 4.5.
  static bool IsSupported();

  vtkOpenGLRenderWindow* Window() const { return window; }
  std::size_t MaxBufferTexels() const { return maxBufferTexels; }

  /// Compiles on first use, once for each combination of the switches that the shader reads.
  const ComputeProgram& Program(const std::string& shader, const Switches& switches);

  std::size_t Bytes() const { return bytes; }
  void Reallocated(std::size_t oldBytes, std::size_t newBytes) { bytes += newBytes - oldBytes; }

  std::size_t UploadedBytes() const { return uploadedBytes; }
  void Uploaded(std::size_t count) { uploadedBytes += count; }

private:
  vtkOpenGLRenderWindow* window;
  std::size_t maxBufferTexels = 0;
  std::size_t bytes = 0;
  std::size_t uploadedBytes = 0;
  std::map<std::string, std::unique_ptr<ComputeProgram>> programs;
};

}

#endif
