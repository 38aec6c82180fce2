#ifndef vrtl_Passes_BoxTable_h
#define vrtl_Passes_BoxTable_h

#include "Rendering/GL/Kernel.h"
#include "Rendering/View/Widening.h"

namespace vrtl
{

/// A set of boxes as shaders take it.
inline std::array<std::uint64_t, 2> WordsOf(std::uint64_t boxes)
{
  return { boxes & 0xffffffffU, boxes >> 32U };
}

/// Keeps the places and sizes of a scene's boxes on the device.
class BoxTable
{
public:
  static constexpr std::size_t Bytes = std::size_t{ 16 } * 64 * 8;

  BoxTable(Device& owner, const Hierarchy& described)
    : hierarchy(described)
    , texels(owner, GL_RGBA32F)
  {
  }

  void Run(const Widening& widening);
  /// For boxes.glsl and grid.glsl.
  void Provide(Kernel& kernel) const;

  /// The optical depth of a cell, for each unit of its volume that tubes fill. Thin tubes block
  /// more light than their volume suggests: their cross-section is 1 / (2 r) of it. With this
  /// factor the shading keeps its depth at any resolution.
  static double Extinction(const Box& box);

private:
  const Hierarchy& hierarchy;
  Buffer texels;
  Signature sent;
  /// In cells, of the tubes as they are listed in a scene of one box.
  double thickestRadius = 0;
};

}

#endif
