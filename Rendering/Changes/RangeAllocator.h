#ifndef vrtl_Changes_RangeAllocator_h
#define vrtl_Changes_RangeAllocator_h

#include "Rendering/Scene/Scene.h"

#include <map>

namespace vrtl
{

/// Gives each set a range of the device's vertices and lines, and a slot among its styles. A set
/// keeps them while others come, go and grow, if it can.
///
/// The ranges always lie in the order of the sets. Hits at the same distance are ordered by their
/// segments' numbers, and that must not depend on what was shown before.
class RangeAllocator
{
public:
  /// Moves the sets of a new scene, which lie end to end, to their ranges. Unless `mayLeaveGaps`,
  /// they stay.
  void Apply(Scene& scene, bool mayLeaveGaps);

private:
  struct Range
  {
    std::size_t firstVertex;
    std::size_t firstLine;
    std::size_t slot;
    std::size_t vertexCount;
  };

  /// Leaves the sets in their old ranges where possible. False if that saves little, or wastes
  /// much.
  bool Keep(std::vector<PlacedSet>& sets) const;

  std::map<SetKey, Range> ranges;
  Scene::Capacity capacity;
};

}

#endif
