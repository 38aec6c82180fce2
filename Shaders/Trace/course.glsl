// The part of a camera ray on which it may meet a tube, and the list of its tile.
#include "Clearing/opening.glsl"
#include "Tile/tile_results.glsl"
#include "Trace/march.glsl"

uniform uint firstTileEntry;

struct Course
{
  vec2 range;
  vec2 occupied; // in the marched boxes
  uvec2 tileList;
};

Course courseOf(Ray ray, ivec2 pixel)
{
  Course course = Course(rangeInScene(ray), occupiedRange(ray, pixel), uvec2(0u));
  if (tileLimits.x > 0u &&
    tileListsHold(endOfTile(firstTileTotal()), endOfTile(firstTileTotal() + 1)))
  {
    course.tileList = firstTileEntry + entriesOfTile(tileAt(listTiles, screenPlaceOf(pixel)));
  }
  course.range =
    course.tileList.x < course.tileList.y ? course.range : overlapOf(course.range, course.occupied);
#if CLEARING
  findOpening(pixel);
  bool isLeftOut = BLENDING != 0 ? opened == 0.0 && tracesOnlyOpening : opened > 0.0 && !picks;
  course.range.x = isLeftOut ? FAR_AWAY : course.range.x;
  if (BLENDING != 0 && opened > 0.0)
  {
    course.range.x = clearedUpTo(ray, course.range.x);
  }
#endif
  course.range = course.range.x < course.range.y ? course.range : ray.range.yy;
  return course;
}
