#ifndef vrtl_Filters_Heading_h
#define vrtl_Filters_Heading_h

#include "Common/Pieces.h"
#include "Course.h"

namespace vrtl
{

/// The way that a bundle runs, whatever the order and the directions of its lines.
///
/// A line's skew is its outline less its outline turned round, so turning the line only changes the
/// skew's sign. The heading is the principal axis of all skews.
class Heading
{
public:
  void Add(const Course& course);
  /// After the last Add(), on all processes together.
  void Find(const Pieces& pieces);
  /// For the lines in the order in which they were added.
  bool RunsAgainst(std::size_t line) const;

private:
  static constexpr std::size_t Size = 3 * std::tuple_size_v<Course::Outline> / 2;
  using Skew = std::array<double, Size>;

  std::vector<Skew> skews;
  /// The sum of their outer products, by rows. Only the upper half is filled.
  std::vector<double> moments = std::vector<double>(Size * Size);
  Skew axis{};
};

}

#endif
