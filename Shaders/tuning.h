// Every threshold by which a frame chooses how to do its work, for C++ and GLSL. They were set on
// llvmpipe, each by the part of `./run bench` that its heading names. They change only the speed
// and the memory of a still picture, unless their comment says otherwise.
#ifndef VRTL_TUNING_H
#define VRTL_TUNING_H

// ---- Edits: `edits`

// Everything is voxelized anew if more than this share of the segments leave and arrive. An edit
// traverses a segment once as it leaves and twice as it arrives.
#define MOST_EDITED_SHARE 0.5
// A scene counts as still if this share of its points has not changed.
#define LEAST_STILL_SHARE 0.75
// A list that an edit relocates gets one spare entry for so many, and so many more.
#define ENTRIES_PER_SPARE 16
#define SPARE_ENTRIES 2
// The free entries that edits keep behind the lists, as shares of those in use.
#define LEAST_FREE_SHARE 0.0625
#define MOST_FREE_SHARE 0.25
// Within those bounds, all that edits allocate may add this share to a scene's memory.
#define EDIT_MEMORY_SHARE 0.18

// ---- Thinning: `tenfold` and `lighting`

// Sets with fewer points are not thinned: they cost less to voxelize than the grid costs to clear
// and to shade. This changes the light a little.
#define LEAST_THINNED_POINTS 131072

// ---- Culling and late counts: `frames`, `tenfold` and `opacity`

// A cell is culled behind this optical depth, within so many cells towards the camera.
#define OPAQUE_CULLING_DEPTH 4
#define TRANSLUCENT_CULLING_DEPTH 12
#define CULLING_CELLS 16
// A segment that would take more tests against the requested cells is kept untested.
#define MOST_CULLING_TESTS 64
// Cells are counted late only if thinned sets hold this share of the points, and the last move
// listed less than this share of the fragments. Otherwise one traversal for both counts and
// occupancy is quicker.
#define LEAST_THINNED_SHARE 0.5
#define MOST_LISTED_SHARE 0.75
// A ray that meets an uncounted cell requests the lists ahead of it up to this optical depth. It
// may pass through a gap in any cell, so one cell counts for no more than the second figure.
#define REQUESTED_DEPTH 30
#define MOST_DEPTH_OF_CELL 5

// ---- Sketches: `mechanisms`

// Opaque scenes of one box get sketches from this mean length of a list, and keep them down to the
// second, if the lists then take at most this share of the memory limit.
#define LEAST_LENGTH_TO_SKETCH 8
#define LEAST_LENGTH_TO_KEEP_SKETCHING 6
#define MOST_SKETCHED_MEMORY_SHARE 0.25

// ---- Tile lists: `shapes`

// The mean length of a tile's list at which it costs as much as marching. The second is for a
// camera among opaque lines, whose rays skip no empty space at their start.
#define TILE_ENTRIES 32
#define TILE_ENTRIES_FROM_WITHIN 96
// All boxes together may fill this share of that, over the whole view.
#define TILE_FILL 0.8
// In ray-capsule tests: the cost of reading a segment for the tiles, and of one ray's march.
#define TESTS_OF_TILED_SEGMENT 7.0
#define TESTS_OF_MARCH 3.5
// Opaque sets get tile lists of their own if they hold at most this share of the points.
#define MOST_TILED_LAYER_SHARE 0.125

// ---- Shading after the trace: `edits`

// The cost of shading one cell, as a multiple of the cost of shading one pixel's hit: with both
// occlusion and shadow, and with the shadow alone.
#define CELL_LIGHT_COST 8
#define CELL_SHADOW_COST 3

// ---- Clearing: `clearing`

// If any list is longer, faded hits are dropped before they are sorted.
#define LONGEST_UNFILTERED_LIST 2048

// ---- Frames that wait once: `commands`

// What recent frames needed is forgotten by this factor with each trace.
#define PEAK_DECAY 0.97
// Visible lists get the second factor times the entries of recent frames. That capacity stays while
// it is between the first factor and the third, since a change takes new buffers.
#define LEAST_LIST_HEADROOM 1.125
#define LIST_HEADROOM 1.5
#define MOST_LIST_HEADROOM 3
// Queued rays get so many times the threads that recent frames needed, and so many more.
#define QUEUE_HEADROOM 2
#define LEAST_QUEUE_THREADS 4096

// ---- A moving camera: `translucent`

// The share of VTK's time for a frame that its rays may take.
#define RAY_TIME_SHARE 0.7
// The most pixels between rays.
#define MOST_STRIDE 8
// Faint lines blur into fog beyond this stride. To stay within it, the level of detail may miss the
// frame's time, and take this share of an exact frame's, up to so many seconds.
#define SHARP_STRIDE 2
#define LOD_TIME_SHARE (1.0 / 6)
#define MOST_LOD_SECONDS 2.0
// A cell with fewer lines loses none to the level of detail. One with more keeps about so many,
// and at least enough to cover this share of its width.
#define LOD_CROWDED_LINES 8.0
#define LOD_KEPT_LINES 3.0
#define LOD_KEPT_COVER 0.6
// Its rays end when this share of the light is left.
#define LOD_LEAST_LIGHT 0.125

// ---- Memory: `scale`

// Optional buffers are made only while the scene uses under this share of the memory limit.
#define SPARE_MEMORY_SHARE 0.5
// The cells of all boxes, unless the user sets a resolution. This changes the light.
#define MOST_DEFAULT_CELLS 20000000

#endif
