// Finds, for each tile of the view, the nearest and the farthest depth at which its rays can meet
// an occupied cell, so that they begin and end there. One thread a brick.
#include "Common/boxes.glsl"
#include "Common/thread.glsl"
#include "Tile/tiles.glsl"

uniform usamplerBuffer bricks;
uniform vec4 pixelFromGrid[3]; // the rows for x, y and w
uniform vec4 depthFromGrid;    // s, as in camera.glsl
uniform float nearestDepth;
uniform uvec2 boxesMarched;
layout(r32ui) uniform uimageBuffer tileDepthWords;

// The first occupied layer of cells along an axis, and one past the last.
vec2 occupiedLayers(bvec4 occupied)
{
  uint bits = uint(dot(vec4(occupied), vec4(1.0, 2.0, 4.0, 8.0)));
  return vec2(findLSB(bits), findMSB(bits) + 1);
}

// Reads before the atomic: from afar all bricks lie in one tile, and few of them change it.
void raise(int word, float value)
{
  if (imageLoad(tileDepthWords, word).x < floatBitsToUint(value))
  {
    imageAtomicMax(tileDepthWords, word, floatBitsToUint(value));
  }
}

void main()
{
  uvec2 mask = isSpareThread() ? uvec2(0u) : texelFetch(bricks, int(threadIndex())).xy;
  ivec3 firstCell = BRICK_SIDE * brickAt(int(threadIndex()));
  int box = mask == uvec2(0u) ? -1 : boxOfCell(firstCell);
  if (box < 0 || !hasBit(boxesMarched, box))
  {
    return;
  }
  uint either = mask.x | mask.y;
  vec2 x = occupiedLayers(bvec4(either & (uvec4(0x11111111u) << uvec4(0u, 1u, 2u, 3u))));
  vec2 y = occupiedLayers(bvec4(either & (uvec4(0x000f000fu) << uvec4(0u, 4u, 8u, 12u))));
  vec2 z = occupiedLayers(bvec4(mask.xxyy & uvec2(0xffffu, 0xffff0000u).xyxy));
  vec3 origin = vec3(firstCell - placeOf(box));
  mat4x3 sceneFromBox = sceneFromBoxOf(box);
  // Far more than rounding, and than a ray is nudged.
  const float SLACK = 0.05;
  vec3 low = vec3(1e30);
  vec3 high = vec3(-1e30);
  float leastW = 1e30;
  uint beyond = 15u; // the sides of the view outside which all corners lie
  for (int corner = 0; corner < 8; ++corner)
  {
    bvec3 upper = bvec3(corner & ivec3(1, 2, 4));
    vec3 inside = origin + mix(vec3(x.x, y.x, z.x) - SLACK, vec3(x.y, y.y, z.y) + SLACK, upper);
    vec4 point = vec4(sceneFromBox * vec4(inside, 1.0), 1.0);
    vec3 clip = point * mat3x4(pixelFromGrid[0], pixelFromGrid[1], pixelFromGrid[2]);
    vec2 pixel = clip.xy / max(clip.z, 1e-12);
    leastW = min(leastW, clip.z);
    bvec4 outside =
      lessThan(vec4(clip.xy, vec2((tiles.xy + 1) * tiles.z) * clip.z - clip.xy), vec4(0.0));
    beyond &= uint(dot(vec4(outside), vec4(1.0, 2.0, 4.0, 8.0)));
    low = min(low, vec3(pixel, dot(depthFromGrid, point)));
    high = max(high, vec3(pixel, dot(depthFromGrid, point)));
  }
  if (high.z < nearestDepth || beyond != 0u)
  {
    return;
  }
  // A corner beside the eye has no place on the screen.
  low = vec3(leastW > 1e-12 ? low.xy : vec2(-1e20), low.z - 1e-6 * tileDepthBias);
  high = vec3(leastW > 1e-12 ? high.xy : vec2(1e20), high.z + 1e-6 * tileDepthBias);
  vec2 lastTile = vec2(tiles.xy - 1);
  ivec2 first = ivec2(clamp(low.xy / float(tiles.z), vec2(0.0), lastTile + 1.0));
  ivec2 last = ivec2(floor(clamp(high.xy / float(tiles.z), vec2(-1.0), lastTile)));
  ivec2 size = max(last + 1 - first, 0);
  bool isWide = size.x * size.y > THREAD_TILES;
  if (isWide)
  {
    first /= COARSE_TILE;
    size = last / COARSE_TILE + 1 - first;
  }
  ivec3 tiling = isWide ? coarseTiles() : tiles;
  for (int i = 0; i < size.x * size.y; ++i)
  {
    int tile =
      (isWide ? firstCoarseTile() : 0) + tileIndex(tiling, first + ivec2(i % size.x, i / size.x));
    raise(2 * tile, tileDepthBias - low.z);
    raise(2 * tile + 1, tileDepthBias + high.z);
  }
}
