#ifndef vrtl_Filters_Course_h
#define vrtl_Filters_Course_h

#include "Paths.h"

namespace vrtl
{

/// A path by the way along it.
class Course
{
public:
  /// As many points, equally spaced, as DIPY compares lines by.
  using Outline = std::array<Vec3, 12>;

  /// False if the path has no length.
  bool Follow(vtkPolyData* data, const JoinedLines::Path& path);

  Outline GetOutline() const;
  /// As ForNodes() gives a node.
  Vec3 PlaceAt(std::size_t first, double share) const
  {
    return points[first] + share * (points[first + 1] - points[first]);
  }

  /// Calls `use` with each of so many nodes at equal distances, the place in the path of the point
  /// at which its segment starts, and its share of that segment.
  template <typename Use>
  void ForNodes(std::size_t count, const Use& use) const
  {
    std::size_t first = 0;
    for (std::size_t node = 0; node < count; ++node)
    {
      const double way = std::fmin(
        ways.back() * static_cast<double>(node) / static_cast<double>(count - 1), ways.back());
      while (ways[first + 1] < way || ways[first + 1] == ways[first])
      {
        ++first;
      }
      use(node, first, (way - ways[first]) / (ways[first + 1] - ways[first]));
    }
  }

private:
  std::vector<Vec3> points;
  std::vector<double> ways;
};

}

#endif
