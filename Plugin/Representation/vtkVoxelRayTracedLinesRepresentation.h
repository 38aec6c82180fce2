/**
 * @class vtkVoxelRayTracedLinesRepresentation
 * @brief Shows lines in a ParaView render view with vtkVoxelRayTracedLinesMapper.
 */

#ifndef vtkVoxelRayTracedLinesRepresentation_h
#define vtkVoxelRayTracedLinesRepresentation_h

#include "vtkVoxelRayTracedLinesRepresentationModule.h" // for the export macro

#include <vtkGeometryRepresentation.h>

#include <memory> // for the implementation

class vtkPVRenderView;
class vtkVoxelRayTracedLinesMapper;

class VTKVOXELRAYTRACEDLINESREPRESENTATION_EXPORT vtkVoxelRayTracedLinesRepresentation
  : public vtkGeometryRepresentation
{
public:
  static vtkVoxelRayTracedLinesRepresentation* New();
  vtkTypeMacro(vtkVoxelRayTracedLinesRepresentation, vtkGeometryRepresentation);

  int ProcessViewRequest(
    vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo) override;

  void SetVisibility(bool visible) override;

  vtkVoxelRayTracedLinesMapper* GetTubeMapper();

  ///@{
  /**
   * Call one of the mapper's setters. A property's XML names it as its `initial_string`, so a
   * property that the mapper alone needs takes no code here.
   */
  void ForwardInt(const char* setter, int value);
  void ForwardDoubles(const char* setter, double value);
  void ForwardDoubles(const char* setter, double first, double second);
  void ForwardDoubles(const char* setter, double first, double second, double third);
  void ForwardArray(const char* setter, int, int, int, int association, const char* name);
  ///@}

  ///@{
  /**
   * Forwarded to the mapper.
   */
  void SetTubeRadius(double radius);
  void SetTubeRadiusMode(int mode);
  void SetTubeSamples(int samples);
  void SetTubeOpacityFunction(vtkPiecewiseFunction* function);
  void SetRefine(bool refine);
  void SetKeepSamples(bool keep);
  int GetSamplesOfLastFrame();
  int RefineFor(double seconds);
  double GetAutomaticRadius();
  const char* GetFrameSummary();
  ///@}

  /**
   * As the mapper's, for the lines of this process.
   */
  double SuggestRadius(double size);

  ///@{
  /**
   * Shows a vtkDirectionKeyProp in the view.
   */
  vtkSetMacro(TubeDirectionKey, bool);
  void SetTubeDirectionKeyLabels(int labels);
  ///@}

  /**
   * Raises TubeSamples to this, where a view at rest would be refined. The application sets it for
   * the time of a screenshot.
   */
  vtkSetMacro(LeastSamples, int);

  ///@{
  /**
   * The arguments are those of SetInputArrayToProcess(); the last two are used.
   */
  void SetTubeRadiusArray(int, int, int, int association, const char* name);
  void SetTubeOpacityArray(int, int, int, int association, const char* name);
  void SetTubePatternArray(int, int, int, int association, const char* name);
  ///@}

  ///@{
  /**
   * Shows only what lies within half the thickness of a plane, in world coordinates.
   */
  vtkSetMacro(TubeSlab, bool);
  vtkSetVector3Macro(TubeSlabOrigin, double);
  vtkSetVector3Macro(TubeSlabNormal, double);
  vtkSetMacro(TubeSlabThickness, double);
  ///@}

  /**
   * The superclass's takes the mapper for one of VTK's own.
   */
  void SetArrayIdNames(const char* pointArray, const char* cellArray) override;

protected:
  vtkVoxelRayTracedLinesRepresentation();
  ~vtkVoxelRayTracedLinesRepresentation() override;

  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  bool NeedsOrderedCompositing() override;
  bool AddToView(vtkView* view) override;
  bool RemoveFromView(vtkView* view) override;

private:
  vtkVoxelRayTracedLinesRepresentation(const vtkVoxelRayTracedLinesRepresentation&) = delete;
  void operator=(const vtkVoxelRayTracedLinesRepresentation&) = delete;

  struct Blocks;
  void ShowIn(Blocks& blocks, vtkDataObject* data);
  void ForgetData();
  void MeasureTubes();
  void OfferLevelOfDetail(vtkInformation* inInfo);
  void PrepareToRender(vtkInformation* inInfo);
  vtkDataObject* Distribute(vtkPVRenderView* view, vtkDataObject* data, bool interactive);
  void ApplySlab();
  void PassOnProgress();

  int TubeSamples = 1;
  int LeastSamples = 1;
  bool TubeDirectionKey = false;
  bool TubeSlab = false;
  double TubeSlabOrigin[3] = { 0, 0, 0 };
  double TubeSlabNormal[3] = { 0, 0, 1 };
  double TubeSlabThickness = 1;

  struct Implementation;
  std::unique_ptr<Implementation> Impl;
};

#endif
