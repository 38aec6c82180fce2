#ifndef vrtl_Passes_LightRays_h
#define vrtl_Passes_LightRays_h

#include "Picture.h"

namespace vrtl
{

/// Ray-traced light: for each pixel, the point from which its light rays start, and the light that
/// they find from the sky and from the key light.
class LightRays
{
public:
  static constexpr std::size_t PixelBytes = 20;

  explicit LightRays(Device& owner)
    : litHits(owner, GL_TEXTURE_2D, GL_RGBA32UI)
    , reaching(owner, GL_TEXTURE_2D, GL_RG16F)
  {
  }

  /// Leaves the pixels of these rays without a point.
  void Clear(const Rays& rays)
  {
    litHits.Resize({ rays.pictureSize[0], rays.pictureSize[1], 1 });
    reaching.Resize(litHits.Size());
    const std::array<std::uint32_t, 4> none = { 0, 0, 0, NO_LIT_RADIUS };
    litHits.Fill(GL_RGBA_INTEGER, GL_UNSIGNED_INT, none.data(), rays.rect);
  }

  void Release()
  {
    litHits.Release();
    reaching.Release();
  }

  void Provide(Kernel& kernel) const
  {
    kernel.Bind("litHits", litHits)
      .Bind("litHitsOut", litHits)
      .Bind("reaching", reaching)
      .Bind("reachingOut", reaching);
  }

private:
  Texture litHits;
  Texture reaching;
};

}

#endif
