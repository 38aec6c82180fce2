// Finds, for each tile of the view, the nearest and the farthest depth at which its rays can meet
// an occupied cell, so that they begin and end there. One thread a brick, all in front of the eye.
#include "Common/grid.glsl"
#include "Common/thread.glsl"
#include "Tile/tiles.glsl"

uniform usamplerBuffer bricks;
uniform vec4 pixelFromGrid[3]; // the rows for x, y and w
uniform vec4 depthFromGrid;    // s, as in camera.glsl
layout(r32ui) uniform uimageBuffer tileDepthWords;

// The first occupied layer of cells along an axis, and one past the last.
vec2 occupiedLayers(bvec4 occupied)
{
  uint bits = uint(dot(vec4(occupied), vec4(1.0, 2.0, 4.0, 8.0)));
  return vec2(findLSB(bits), findMSB(bits) + 1);
}

void main()
{
  uvec2 mask = isSpareThread() ? uvec2(0u) : texelFetch(bricks, int(threadIndex())).xy;
  if (mask == uvec2(0u))
  {
    return;
  }
  uint either = mask.x | mask.y;
  vec2 x = occupiedLayers(bvec4(either & (uvec4(0x11111111u) << uvec4(0u, 1u, 2u, 3u))));
  vec2 y = occupiedLayers(bvec4(either & (uvec4(0x000f000fu) << uvec4(0u, 4u, 8u, 12u))));
  vec2 z = occupiedLayers(bvec4(mask.xxyy & uvec2(0xffffu, 0xffff0000u).xyxy));
  vec3 origin = vec3(BRICK_SIDE * brickAt(int(threadIndex())));
  // Far more than rounding, and than a ray is nudged.
  const float SLACK = 0.05;
  vec3 low = vec3(1e30);
  vec3 high = vec3(-1e30);
  for (int corner = 0; corner < 8; ++corner)
  {
    bvec3 upper = bvec3(corner & ivec3(1, 2, 4));
    vec4 point =
      vec4(origin + mix(vec3(x.x, y.x, z.x) - SLACK, vec3(x.y, y.y, z.y) + SLACK, upper), 1.0);
    vec2 pixel = vec2(dot(pixelFromGrid[0], point), dot(pixelFromGrid[1], point)) /
      max(dot(pixelFromGrid[2], point), 1e-12);
    low = min(low, vec3(pixel, dot(depthFromGrid, point)));
    high = max(high, vec3(pixel, dot(depthFromGrid, point)));
  }
  vec2 lastTile = vec2(tiles.xy - 1);
  ivec2 first = ivec2(clamp(low.xy / float(tiles.z), vec2(0.0), lastTile + 1.0));
  ivec2 size = ivec2(floor(clamp(high.xy / float(tiles.z), vec2(-1.0), lastTile))) + 1 - first;
  int across = max(size.x, 1);
  for (int i = 0; i < max(size.x, 0) * size.y; ++i)
  {
    int tile = tileIndex(first + ivec2(i % across, i / across));
    imageAtomicMax(tileDepthWords, 2 * tile, floatBitsToUint(TILE_DEPTH_BIAS - low.z));
    imageAtomicMax(tileDepthWords, 2 * tile + 1, floatBitsToUint(TILE_DEPTH_BIAS + high.z));
  }
}
