// Every pass is a flat range of threads, which the host may cut into several dispatches.
#include "constants.h"

layout(local_size_x = GROUP_SIZE) in;

uniform uint firstThread;
uniform uint threadEnd;

uint threadIndex()
{
  return firstThread + gl_GlobalInvocationID.x;
}

bool isSpareThread()
{
  return threadIndex() >= threadEnd;
}
