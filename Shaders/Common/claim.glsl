// Adds to a counter that all threads of a pass share. A work group sums its own part first, so
// only one thread of each goes to that address.
#include "Common/thread.glsl"

layout(r32ui) uniform coherent uimageBuffer counterOut;
uniform int counterPlace;

shared uint groupCount;
shared uint groupFirst;

// Reserves `count` slots, and returns the first. Every thread must call it once, the spare ones
// too.
uint claim(uint count)
{
  if (gl_LocalInvocationIndex == 0u)
  {
    groupCount = 0u;
  }
  barrier();
  uint before = 0u;
  if (count > 0u)
  {
    before = atomicAdd(groupCount, count);
  }
  barrier();
  if (gl_LocalInvocationIndex == 0u)
  {
    groupFirst = 0u;
    if (groupCount > 0u)
    {
      groupFirst = imageAtomicAdd(counterOut, counterPlace, groupCount);
    }
  }
  barrier();
  return groupFirst + before;
}

// The same for a list that gets a thread for each entry. The arguments of that dispatch follow the
// counter.
int claimThreads(uint count)
{
  uint first = claim(count);
  if (gl_LocalInvocationIndex == 0u && groupCount > 0u)
  {
    imageAtomicMax(counterOut, counterPlace + 1,
      (groupFirst + groupCount + uint(GROUP_SIZE) - 1u) / uint(GROUP_SIZE));
  }
  return int(first);
}
