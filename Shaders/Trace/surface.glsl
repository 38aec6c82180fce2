// A tube's surface where a ray enters it.
#include "Shading/light.glsl"
#include "Shading/pattern.glsl"
#include "Trace/flat_ends.glsl"
#include "Trace/intersect.glsl"

// The centre of the swept sphere that touches the surface at `position`, as a share of the axis.
float touchingAlong(Capsule capsule, vec3 position)
{
  vec3 axis = capsule.end - capsule.start;
  float squaredLength = max(dot(axis, axis), 1e-20);
  float along = dot(position - capsule.start, axis) / squaredLength;
#if TAPERS
  float growth = capsule.radii.y - capsule.radii.x;
  along += growth * length(position - capsule.start - along * axis) *
    inversesqrt(max(squaredLength * (squaredLength - growth * growth), 1e-30));
#endif
  return clamp(along, 0.0, 1.0);
}

// Turns the normal with the interpolated tangent, so that a curve shows no facets. Round ends
// and sharp corners keep their true normal.
vec3 smoothedNormal(Capsule capsule, float along, vec3 normal)
{
  vec3 tangent = tangentAlong(capsule, along);
  vec3 axis = directionOr(capsule.end - capsule.start, tangent);
  bool onEnd = (along == 0.0 && (capsule.joints.x & VERTEX_FIRST) != 0u) ||
    (along == 1.0 && (capsule.joints.y & VERTEX_LAST) != 0u);
  float weight = onEnd ? 0.0 : smoothstep(0.75, 0.9, dot(tangent, axis));
  float lean = 0.0;
#if TAPERS
  float axisLength = max(distance(capsule.start, capsule.end), 1e-12);
  lean = clamp((capsule.radii.x - capsule.radii.y) / axisLength, -1.0, 1.0);
#endif
  return directionOr(normal - weight * (dot(normal, tangent) - lean) * tangent, normal);
}

Surface surfaceAt(Ray ray, float t, uint segment, Capsule capsule)
{
  int set = setOf(segment);
  vec3 position = ray.origin + t * ray.direction;
  Capsule solid = anchored(capsule);
  float along = touchingAlong(solid, position);
  vec3 normal = position - solid.start - along * (solid.end - solid.start);
  along = solid.start == capsule.start ? along : 1.0 - along;
  vec3 trueNormal = directionOr(normal, -ray.direction);
  normal = smoothedNormal(capsule, along, trueNormal);
  bool isHalo = false;
#if HALO
  vec2 range = rangeInCapsule(ray, capsule);
  isHalo = range.x > range.y;
#endif
  float mark = 0.0;
#if (COLORINGS & COLOR_PATTERNED) != 0
  mark = markAt(position, trueNormal, ray.direction, set, segment, capsule, along);
#endif
  float importance = 0.0;
#if CLEARING && BLENDING
  importance = importanceAt(set, segment, capsule, along);
#endif
  float coloredAlong = along;
#if CLIPPING
  // A plane that the ray crosses right here has cut the tube open: show the flat face.
  float justBefore = t - 1e-6 * (1.0 + abs(t));
  vec2 kept = vec2(justBefore, FAR_AWAY);
  clipToPlanes(set, ray.origin, ray.direction, 0.0, kept, normal);
  int tip = clipToEnds(set, segment, capsule, ray, kept, normal);
  trueNormal = kept.x > justBefore ? normal : trueNormal;
  if (tip >= 0)
  {
    // Several segments may reach the face, and all of it has the end's colour.
    segment = uint(tip >> 1);
    capsule = loadCapsule(segment);
    coloredAlong = float(tip & 1);
  }
#endif
  vec4 color = tubeColor(set, segment, capsule, coloredAlong);
  return Surface(set, position, normal, trueNormal, color, along, isHalo, mark, importance);
}
