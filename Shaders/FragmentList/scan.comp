// One level of an exclusive prefix sum. Sums saturate. Each thread owns SCAN_FAN_IN values, so no
// thread waits for another. Upwards it writes their sum; downwards it turns them into offsets,
// starting from its own offset on the level above.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform uint valueCount;
uniform bool downwards;
layout(r32ui) uniform uimageBuffer values;
layout(r32ui) uniform uimageBuffer coarser;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int group = int(threadIndex());
  uint sum = downwards ? imageLoad(coarser, group).x : 0u;
  for (int i = group * SCAN_FAN_IN; i < min((group + 1) * SCAN_FAN_IN, int(valueCount)); ++i)
  {
    uint value = imageLoad(values, i).x;
    if (downwards)
    {
      imageStore(values, i, uvec4(sum));
    }
    sum = saturatedSum(sum, value);
  }
  if (!downwards)
  {
    imageStore(coarser, group, uvec4(sum));
  }
}
