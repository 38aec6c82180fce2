#ifndef vrtl_Renderer_Picking_h
#define vrtl_Renderer_Picking_h

#include "Rendering/Passes/Picture.h"
#include "Rendering/Scene/Scene.h"

class vtkHardwareSelector;

namespace vrtl
{

/// Turns a picture's first hits into the ids that vtkHardwareSelector asks for, pass by pass.
class Picking
{
public:
  explicit Picking(Device& owner)
    : ids(owner, GL_TEXTURE_2D, GL_RGBA8)
  {
  }

  /// Tells the selector how many bits the source's ids need.
  static void AnnounceIds(vtkHardwareSelector* selector, const Source& source);

  /// The ids for the selector's pass, as colours; null if the pass takes one colour for a prop.
  const Texture* IdsFor(vtkHardwareSelector* selector, const Scene& scene, const Picture& picture);

  void Release();

  /// An actor's other cells are drawn by a VTK mapper, which rewrites the ids of its pixels
  /// afterwards. This takes the pixels that show tubes out of the list that it is given.
  static std::vector<unsigned int> PixelsOfOtherCells(
    vtkHardwareSelector* selector, const std::vector<unsigned int>& pixelOffsets);

private:
  Texture ids;
  std::vector<std::array<std::uint32_t, 2>> hits;
  Signature hitsSignature;
  Signature idsSignature;
};

}

#endif
