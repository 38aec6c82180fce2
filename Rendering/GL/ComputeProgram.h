#ifndef vrtl_GL_ComputeProgram_h
#define vrtl_GL_ComputeProgram_h

#include "Compatibility/OpenGL.h"
#include "ShaderRejected.h"

#include <optional>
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

  ComputeProgram(std::string shaderName, Switches form);
  ~ComputeProgram();
  ComputeProgram(const ComputeProgram&) = delete;
  ComputeProgram& operator=(const ComputeProgram&) = delete;

  /// Call before the handle and the uniforms are used. False if the driver rejects the shader.
  bool AwaitLinking();

  const Switches& Form() const { return switches; }
  /// Known once it has been awaited.
  const std::optional<ShaderRejected>& Rejection() const { return rejection; }
  GLuint Handle() const { return handle; }
  /// Those that the compiler kept.
  const std::vector<Uniform>& Uniforms() const { return uniforms; }
  /// By their binding points.
  const std::vector<std::string>& StorageBlocks() const { return storageBlocks; }

private:
  std::string shader;
  Switches switches;
  GLuint shaderObject = 0;
  GLuint handle = 0;
  bool isLinked = false;
  std::optional<ShaderRejected> rejection;
  std::vector<Uniform> uniforms;
  std::vector<std::string> storageBlocks;
};

}

#endif
