// Rays through pixels, in the scene's space, and their depths as VTK's projection gives them.
#include "Common/grid.glsl"
#include "Common/world.glsl"

// Both affine in the pixel: columns for x, y and 1. Origins lie on a plane through the data and
// not at the eye, which may be too far away for a float.
uniform mat3 rayOrigins;
uniform mat3 rayDirections;
uniform vec3 depthCurve; // depth = x + y s / (1 + z s), at s times the direction from the origin
uniform vec2 nearAndFar; // as values of s
uniform vec2 sampleOffset;
uniform ivec4 tracedPixels; // origin and size
uniform int pixelStride;

uniform bool hasOpaqueDepths;
uniform bool hasSurfaceDepths; // only with those
uniform sampler2D opaqueDepths;
#if BLENDING
// Minus the nearest and the farthest translucent surface, or -1.
layout(rg32f) uniform readonly image2D surfaceDepths;
#endif
uniform int interval; // before those surfaces, between them, or behind

const float FAR_AWAY = 1e30;

// The steps that this ray has taken in this dispatch.
int spent = 0;

struct Ray
{
  vec3 origin;
  vec3 direction;
  vec3 inverse;
  float unitsPerDepth; // t = s * unitsPerDepth
  vec2 range;
};

// Threads cover groups of 8 x 8 pixels along a Z curve, so that neighbours trace similar rays.
ivec2 pixelOfThread(uint thread)
{
  int group = int(thread >> 6);
  int across = (tracedPixels.z + 7) >> 3;
  uvec2 bits = uvec2(thread, thread >> 1);
  uvec2 local = (bits & 1u) | ((bits >> 1) & 2u) | ((bits >> 2) & 4u);
  return tracedPixels.xy + 8 * ivec2(group % across, group / across) + ivec2(local);
}

vec2 screenPlaceOf(ivec2 pixel)
{
  precise vec2 place = (vec2(pixel) + sampleOffset) * float(pixelStride);
  return place;
}

bool isTraced(ivec2 pixel)
{
  return all(lessThan(pixel, tracedPixels.xy + tracedPixels.zw));
}

float depthAt(Ray ray, float t)
{
  float s = t / ray.unitsPerDepth;
  return clamp(depthCurve.x + depthCurve.y * s / (1.0 + depthCurve.z * s), 0.0, 1.0);
}

float distanceAtDepth(Ray ray, float depth)
{
  float change = depth - depthCurve.x;
  return depth >= 1.0 ? FAR_AWAY
                      : ray.unitsPerDepth * change / (depthCurve.y - depthCurve.z * change);
}

float pixelWidthAt(Ray ray, float t)
{
  return length(rayOrigins[0] + t / ray.unitsPerDepth * rayDirections[0]);
}

vec2 ownedRange(Ray ray)
{
  precise vec3 origin = worldFromScene * ray.origin;
  precise vec3 direction = worldFromScene * ray.direction;
  precise vec3 inverse = 1.0 / mix(direction, vec3(1e-12), lessThan(abs(direction), vec3(1e-12)));
  precise vec3 toLow = (ownedLow - origin) * inverse;
  precise vec3 toHigh = (ownedHigh - origin) * inverse;
  return vec2(maxComponent(min(toLow, toHigh)), minComponent(max(toLow, toHigh)));
}

vec2 overlapOf(vec2 a, vec2 b)
{
  return vec2(max(a.x, b.x), min(a.y, b.y));
}

// `precise`, since a ray that is resumed by another program must be the same ray.
Ray makeRay(ivec2 pixel)
{
  precise vec3 onScreen = vec3(screenPlaceOf(pixel), 1.0);
  precise vec3 origin = rayOrigins * onScreen;
  precise vec3 direction = rayDirections * onScreen;
  precise float unitsPerDepth = sqrt(dot(direction, direction));
  direction /= unitsPerDepth;
  // No component is zero, so no division gives NaN.
  direction = mix(direction, vec3(1e-12), lessThan(abs(direction), vec3(1e-12)));
  Ray ray = Ray(origin, direction, 1.0 / direction, unitsPerDepth, nearAndFar * unitsPerDepth);
  ray.range = overlapOf(ray.range, ownedRange(ray));
#if BLENDING
  ivec2 texel = min(pixel * pixelStride + pixelStride / 2, textureSize(opaqueDepths, 0) - 1);
  if (hasOpaqueDepths)
  {
    ray.range.y = min(ray.range.y, distanceAtDepth(ray, texelFetch(opaqueDepths, texel, 0).x));
  }
  if (hasSurfaceDepths)
  {
    vec2 surfaces = imageLoad(surfaceDepths, texel).xy;
    float nearest = distanceAtDepth(ray, -surfaces.x);
    float farthest = distanceAtDepth(ray, max(surfaces.y, -surfaces.x));
    ray.range = overlapOf(ray.range,
      interval == 0     ? vec2(-FAR_AWAY, nearest)
        : interval == 1 ? vec2(nearest, farthest)
                        : vec2(farthest, FAR_AWAY));
  }
#endif
  return ray;
}
