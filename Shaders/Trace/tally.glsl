// The counters that all rays of a trace share. The rays of a work group sum their part among
// themselves, and one thread goes to the counters for all. Every thread must begin and end the
// tally, the spare ones too.
#include "Trace/ray_groups.glsl"

uniform uint allowedSteps; // for all the rays of a dispatch, beyond their free ones
uniform int firstAllowance;
uniform int launch;
uniform bool resuming;    // the rays have their places in the queue
uniform bool savesRounds; // the dispatch is short enough to do without an allowance
layout(std430) coherent volatile buffer RayCounters
{
  uint rayCounters[];
};

shared int groupAllowance; // its counter, which would otherwise take a register through the trace
shared bool groupMayRun;
shared uint groupDrawn;
shared uint groupLeft; // blocked rays in the low half, and paused ones in the high half
shared uint groupFirstQueued;

// False if the allowance of the dispatch is spent.
bool beginTally()
{
  if (gl_LocalInvocationIndex == 0u)
  {
    groupAllowance = firstAllowance + dispatchNumber();
    groupMayRun = savesRounds || rayCounters[groupAllowance] < allowedSteps;
    groupDrawn = 0u;
    groupLeft = 0u;
  }
  barrier();
  return groupMayRun;
}

void addToCounters()
{
  if (groupDrawn > 0u && !savesRounds)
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

// Returns a place in the queue, for a ray that has none yet and is not finished.
uint endTally(bool isBlocked, bool isPaused)
{
  if (spent > FREE_RAY_STEPS)
  {
    atomicAdd(groupDrawn, uint(spent - FREE_RAY_STEPS));
  }
  uint before = 0u;
  if (isBlocked || isPaused)
  {
    before = atomicAdd(groupLeft, isPaused ? 0x10000u : 1u);
  }
  barrier();
  if (gl_LocalInvocationIndex == 0u)
  {
    addToCounters();
  }
  barrier();
  return groupFirstQueued + (before & 0xffffu) + (before >> 16);
}
