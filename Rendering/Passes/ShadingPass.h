#ifndef vrtl_Passes_ShadingPass_h
#define vrtl_Passes_ShadingPass_h

#include "FragmentLists.h"

namespace vrtl
{

/// Ambient occlusion and shadows, in voxel space. A cell is shaded when a view first needs it, and
/// its shadow again when the key light has moved.
class ShadingPass
{
public:
  ShadingPass(const DeviceScene& shown, const FragmentLists& occupied, const OccupancyPass& pyramid,
    CellList& cells)
    : input(shown)
    , lists(occupied)
    , occupancy(pyramid)
    , cellList(cells)
  {
  }

  void Prepare(const GridView& view) const;
  StaleLight StaleIn(const GridView& view) const;

  /// Shades what trilinear look-ups within the view can reach from the occupied cells, or from
  /// those that have lists.
  void Run(const GridView& view, bool onlyListed);
  /// Shades only round the cells that `findSeen` adds to the set that it gets.
  void RunForSeen(const GridView& view, const std::function<void(const Buffer&)>& findSeen);

  /// For light.glsl.
  void Provide(Kernel& kernel, const GridView& view) const;

  /// In this frame, if it counts its work.
  std::size_t shadedCells = 0;

private:
  bool HasShadows(const GridView& view) const;
  bool IsLit(const GridView& view) const { return input.scene.hasOcclusion || HasShadows(view); }
  Signature LightInputs(const GridView& view) const;
  Signature ShadowInputs(const GridView& view) const;
  void Invalidate(const GridView& view);
  /// Shades those of the cells that are not `shaded` yet. Without a view it finds only their
  /// occlusion, in all stored boxes.
  void Shade(const GridView* view, const Buffer& masks, const Buffer* seenCells = nullptr);

  const DeviceScene& input;
  const FragmentLists& lists;
  const OccupancyPass& occupancy;
  CellList& cellList;
  Texture illumination{ input.device, GL_TEXTURE_3D, GL_RG8 };
  /// Sets of cells: those whose light is up to date, and those that hits read.
  Buffer shaded{ input.device, GL_RG32UI };
  Buffer seen{ input.device, GL_RG32UI };
  /// Whether the other cells have their occlusion too.
  bool hasAllOcclusion = false;
  Signature lightInputs;
  Signature shadowInputs;
  Signature runInputs;
};

}

#endif
