// Averages what the light rays found over a window of pixels, as far as those show the same
// surface.

#include "Common/camera.glsl"
#include "Light/lit_hits.glsl"

uniform ivec4 wholePixels; // origin and size of all that are traced, in any strip
layout(rgba32ui) uniform readonly uimage2D litHits;
layout(rg16f) uniform readonly image2D reaching;

// At the picture's edges the window shifts inwards, so that the tiles of a screenshot show no seam.
ivec2 windowCorner(ivec2 pixel, int side)
{
  return max(min(pixel - side / 2, wholePixels.xy + wholePixels.zw - side), wholePixels.xy);
}

// The open share of the sky (x) and of the key light (y).
vec2 meanReaching(Ray ray, ivec2 pixel, LitHit own)
{
  ivec2 corner = windowCorner(pixel, skyWindow);
  float slope = 1.0 / max(abs(dot(own.normal, ray.direction)), 0.1);
  float near = float(skyWindow * pixelStride) * slope * pixelWidthAt(ray, own.t);
  vec2 sums = vec2(0.0);
  vec2 counts = vec2(0.0);
  for (int i = 0; i < skyWindow * skyWindow; ++i)
  {
    ivec2 place = corner + ivec2(i % skyWindow, i / skyWindow);
    LitHit other =
      unpackLitHit(all(lessThan(place, wholePixels.xy + wholePixels.zw)) ? imageLoad(litHits, place)
                                                                         : NO_LIT_HIT);
    if (place == pixel ||
      (other.radius >= 0.0 && abs(other.t - own.t) < near && dot(other.normal, own.normal) > 0.6))
    {
      vec2 taken = vec2(1.0, all(lessThan(uvec2(place - windowCorner(pixel, 3)), uvec2(3u))));
      sums += taken * imageLoad(reaching, place).xy;
      counts += taken;
    }
  }
  return sums / counts;
}
