#include "Devices.h"

#include "Compatibility/OpenGL.h"
#include "KindOfDriver.h"
#include "Rendering/GL/Capabilities.h"

#include <vtksys/SystemInformation.hxx>

#include <dlfcn.h>
#include <unistd.h>

#include <cstring>
#include <thread>

namespace vrtl::test
{
namespace
{

constexpr const char* DeviceVariable = "VTK_DEFAULT_EGL_DEVICE_INDEX";

/// With no display, VTK draws through EGL.
bool UsesEgl()
{
  const char* display = std::getenv("DISPLAY");
  return !display || *display == '\0';
}

/// For each device of EGL, whether it calls itself software. Unlike its name, no setting changes
/// that.
std::vector<bool> EglDevices()
{
  void* library = dlopen("libEGL.so.1", RTLD_LAZY);
  if (!library)
  {
    throw std::runtime_error(dlerror());
  }
  const auto find = reinterpret_cast<void* (*)(const char*)>(dlsym(library, "eglGetProcAddress"));
  const auto list =
    reinterpret_cast<unsigned int (*)(int, void**, int*)>(find("eglQueryDevicesEXT"));
  const auto ask = reinterpret_cast<const char* (*)(void*, int)>(find("eglQueryDeviceStringEXT"));
  std::array<void*, 32> devices{};
  int count = 0;
  if (!list || !ask || list(devices.size(), devices.data(), &count) == 0 || count == 0)
  {
    throw std::runtime_error("EGL finds no device. Install the graphics driver with its EGL "
                             "library, or name its JSON file in __EGL_VENDOR_LIBRARY_FILENAMES.");
  }
  std::vector<bool> isSoftware;
  for (int index = 0; index < count; ++index)
  {
    constexpr int EglExtensions = 0x3055;
    const char* extensions = ask(devices[index], EglExtensions);
    isSoftware.push_back(extensions && std::strstr(extensions, "EGL_MESA_device_software"));
  }
  return isSoftware;
}

/// The same of the current context of GLX. Only Mesa answers.
bool GlxSaysSoftware()
{
  void* library = dlopen("libGL.so.1", RTLD_LAZY);
  const auto find =
    reinterpret_cast<void* (*)(const char*)>(dlsym(library, "glXGetProcAddressARB"));
  const auto ask = reinterpret_cast<int (*)(int, unsigned int*)>(
    find ? find("glXQueryCurrentRendererIntegerMESA") : nullptr);
  constexpr int RendererAccelerated = 0x8186;
  unsigned int isAccelerated = 1;
  return ask && ask(RendererAccelerated, &isAccelerated) != 0 && isAccelerated == 0;
}

Json::Value Limits()
{
  Json::Value limits;
  for (const auto& [name, limit] :
    { std::pair{ "texels of a buffer texture", GL_MAX_TEXTURE_BUFFER_SIZE },
      { "samplers of a compute shader", GL_MAX_COMPUTE_TEXTURE_IMAGE_UNITS },
      { "images of a compute shader", GL_MAX_COMPUTE_IMAGE_UNIFORMS },
      { "storage blocks of a compute shader", GL_MAX_COMPUTE_SHADER_STORAGE_BLOCKS },
      { "images and storage blocks together", GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES },
      { "uniform components of a compute shader", GL_MAX_COMPUTE_UNIFORM_COMPONENTS },
      { "bytes of a storage block", GL_MAX_SHADER_STORAGE_BLOCK_SIZE },
      { "side of a 3D texture", GL_MAX_3D_TEXTURE_SIZE },
      { "layers of an array texture", GL_MAX_ARRAY_TEXTURE_LAYERS } })
  {
    GLint64 value = 0;
    glGetInteger64v(limit, &value);
    limits[name] = Json::Int64{ value };
  }
  return limits;
}

}

std::string DriverOf(const TestView& view)
{
  return Capabilities::Of(view.window).driver;
}

void ChooseDevice(int index)
{
  setenv(DeviceVariable, std::to_string(index).c_str(), 1);
}

void DescribeDevice(Findings& findings)
{
  const std::vector<bool> isSoftware = UsesEgl() ? EglDevices() : std::vector<bool>{ false };
  findings.Record("count", Json::UInt64{ isSoftware.size() });
  const std::size_t index = std::stoul(std::getenv(DeviceVariable));
  if (index >= isSoftware.size())
  {
    throw std::runtime_error("The last device is " + std::to_string(isSoftware.size() - 1) + ".");
  }
  const TestView view;
  const Capabilities& context = Capabilities::Of(view.window);
  Json::Value device;
  device["name"] = context.driver;
  const bool saysSoftware = UsesEgl()
    ? isSoftware[index]
    : context.version.find("Mesa") != std::string::npos && GlxSaysSoftware();
  device["kind"] = saysSoftware ? "software" : KindOfDriver(context.driver);
  device["opengl"] = context.version;
  device["window"] = view.window->GetClassName();
  device["memory_mib"] = Json::UInt64{ context.memoryBytes >> 20U };
  device["can_trace"] = context.CanTrace();
  device["complaint"] = context.CanTrace() ? "" : context.Complaint();
  device["limits"] = context.CanTrace() ? Limits() : Json::objectValue;
  findings.Record("device", device);
}

Json::Value DescribeHost()
{
  vtksys::SystemInformation system;
  system.RunCPUCheck();
  system.RunOSCheck();
  Json::Value host;
  host["processor"] =
    system.GetModelName().empty() ? "An unknown processor" : system.GetModelName();
  host["threads"] = std::thread::hardware_concurrency();
  host["memory_mib"] = Json::Int64{ sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGE_SIZE) >> 20U };
  host["system"] = std::string(system.GetOSName()) + " " + system.GetOSRelease();
  return host;
}

double FreeHostBytes()
{
  vtksys::SystemInformation system;
  const auto total = static_cast<double>(system.GetHostMemoryTotal());
  return total > 0 ? 1024 * (total - static_cast<double>(system.GetHostMemoryUsed())) : INFINITY;
}

}
