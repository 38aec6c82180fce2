#include "ComputeProgram.h"

#include "EarlyUniforms.h"

#include <array>

namespace vrtl
{

ComputeProgram::ComputeProgram(std::string shaderName, Switches form)
  : shader(std::move(shaderName))
  , switches(std::move(form))
{
  std::string preamble = "#version 450\n";
  for (const auto& [name, value] : switches)
  {
    preamble += "#define " + name + " " + std::to_string(value) + "\n";
  }
  const std::string source =
    DriverGainsFromEarlyUniforms() ? WithEarlyUniforms(ShaderSource(shader)) : ShaderSource(shader);
  const std::array<const char*, 2> texts = { preamble.c_str(), source.c_str() };
  // Step by step, since glCreateShaderProgramv asks for the status, which waits for the compiler.
  shaderObject = glCreateShader(GL_COMPUTE_SHADER);
  glShaderSource(shaderObject, texts.size(), texts.data(), nullptr);
  glCompileShader(shaderObject);
  handle = glCreateProgram();
  glAttachShader(handle, shaderObject);
  glLinkProgram(handle);
}

bool ComputeProgram::AwaitLinking()
{
  if (isLinked || rejection)
  {
    return isLinked;
  }
  GLint linked = GL_FALSE;
  glGetProgramiv(handle, GL_LINK_STATUS, &linked);
  std::array<char, 4096> text{};
  if (linked == GL_FALSE)
  {
    GLint compiled = GL_FALSE;
    glGetShaderiv(shaderObject, GL_COMPILE_STATUS, &compiled);
    compiled == GL_FALSE ? glGetShaderInfoLog(shaderObject, text.size(), nullptr, text.data())
                         : glGetProgramInfoLog(handle, text.size(), nullptr, text.data());
    rejection.emplace(shader, switches, text.data());
    return false;
  }

  isLinked = true;
  GLint count = 0;
  glGetProgramiv(handle, GL_ACTIVE_UNIFORMS, &count);
  for (GLint index = 0; index < count; ++index)
  {
    Uniform uniform{};
    glGetActiveUniform(
      handle, index, text.size(), nullptr, &uniform.count, &uniform.type, text.data());
    uniform.location = glGetUniformLocation(handle, text.data());
    const std::string name = text.data();
    uniform.name = name.substr(0, name.find('['));
    uniforms.push_back(uniform);
  }
  glGetProgramInterfaceiv(handle, GL_SHADER_STORAGE_BLOCK, GL_ACTIVE_RESOURCES, &count);
  for (GLint index = 0; index < count; ++index)
  {
    glGetProgramResourceName(
      handle, GL_SHADER_STORAGE_BLOCK, index, text.size(), nullptr, text.data());
    glShaderStorageBlockBinding(handle, index, index);
    storageBlocks.emplace_back(text.data());
  }
  return true;
}

ComputeProgram::~ComputeProgram()
{
  glDeleteProgram(handle);
  glDeleteShader(shaderObject);
}

}
