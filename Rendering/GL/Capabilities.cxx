#include "Capabilities.h"

#include "Common/Wording.h"
#include "Compatibility/OpenGL.h"
#include "EntryPoints.h"

#include <vtkOpenGLRenderWindow.h>
#include <vtkWeakPointer.h>

#include <array>
#include <list>
#include <set>

namespace vrtl
{
namespace
{

struct Feature
{
  const char* extension;
  /// The OpenGL version in which it became core, times ten.
  int since;
};

constexpr std::array<Feature, 11> Features = { {
  { "GL_ARB_compute_shader", 43 },
  { "GL_ARB_direct_state_access", 45 },
  { "GL_ARB_shader_image_load_store", 42 },
  { "GL_ARB_shader_storage_buffer_object", 43 },
  { "GL_ARB_buffer_storage", 44 },
  { "GL_ARB_clear_texture", 44 },
  { "GL_ARB_program_interface_query", 43 },
  { "GL_ARB_texture_buffer_object_rgb32", 40 },
  { "GL_ARB_texture_storage", 42 },
  { "GL_ARB_timer_query", 33 },
  { "GL_ARB_gpu_shader5", 40 },
} };

int Number(GLenum name)
{
  GLint value = 0;
  glGetIntegerv(name, &value);
  return value;
}

std::string Text(const GLubyte* text)
{
  return text ? reinterpret_cast<const char*>(text) : "";
}

std::set<std::string> Extensions()
{
  std::set<std::string> listed;
  for (int index = Number(GL_NUM_EXTENSIONS); index > 0; --index)
  {
    listed.insert(Text(glGetStringi(GL_EXTENSIONS, index - 1)));
  }
  return listed;
}

std::size_t MemoryBytes(const std::string& driver, const std::set<std::string>& listed)
{
  // A software driver has no card, and Mesa 26 answers the query with uninitialised memory.
  if (driver.find("llvmpipe") != std::string::npos)
  {
    return 0;
  }
  // By number, since not every loader names them.
  constexpr GLenum DedicatedMemoryNVX = 0x9047;
  constexpr GLenum FreeTextureMemoryATI = 0x87FC;
  std::array<GLint, 4> kibibytes{};
  if (listed.count("GL_NVX_gpu_memory_info") > 0)
  {
    glGetIntegerv(DedicatedMemoryNVX, kibibytes.data());
  }
  else if (listed.count("GL_ATI_meminfo") > 0)
  {
    glGetIntegerv(FreeTextureMemoryATI, kibibytes.data());
  }
  // A smaller figure is an integrated GPU's reserve, beyond which it uses the host's memory at no
  // cost.
  constexpr GLint LeastKibibytes = 768 * 1024;
  return kibibytes[0] < LeastKibibytes ? 0 : static_cast<std::size_t>(kibibytes[0]) << 10U;
}

std::vector<std::string> MissingFeatures(int version, const std::set<std::string>& listed)
{
  std::vector<std::string> missing;
  for (const Feature& feature : Features)
  {
    if (version < feature.since && listed.count(feature.extension) == 0)
    {
      missing.emplace_back(feature.extension);
    }
  }
  return missing;
}

/// A context may compile a later GLSL than it reports, so this tries it.
bool CompilesOurLanguage()
{
  const char* source = "#version 450\nlayout(local_size_x = 1) in;\nvoid main() {}\n";
  const GLuint shader = glCreateShader(GL_COMPUTE_SHADER);
  glShaderSource(shader, 1, &source, nullptr);
  glCompileShader(shader);
  GLint compiled = GL_FALSE;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  glDeleteShader(shader);
  return compiled == GL_TRUE;
}

Capabilities Examine()
{
  Capabilities found;
  found.driver = Text(glGetString(GL_RENDERER)) + " (" + Text(glGetString(GL_VENDOR)) + ")";
  found.version = Text(glGetString(GL_VERSION));
  const int version = 10 * Number(GL_MAJOR_VERSION) + Number(GL_MINOR_VERSION);
  const std::set<std::string> extensions = Extensions();
  found.memoryBytes = MemoryBytes(found.driver, extensions);
  // Each step may be taken only if the one before has found nothing missing.
  found.missing = MissingFeatures(version, extensions);
  if (found.CanTrace())
  {
    found.missing = LoadMissingEntryPoints();
  }
  if (found.CanTrace() && version < 45 && !CompilesOurLanguage())
  {
    found.missing = { "GLSL 4.50" };
  }
  return found;
}

}

Capabilities& Capabilities::Of(vtkRenderWindow* window)
{
  struct Known
  {
    vtkWeakPointer<vtkOpenGLRenderWindow> window;
    vtkMTimeType created;
    Capabilities capabilities;
  };
  static std::list<Known> contexts;
  contexts.remove_if([](const Known& known)
    { return !known.window || known.window->GetContextCreationTime() != known.created; });
  for (Known& known : contexts)
  {
    if (known.window == window)
    {
      return known.capabilities;
    }
  }
  auto* openGLWindow = vtkOpenGLRenderWindow::SafeDownCast(window);
  contexts.push_back(openGLWindow
      ? Known{ openGLWindow, openGLWindow->GetContextCreationTime(), Examine() }
      : Known{ nullptr, 0, { "this window", "none", { "OpenGL" } } });
  return contexts.back().capabilities;
}

std::string Capabilities::Complaint() const
{
  return "Ray-traced lines need the features of OpenGL 4.5. This context of " + driver +
    " has version " + version + " and lacks " + InWords(missing) +
    ". VTK's lines are drawn as tubes instead.";
}

}
