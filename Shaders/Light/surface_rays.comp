// Ray-traced shade on other surfaces. One thread a pixel. It runs twice: first to give the light
// rays their hits, and then to store what they found.

#include "Common/thread.glsl"
#include "Light/reaching.glsl"
#include "Light/surfaces.glsl"

uniform bool storesShade;
layout(rgba32ui) uniform writeonly uimage2D litHitsOut;

void main()
{
  ivec2 pixel = pixelOfThread(threadIndex());
  float depth = isSpareThread() || !isTraced(pixel) ? 1.0 : surfaceDepth(pixel);
  if (depth >= 1.0)
  {
    return;
  }
  vec2 slopes = slopesAt(pixel, depth);
  LitHit hit = surfaceHit(pixel, depth, slopes);
  if (storesShade)
  {
    vec2 open =
      mix(vec2(1.0), meanReaching(makeRay(pixel), pixel, hit), greaterThan(strengths, vec2(0.0)));
    storeShade(pixel, depth, slopes, hit, open);
  }
  else
  {
    imageStore(litHitsOut, pixel, packLitHit(hit));
  }
}
