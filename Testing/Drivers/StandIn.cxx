// Preloaded in front of Mesa's GLX, it acts as other drivers do. Each variable is read when it
// matters, so a test may change it between contexts.
//
//   VRTL_STAND_IN=version   A context reports the version that was asked for.
//   VRTL_STAND_IN=language  Below 4.5 it also rejects later GLSL.
//   VRTL_STAND_IN=strict    It also hides later extensions and entry points.
//   VRTL_STAND_IN_HIGHEST   No context above this version is made, 32 for 3.2.
//   VRTL_STAND_IN_TEXELS    Buffer textures end there.
//   VRTL_STAND_IN_MEMORY    An extension's name, a space, and the card's size in MiB that it gives.
//   VRTL_STAND_IN_NO_CARD   The driver gives that size under its own name, as llvmpipe does.
//   VRTL_STAND_IN_OUTPUTS   A shader may have so many images and blocks, and 32 samplers.
//
// The rules of Rules.cxx always hold. Chaos.cxx can do the worst that OpenGL allows, Faults.cxx
// what it does not allow, and Log.cxx can write down what is asked of the driver.
#include "StandIn.h"

#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <vector>

using vrtl::standin::Function;
using vrtl::standin::Setting;

namespace
{

using LookUp = void* (*)(void*, const char*);

LookUp RealLookUp()
{
  static void* const newer = dlvsym(RTLD_NEXT, "dlsym", "GLIBC_2.34");
  return reinterpret_cast<LookUp>(newer);
}

bool Is(const char* form)
{
  const char* given = std::getenv("VRTL_STAND_IN");
  return given && std::strcmp(given, form) == 0;
}

std::map<GLXContext, int>& Versions()
{
  static std::map<GLXContext, int> versions;
  return versions;
}

/// Times ten; 0 to leave the driver's own.
int Version()
{
  const auto found = Versions().find(REAL(glXGetCurrentContext)());
  return found == Versions().end() || !std::getenv("VRTL_STAND_IN") ? 0 : found->second;
}

bool IsOld()
{
  return Version() > 0 && Version() < 45;
}

int Language()
{
  return Version() < 33 ? 150 : 10 * Version();
}

/// The extension by which the card tells its size, and that size in KiB.
std::pair<std::string, GLint> Card()
{
  const char* given = std::getenv("VRTL_STAND_IN_MEMORY");
  std::pair<std::string, GLint> card;
  std::istringstream(given ? given : "") >> card.first >> card.second;
  return { card.first, 1024 * card.second };
}

const GLubyte* Kept(const std::string& text)
{
  static std::set<std::string> kept;
  return reinterpret_cast<const GLubyte*>(kept.insert(text).first->c_str());
}

std::vector<const GLubyte*> Extensions()
{
  GLint count = 0;
  REAL(glGetIntegerv)(GL_NUM_EXTENSIONS, &count);
  const bool hidesLater = IsOld() && Is("strict");
  std::vector<const GLubyte*> names;
  for (GLint index = 0; index < count; ++index)
  {
    const GLubyte* name = REAL(glGetStringi)(GL_EXTENSIONS, index);
    const std::string text = reinterpret_cast<const char*>(name);
    // VTK itself calls these two without asking.
    const bool isEarly = text.rfind("GL_EXT_", 0) == 0 || text == "GL_ARB_timer_query" ||
      text == "GL_ARB_instanced_arrays";
    if ((isEarly || !hidesLater) && text != "GL_NVX_gpu_memory_info" && text != "GL_ATI_meminfo")
    {
      names.push_back(name);
    }
  }
  if (Card().second > 0)
  {
    names.push_back(Kept(Card().first));
  }
  return names;
}

bool IsLaterFunction(const std::string& name)
{
  const std::array<const char*, 8> marks = { "Named", "Compute", "glTexture", "BindImage",
    "MemoryBarrier", "glCreateBuffers", "glCreateTextures", "ClearTex" };
  return std::any_of(marks.begin(), marks.end(),
    [&](const char* mark) { return name.find(mark) != std::string::npos; });
}

std::string Screened(GLsizei count, const GLchar* const* texts, const GLint* lengths)
{
  std::string source;
  for (GLsizei i = 0; i < count; ++i)
  {
    source.append(texts[i], lengths && lengths[i] >= 0 ? lengths[i] : std::strlen(texts[i]));
  }
  const std::size_t place = source.find("#version");
  const bool isLater =
    place != std::string::npos && std::strtol(&source[place + 8], nullptr, 10) > Language();
  return isLater && IsOld() && !Is("version") ? "#version 150\n#error later GLSL\n" : source;
}

GLXContext CreateContext(
  Display* display, GLXFBConfig config, GLXContext shared, Bool direct, const int* attributes)
{
  int version = 0;
  for (const int* pair = attributes; pair && pair[0] != 0; pair += 2)
  {
    version += pair[0] == GLX_CONTEXT_MAJOR_VERSION_ARB ? 10 * pair[1] : 0;
    version += pair[0] == GLX_CONTEXT_MINOR_VERSION_ARB ? pair[1] : 0;
  }
  if (version > Setting("VRTL_STAND_IN_HIGHEST", 99))
  {
    return nullptr;
  }
  GLXContext context = reinterpret_cast<PFNGLXCREATECONTEXTATTRIBSARBPROC>(
    vrtl::standin::RealFunction("glXCreateContextAttribsARB"))(
    display, config, shared, direct, attributes);
  // Drivers give their newest version to whoever asks for one before 3.2.
  Versions()[context] = version >= 32 ? version : 0;
  return context;
}

const GLubyte* GetString(GLenum name)
{
  std::string text;
  if (name == GL_VERSION && Version() > 0)
  {
    text = std::to_string(Version() / 10) + "." + std::to_string(Version() % 10) + ".0 Stand-in";
  }
  else if (name == GL_SHADING_LANGUAGE_VERSION && Version() > 0)
  {
    text = std::to_string(Language() / 100) + "." + std::to_string(Language() % 100);
  }
  else if (name == GL_RENDERER && Card().second > 0 && !std::getenv("VRTL_STAND_IN_NO_CARD"))
  {
    text = "Stand-in card";
  }
  return text.empty() ? REAL(glGetString)(name) : Kept(text);
}

const GLubyte* GetStringi(GLenum name, GLuint index)
{
  return name == GL_EXTENSIONS ? Extensions().at(index) : REAL(glGetStringi)(name, index);
}

void GetIntegerv(GLenum name, GLint* value)
{
  if ((name == GL_GPU_MEMORY_INFO_DEDICATED_VIDMEM_NVX &&
        Card().first == "GL_NVX_gpu_memory_info") ||
    (name == GL_TEXTURE_FREE_MEMORY_ATI && Card().first == "GL_ATI_meminfo"))
  {
    *value = Card().second;
    return;
  }
  REAL(glGetIntegerv)(name, value);
  if ((name == GL_MAJOR_VERSION || name == GL_MINOR_VERSION) && Version() > 0)
  {
    *value = name == GL_MAJOR_VERSION ? Version() / 10 : Version() % 10;
  }
  else if (name == GL_NUM_EXTENSIONS)
  {
    *value = static_cast<GLint>(Extensions().size());
  }
  else if (name == GL_MAX_TEXTURE_BUFFER_SIZE)
  {
    *value = Setting("VRTL_STAND_IN_TEXELS", *value);
  }
  else if (name == GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES)
  {
    *value = Setting("VRTL_STAND_IN_OUTPUTS", *value);
  }
}

void ShaderSource(GLuint shader, GLsizei count, const GLchar* const* texts, const GLint* lengths)
{
  using namespace vrtl::standin;
  const std::string source =
    Logged(shader, WithGroupsReordered(WithFault(shader, Screened(count, texts, lengths))));
  const char* text = source.c_str();
  REAL(glShaderSource)(shader, 1, &text, nullptr);
}

/// As the specification has it, what lies beyond the limit is silently out of reach.
void TextureBuffer(GLuint texture, GLenum format, GLuint buffer)
{
  GLint64 bytes = 0;
  REAL(glGetNamedBufferParameteri64v)(buffer, GL_BUFFER_SIZE, &bytes);
  const std::map<GLenum, GLint64> sizes = { { GL_RGBA32UI, 16 }, { GL_RGBA32F, 16 },
    { GL_RGB32F, 12 }, { GL_RG32UI, 8 }, { GL_RG32F, 8 }, { GL_R16, 2 }, { GL_R8, 1 } };
  const GLint64 texel = sizes.count(format) > 0 ? sizes.at(format) : 4;
  REAL(glTextureBufferRange)
  (texture, format, buffer, 0, std::min(bytes, texel * Setting("VRTL_STAND_IN_TEXELS", 1 << 30)));
}

Function GetProcAddress(const GLubyte* bytes)
{
  const std::string name = reinterpret_cast<const char*>(bytes);
  if (IsLaterFunction(name) && IsOld() && Is("strict"))
  {
    return nullptr;
  }
  static const vrtl::standin::Functions own = {
    { "glXGetProcAddress", reinterpret_cast<Function>(GetProcAddress) },
    { "glXGetProcAddressARB", reinterpret_cast<Function>(GetProcAddress) },
    { "glXCreateContextAttribsARB", reinterpret_cast<Function>(CreateContext) },
    { "glGetString", reinterpret_cast<Function>(GetString) },
    { "glGetStringi", reinterpret_cast<Function>(GetStringi) },
    { "glGetIntegerv", reinterpret_cast<Function>(GetIntegerv) },
    { "glShaderSource", reinterpret_cast<Function>(ShaderSource) },
    { "glTextureBuffer", reinterpret_cast<Function>(TextureBuffer) },
  };
  for (const auto* functions : { &own, &vrtl::standin::Rules(), &vrtl::standin::Junk() })
  {
    if (const auto found = functions->find(name); found != functions->end())
    {
      return found->second;
    }
  }
  return vrtl::standin::RealFunction(name.c_str());
}

}

int vrtl::standin::Setting(const char* name, int otherwise)
{
  const char* given = std::getenv(name);
  return given ? static_cast<int>(std::strtol(given, nullptr, 10)) : otherwise;
}

Function vrtl::standin::RealFunction(const char* name)
{
  static void* const library = dlopen("libGL.so.1", RTLD_LAZY);
  using GetAddress = Function (*)(const char*);
  static const auto address =
    reinterpret_cast<GetAddress>(RealLookUp()(library, "glXGetProcAddressARB"));
  return address(name);
}

#pragma GCC visibility push(default)

// The functions that programs link to, and not look up.
extern "C"
{

  Function glXGetProcAddress(const GLubyte* name)
  {
    return GetProcAddress(name);
  }

  Function glXGetProcAddressARB(const GLubyte* name)
  {
    return GetProcAddress(name);
  }

  const GLubyte* glGetString(GLenum name)
  {
    return GetString(name);
  }

  void glGetIntegerv(GLenum name, GLint* value)
  {
    GetIntegerv(name, value);
  }

  /// From 9.4 VTK opens the library itself. The last call must stay a jump, or RTLD_NEXT would mean
  /// "after this library" for every caller.
  void* dlsym(void* handle, const char* name) noexcept
  {
    if (std::strncmp(name, "glXGetProcAddress", 17) == 0)
    {
      return reinterpret_cast<void*>(GetProcAddress);
    }
    return RealLookUp()(handle, name);
  }
}

#pragma GCC visibility pop
