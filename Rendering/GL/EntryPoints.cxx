#include "EntryPoints.h"

#include "Compatibility/OpenGL.h"

#ifdef _WIN32
#include <vtkWindows.h>
#else
#include <dlfcn.h>
#endif

namespace vrtl
{
namespace
{

using Function = void (*)();

#ifdef _WIN32

Function Find(const char* name)
{
  const HMODULE library = GetModuleHandleA("opengl32.dll");
  const auto address =
    reinterpret_cast<Function>(library ? GetProcAddress(library, "wglGetProcAddress") : nullptr);
  return address ? reinterpret_cast<Function(WINAPI*)(const char*)>(address)(name) : nullptr;
}

#else

/// VTK may have opened the library privately. One that is not open has no current context.
void* SymbolOf(const char* library, const char* name)
{
  void* symbol = dlsym(RTLD_DEFAULT, name);
  if (void* handle = symbol ? nullptr : dlopen(library, RTLD_LAZY | RTLD_NOLOAD))
  {
    symbol = dlsym(handle, name);
    dlclose(handle);
  }
  return symbol;
}

Function Find(const char* name)
{
  struct WindowSystem
  {
    const char* library;
    const char* currentContext;
    const char* lookUp;
  };
  for (const WindowSystem& system :
    { WindowSystem{ "libGLX.so.0", "glXGetCurrentContext", "glXGetProcAddressARB" },
      WindowSystem{ "libGL.so.1", "glXGetCurrentContext", "glXGetProcAddressARB" },
      WindowSystem{ "libEGL.so.1", "eglGetCurrentContext", "eglGetProcAddress" },
      WindowSystem{ "libOSMesa.so.8", "OSMesaGetCurrentContext", "OSMesaGetProcAddress" } })
  {
    void* current = SymbolOf(system.library, system.currentContext);
    void* lookUp = SymbolOf(system.library, system.lookUp);
    if (current && lookUp && reinterpret_cast<void* (*)()>(current)())
    {
      return reinterpret_cast<Function (*)(const char*)>(lookUp)(name);
    }
  }
  return nullptr;
}

#endif

template <typename Pointer>
void Load(Pointer& pointer, const char* name, std::vector<std::string>& lacking)
{
  pointer = pointer ? pointer : reinterpret_cast<Pointer>(Find(name));
  if (!pointer)
  {
    lacking.emplace_back(name);
  }
}

}

std::vector<std::string> LoadMissingEntryPoints()
{
  std::vector<std::string> lacking;
#define VRTL_ENTRY_POINT(name) Load(name, #name, lacking);
#include "EntryPoints.inc"
#undef VRTL_ENTRY_POINT
  return lacking;
}

}
