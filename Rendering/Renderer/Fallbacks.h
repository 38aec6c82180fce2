#ifndef vrtl_Renderer_Fallbacks_h
#define vrtl_Renderer_Fallbacks_h

#include "Rendering/GL/ShaderRejected.h"
#include "Rendering/Scene/Source.h"

namespace vrtl
{

/// The features that a context does without, since its driver has rejected their shaders. The last
/// resort is to trace nothing, and to have VTK draw its own tubes.
class Fallbacks
{
public:
  explicit Fallbacks(std::uint32_t features = 0)
    : dropped(features)
  {
  }

  /// The further features to drop, after a frame without these has met a rejection.
  Fallbacks After(const ShaderRejected& rejected) const;
  void ApplyTo(Source& source) const;
  /// Names the driver, the shader and what is dropped, and ends in the driver's log.
  std::string Message(const std::string& driver, const ShaderRejected& rejected) const;

  bool DropsTracing() const { return (dropped & TracingBit) != 0; }
  bool DropsDirectionKey() const { return (dropped & DirectionKeyBit) != 0; }
  /// A bit for each feature.
  std::uint32_t Bits() const { return dropped; }

private:
  static constexpr std::uint32_t DirectionKeyBit = 1;
  static constexpr std::uint32_t TracingBit = 1U << 31U;

  std::uint32_t dropped;
};

}

#endif
