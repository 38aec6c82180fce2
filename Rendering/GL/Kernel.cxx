#include "Kernel.h"

#include "Shaders/constants.h"
#include "TextureUnits.h"

#include <vtkOpenGLShaderCache.h>

#include <algorithm>
#include <utility>

namespace vrtl
{
namespace
{

bool IsImage(GLenum type)
{
  return type >= GL_IMAGE_1D && type <= GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY;
}

/// Sets a numeric uniform, padding with zeros and ignoring any excess. False for a sampler or an
/// image.
bool SetNumbers(const ComputeProgram::Uniform& uniform, std::vector<double> values)
{
  values.resize(static_cast<std::size_t>(uniform.count) * 9);
  const auto set = [&](auto function, auto type)
  {
    const std::vector<decltype(type)> typed(values.begin(), values.end());
    function(uniform.location, uniform.count, typed.data());
    return true;
  };
  const auto setMatrices = [](GLint location, GLsizei count, const GLfloat* numbers)
  { glUniformMatrix3fv(location, count, GL_FALSE, numbers); };
  const GLenum type = uniform.type;
  return (type == GL_FLOAT && set(glUniform1fv, 0.0F)) ||
    (type == GL_FLOAT_VEC2 && set(glUniform2fv, 0.0F)) ||
    (type == GL_FLOAT_VEC3 && set(glUniform3fv, 0.0F)) ||
    (type == GL_FLOAT_VEC4 && set(glUniform4fv, 0.0F)) ||
    (type == GL_FLOAT_MAT3 && set(setMatrices, 0.0F)) ||
    ((type == GL_BOOL || type == GL_INT) && set(glUniform1iv, 0)) ||
    (type == GL_BOOL_VEC2 && set(glUniform2iv, 0)) ||
    (type == GL_INT_VEC3 && set(glUniform3iv, 0)) ||
    (type == GL_INT_VEC4 && set(glUniform4iv, 0)) ||
    (type == GL_UNSIGNED_INT && set(glUniform1uiv, 0U)) ||
    (type == GL_UNSIGNED_INT_VEC2 && set(glUniform2uiv, 0U));
}

void SetThreadRange(GLuint program, std::size_t first, std::size_t end)
{
  glUniform1ui(glGetUniformLocation(program, "firstThread"), static_cast<GLuint>(first));
  glUniform1ui(glGetUniformLocation(program, "threadEnd"), static_cast<GLuint>(end));
}

}

Kernel::Kernel(Device& owner, std::string shaderName)
  : device(owner)
  , shader(std::move(shaderName))
  , switches{ { "FEW_OUTPUTS", owner.HasFewOutputs() } }
{
}

Kernel& Kernel::Switch(const std::string& name, int value)
{
  RequireInput(name, Input::Switch);
  switches[name] = value;
  return *this;
}

Kernel& Kernel::Bind(const std::string& name, const Buffer& buffer, GLenum viewFormat)
{
  RequireInput(name, Input::Storage);
  bindings[name] = { &buffer, nullptr, viewFormat == GL_NONE ? buffer.Format() : viewFormat, 0 };
  return *this;
}

Kernel& Kernel::Bind(const std::string& name, const Texture& texture, int imageLevel)
{
  RequireInput(name, Input::Storage);
  bindings[name] = { nullptr, &texture, texture.Format(), imageLevel };
  return *this;
}

const ComputeProgram& Kernel::LinkedProgram() const
{
  // A more general form may be rejected for a feature that this kernel does not need, so the exact
  // form is tried next.
  const ComputeProgram* rejected = nullptr;
  for (;;)
  {
    ComputeProgram& program = device.Program(shader, switches);
    if (program.AwaitLinking())
    {
      return program;
    }
    if (std::exchange(rejected, &program) == &program)
    {
      throw ShaderRejected(*program.Rejection());
    }
  }
}

void Kernel::WhileBound(const std::function<void(GLuint program)>& dispatch) const
{
  const ComputeProgram& program = LinkedProgram();
  device.Window()->GetShaderCache()->ReleaseCurrentShader();
  glUseProgram(program.Handle());
  TextureUnits textureUnits(device.Window());
  GLint imageUnits = 0;
  for (const ComputeProgram::Uniform& uniform : program.Uniforms())
  {
    const auto given = numbers.find(uniform.name);
    if (SetNumbers(uniform, given == numbers.end() ? std::vector<double>() : given->second))
    {
      continue;
    }
    // A driver may keep a sampler that is never read. It still needs a unit of its own, since
    // samplers of two types must not share one.
    const auto found = bindings.find(uniform.name);
    const Binding binding =
      found == bindings.end() ? Binding{ nullptr, nullptr, GL_R32UI, 0 } : found->second;
    GLuint texture = binding.buffer ? binding.buffer->View(binding.format) : 0;
    texture = binding.texture ? binding.texture->Handle() : texture;
    if (IsImage(uniform.type))
    {
      const bool layered =
        uniform.type == GL_IMAGE_3D || uniform.type == GL_UNSIGNED_INT_IMAGE_2D_ARRAY;
      glBindImageTexture(
        imageUnits, texture, binding.level, layered, 0, GL_READ_WRITE, binding.format);
      glUniform1i(uniform.location, imageUnits++);
    }
    else
    {
      const GLenum target = binding.texture ? binding.texture->Target() : GL_TEXTURE_BUFFER;
      glUniform1i(uniform.location, textureUnits.Bind(target, texture));
    }
  }
  GLuint blocks = 0;
  for (const std::string& name : program.StorageBlocks())
  {
    const auto found = bindings.find(name);
    const GLuint buffer = found == bindings.end() ? 0 : found->second.buffer->Handle();
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, blocks++, buffer != 0 ? buffer : device.IdleBlock());
  }
  // A store may otherwise overtake a copy or a draw that was queued earlier and reads its place.
  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_SHADER_STORAGE_BARRIER_BIT);
  dispatch(program.Handle());
  glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT |
    GL_BUFFER_UPDATE_BARRIER_BIT | GL_TEXTURE_UPDATE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT |
    GL_SHADER_STORAGE_BARRIER_BIT);
  // One by one, since the calls that unbind many are unreliable on AMD's and Intel's Windows
  // drivers.
  while (blocks > 0)
  {
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, --blocks, 0);
  }
  while (imageUnits > 0)
  {
    glBindImageTexture(--imageUnits, 0, 0, GL_FALSE, 0, GL_READ_ONLY, GL_R8);
  }
  glUseProgram(0);
}

void Kernel::Run(const Workload& workload) const
{
  constexpr std::size_t MaxThreads = std::size_t{ 1 } << 21U;
  static_assert(MaxThreads <= MaxGroups * GROUP_SIZE);
  const std::vector<Workload::Slice> slices = workload.Slices(device.MaxSteps(), MaxThreads);
  if (slices.empty())
  {
    return;
  }
  WhileBound(
    [&](GLuint program)
    {
      for (const auto& [first, end, steps] : slices)
      {
        device.FlushUnlessFits(steps);
        SetThreadRange(program, first, end);
        glDispatchCompute(static_cast<GLuint>((end - first + GROUP_SIZE - 1) / GROUP_SIZE), 1, 1);
      }
    });
}

void Kernel::RunIndirect(
  const Buffer& arguments, std::size_t first, double steps, std::size_t firstThread) const
{
  device.FlushUnlessFits(steps);
  WhileBound(
    [&](GLuint program)
    {
      SetThreadRange(program, firstThread, ~GLuint{ 0 });
      glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, arguments.Handle());
      glDispatchComputeIndirect(static_cast<GLintptr>(first * sizeof(GLuint)));
      glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, 0);
    });
}

}
