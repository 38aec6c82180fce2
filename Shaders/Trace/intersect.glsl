// Where a ray is inside a capsule. Distances are found from the ray's point nearest to the
// capsule and not from a voxel's face, so every voxel finds the same ones, to the bit: a hit on
// a face belongs to exactly one voxel.
#include "Common/camera.glsl"
#include "Common/widths.glsl"

const vec2 MISSED = vec2(FAR_AWAY, -FAR_AWAY);

// Half the chord through a sphere whose centre is `offset` from the ray; negative for a miss.
float halfChord(vec3 offset, float radius)
{
  precise float squared = radius * radius - dot(offset, offset);
  return squared > 0.0 ? sqrt(squared) : -1.0;
}

// Below, the capsule starts at the origin, and the ray passes through `point`, its nearest to the
// origin. The square roots and divisions are independent of each other, since their latency costs
// more than their number.
vec2 rangeInStraightCapsule(vec3 point, vec3 direction, vec3 axis, float radius)
{
  precise float squaredLength = dot(axis, axis);
  precise float rate = dot(direction, axis);
  precise vec3 normal = cross(direction, axis);
  // With the lower bound, a ray parallel to the axis or a capsule of no length falls through to the
  // caps.
  precise float skew = max(dot(normal, normal), 1e-12 * squaredLength + 1e-24);
  precise float apart = dot(point, normal);
  precise float spread = radius * radius * skew - apart * apart;
  precise float height = dot(point, axis);
  precise vec2 side =
    (height * rate + vec2(-1.0, 1.0) * sqrt(max(spread, 0.0) * squaredLength)) * (1.0 / skew);
  precise vec2 heights = height + side * rate;

  float startChord = halfChord(point, radius);
  precise float endChord = halfChord(point - axis + rate * direction, radius);
  bvec2 atStart = lessThanEqual(heights, vec2(0.0));
  bvec2 atEnd = greaterThan(heights, vec2(squaredLength));
  precise vec2 range = mix(side, rate + vec2(-endChord, endChord), atEnd);
  range = mix(range, vec2(-startChord, startChord), atStart);
  bool enters = atStart.x ? startChord >= 0.0 : !atEnd.x || endChord >= 0.0;
  return spread >= 0.0 && enters ? range : MISSED;
}

// The solid is convex, so the range runs from the first to the last hit on its caps and cone.
vec2 rangeInTaperedCapsule(vec3 point, vec3 direction, vec3 whole, vec2 radii)
{
  precise float axisLength = sqrt(dot(whole, whole));
  precise vec3 axis = axisLength > 1e-12 ? whole * (1.0 / axisLength) : vec3(1.0, 0.0, 0.0);
  precise float cosine = dot(direction, axis);
  precise vec3 across = axis - cosine * direction;
  float chord = halfChord(point, radii.x);
  precise vec2 range = chord >= 0.0 ? vec2(-chord, chord) : MISSED;
  chord = halfChord(point - axisLength * across, radii.y);
  precise vec2 cap = axisLength * cosine + vec2(-chord, chord);
  range = chord >= 0.0 ? vec2(min(range.x, cap.x), max(range.y, cap.y)) : range;

  precise float taper = (radii.y - radii.x) / max(axisLength, 1e-12);
  precise float flatness = 1.0 - taper * taper;
  // Solving near the closest approach avoids cancellation on a long, thin segment.
  precise float shift =
    clamp(dot(point, axis) / max(dot(across, across), 1e-12), 0.0, axisLength) * cosine;
  precise vec3 near = point + shift * direction;
  precise float height = dot(near, axis);
  precise vec3 radial = near - height * axis;
  precise vec3 radialRate = direction - cosine * axis;
  precise float width = radii.x + taper * height;
  precise float widthRate = taper * cosine;
  precise float a = flatness * dot(radialRate, radialRate) - widthRate * widthRate;
  precise float b = flatness * dot(radial, radialRate) - width * widthRate;
  precise float c = flatness * dot(radial, radial) - width * width;
  precise float discriminant = b * b - a * c;
  precise float q = -(b + (b < 0.0 ? -1.0 : 1.0) * sqrt(max(discriminant, 0.0)));
  precise vec2 roots = vec2(abs(a) > 1e-20 ? q / a : 1e12, abs(q) > 1e-20 ? c / q : 1e12);
  for (int i = 0; i < 2; ++i)
  {
    float root = i == 0 ? roots.x : roots.y;
    precise float rootWidth = width + root * widthRate;
    precise float centre = height + root * cosine + taper * rootWidth / max(flatness, 1e-12);
    if (flatness > 0.0 && discriminant > 0.0 && rootWidth >= 0.0 && centre >= 0.0 &&
      centre <= axisLength)
    {
      range = vec2(min(range.x, shift + root), max(range.y, shift + root));
    }
  }
  return range;
}

// Empty (x > y) for a miss.
vec2 rangeInCapsule(Ray ray, Capsule capsule)
{
  capsule = anchored(capsule);
  precise vec3 whole = capsule.end - capsule.start;
  precise vec3 toOrigin = ray.origin - capsule.start;
  precise float nearest = -dot(toOrigin, ray.direction);
  precise vec3 point = toOrigin + nearest * ray.direction;
  // Rounding leaves some of the direction in `point`, which would tilt the caps of a thin tube.
  precise float residue = dot(point, ray.direction);
  point -= residue * ray.direction;
#if TAPERS
  precise vec2 range = rangeInTaperedCapsule(point, ray.direction, whole, capsule.radii);
#else
  precise vec2 range = rangeInStraightCapsule(point, ray.direction, whole, capsule.radii.x);
#endif
  range = (range - residue) + nearest;
  return range;
}

// Whether a point belongs to this capsule rather than to the one before or after it.
bool isBetweenJoints(Capsule capsule, vec3 point)
{
  return ((capsule.joints.x & VERTEX_FIRST) != 0u ||
           dot(point - capsule.start, unpackTangent(capsule.joints.x)) >= 0.0) &&
    ((capsule.joints.y & VERTEX_LAST) != 0u ||
      dot(point - capsule.end, unpackTangent(capsule.joints.y)) < 0.0);
}

// For a ray that misses the capsule: it meets the halo at one point, where it comes nearest. A halo
// thus hides what lies behind its tube, and nothing that lies beside it.
vec2 rangeInHalo(Ray ray, Capsule capsule, float share)
{
  Capsule solid = anchored(capsule);
  precise vec3 axis = solid.end - solid.start;
  precise vec3 fromOrigin = solid.start - ray.origin;
  precise vec3 across = axis - dot(axis, ray.direction) * ray.direction;
  precise vec3 beside = fromOrigin - dot(fromOrigin, ray.direction) * ray.direction;
  precise float along = clamp(-dot(beside, across) / max(dot(across, across), 1e-20), 0.0, 1.0);
  precise float t = dot(fromOrigin + along * axis, ray.direction);
  precise vec3 gap = beside + along * across;
  precise float reach = (1.0 + share) * mix(solid.radii.x, solid.radii.y, along);
  bool meets = share > 0.0 && dot(gap, gap) < reach * reach &&
    isBetweenJoints(capsule, solid.start + along * axis - gap);
  return meets ? vec2(t) : MISSED;
}
