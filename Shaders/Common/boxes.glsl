// The boxes of a scene: uniform grids, each with its own place, axes and cell size, whose cells are
// stored side by side as one grid. Unless NESTED there is one, and its space is the scene's.
#include "Common/grid.glsl"
#include "Common/tables.glsl"

uniform int boxCount;
uniform uvec2 boxesInView; // a bit for each
uniform uvec2 boxesStored;
uniform float thickestRadius; // of the one box, unless NESTED

#if NESTED

#if FEW_OUTPUTS
uniform samplerBuffer boxTexels;
#else
layout(rgba32f) uniform readonly imageBuffer boxTexels;
#endif

vec4 boxTexel(int box, int texel)
{
  return readTable(boxTexels, box * BOX_TEXELS + texel);
}

vec3 turnedToBox(int box, vec3 v)
{
  precise vec3 turned = vec3(dot(boxTexel(box, BOX_AXES).xyz, v),
    dot(boxTexel(box, BOX_AXES + 1).xyz, v), dot(boxTexel(box, BOX_AXES + 2).xyz, v));
  return turned;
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

// -1 for a stored cell that lies between the boxes.
int boxOfCell(ivec3 cell)
{
  int found = -1;
  int box = 0;
  do
  {
    ivec3 place = placeOf(box);
    found = place.x >= 0 && all(lessThan(uvec3(cell - place), uvec3(cellsOf(box)))) ? box : -1;
  } while (found < 0 && ++box < boxCount);
  return found;
}

#else

vec3 turnedToBox(int box, vec3 v)
{
  return v;
}

vec3 cornerOf(int box)
{
  return vec3(0.0);
}

float cellsPerUnit(int box)
{
  return 1.0;
}

vec3 cellsOf(int box)
{
  return vec3(gridCells);
}

ivec3 placeOf(int box)
{
  return ivec3(0);
}

int boxOfCell(ivec3 cell)
{
  return 0;
}

#endif

// A point of the scene in a box's space, where its cells are unit cubes. With a w of 0, a
// direction.
vec3 inBox(int box, vec4 point)
{
#if NESTED
  precise vec3 inside = turnedToBox(box, point.xyz - point.w * cornerOf(box)) * cellsPerUnit(box);
  return inside;
#else
  return point.xyz;
#endif
}

mat4x3 sceneFromBoxOf(int box)
{
#if NESTED
  float size = 1.0 / cellsPerUnit(box);
  return mat4x3(size * boxTexel(box, BOX_AXES).xyz, size * boxTexel(box, BOX_AXES + 1).xyz,
    size * boxTexel(box, BOX_AXES + 2).xyz, cornerOf(box));
#else
  return mat4x3(1.0);
#endif
}

// The radius of the thickest tube that a box is planned for, in its cells.
float thickestIn(int box)
{
#if NESTED
  return boxTexel(box, BOX_CELLS).w;
#else
  return thickestRadius;
#endif
}

vec3 inBox(int box, vec3 point)
{
  return inBox(box, vec4(point, 1.0));
}
