// Anti-aliasing: folds one more sample into each pixel's mean colour. A pixel keeps the first hit
// of its earliest sample that has one. One thread a pixel.
#include "Common/camera.glsl"
#include "Common/thread.glsl"

uniform sampler2D sampleColors;
uniform usampler2D sampleHits;
uniform float weight;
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
  imageStore(colorsOut, pixel, mean + weight * (texelFetch(sampleColors, pixel, 0) - mean));
  if (imageLoad(firstHitsOut, pixel).y == NO_SEGMENT)
  {
    imageStore(firstHitsOut, pixel, texelFetch(sampleHits, pixel, 0));
  }
}
