// What a ray is doing. Only the first three are ever stored in the queue.

const uint FINISHED = 0u;
const uint BLOCKED = 1u; // by a cell that has no list
const uint PAUSED = 2u;  // since its budget of steps, or that of its dispatch, is spent
const uint RUNNING = 3u;
const uint LEFT_BOX = 4u; // or the stretch that its tile's list serves
const uint STOPPED = 5u;  // by an opaque capsule
const uint STATE_BITS = 7u;
