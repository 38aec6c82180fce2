#ifndef vrtl_Scene_Clearing_h
#define vrtl_Scene_Clearing_h

#include "Common/Math.h"

#include <optional>

namespace vrtl
{

struct PlacedSet;
struct Scene;

/// Which tubes of a scene fade before which. Importances are in 65,535ths.
struct Clearing
{
  static constexpr std::size_t MaxLevels = 4;

  /// Nothing unless some tube that may fade is less important than another. Collective.
  static std::optional<Clearing> Of(const Scene& scene);

  /// The factor on what a tube hides, in the formula of its opacity.
  static double StrengthOf(const Scene& scene, const PlacedSet& set);
  /// The least and the greatest of a set.
  static std::array<double, 2> ImportancesOf(const Scene& scene, const PlacedSet& set);
  /// Whether any of a set's tubes makes others fade.
  bool Counts(const Scene& scene, const PlacedSet& set) const
  {
    return ImportancesOf(scene, set)[1] > thresholds[0];
  }

  /// As importance.glsl has them. Those past the last level lie above every importance.
  std::size_t levelCount = 0;
  Vec4 starts{};
  Vec4 ends{};
  Vec4 thresholds{};
  double top = 0;

  double greatestStrength = 0;
  /// Of all tubes up to the last threshold.
  double leastStrength = 0;
  /// How far the important tubes have a light of their own.
  double ownLightShare = 0;

  /// The first source that may fade. It composites the opening, since others may be given no
  /// translucent pass.
  std::size_t painter = 0;
};

}

#endif
