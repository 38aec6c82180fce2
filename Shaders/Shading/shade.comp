// Shading in voxel space: cone-traced ambient occlusion (red) or the key light's shadow (green).
// One thread a listed cell of one box. Reads the occupancy pyramid; keeps the channel that it does
// not trace.
#include "CellList/cells.glsl"
#include "Shading/cones.glsl"

layout(rg8) uniform image3D illuminationOut;

void main()
{
  if (hasNoCell())
  {
    return;
  }
  ivec3 cell = listedCell();
  vec3 position = vec3(cell) - boxPlaces[0] + 0.5;
  vec4 illumination = imageLoad(illuminationOut, cell);
#if SHADOWS
  illumination.g = keyLightReaching(position);
#else
  illumination.r = openSky(position);
#endif
  imageStore(illuminationOut, cell, illumination);
}
