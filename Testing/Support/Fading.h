#ifndef vrtl_Testing_Fading_h
#define vrtl_Testing_Fading_h

#include "Reference.h"

namespace vrtl::test
{

/// The formula of docs/architecture.md: the share of its opacity that a tube keeps.
double KeptOpacity(double clearing, double hidden);

/// What a tube hides, summed in double over all important lines, with no grid.
class HiddenLines
{
public:
  /// Of the important tubes. Their grid must have room for cells of 1.6 radii.
  explicit HiddenLines(double radius);

  HiddenLines& Add(const std::vector<Polyline>& lines, double importance);

  /// From a point of a ray on. A line counts by how much more important it is than `importance`.
  double Behind(const PixelRay& ray, double t, double importance) const;

private:
  struct Piece
  {
    Vec3 middle;
    double length;
    double importance;
  };

  double blur;
  std::vector<Piece> pieces;
};

}

#endif
