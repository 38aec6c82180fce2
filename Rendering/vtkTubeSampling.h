/**
 * @class vtkTubeSampling
 * @brief Chooses the rays a pixel for each frame of a window's tubes.
 *
 * A frame has one ray while the user drags, and all of them if a program asks for it. In a window
 * on the screen, the picture after a drag begins with one ray too. It gains the others in short
 * slices between events, so that the next drag need not wait for them.
 *
 * VTK's depth peeling draws nothing translucent in a window with multisampling, so that is off
 * while a renderer peels. The tubes keep their rays.
 */

#ifndef vtkTubeSampling_h
#define vtkTubeSampling_h

#include "vtkVoxelRayTracedLinesRenderingModule.h" // for the export macro

#include <vtkObject.h>
#include <vtkWeakPointer.h> // for members

#include <utility> // for results
#include <vector>  // for members

class vtkInformationIntegerKey;
class vtkRenderWindow;
class vtkRenderWindowInteractor;
class vtkVoxelRayTracedLinesMapper;

class VTKVOXELRAYTRACEDLINESRENDERING_EXPORT vtkTubeSampling : public vtkObject
{
public:
  static vtkTubeSampling* New();
  vtkTypeMacro(vtkTubeSampling, vtkObject);

  /**
   * In the information of each mapper that is to be served: the rays of its still picture, or 0 for
   * as many as the window was asked to have samples.
   */
  static vtkInformationIntegerKey* STILL_SAMPLES();

  /**
   * Serves this window for as long as both live. `multiSamples` is what it was asked for, which it
   * forgets in its first frame if the driver has fewer.
   */
  void Follow(vtkRenderWindow* window, int multiSamples);

  ///@{
  /**
   * Turn it off where no events are processed. The picture after a drag then has all its rays.
   */
  vtkSetMacro(RefinesWhenIdle, bool);
  vtkGetMacro(RefinesWhenIdle, bool);
  ///@}

protected:
  vtkTubeSampling() = default;
  ~vtkTubeSampling() override;

private:
  vtkTubeSampling(const vtkTubeSampling&) = delete;
  void operator=(const vtkTubeSampling&) = delete;

  using Wanted = std::vector<std::pair<vtkVoxelRayTracedLinesMapper*, int>>;
  Wanted FindWanted() const;
  void SuitMultiSamples();
  void OnStart();
  void OnEnd();
  bool OnTimer(vtkObject*, unsigned long, void* timer);
  void Refine();
  void StopTimer();

  vtkWeakPointer<vtkRenderWindow> Window;
  vtkWeakPointer<vtkRenderWindowInteractor> Interactor;
  /// What the window was asked for, and what it had after its last frame.
  int AskedSamples = 0;
  int LeftSamples = 0;
  int Timer = 0;
  bool RefinesWhenIdle = true;
  bool WasDragging = false;
  bool WasPeeling = false;
  bool IsRefining = false;
  std::vector<double> Refined;
};

#endif
