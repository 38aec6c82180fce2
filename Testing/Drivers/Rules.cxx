// What the specification demands and Mesa forgives. The stand-in ends a program that dispatches
//
//   a shader with more samplers or images than OpenGL promises, or VRTL_STAND_IN_OUTPUTS allows,
//   a shader with an active storage block that has no buffer, or one too small for it,
//   after a copy from a buffer, with no barrier before the shader's stores.
//
// It also ends one that makes a call which is known to fail on the drivers for Windows.
#include "StandIn.h"

#include <array>
#include <cstdio>
#include <cstdlib>

namespace vrtl::standin
{
namespace
{

bool copyMayStillRead = false;

void Require(bool holds, const std::string& fault)
{
  if (!holds)
  {
    std::fprintf(stderr, "Stand-in driver: %s\n", fault.c_str());
    std::abort();
  }
}

bool KeepsPromisedUnits(GLuint program)
{
  GLint count = 0;
  REAL(glGetProgramiv)(program, GL_ACTIVE_UNIFORMS, &count);
  int samplers = 0;
  int images = 0;
  for (GLuint index = 0; index < static_cast<GLuint>(count); ++index)
  {
    GLint type = 0;
    REAL(glGetActiveUniformsiv)(program, 1, &index, GL_UNIFORM_TYPE, &type);
    images += type >= GL_IMAGE_1D && type <= GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY;
    samplers += (type >= GL_SAMPLER_1D && type <= GL_SAMPLER_2D_RECT_SHADOW) ||
      (type >= GL_SAMPLER_1D_ARRAY && type <= GL_SAMPLER_CUBE_SHADOW) ||
      (type >= GL_INT_SAMPLER_1D && type <= GL_UNSIGNED_INT_SAMPLER_BUFFER);
  }
  GLint blocks = 0;
  REAL(glGetProgramInterfaceiv)(program, GL_SHADER_STORAGE_BLOCK, GL_ACTIVE_RESOURCES, &blocks);
  const int outputs = Setting("VRTL_STAND_IN_OUTPUTS", 0);
  return images <= 8 &&
    (outputs > 0 ? samplers <= 32 && images + blocks <= outputs : samplers <= 16);
}

void CheckBlocks(GLuint program)
{
  GLint count = 0;
  REAL(glGetProgramInterfaceiv)(program, GL_SHADER_STORAGE_BLOCK, GL_ACTIVE_RESOURCES, &count);
  for (GLuint block = 0; block < static_cast<GLuint>(count); ++block)
  {
    const std::array<GLenum, 2> asked = { GL_BUFFER_BINDING, GL_BUFFER_DATA_SIZE };
    std::array<GLint, 2> answers{};
    std::array<char, 256> name{};
    const auto describe = REAL(glGetProgramResourceiv);
    describe(program, GL_SHADER_STORAGE_BLOCK, block, 2, asked.data(), 2, nullptr, answers.data());
    const auto getName = REAL(glGetProgramResourceName);
    getName(program, GL_SHADER_STORAGE_BLOCK, block, name.size(), nullptr, name.data());
    GLint buffer = 0;
    REAL(glGetIntegeri_v)(GL_SHADER_STORAGE_BUFFER_BINDING, answers[0], &buffer);
    const std::string subject = std::string("the active block ") + name.data();
    Require(buffer != 0, subject + " has no buffer.");
    GLint64 bytes = 0;
    REAL(glGetNamedBufferParameteri64v)(buffer, GL_BUFFER_SIZE, &bytes);
    Require(bytes >= answers[1], subject + " is larger than its buffer.");
  }
}

void DispatchChecked(const std::function<void()>& dispatch)
{
  GLint program = 0;
  REAL(glGetIntegerv)(GL_CURRENT_PROGRAM, &program);
  Require(KeepsPromisedUnits(program), "a shader has too many samplers or images.");
  Require(!copyMayStillRead, "a dispatch follows a copy with no barrier between them.");
  if (!SurvivesFault(program))
  {
    return;
  }
  // The log binds a block of its own.
  LogDispatch(program,
    [&]
    {
      CheckBlocks(program);
      dispatch();
    });
}

void Dispatch(GLuint x, GLuint y, GLuint z)
{
  DispatchChecked([=] { REAL(glDispatchCompute)(x, y, z); });
}

void DispatchIndirect(GLintptr offset)
{
  DispatchChecked([=] { REAL(glDispatchComputeIndirect)(offset); });
}

void Copy(GLuint from, GLuint to, GLintptr fromOffset, GLintptr toOffset, GLsizeiptr bytes)
{
  copyMayStillRead = true;
  REAL(glCopyNamedBufferSubData)(from, to, fromOffset, toOffset, bytes);
}

void Barrier(GLbitfield bits)
{
  constexpr GLbitfield Stores = GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_SHADER_STORAGE_BARRIER_BIT;
  copyMayStillRead = copyMayStillRead && (bits & Stores) != Stores;
  LogBarrier();
  REAL(glMemoryBarrier)(bits);
}

void BindTextureUnit(GLuint unit, GLuint texture)
{
  Require(texture != 0, "glBindTextureUnit is to unbind.");
  REAL(glBindTextureUnit)(unit, texture);
}

void BindImageTextures(GLuint, GLsizei, const GLuint*)
{
  Require(false, "glBindImageTextures is called.");
}

}

const Functions& Rules()
{
  static const Functions rules = {
    { "glBindTextureUnit", reinterpret_cast<Function>(BindTextureUnit) },
    { "glBindImageTextures", reinterpret_cast<Function>(BindImageTextures) },
    { "glDispatchCompute", reinterpret_cast<Function>(Dispatch) },
    { "glDispatchComputeIndirect", reinterpret_cast<Function>(DispatchIndirect) },
    { "glCopyNamedBufferSubData", reinterpret_cast<Function>(Copy) },
    { "glMemoryBarrier", reinterpret_cast<Function>(Barrier) },
  };
  return rules;
}

}
