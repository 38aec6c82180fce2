#ifndef vrtl_Renderer_RendererState_h
#define vrtl_Renderer_RendererState_h

#include "Rendering/View/View.h"

class vtkOpenGLRenderPass;
class vtkProp;
class vtkRenderer;

namespace vrtl
{

/// The current OpenGL viewport, which VTK's passes move.
PixelRect CurrentViewport();

/// The camera, viewport and lights with which a renderer is drawing.
View ViewOf(vtkRenderer* renderer);
/// Before it draws: its camera and size, which a pass may yet change, and no lights.
View ExpectedViewOf(vtkRenderer* renderer);

/// The render passes that are drawing a prop, each of which may modify its shader.
std::vector<vtkOpenGLRenderPass*> PassesOf(vtkProp* prop);
bool IsInPass(vtkProp* prop, const char* className);
bool IsInDualDepthPeeling(vtkProp* prop);

}

#endif
