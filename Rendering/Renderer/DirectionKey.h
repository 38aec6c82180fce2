#ifndef vrtl_Renderer_DirectionKey_h
#define vrtl_Renderer_DirectionKey_h

class vtkRenderer;

namespace vrtl
{

/// Over what the renderer has drawn, in its upper right corner.
/// `labels` is one of vtkVoxelRayTracedLinesMapper::KeyLabels.
void DrawDirectionKey(vtkRenderer* renderer, int labels);

}

#endif
