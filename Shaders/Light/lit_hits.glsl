// For each pixel, the one point whose light is found by rays: on a tube, or on another surface.

#include "Common/tangent.glsl"
#include "constants.h"

uniform int sampleNumber;
// The side of the square of pixels that share their rays to the sky. Those to the key light are
// always shared by 3 x 3, which keeps a shadow's edge sharp.
uniform int skyWindow;

struct LitHit
{
  float t;
  uint segment;
  vec3 normal;
  float radius; // negative if the point gets no rays after all
};

const uvec4 NO_LIT_HIT = uvec4(0u, 0u, 0u, NO_LIT_RADIUS);

uvec4 packLitHit(LitHit hit)
{
  return uvec4(
    floatBitsToUint(hit.t), hit.segment, packTangent(hit.normal) | 1u, floatBitsToUint(hit.radius));
}

LitHit unpackLitHit(uvec4 words)
{
  return LitHit(
    uintBitsToFloat(words.x), words.y, unpackTangent(words.z), uintBitsToFloat(words.w));
}
