/**
 * @class vtkDirectionKeyProp
 * @brief A key to colouring by direction, in the upper right corner of a renderer.
 *
 * It turns with the camera, and shows which colour is which axis of the world.
 * vtkVoxelRayTracedLinesMapper::SetDirectionKey() shows the same without a prop.
 */

#ifndef vtkDirectionKeyProp_h
#define vtkDirectionKeyProp_h

#include "vtkVoxelRayTracedLinesRenderingModule.h" // for the export macro

#include <vtkProp.h>

class VTKVOXELRAYTRACEDLINESRENDERING_EXPORT vtkDirectionKeyProp : public vtkProp
{
public:
  static vtkDirectionKeyProp* New();
  vtkTypeMacro(vtkDirectionKeyProp, vtkProp);

  ///@{
  /**
   * One of vtkVoxelRayTracedLinesMapper::KeyLabels; XYZ_LABELS by default.
   */
  vtkSetClampMacro(Labels, int, 0, 1);
  vtkGetMacro(Labels, int);
  ///@}

  int RenderOverlay(vtkViewport* viewport) override;

protected:
  vtkDirectionKeyProp();
  ~vtkDirectionKeyProp() override;

private:
  vtkDirectionKeyProp(const vtkDirectionKeyProp&) = delete;
  void operator=(const vtkDirectionKeyProp&) = delete;

  int Labels = 0;
};

#endif
