// For passes that change the list of each cell that an edit touches.
#include "CellList/cells.glsl"
#include "FragmentList/entries.glsl"

uniform usamplerBuffer editCounts;
uniform usamplerBuffer counts; // with the edit applied
layout(r32ui) uniform uimageBuffer cursorsOut;
layout(r16ui) uniform uimageBuffer spares; // the free entries behind each list

// How many entries leave the cell, or arrive in it.
uint editedCount(int cell)
{
  return texelFetch(editCounts, cell).x;
}

void storeEndAndSpare(int cell, uint end, uint spare)
{
  imageStore(cursorsOut, cell, uvec4(end));
  imageStore(spares, cell, uvec4(min(spare, 0xffffu)));
}
