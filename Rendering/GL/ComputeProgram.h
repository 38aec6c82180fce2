#ifndef vrtl_GL_ComputeProgram_h
#define vrtl_GL_ComputeProgram_h

#include "Compatibility/OpenGL.h"
#include "ShaderSource.h"

#include <string>
#include <vector>

namespace vrtl
{

/// A linked compute shader. Throws with the driver's log if it does not build.
class ComputeProgram
{
public:
  struct Uniform
  {
    std::string name;
    GLenum type;
    GLint location;
    GLint count;
  };

  ComputeProgram(const std::string& shader, const std::string& preamble);
  ~ComputeProgram();
  ComputeProgram(const ComputeProgram&) = delete;
  ComputeProgram& operator=(const ComputeProgram&) = delete;

  GLuint Handle() const { return handle; }
  /// Those that the compiler kept.
  const std::vector<Uniform>& Uniforms() const { return uniforms; }
  /// By their binding points.
  const std::vector<std::string>& StorageBlocks() const { return storageBlocks; }

private:
  GLuint handle = 0;
  std::vector<Uniform> uniforms;
  std::vector<std::string> storageBlocks;
};

}

#endif
