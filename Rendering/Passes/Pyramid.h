#ifndef vrtl_Passes_Pyramid_h
#define vrtl_Passes_Pyramid_h

#include "Rendering/GL/Kernel.h"

namespace vrtl
{

/// Texture coordinates per texel.
inline std::array<double, 3> ScaleOf(const Texture& texture)
{
  const Texture::Extent size = texture.Size();
  return { 1.0 / size[0], 1.0 / size[1], 1.0 / size[2] };
}

/// A 3D texture whose levels each halve the one before exactly.
class Pyramid
{
public:
  explicit Pyramid(Device& owner)
    : device(owner)
    , texture(owner, GL_TEXTURE_3D, GL_R16F)
  {
  }

  static Texture::Extent Padded(Texture::Extent extent, int levels)
  {
    const int multiple = 1 << (levels - 1);
    for (int& side : extent)
    {
      side = (side + multiple - 1) / multiple * multiple;
    }
    return extent;
  }

  /// Allocates at least `extent`, and zeroes the base.
  void Reset(const Texture::Extent& extent, int levels)
  {
    texture.Resize(Padded(extent, levels), levels);
    texture.Fill(GL_RED, GL_FLOAT, nullptr);
  }

  /// Makes each texel of the other levels the mean of eight.
  void Reduce()
  {
    for (int level = 1; level < texture.Levels(); ++level)
    {
      Kernel(device, "Occupancy/pyramid.comp")
        .Bind("pyramid", texture)
        .Bind("levelOut", texture, level)
        .Set("finerLevel", level - 1)
        .Set("levelSize", texture.Size(level))
        .Run(texture.TexelCount(level), 9);
    }
  }

  void Release() { texture.Release(); }

  /// For cones through it.
  void Provide(Kernel& kernel) const
  {
    kernel.Bind("occupancyPyramid", texture)
      .Set("pyramidScale", ScaleOf(texture))
      .Set("pyramidLevels", texture.Levels());
  }

  const Texture& Levels() const { return texture; }

private:
  Device& device;
  Texture texture;
};

}

#endif
