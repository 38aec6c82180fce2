#ifndef vrtl_DriverCheck_KindOfDriver_h
#define vrtl_DriverCheck_KindOfDriver_h

#include <vtksys/SystemTools.hxx>

#include <algorithm>
#include <string>

namespace vrtl::test
{

/// "GPU", "software" or "unknown". Only a name that is known to be a card's, and holds no sign of a
/// software driver, is a GPU.
inline std::string KindOfDriver(const std::string& name)
{
  const auto holdsAny = [lower = vtksys::SystemTools::LowerCase(name)](
                          std::initializer_list<const char*> signs)
  {
    return std::any_of(signs.begin(), signs.end(),
      [&](const char* sign) { return lower.find(sign) != std::string::npos; });
  };
  // These also stand behind Zink, D3D12, ANGLE and virgl, which then name them.
  if (holdsAny({ "llvmpipe", "lavapipe", "softpipe", "swrast", "swr ", "swiftshader", "software",
        "basic render" }))
  {
    return "software";
  }
  return holdsAny({ "nvidia", "geforce", "nouveau", "radeon", "amd", "intel", "apple m", "adreno",
           "mali" })
    ? "GPU"
    : "unknown";
}

}

#endif
