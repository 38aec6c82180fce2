#ifndef vrtl_View_Widening_h
#define vrtl_View_Widening_h

#include "Hierarchy.h"

namespace vrtl
{

/// What a minimum width on the screen makes of the tubes in one view. The size of a pixel is an
/// affine function of the place in the model.
class Widening
{
public:
  void Update(const Scene& scene, const View& view);
  /// Notes in each spec how much thicker than their radius its tubes may be drawn. That depends on
  /// the view alone, and changes at most three times for all of them as the view zooms by ten.
  void PadBoxes(BoxSpec& whole, std::vector<BoxSpec>& inner);

  /// Whether the lists that were made for these boxes serve this view too.
  bool ListsServe(const Scene& scene, const Hierarchy& hierarchy) const;
  /// Chooses the pixel size that the lists are built for; call it once the boxes are stored. The
  /// old size stays while it serves. A zoom that outgrows it will likely go on, so the new one
  /// leaves headroom.
  void ChooseListedSize(const Scene& scene, const Hierarchy& hierarchy, bool areLinesNew);

  /// Both are zero while no tube is too thin.
  const Vec4& PixelSize() const { return pixelSize; }
  const Vec4& ListedPixelSize() const { return listedPixelSize; }
  /// Of the thickest tube that a box is planned for, as it is listed there.
  double ListedRadius(const Box& box) const;
  /// The most that a tube within these bounds is widened to, as it is listed.
  double WidestListed(const vtkBoundingBox& bounds) const;

private:
  /// The nearest that the camera would not pass by as it moves forwards.
  const BoxSpec& BoxAhead(const BoxSpec& whole, const std::vector<BoxSpec>& inner) const;
  /// The largest pixel that widens a tube of the box ahead.
  double NeededSize() const;
  bool AreListsWideEnough(const Scene& scene) const;

  Matrix4 viewFromModel{};
  /// The widths of the boxes and of the lists are quantised by the distance from this box.
  BoxSpec boxAhead;
  Vec4 pixelSize{};
  Vec4 listedPixelSize{};
  double halfWidth = 0;
  double halo = 0;
  /// The size of a pixel below which no tube is widened.
  double leastSize = 0;
  /// As they were when the listed size was chosen.
  Signature listedBoxes;
  Vec4 sizeWhenListed{};
};

}

#endif
