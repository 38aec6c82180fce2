#ifndef vrtl_View_Widening_h
#define vrtl_View_Widening_h

#include "Rendering/Grids/BoxDrafts.h"
#include "View.h"

namespace vrtl
{

/// What a minimum width on the screen makes of the tubes in one view. The size of a pixel is an
/// affine function of the place in the world.
class Widening
{
public:
  void Update(const Scene& scene, const View& view);

  /// How much thicker than their radius the draft's tubes may be drawn. It changes in steps, so
  /// that the grids stay as they are through small moves of the camera.
  double Within(const BoxDraft& draft) const;
  /// Both are zero while no tube is too thin. Lists are made for pixels a little larger than the
  /// view's, and so serve the next views too.
  const Vec4& PixelSize() const { return pixelSize; }
  const Vec4& ListedPixelSize() const { return listedPixelSize; }

private:
  Vec4 pixelSize{};
  Vec4 listedPixelSize{};
  double halfWidth = 0;
};

}

#endif
