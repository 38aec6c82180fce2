// The other opaque things in the view, as far as their depths tell, and the shade on them.

#include "Common/camera.glsl"
#include "Light/directions.glsl"
#include "Light/lit_hits.glsl"

uniform bool hasTubes;
uniform usampler2D tubeHits; // of the opaque picture, which has left its depths among theirs
uniform vec2 strengths;      // of occlusion and of shadow
layout(rgba16f) uniform writeonly image2D colorsOut;
layout(rg32ui) uniform writeonly uimage2D firstHitsOut;

// A few steps of a 24-bit depth buffer.
const float DEPTH_STEPS = 3e-7;

// 1 where no other surface is seen.
float surfaceDepth(ivec2 pixel)
{
  ivec2 texel = min(pixel * pixelStride + pixelStride / 2, textureSize(opaqueDepths, 0) - 1);
  if (any(lessThan(texel, ivec2(0))) ||
    any(greaterThanEqual(pixel * pixelStride, textureSize(opaqueDepths, 0))))
  {
    return 1.0;
  }
  float depth = texelFetch(opaqueDepths, texel, 0).x;
  uvec2 tube = hasTubes ? texelFetch(tubeHits, pixel, 0).xy : uvec2(NO_SEGMENT);
  return tube.y != NO_SEGMENT && abs(uintBitsToFloat(tube.x) - depth) < DEPTH_STEPS ? 1.0 : depth;
}

vec3 pointAtDepth(ivec2 pixel, float depth)
{
  Ray ray = makeRay(pixel);
  return ray.origin + distanceAtDepth(ray, depth) * ray.direction;
}

// The change of depth for one step, from whichever side is more likely the same surface.
float slopeAlong(ivec2 pixel, ivec2 step, float depth)
{
  vec2 beside = vec2(surfaceDepth(pixel + step), surfaceDepth(pixel - step));
  vec2 slopes =
    mix(vec2(beside.x - depth, depth - beside.y), vec2(FAR_AWAY), equal(beside, vec2(1.0)));
  float least = abs(slopes.x) < abs(slopes.y) ? slopes.x : slopes.y;
  return least < FAR_AWAY ? least : 0.0;
}

vec2 slopesAt(ivec2 pixel, float depth)
{
  return vec2(slopeAlong(pixel, ivec2(1, 0), depth), slopeAlong(pixel, ivec2(0, 1), depth));
}

LitHit surfaceHit(ivec2 pixel, float depth, vec2 slopes)
{
  Ray ray = makeRay(pixel);
  vec3 own = pointAtDepth(pixel, depth);
  vec3 right = directionOr(
    pointAtDepth(pixel + ivec2(1, 0), min(depth + slopes.x, 0.9999999)) - own, vec3(0.0));
  vec3 up = directionOr(
    pointAtDepth(pixel + ivec2(0, 1), min(depth + slopes.y, 0.9999999)) - own, vec3(0.0));
  vec3 normal = directionOr(cross(right, up), -ray.direction);
  return LitHit(distanceAtDepth(ray, depth), 0u, faceforward(normal, ray.direction, normal), 0.0);
}

// As a black film just in front of the surface. Red counts the pixel's samples.
void storeShade(ivec2 pixel, float depth, vec2 slopes, LitHit hit, vec2 open)
{
  // A surface that faces away from the key light gets no shadow.
  float facing =
    smoothstep(0.0, 0.15, dot(hit.normal, towardsKeyLight(pointAtDepth(pixel, depth)).xyz));
  vec2 left = mix(vec2(1.0), open, strengths * vec2(1.0, facing));
  float lifted = depth - DEPTH_STEPS - dot(abs(slopes), vec2(0.6));
  imageStore(colorsOut, pixel, vec4(1.0, 0.0, 0.0, 1.0 - left.x * left.y));
  imageStore(firstHitsOut, pixel, uvec4(floatBitsToUint(max(lifted, 0.0)), 0u, 0u, 0u));
}
