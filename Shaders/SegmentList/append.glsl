// For passes that choose among a batch of segments. The list has room for the whole batch.
#include "Common/claim.glsl"

uniform uint firstSegment;
uniform uint endSegment;
layout(r32ui) uniform writeonly uimageBuffer segmentListOut;
