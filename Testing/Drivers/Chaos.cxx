// What OpenGL leaves undefined and llvmpipe always does in the same, kind way.
//
//   VRTL_STAND_IN_JUNK=1           New buffers and textures hold random bits, and not zeros.
//   VRTL_STAND_IN_ORDER=reversed   The work groups of a dispatch run from the last to the first.
//   VRTL_STAND_IN_ORDER=shuffled   They run in large, uneven jumps.
#include "StandIn.h"

#include <algorithm>
#include <cstdlib>
#include <random>
#include <regex>
#include <vector>

namespace vrtl::standin
{
namespace
{

bool MakesJunk()
{
  return Setting("VRTL_STAND_IN_JUNK", 0) != 0;
}

std::vector<GLuint> RandomWords(std::size_t count)
{
  static std::mt19937 engine; // NOLINT(*-random-generator-seed): a failure must be repeatable
  std::vector<GLuint> words(count);
  std::generate(words.begin(), words.end(), std::ref(engine));
  return words;
}

void BufferStorage(GLuint buffer, GLsizeiptr bytes, const void* given, GLbitfield flags)
{
  const bool fills = MakesJunk() && !given && bytes > 0;
  REAL(glNamedBufferStorage)
  (buffer, bytes, fills ? RandomWords(bytes / sizeof(GLuint) + 1).data() : given, flags);
}

void FillLevel(GLuint texture, GLint level, bool isFlat)
{
  const auto ask = [&](GLenum name)
  {
    GLint value = 0;
    REAL(glGetTextureLevelParameteriv)(texture, level, name, &value);
    return value;
  };
  const GLsizei width = ask(GL_TEXTURE_WIDTH);
  const GLsizei height = ask(GL_TEXTURE_HEIGHT);
  const GLsizei depth = ask(GL_TEXTURE_DEPTH);
  // As floats, some of these are NaN and most are huge or tiny.
  std::pair<GLenum, GLenum> layout = { GL_RGBA, GL_FLOAT };
  if (ask(GL_TEXTURE_STENCIL_SIZE) > 0)
  {
    layout = { GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8 };
  }
  else if (ask(GL_TEXTURE_DEPTH_SIZE) > 0)
  {
    layout = { GL_DEPTH_COMPONENT, GL_UNSIGNED_INT };
  }
  else if (ask(GL_TEXTURE_RED_TYPE) == GL_UNSIGNED_INT)
  {
    layout = { GL_RGBA_INTEGER, GL_UNSIGNED_INT };
  }
  const auto [format, type] = layout;
  const std::vector<GLuint> junk = RandomWords(std::size_t{ 4 } * width * height * depth);
  isFlat ? REAL(glTextureSubImage2D)(texture, level, 0, 0, width, height, format, type, junk.data())
         : REAL(glTextureSubImage3D)(
             texture, level, 0, 0, 0, width, height, depth, format, type, junk.data());
}

void TextureStorage2D(GLuint texture, GLsizei levels, GLenum format, GLsizei width, GLsizei height)
{
  REAL(glTextureStorage2D)(texture, levels, format, width, height);
  for (GLint level = 0; MakesJunk() && level < levels; ++level)
  {
    FillLevel(texture, level, true);
  }
}

void TextureStorage3D(
  GLuint texture, GLsizei levels, GLenum format, GLsizei width, GLsizei height, GLsizei depth)
{
  REAL(glTextureStorage3D)(texture, levels, format, width, height, depth);
  for (GLint level = 0; MakesJunk() && level < levels; ++level)
  {
    FillLevel(texture, level, false);
  }
}

}

const Functions& Junk()
{
  static const Functions functions = {
    { "glNamedBufferStorage", reinterpret_cast<Function>(BufferStorage) },
    { "glTextureStorage2D", reinterpret_cast<Function>(TextureStorage2D) },
    { "glTextureStorage3D", reinterpret_cast<Function>(TextureStorage3D) },
  };
  return functions;
}

std::string WithGroupsReordered(const std::string& source)
{
  const char* order = std::getenv("VRTL_STAND_IN_ORDER");
  if (!order)
  {
    return source;
  }
  // Each group does the work of another. A prime above any count of groups visits them all.
  const std::string stride = order == std::string("shuffled") ? "104729u" : "1u";
  const std::string group = "uvec3((gl_NumWorkGroups.x - 1u - gl_WorkGroupID.x) * (" + stride +
    " % gl_NumWorkGroups.x) % gl_NumWorkGroups.x, gl_WorkGroupID.yz)";
  static const std::regex thread("gl_GlobalInvocationID");
  static const std::regex ownGroup("gl_WorkGroupID");
  return std::regex_replace(std::regex_replace(source, thread,
                              "(gl_WorkGroupID * gl_WorkGroupSize + gl_LocalInvocationID)"),
    ownGroup, group);
}

}
