#ifndef vrtl_GL_ComputeProgram_h
#define vrtl_GL_ComputeProgram_h

#include "Compatibility/OpenGL.h"
#include "ShaderSource.h"

#include <string>
#include <vector>

namespace vrtl
{

/// A compute shader, which a driver may build in the background until it is first used.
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

  ComputeProgram(std::string shaderName, const Switches& switches);
  ~ComputeProgram();
  ComputeProgram(const ComputeProgram&) = delete;
  ComputeProgram& operator=(const ComputeProgram&) = delete;

  /// Call before the others. Throws with the driver's log if the shader does not build.
  void AwaitLinking();

  bool IsLinked() const { return isLinked; }
  GLuint Handle() const { return handle; }
  /// Those that the compiler kept.
  const std::vector<Uniform>& Uniforms() const { return uniforms; }
  /// By their binding points.
  const std::vector<std::string>& StorageBlocks() const { return storageBlocks; }

private:
  std::string shader;
  GLuint shaderObject = 0;
  GLuint handle = 0;
  bool isLinked = false;
  std::vector<Uniform> uniforms;
  std::vector<std::string> storageBlocks;
};

}

#endif
