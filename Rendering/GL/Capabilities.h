#ifndef vrtl_GL_Capabilities_h
#define vrtl_GL_Capabilities_h

#include <cstdint>
#include <string>
#include <vector>

class vtkRenderWindow;

namespace vrtl
{

/// What a context can do. Its version alone does not say: some drivers report the version that was
/// asked for, and offer the rest as extensions.
struct Capabilities
{
  /// Of the window's context, which must be current. Each context is examined once.
  static Capabilities& Of(vtkRenderWindow* window);

  bool CanTrace() const { return missing.empty(); }
  /// Says why it cannot, in whole sentences.
  std::string Complaint() const;

  std::string driver;
  std::string version;
  std::vector<std::string> missing;
  /// The card's own memory, or 0 if it has none to speak of or the driver does not say.
  std::size_t memoryBytes = 0;
  /// Whether the user has been given the complaint.
  bool hasComplained = false;
  /// The bits of the Fallbacks that rejected shaders have forced so far.
  std::uint32_t droppedFeatures = 0;
};

}

#endif
