// Constants that C++ and GLSL share; macros are all that both languages read.
#ifndef VRTL_CONSTANTS_H
#define VRTL_CONSTANTS_H

#include "tuning.h"

#define GROUP_SIZE 64
#define BRICK_SIDE 4
#define BRICK_CELLS 64
// Tubes are listed as if this much thicker, in cells: for rounding, and the tracer's nudge.
#define CELL_MARGIN 4e-3
// Texels that one thread of a fill writes.
#define FILLED_QUADS 8
// Values that one thread sums on each level of the scan.
#define SCAN_FAN_IN 64
// Occupancy is summed as optical depth, in fixed point.
#define OCCUPANCY_ONE 4096
// The optical depth at which an eroded cell saturates.
#define ERODED_DEPTH_RANGE 5.0
// Points on either side of an uploaded batch, so that tangents see past repeated points.
#define STAGING_HALO 16
#define MAX_LIGHTS 8
// A ray ends here: what lies behind can change a pixel by less than one of its 255 steps.
#define LEAST_LIGHT (1.0 / 256)
// The images and storage blocks of one shader together. OpenGL promises only 8; see FEW_OUTPUTS.
#define MAX_SHADER_OUTPUTS 14
// Lists too long for a buffer texture lie in square pages.
#define PAGE_SIDE 512

// The longest loops, by which the host cuts passes into submissions.
// A box with more cells than this is walked as a capsule.
#define MAX_BOX_CELLS 16384.0
// A search for overlaps that has not ended by then takes the rest of the line: slower, but right.
#define MAX_SEARCH_STEPS 512
// A ray is queued after this many steps. Mesa 22 silently ends all loops after 65,535 iterations,
// which its eight lanes share if they diverge.
#define RAY_BUDGET 7000
// The level of detail leaves longer lists whole.
#define LONGEST_LOD_LIST 16384u
// An edit has one thread search or copy a list, so it fills all lists anew if any is longer.
#define LONGEST_EDITED_LIST 30000
// Twice what a diagonal of the largest grid needs in Occupancy mode.
#define VOLUME_BUDGET 4096
// The cones that find the occlusion of another surface.
#define SURFACE_CONES 10
// The tiles of a segment that are not charged to its pass's allowance.
#define FREE_TILES 32
// One thread visits no more tiles. A brick that covers more takes coarse tiles, each as wide as
// COARSE_TILE of the others, and a segment that covers more gets a work group.
#define THREAD_TILES 512
#define COARSE_TILE 8
// The steps of a ray that are not charged to its dispatch's allowance.
#define FREE_RAY_STEPS 256

// Low bits of a vertex's fourth word; the rest is its tangent.
#define VERTEX_DRAWN 1u
#define VERTEX_ALONE 2u
#define VERTEX_FIRST 4u
#define VERTEX_LAST 8u

// The part of a segment that a threshold keeps: from and to in 15 bits each, and whether the tube
// ends there.
#define CUT_STEPS 32767u
#define CUT_AT_START 0x40000000u
#define CUT_AT_END 0x80000000u
#define UNCUT (CUT_STEPS << 15u)
// A set with more clipping planes is voxelized whole when one of them moves.
#define MAX_MOVED_PLANES 6

#define TRAVERSAL_CAPSULE 0
#define TRAVERSAL_AABB 1
#define TRAVERSAL_DDA 2

#define RADII_UNIFORM 0
#define RADII_PER_VERTEX 1
#define RADII_TAPERED 2

// What cuts tubes open: clipping planes, or flat ends as well.
#define CLIPPING_PLANES 1
#define CLIPPING_ENDS 2

// Where a set's colour comes from. Bits, so that a shader is built for the ones in use.
#define COLOR_SOLID 1
#define COLOR_DIRECTION 2
#define COLOR_ENDPOINTS 4
#define COLOR_PER_LINE 8
#define COLOR_PER_VERTEX 16
#define COLOR_FROM_TABLE 32
#define COLOR_OF_ARRAY (COLOR_PER_LINE | COLOR_PER_VERTEX | COLOR_FROM_TABLE)
// Beside any of those.
#define COLOR_PATTERNED 64
// A colour table spans 0 to 1. A place farther below it than this stands for NaN.
#define TABLE_REACH 1000.0F

#define PATTERN_STRIPES 1
#define PATTERN_ARROWS 2
// Stands for a pattern's coordinate that is not finite.
#define NO_COORDINATE 1e30F

// When the tracer drops a hit that adds nothing: as it blends it, or already as it tests its entry.
#define CLEARING_EACH_HIT 1
#define CLEARING_EACH_ENTRY 2

// Clearing. Its sums are in fixed point, and are full at 256 cells of line in one cell.
#define CLEARING_ONE 65536.0
#define CLEARING_FULL 0x1000000u
// The blur of an important line is a bell curve of height 1, whose area is so many cells. Its
// variance is 1.25: a sixth from sharing a point among eight cells, and the rest from blur.comp.
#define CLEARING_BLUR 2.8025
// No blur reaches farther from a line, in cells along any axis.
#define CLEARING_MARGIN 6
// In cells: between the points of a segment, and between those of a march.
#define DEPOSIT_SPACING 0.75
#define CLEARING_STRIDE 1.5
// A tube whose opacity would be divided by 1 plus this has none.
#define WHOLLY_FADED 31.0

// The pictures in which a set takes part.
#define LAYER_OPAQUE 1
#define LAYER_TRANSLUCENT 2
#define LAYER_PICK 4
// No set is in this one: it is the shade on the other things in the view.
#define LAYER_SURFACES 8

// Texels of one set in the style table. The colour tables and clipping planes follow the sets.
#define STYLE_COLOR 0    // rgb, opacity
#define STYLE_MATERIAL 1 // ambient, diffuse, specular, specular power
#define STYLE_EFFECTS 2  // occlusion strength, shadow strength, colouring, layers
#define STYLE_SPECULAR 3 // rgb, 1 for flat ends
#define STYLE_AMBIENT 4  // rgb, unused
#define STYLE_RANGES 5   // first table colour, table colours, first plane, planes
#define STYLE_HALO 6     // rgb, share of the radius
// Half the least width in pixels, fill light, 1 for ray-traced light, and brightness.
#define STYLE_FINISH 7
// Its first vertex, the vertices of the sets before it, and the factor by which it is thicker than
// the boxes allow for. The first two are masked to the bits of a float.
#define STYLE_NUMBERS 8
#define NUMBER_MASK 0xffffffu
#define STYLE_CLEARING 9 // its importance, or -1 for an array; the strength with which it fades
#define STYLE_PATTERN 10 // PATTERN_* or 0, periods for each unit of the coordinate, phase
#define STYLE_TEXELS 11

// Texels of one set in the placement table: three rows of gridFromData, then (pivot, radius).
#define PLACEMENT_TEXELS 4

// Texels of one box in the box table.
#define BOX_CORNER 0 // in the scene; its cells for each unit of the scene
#define BOX_AXES 1   // three texels: an axis, and the margin along it
#define BOX_CELLS 4  // along each axis; the radius of the thickest tube, in cells
#define BOX_PLACE 5  // among the stored cells; its extinction
#define BOX_FADES 6  // two texels: from the low sides and from the high ones, as 1 / cells
#define BOX_TEXELS 8
#define MAX_BOXES 64
#define BOX_ALIGNMENT 32

// Totals of a voxelization.
#define TOTAL_FRAGMENTS_LOW 0
#define TOTAL_FRAGMENTS_HIGH 1
#define TOTAL_OCCUPIED_CELLS 2
#define TOTAL_LONGEST_LIST 3
#define TOTAL_COUNT 4

// Counters of a trace. Each kind of work takes two words, low then high.
#define RAYS_QUEUED 0
// The steps of the first ray of each group, in the first launch.
#define RAY_STEPS_SAMPLED 1
#define WORK_STEPS 2
#define WORK_ENTRIES 4
#define WORK_TESTS 6
#define WORK_HITS 8
// For each launch before the host looks, the rays that it left blocked and those it left paused.
#define RAYS_LEFT 10
#define MAX_LAUNCHES 5
// Then one word for each dispatch: the steps drawn on its allowance.
#define RAY_COUNTERS 20

// What a ray keeps when it stops within a list: the k-buffer, then its place.
#define SAVED_ROUND_TEXELS 5

// Set in an end of a segment's range of overlaps that is the next segment, at a gentle joint.
#define ONLY_THE_NEIGHBOUR 0x80000000u

// The bits of -1, which marks a pixel that gets no light rays.
#define NO_LIT_RADIUS 0xbf800000u
// Set in the word that holds the end of a cell's list, if the cell has none. The other bits then
// hold its optical depth, or 0 if all cells are counted.
#define NO_LIST 0x80000000u
#define NO_SEGMENT 0xffffffffu
// Set in a pixel's segment word when the hit is nearer to the segment's second point.
#define NEAR_SECOND_POINT 0x80000000u

#endif
