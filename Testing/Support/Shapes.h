#ifndef vrtl_Testing_Shapes_h
#define vrtl_Testing_Shapes_h

#include "TestView.h"

namespace vrtl::test
{

/// Lines that do not fill their box evenly, and a close view of their dense part.
struct Shape
{
  /// The clipping range is that of a user who has come close, whatever the size of the whole.
  void Aim(TestView& view) const;

  std::vector<Polyline> lines;
  double radius;
  Vec3 eye;
  Vec3 target{};
};

/// A shape as unshaded tubes, seen as it asks.
struct ShapeView : TestView
{
  explicit ShapeView(const Shape& shape, int resolution = 0, int width = 240, int height = 180);

  double Statistic(const char* name) const { return tubes.mapper->GetFrameStatistic(name); }

  Data data;
  Tubes tubes;
};

/// Each point times `scale`, plus `shift`.
std::vector<Polyline> Placed(std::vector<Polyline> lines, const Vec3& shift, double scale = 1);
std::vector<Polyline> Joined(std::vector<Polyline> lines, const std::vector<Polyline>& more);

/// Parallel lines that cover a square across x, 24 wide.
std::vector<Polyline> Wall(double x, double spacing);
/// Across z: a wall that looks solid in voxels, with slits between its tubes, and lines behind it.
Shape SlittedWall();

/// Lines that fill their bounds evenly, and are few enough for brute force.
Shape Ball();
/// A dense ball with a sparse fringe, of 16 points a line. Its first two lines hold the bounds.
Shape Crowd(int lines);
/// Very many thin lines, which crowd the cells of a coarse grid.
Shape Wool();
/// An even ball of lines, about 20 across.
Shape Core();
/// The core, and straight lines from within it to places `reach` away.
Shape Wake(double reach = 500);
/// The core, and five like it far away.
Shape Clusters();
/// Helices in a long, thin, diagonal pipe.
Shape Pipe();
/// Loops on a unit sphere, and open lines out to 215.
Shape Corona(int openLines = 30);
/// Too few lines to need a grid.
Shape Few();
/// Streamlines that pass close by a unit sphere, with steps that grow with the distance from it.
Shape Flow();
/// Lines that converge on a point from all round, seen from among them.
Shape Funnel();

}

#endif
