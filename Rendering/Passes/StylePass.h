#ifndef vrtl_Passes_StylePass_h
#define vrtl_Passes_StylePass_h

#include "Rendering/Changes/Changes.h"
#include "Rendering/GL/Kernel.h"
#include "Rendering/Grids/Grid.h"

namespace vrtl
{

/// Keeps the scene's materials, colours and clipping planes on the device.
class StylePass
{
public:
  explicit StylePass(Device& owner)
    : device(owner)
  {
  }

  static std::size_t BytesFor(const Scene& scene);

  void Run(const Scene& scene, const Grid& grid, const Widening& widening, const Stale& stale);
  /// For styles.glsl and colors.glsl.
  void Provide(Kernel& kernel) const;

private:
  void SendStyles(const Scene& scene, const Grid& grid);
  /// Moving a slab or a threshold leaves the colour tables where they are.
  void SendChanges(std::vector<float> texels);
  void SendColors(const Scene& scene, const Stale::Sets& sets);
  void SendVertexValues(const Scene& scene, const Stale::Sets& sets);

  Device& device;
  Buffer styles{ device, GL_RGBA32F };
  Buffer colorWords{ device, GL_R32UI };
  Buffer vertexValues{ device, GL_R16UI };
  std::vector<float> sentStyles;
  std::vector<float> firstStyle;
  int colorings = 0;
  int clipping = 0;
  bool hasSpecular = false;
  bool hasVertexWords = false;
  bool hasOpacities = false;
  bool hasHalo = false;
  bool hasMinimumWidth = false;
  /// In the grid: of the view, and of the lists.
  std::array<Vec4, 2> pixelSizes{};
};

}

#endif
