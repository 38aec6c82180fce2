// For passes that run one group for each listed square of 8 x 8 rays.

#include "Common/camera.glsl"
#include "Common/thread.glsl"

uniform uint raysPerDispatch;
layout(std430) readonly buffer Squares
{
  uint squares[];
};

ivec2 pixelInSquare()
{
  uint square = squares[firstThread / uint(GROUP_SIZE) + gl_WorkGroupID.x];
  return pixelOfThread(square * uint(GROUP_SIZE) + gl_LocalInvocationID.x);
}

int dispatchNumber()
{
  return int(firstThread / raysPerDispatch);
}
