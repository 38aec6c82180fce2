#ifndef vrtl_Passes_Picture_h
#define vrtl_Passes_Picture_h

#include "Rendering/GL/Kernel.h"
#include "Rendering/Plan/Facts.h"

namespace vrtl
{

/// What a trace leaves for compositing.
struct Picture
{
  static constexpr std::size_t PixelBytes = 16;

  explicit Picture(Device& device)
    : colors(device, GL_TEXTURE_2D, GL_RGBA16F)
    , firstHits(device, GL_TEXTURE_2D, GL_RG32UI)
  {
  }

  void Clear(const std::array<int, 2>& size)
  {
    colors.Resize({ size[0], size[1], 1 });
    firstHits.Resize({ size[0], size[1], 1 });
    Erase({ 0, 0, size[0], size[1] });
  }

  void Erase(const PixelRect& rect) const
  {
    colors.Fill(GL_RGBA, GL_FLOAT, nullptr, rect);
    const std::array<std::uint32_t, 2> noHit = { NO_SEGMENT, NO_SEGMENT };
    firstHits.Fill(GL_RG_INTEGER, GL_UNSIGNED_INT, noHit.data(), rect);
  }

  void Release()
  {
    colors.Release();
    firstHits.Release();
    samples = 0;
  }

  void Provide(Kernel& kernel) const
  {
    kernel.Bind("colorsOut", colors).Bind("firstHitsOut", firstHits).Bind("firstHits", firstHits);
  }

  Texture colors;    // premultiplied
  Texture firstHits; // depth, segment
  /// One texel stands for this many pixels along each axis.
  int stride = 1;
  int samples = 0;
  /// What the first sample took.
  double seconds = 0;
  /// Whether the last sample was added after the last frame, and so is still to be shown.
  bool isAhead = false;
  /// All that the picture shows.
  Signature signature;
};

/// Which rays to trace, and what they see.
struct Rays : RayRequest
{
  /// All the rays of the sample, which may be traced in strips of whole groups from the bottom up.
  PixelRect whole{};
  std::array<int, 2> pictureSize{};
  int stride = 1;
  /// Within the pixel.
  std::array<double, 2> offset = { 0.5, 0.5 };
  int sample = 0;
  /// If given, rays end here.
  const Texture* opaqueDepths = nullptr;
  /// If given, rays cover only one interval: before these surfaces, between them or behind.
  const Texture* surfaceDepths = nullptr;
  int interval = 0;

  /// For LAYER_SURFACES: the first hits of the opaque tubes and of the samples so far, if any.
  const Texture* tubeHits = nullptr;
  const Texture* earlierHits = nullptr;

  std::size_t PicturePixels() const
  {
    return static_cast<std::size_t>(pictureSize[0]) * pictureSize[1];
  }

  /// The rays whose neighbouring pixels are all traced by the end of this strip.
  Rays Surrounded() const
  {
    Rays rays = *this;
    const int end = rect[1] + rect[3];
    rays.rect[1] = std::max(rect[1] - 8, whole[1]);
    rays.rect[3] = (end == whole[1] + whole[3] ? end : end - 8) - rays.rect[1];
    return rays;
  }

  /// For camera.glsl and surfaces.glsl.
  void Provide(Kernel& kernel, const GridView& view) const
  {
    kernel.Switch("BLENDING", layer == LAYER_TRANSLUCENT)
      .Set("hasOpaqueDepths", opaqueDepths != nullptr)
      .Set("hasSurfaceDepths", surfaceDepths != nullptr)
      .Set("rayOrigins", view.rayOrigins)
      .Set("rayDirections", view.rayDirections)
      .Set("raySpacing", view.RaySpacing(stride))
      .Set("depthCurve", view.depthCurve)
      .Set("nearAndFar", view.nearAndFar)
      .Set("sampleOffset", offset)
      .Set("sampleNumber", sample)
      .Set("skyWindow", layer == LAYER_SURFACES ? 7 : 3)
      .Set("tracedPixels", rect)
      .Set("wholePixels", whole)
      .Set("pixelStride", stride)
      .Set("layer", layer)
      .Set("keyLight", view.KeyLight())
      .Set("interval", interval)
      .Set("hasTubes", tubeHits != nullptr)
      .Set("hasEarlier", earlierHits != nullptr)
      .Bind("opaqueDepths", opaqueDepths)
      .Bind("surfaceDepths", surfaceDepths)
      .Bind("tubeHits", tubeHits)
      .Bind("earlierHits", earlierHits);
  }
};

}

#endif
