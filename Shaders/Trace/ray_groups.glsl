// For passes that run one work group for each listed group of 8 x 8 rays.

#include "Common/camera.glsl"
#include "Common/thread.glsl"

uniform uint raysPerDispatch;
// See Common/tables.glsl.
#if FEW_OUTPUTS
uniform usamplerBuffer RayGroups;
#define listedGroup(place) texelFetch(RayGroups, int(place)).x
#else
layout(std430) readonly buffer RayGroups
{
  uint groups[];
};
#define listedGroup(place) groups[place]
#endif

ivec2 pixelInGroup()
{
  uint group = listedGroup(firstThread / uint(GROUP_SIZE) + gl_WorkGroupID.x);
  return pixelOfThread(group * uint(GROUP_SIZE) + gl_LocalInvocationID.x);
}

int dispatchNumber()
{
  return int(firstThread / raysPerDispatch);
}
