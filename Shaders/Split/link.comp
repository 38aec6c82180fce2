// Splitting, last step: hands each new node its lists, and points the cell that it splits at it.
// One thread a cell of a node. If `unlinking`, one thread a node gives a box's cell its list back.
#include "Common/thread.glsl"
#include "Split/nodes.glsl"

uniform usamplerBuffer childEnds;
uniform bool unlinking;
uniform int firstNode;
uniform uint firstEntry;
layout(r32ui) uniform writeonly uimageBuffer cursorsOut;
layout(rg32ui) uniform writeonly uimageBuffer nodeCellsOut;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int thread = int(threadIndex());
  if (unlinking)
  {
    Node node = loadNode(thread);
    if (node.size == 1.0)
    {
      imageStore(cursorsOut, node.cell, uvec4(node.end));
    }
    return;
  }
  uint end = texelFetch(childEnds, thread).x;
  uint begin = thread > 0 ? texelFetch(childEnds, thread - 1).x : 0u;
  imageStore(
    nodeCellsOut, firstNode * BRICK_CELLS + thread, uvec4(firstEntry + end, end - begin, 0u, 0u));
  if (thread % BRICK_CELLS == 0)
  {
    int index = firstNode + thread / BRICK_CELLS;
    Node node = loadNode(index);
    uvec4 link = uvec4(SPLIT_INTO + uint(index), node.count, 0u, 0u);
    if (node.size == 1.0)
    {
      imageStore(cursorsOut, node.cell, link);
    }
    else
    {
      imageStore(nodeCellsOut, node.cell, link);
    }
  }
}
