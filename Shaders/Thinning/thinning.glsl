// Thinning: where the lines of a large set lie densely, the occupancy is summed from a weighted
// random sample of its segments. A segment is kept if its random number is below the share that is
// kept at its place.

#include "Common/boxes.glsl"
#include "Common/colors.glsl"
#include "Common/random.glsl"

// For each brick, 1 / the optical depth that one segment may bring to a cell.
uniform sampler3D fineness;
uniform vec3 finenessScale; // texture coordinates per cell

// A segment's weight falls to 0 as its random number goes from the share to this multiple of it, so
// the light never jumps as lines move.
const float FADED_BY = 1.5;
const float LEAST_SHARE = 1.0 / 256.0;
// In cells. Longer segments are all kept, since the density at their middle says little of the
// rest.
const float LONGEST_THINNED = 24.0;

float opacityOf(int set, uint segment, Capsule capsule)
{
#if TRANSLUCENT
  return tubeColor(set, segment, capsule, 0.5).a;
#else
  return 1.0;
#endif
}

// A round end counts as the cylinder of the same volume.
float lengthWithEnds(Capsule capsule)
{
  bvec2 isEnd = notEqual(capsule.joints & uvec2(VERTEX_FIRST, VERTEX_LAST), uvec2(0u));
  return distance(capsule.start, capsule.end) + dot(vec2(isEnd), capsule.radii) * (2.0 / 3.0);
}

float sectionOf(Capsule capsule)
{
  float radius = max(capsule.radii.x, capsule.radii.y);
  return 3.14159265 * radius * radius;
}

// Successive segments take a low-discrepancy sequence, so the kept ones are spread along a line.
float randomOf(int set, uint segment)
{
  uint number = numberInSet(set, segment);
  return unitFloat(hashed(number >> 4) + (number & 15u) * 2654435769u);
}

// Of a capsule in the box's space.
float keptShare(int box, Capsule capsule, float opacity)
{
  float cells = lengthWithEnds(capsule);
  float depth = opacity * extinctionIn(box) * min(sectionOf(capsule), 1.0) * min(cells, 1.0);
  vec3 middle = clamp(0.5 * (capsule.start + capsule.end), vec3(2.0), cellsOf(box) - 2.0);
  float share = depth * textureLod(fineness, (vec3(placeOf(box)) + middle) * finenessScale, 0.0).x;
  return clamp(max(share, 2.0 * cells / LONGEST_THINNED - 1.0), LEAST_SHARE, 1.0);
}

// How many segments one stands for. The mean over all random numbers is 1.
float weightOf(float random, float share)
{
  float fade = (FADED_BY - 1.0) * share;
  float lacking = max(FADED_BY * share - 1.0, 0.0);
  float mean = share + 0.5 * (fade - lacking * lacking / fade);
  return share < 1.0 ? clamp((FADED_BY * share - random) / fade, 0.0, 1.0) / mean : 1.0;
}
