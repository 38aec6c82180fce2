// Lists the groups of 8 x 8 rays that may meet a tube, so that no thread is spent on the others.
// One thread a group. Each dispatch of the trace has a list, and one work group for each entry.

#include "Common/camera.glsl"
#include "Common/thread.glsl"
#include "Tile/tiles.glsl"

uniform uint raysPerDispatch;
uniform bool listsAll;
layout(rg32f) uniform readonly imageBuffer tileDepths;
layout(r32ui) uniform readonly uimageBuffer tileEnds;
layout(r32ui) uniform uimageBuffer dispatches; // for each a spare word, and its arguments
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

void main()
{
  if (isSpareThread())
  {
    return;
  }
  // A group of whole pixels lies in one tile of the depths, and in at most four of the lists.
  vec2 corner = vec2(pixelOfThread(threadIndex() * uint(GROUP_SIZE)));
  bool isNeeded = listsAll || pixelStride > 1;
  for (int quarter = 0; quarter < 4; ++quarter)
  {
    isNeeded = isNeeded || mayMeetTubes(corner + 2.0 + 4.0 * vec2(quarter & 1, quarter >> 1));
  }
  if (isNeeded)
  {
    uint groupsPerDispatch = raysPerDispatch / uint(GROUP_SIZE);
    uint dispatch = threadIndex() / groupsPerDispatch;
    uint slot = imageAtomicAdd(dispatches, 4 * int(dispatch) + 1, 1u);
    groups[dispatch * groupsPerDispatch + slot] = threadIndex();
  }
}
