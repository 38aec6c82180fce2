// A node splits a cell into 4 x 4 x 4, each with a list of its own.
#include "Common/grid.glsl"

layout(rgba32ui) uniform uimageBuffer nodes;

// The cell that is split, in the space of its box, and its list.
struct Node
{
  vec3 corner;
  float size;
  int cell; // as in a Leaf
  int box;
  uint end;
  uint count;
};

Node loadNode(int index)
{
  vec4 place = uintBitsToFloat(imageLoad(nodes, 2 * index));
  uvec4 words = imageLoad(nodes, 2 * index + 1);
  return Node(place.xyz, place.w, int(words.x), int(words.y), words.z, words.w);
}

void storeNode(int index, Node node)
{
  imageStore(nodes, 2 * index, floatBitsToUint(vec4(node.corner, node.size)));
  imageStore(nodes, 2 * index + 1, uvec4(node.cell, node.box, node.end, node.count));
}
