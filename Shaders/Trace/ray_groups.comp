// Lists the groups of 8 x 8 rays that may meet a tube, so that no thread is spent on the others.
// One thread a group. Each dispatch of the trace takes a part of the list, with one work group for
// each entry. Its arguments are the last three of every four words of the counter.

#include "Common/camera.glsl"
#include "Common/claim.glsl"
#include "Tile/tile_results.glsl"

uniform uint raysPerDispatch;
uniform bool listsAll;
layout(std430) writeonly buffer RayGroups
{
  uint groups[];
};

bool mayMeetTubes(vec2 onScreen)
{
  uvec2 entries = tileLimits.x > 0u ? entriesOfTile(tileAt(listTiles, onScreen)) : uvec2(0u);
  return depthsAt(onScreen).x > 0.0 || entries.y > entries.x;
}

bool isNeeded(uint group)
{
  // No tile is smaller than 4 x 4 pixels. With a larger stride there are too few rays for skipping
  // any to pay.
  vec2 corner = vec2(pixelStride * pixelOfThread(group * uint(GROUP_SIZE)));
  int across = 2 * pixelStride;
  bool needed = listsAll || pixelStride > 2;
  for (int square = 0; square < across * across && !needed; ++square)
  {
    needed = mayMeetTubes(corner + 2.0 + 4.0 * vec2(square % across, square / across));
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
