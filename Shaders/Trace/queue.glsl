// Retries for rays that cannot finish in their dispatch. Such a ray goes into the queue, which can
// hold every pixel, and a later launch runs one thread for each queued ray. Every thread must call
// beginRay() and endRay(), the spare ones too: a work group sums its counters in shared memory, and
// one thread adds them to the global ones.

#include "Trace/ray_groups.glsl"
#include "Trace/states.glsl"

uniform uint allowedSteps; // for all the rays of a dispatch, beyond their free ones
uniform int firstAllowance;
uniform int launch;
uniform bool resuming; // the rays come from the queue
// A batch is a part of the queue that is short enough to need no allowance.
uniform bool isBatch;
uniform uint firstQueued;
uniform bool hasSameLists; // so blocked rays cannot go on

// A ray's record: its pixel, its state and flags, and two words that its shader keeps.
layout(rgba32ui) uniform uimageBuffer queue;
const uint NO_PIXEL = 0xffffffffu;

layout(std430) coherent volatile buffer RayCounters
{
  uint rayCounters[];
};

shared int groupAllowance; // its counter, which would otherwise take a register through the trace
shared bool groupMayRun;
shared uint groupDrawn;
shared uint groupLeft; // blocked rays in the low half, and paused ones in the high half
shared uint groupFirstQueued;

uint stateIn(uvec4 record)
{
  return record.y & STATE_BITS;
}

ivec2 pixelIn(uvec4 record)
{
  return ivec2(record.x & 0xffffu, record.x >> 16);
}

uint packPixel(ivec2 pixel)
{
  return uint(pixel.x | (pixel.y << 16));
}

// The record of this thread's ray, which has NO_PIXEL if there is nothing to trace.
uvec4 takeRay()
{
  uvec4 none = uvec4(NO_PIXEL, FINISHED, 0u, 0u);
  if (!resuming)
  {
    ivec2 pixel = pixelInGroup();
    return isTraced(pixel) ? uvec4(packPixel(pixel), PAUSED, 0u, 0u) : none;
  }
  uint slot = firstQueued + threadIndex();
  if (isSpareThread() || (!isBatch && slot >= rayCounters[RAYS_QUEUED]))
  {
    return none;
  }
  uvec4 record = imageLoad(queue, int(slot));
  return stateIn(record) == PAUSED || (stateIn(record) == BLOCKED && !hasSameLists) ? record : none;
}

// False if the allowance of the dispatch is spent, and the ray must be paused at once.
bool beginRay()
{
  if (gl_LocalInvocationIndex == 0u)
  {
    groupAllowance = firstAllowance + dispatchNumber();
    groupMayRun = isBatch || rayCounters[groupAllowance] < allowedSteps;
    groupDrawn = 0u;
    groupLeft = 0u;
  }
  barrier();
  return groupMayRun;
}

void addToCounters()
{
  if (groupDrawn > 0u && !isBatch)
  {
    atomicAdd(rayCounters[groupAllowance], groupDrawn);
  }
  if (!resuming)
  {
    atomicAdd(rayCounters[RAY_STEPS_SAMPLED], uint(spent));
  }
  uvec2 left = uvec2(groupLeft & 0xffffu, groupLeft >> 16);
  groupFirstQueued = 0u;
  if (groupLeft > 0u)
  {
    atomicAdd(rayCounters[RAYS_LEFT + 2 * launch], left.x);
    atomicAdd(rayCounters[RAYS_LEFT + 2 * launch + 1], left.y);
    groupFirstQueued = atomicAdd(rayCounters[RAYS_QUEUED], resuming ? 0u : left.x + left.y);
  }
}

// Queues the ray unless it is finished. One that came from the queue keeps its slot.
void endRay(uvec4 record)
{
  if (spent > FREE_RAY_STEPS)
  {
    atomicAdd(groupDrawn, uint(spent - FREE_RAY_STEPS));
  }
  uint before = 0u;
  if (stateIn(record) != FINISHED)
  {
    before = atomicAdd(groupLeft, stateIn(record) == PAUSED ? 0x10000u : 1u);
  }
  barrier();
  if (gl_LocalInvocationIndex == 0u)
  {
    addToCounters();
  }
  barrier();
  if (resuming ? record.x != NO_PIXEL : stateIn(record) != FINISHED)
  {
    uint slot = groupFirstQueued + (before & 0xffffu) + (before >> 16);
    imageStore(queue, int(resuming ? firstQueued + threadIndex() : slot), record);
  }
}
