// Anti-aliasing: folds one more sample into each pixel's mean colour. A pixel keeps the first hit
// of its earliest sample that has one. One thread a pixel.
#include "Common/camera.glsl"
#include "Common/half_floats.glsl"
#include "Common/thread.glsl"

uniform sampler2D sampleColors;
uniform usampler2D sampleHits;
uniform float weight;
uniform bool countsSamples; // in red, for pixels that only some samples show
layout(rgba16f) uniform image2D colorsOut;
layout(rg32ui) uniform uimage2D firstHitsOut;

void main()
{
  ivec2 pixel = pixelOfThread(threadIndex());
  if (isSpareThread() || !isTraced(pixel))
  {
    return;
  }
  vec4 mean = imageLoad(colorsOut, pixel);
  vec4 added = texelFetch(sampleColors, pixel, 0);
  float count = mean.r + added.r;
  mean = countsSamples ? vec4(count, 0.0, 0.0, mix(mean.a, added.a, added.r / max(count, 1.0)))
                       : mean + weight * (added - mean);
  imageStore(colorsOut, pixel, roundedToHalf(mean));
  if (imageLoad(firstHitsOut, pixel).y == NO_SEGMENT)
  {
    imageStore(firstHitsOut, pixel, texelFetch(sampleHits, pixel, 0));
  }
}
