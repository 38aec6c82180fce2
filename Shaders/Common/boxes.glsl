// The boxes of a scene: uniform grids, each with its own place, axes and cell size, whose cells are
// stored side by side as one grid. Unless NESTED there is one, and its space is the scene's.
#include "Common/grid.glsl"
#include "Common/tables.glsl"

uniform int boxCount;
uniform uvec2 boxesInView; // a bit for each
uniform uvec2 boxesStored;
uniform vec2 radiusAndExtinction; // of the one box, unless NESTED

#if FEW_OUTPUTS
uniform samplerBuffer boxTexels;
#else
layout(rgba32f) uniform readonly imageBuffer boxTexels;
#endif

vec4 boxTexel(int box, int texel)
{
#if NESTED
  return readTable(boxTexels, box * BOX_TEXELS + texel);
#else
  // The compiler folds this, since `texel` is a constant.
  return texel == BOX_CELLS ? vec4(gridCells, radiusAndExtinction.x)
    : texel == BOX_PLACE    ? vec4(0.0, 0.0, 0.0, radiusAndExtinction.y)
                            : vec4(equal(ivec3(texel - BOX_AXES), ivec3(0, 1, 2)), 1.0);
#endif
}

vec3 turnedToBox(int box, vec3 v)
{
  precise vec3 turned = vec3(dot(boxTexel(box, BOX_AXES).xyz, v),
    dot(boxTexel(box, BOX_AXES + 1).xyz, v), dot(boxTexel(box, BOX_AXES + 2).xyz, v));
  return NESTED != 0 ? turned : v;
}

vec3 cornerOf(int box)
{
  return boxTexel(box, BOX_CORNER).xyz;
}

float cellsPerUnit(int box)
{
  return boxTexel(box, BOX_CORNER).w;
}

vec3 cellsOf(int box)
{
  return boxTexel(box, BOX_CELLS).xyz;
}

// Where its cells begin among those stored; negative if they are not stored.
ivec3 placeOf(int box)
{
  return ivec3(boxTexel(box, BOX_PLACE).xyz);
}

// The cells along its sides that it shares with the next boxes.
vec3 marginOf(int box)
{
  return vec3(
    boxTexel(box, BOX_AXES).w, boxTexel(box, BOX_AXES + 1).w, boxTexel(box, BOX_AXES + 2).w);
}

// The radius of the thickest tube that a box is planned for, in its cells.
float thickestIn(int box)
{
  return boxTexel(box, BOX_CELLS).w;
}

float extinctionIn(int box)
{
  return boxTexel(box, BOX_PLACE).w;
}

// -1 for a stored cell that lies between the boxes.
int boxOfCell(ivec3 cell)
{
  int found = 0;
#if NESTED
  int box = 0;
  do
  {
    ivec3 place = placeOf(box);
    found = place.x >= 0 && all(lessThan(uvec3(cell - place), uvec3(cellsOf(box)))) ? box : -1;
  } while (found < 0 && ++box < boxCount);
#endif
  return found;
}

// A point of the scene in a box's space, where its cells are unit cubes. With a w of 0, a
// direction.
vec3 inBox(int box, vec4 point)
{
  precise vec3 inside = turnedToBox(box, point.xyz - point.w * cornerOf(box)) * cellsPerUnit(box);
  return NESTED != 0 ? inside : point.xyz;
}

vec3 inBox(int box, vec3 point)
{
  return inBox(box, vec4(point, 1.0));
}

mat4x3 sceneFromBoxOf(int box)
{
  float size = 1.0 / cellsPerUnit(box);
  return mat4x3(size * boxTexel(box, BOX_AXES).xyz, size * boxTexel(box, BOX_AXES + 1).xyz,
    size * boxTexel(box, BOX_AXES + 2).xyz, cornerOf(box));
}
