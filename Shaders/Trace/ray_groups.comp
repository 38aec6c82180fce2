// Lists the groups of 8 x 8 rays that may meet a tube, so that no thread is spent on the others.
// One thread a group. Each dispatch of the trace takes a part of the list, with one work group for
// each entry. Its arguments are the last three of every four words of the counter.

#include "Common/camera.glsl"
#include "Common/claim.glsl"
#include "Tile/tiles.glsl"

uniform uint raysPerDispatch;
uniform bool listsAll;
layout(rg32f) uniform readonly imageBuffer tileDepths;
layout(r32ui) uniform readonly uimageBuffer tileEnds;
layout(std430) writeonly buffer RayGroups
{
  uint groups[];
};

bool mayMeetTubes(vec2 onScreen)
{
  int tile = tileAt(listTiles, onScreen);
  return imageLoad(tileDepths, tileAt(tiles, onScreen)).x > 0.0 ||
    (tileLimits.x > 0u &&
      imageLoad(tileEnds, tile).x > (tile > 0 ? imageLoad(tileEnds, tile - 1).x : 0u));
}

bool isNeeded(uint group)
{
  // A group of whole pixels lies in one tile of the depths, and in at most four of the lists.
  vec2 corner = vec2(pixelOfThread(group * uint(GROUP_SIZE)));
  bool needed = listsAll || pixelStride > 1;
  for (int quarter = 0; quarter < 4; ++quarter)
  {
    needed = needed || mayMeetTubes(corner + 2.0 + 4.0 * vec2(quarter & 1, quarter >> 1));
  }
  return needed;
}

void main()
{
  bool isListed = !isSpareThread() && isNeeded(threadIndex());
  uint slot = claim(uint(isListed));
  if (isListed)
  {
    groups[slot] = threadIndex();
    uint groupsPerDispatch = raysPerDispatch / uint(GROUP_SIZE);
    uint count = slot % groupsPerDispatch + 1u;
    if (count == groupsPerDispatch || slot + 1u == groupFirst + groupCount)
    {
      imageAtomicMax(counterOut, 4 * int(slot / groupsPerDispatch) + 1, count);
    }
  }
}
