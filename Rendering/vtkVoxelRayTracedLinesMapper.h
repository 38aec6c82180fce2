/**
 * @class vtkVoxelRayTracedLinesMapper
 * @brief Draws lines as ray-traced tubes, with ambient occlusion, shadows and exact transparency.
 *
 * It takes the place of vtkPolyDataMapper on an ordinary vtkActor, and accepts any data set or tree
 * of them. Cells that are not lines are drawn by VTK's own mapper. All actors of a renderer that
 * use this mapper form one scene: they shadow each other and sort against each other.
 *
 * It needs the features of OpenGL 4.5, whichever version the context reports. Without them it warns
 * once and draws VTK's lines as tubes. So it does if the driver rejects one of its shaders, unless
 * it can do without that one. Qt applications should see vtkVoxelRayTracedLinesQt.h.
 *
 * The method is that of Kraaijeveld, Jalba, Vilanova and Chamberland, "Real-Time Rendering of
 * Dynamic Line Sets using Voxel Ray Tracing", doi:10.1111/cgf.70372.
 */

#ifndef vtkVoxelRayTracedLinesMapper_h
#define vtkVoxelRayTracedLinesMapper_h

#include "vtkVoxelRayTracedLinesRenderingModule.h" // for the export macro

#include <vtkPolyDataMapper.h>
#include <vtkSmartPointer.h> // for members

#include <memory> // for the implementation
#include <string> // for names

class vtkCompositeDataDisplayAttributes;
class vtkMatrix4x4;
class vtkMultiProcessController;
class vtkPiecewiseFunction;

class VTKVOXELRAYTRACEDLINESRENDERING_EXPORT vtkVoxelRayTracedLinesMapper : public vtkPolyDataMapper
{
public:
  static vtkVoxelRayTracedLinesMapper* New();
  vtkTypeMacro(vtkVoxelRayTracedLinesMapper, vtkPolyDataMapper);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  enum TubeColorModes
  {
    COLOR_AUTOMATIC,
    COLOR_BY_SOLID,
    COLOR_BY_DIRECTION,
    COLOR_BY_ENDPOINTS,
    COLOR_BY_RANDOM
  };

  enum Traversals
  {
    CAPSULE,
    AABB,
    DDA
  };

  enum DisplayModes
  {
    TUBES,
    OCCUPANCY
  };

  enum RadiusModes
  {
    RADIUS_RELATIVE,
    RADIUS_ABSOLUTE,
    RADIUS_FACTOR
  };

  enum Lightings
  {
    VOXEL_LIGHTING,
    RAY_TRACED_LIGHTING
  };

  enum EndShapes
  {
    ROUND_ENDS,
    FLAT_ENDS
  };

  enum Patterns
  {
    NO_PATTERN,
    STRIPES,
    ARROWS
  };

  enum KeyLabels
  {
    XYZ_LABELS,
    ANATOMICAL_LABELS
  };

  ///@{
  /**
   * The tubes' radius in data units. The default, 0, is the longest side of the bounds / 640.
   * Like every number here it is clamped to its range, and NaN is ignored.
   */
  void SetRadius(double radius);
  vtkGetMacro(Radius, double);
  ///@}

  ///@{
  /**
   * The colour while no array colours the data. COLOR_AUTOMATIC, the default, is by direction for
   * tractography files and otherwise solid. (SetColorMode() keeps its meaning from vtkMapper.)
   */
  vtkSetClampMacro(TubeColorMode, int, COLOR_AUTOMATIC, COLOR_BY_RANDOM);
  vtkGetMacro(TubeColorMode, int);
  ///@}

  ///@{
  /**
   * The strengths of ambient occlusion and of the key light's shadows, from 0 to 1. 0 skips the
   * work.
   */
  void SetAmbientOcclusion(double strength)
  {
    this->SetNumber(this->AmbientOcclusion, strength, 1);
  }
  vtkGetMacro(AmbientOcclusion, double);
  void SetShadows(double strength) { this->SetNumber(this->Shadows, strength, 1); }
  vtkGetMacro(Shadows, double);
  ///@}

  ///@{
  /**
   * VOXEL_LIGHTING by default. RAY_TRACED_LIGHTING finds occlusion and the key light's soft shadow
   * with rays against the tubes themselves, and converges with Samples or Refine. Voxel light
   * stands in while the camera moves, and among several processes.
   */
  vtkSetClampMacro(Lighting, int, VOXEL_LIGHTING, RAY_TRACED_LIGHTING);
  vtkGetMacro(Lighting, int);
  ///@}

  ///@{
  /**
   * Whether the renderer's other opaque surfaces receive the shadow and the occlusion of this
   * mapper's scene. Off by default.
   */
  vtkSetMacro(ShadowsOnSurfaces, bool);
  vtkGetMacro(ShadowsOnSurfaces, bool);
  vtkBooleanMacro(ShadowsOnSurfaces, bool);
  ///@}

  ///@{
  /**
   * From 0, the default, to 1: a light from the camera that keeps tubes apart where they are in
   * shadow or of a dark colour.
   */
  void SetFillLight(double strength) { this->SetNumber(this->FillLight, strength, 1); }
  vtkGetMacro(FillLight, double);
  ///@}

  ///@{
  /**
   * From 0, the default, to 1: lifts dark colours most, and burns none to white. The blue of
   * colours by direction becomes lighter too. Colours from an array get more light, but never more
   * than gives them the colour of their legend.
   */
  void SetBrightness(double brightness) { this->SetNumber(this->Brightness, brightness, 1); }
  vtkGetMacro(Brightness, double);
  ///@}

  ///@{
  /**
   * No tube is drawn thinner than so many pixels, up to 32. The default is 0. As with a property's
   * LineWidth, they are pixels of the final image in a tiled screenshot too.
   */
  void SetMinimumWidth(double pixels) { this->SetNumber(this->MinimumWidth, pixels, 32); }
  vtkGetMacro(MinimumWidth, double);
  ///@}

  ///@{
  /**
   * An outline round each tube, as a share of its radius from 0, the default, to 1. It is black
   * by default.
   */
  void SetHalo(double share) { this->SetNumber(this->Halo, share, 1); }
  vtkGetMacro(Halo, double);
  vtkSetVector3Macro(HaloColor, double);
  vtkGetVector3Macro(HaloColor, double);
  ///@}

  ///@{
  /**
   * Whether the renderer shows a vtkDirectionKeyProp with these tubes. Off by default. Its labels
   * are XYZ_LABELS by default. ANATOMICAL_LABELS are R, A and S for +x, +y and +z, and L, P and I.
   */
  vtkSetMacro(DirectionKey, bool);
  vtkGetMacro(DirectionKey, bool);
  vtkBooleanMacro(DirectionKey, bool);
  vtkSetClampMacro(DirectionKeyLabels, int, XYZ_LABELS, ANATOMICAL_LABELS);
  vtkGetMacro(DirectionKeyLabels, int);
  ///@}

  ///@{
  /**
   * Rays a pixel, from 1 (its centre, the default) to 64.
   */
  vtkSetClampMacro(Samples, int, 1, 64);
  vtkGetMacro(Samples, int);
  ///@}

  ///@{
  /**
   * While on, a frame in which the tubes, lights and camera are unchanged adds one ray a pixel to
   * the last picture, up to 64. Turn it on only for frames in which nothing else has changed.
   */
  vtkSetMacro(Refine, bool);
  vtkGetMacro(Refine, bool);
  vtkBooleanMacro(Refine, bool);
  ///@}

  ///@{
  /**
   * While on, a frame in which nothing has changed keeps the rays that Refine has added. Off, as by
   * default, each frame without Refine has just as many as Samples says.
   */
  vtkSetMacro(KeepSamples, bool);
  vtkGetMacro(KeepSamples, bool);
  vtkBooleanMacro(KeepSamples, bool);
  ///@}

  /**
   * Traces the ray that Refine would add next, between frames and for about so long at a time, so
   * that an application can answer its user meanwhile. Call it again until it returns true; a
   * frame with Refine on then shows the result and traces nothing.
   */
  bool RefineFor(double seconds);

  ///@{
  /**
   * Cells on the grid's longest side: 16 to 512, or 0 (the default) to choose from the data. A
   * dense core in a far larger domain gets a grid of its own, with as many. It changes speed and
   * the softness of shading, never the geometry. Fewer are used if the tubes would be many cells
   * thick, or the grids would not fit the memory limit.
   */
  void SetVoxelResolution(int resolution);
  vtkGetMacro(VoxelResolution, int);
  ///@}

  ///@{
  /**
   * Whether moving lines get fragment lists only where the camera sees them. It changes speed and
   * memory, never the picture. On by default.
   */
  vtkSetMacro(VoxelCulling, bool);
  vtkGetMacro(VoxelCulling, bool);
  vtkBooleanMacro(VoxelCulling, bool);
  ///@}

  ///@{
  /**
   * The voxelizer, CAPSULE by default. DDA is not conservative and leaves holes in the tubes.
   */
  vtkSetClampMacro(VoxelTraversal, int, CAPSULE, DDA);
  vtkGetMacro(VoxelTraversal, int);
  ///@}

  ///@{
  /**
   * TUBES, or a shaded volume rendering of the OCCUPANCY in the actor's colour.
   */
  vtkSetClampMacro(VoxelDisplayMode, int, TUBES, OCCUPANCY);
  vtkGetMacro(VoxelDisplayMode, int);
  ///@}

  ///@{
  /**
   * The scene's budget for device memory in MiB, 4096 by default. Fragment lists that exceed it are
   * traced in several passes; lines that exceed it are refused with an error. Unless it is raised
   * above 4096, the grids and lists also keep within three quarters of a card that reports 768 MiB
   * or more of its own.
   */
  vtkSetClampMacro(VoxelMemoryLimit, int, 1, 1048576);
  vtkGetMacro(VoxelMemoryLimit, int);
  ///@}

  ///@{
  /**
   * Off gives this actor a grid of its own: it neither shadows nor sorts against the others.
   */
  vtkSetMacro(SharedScene, bool);
  vtkGetMacro(SharedScene, bool);
  vtkBooleanMacro(SharedScene, bool);
  ///@}

  ///@{
  /**
   * A point or cell array that sets the radius; null or empty for none. The association is
   * vtkDataObject::FIELD_ASSOCIATION_POINTS or _CELLS, and vectors give their magnitude.
   * RADIUS_RELATIVE, the default, scales the array so that its largest value gets Radius;
   * RADIUS_ABSOLUTE takes the values as lengths. Values of 0 or less are drawn only with a
   * MinimumWidth, and NaN stands for the smallest value above 0.
   * RADIUS_FACTOR multiplies Radius by the absolute value, so a width holds still over time.
   */
  void SetRadiusArray(int association, const char* name);
  vtkSetClampMacro(RadiusMode, int, RADIUS_RELATIVE, RADIUS_FACTOR);
  vtkGetMacro(RadiusMode, int);
  ///@}

  ///@{
  /**
   * ROUND_ENDS by default. FLAT_ENDS ends a line at its end point, square to its last segment.
   */
  vtkSetClampMacro(Ends, int, ROUND_ENDS, FLAT_ENDS);
  vtkGetMacro(Ends, int);
  ///@}

  ///@{
  /**
   * Whether cells that form a chain, and the halves of a streamline, are one tube, whose joints
   * are smooth and blend once. Each cell keeps its own data and ids. On by default.
   */
  vtkSetMacro(JoinCells, bool);
  vtkGetMacro(JoinCells, bool);
  vtkBooleanMacro(JoinCells, bool);
  ///@}

  ///@{
  /**
   * An array that multiplies the opacity, through the function if there is one. NaN leaves it.
   */
  void SetOpacityArray(int association, const char* name);
  void SetOpacityFunction(vtkPiecewiseFunction* function);
  vtkPiecewiseFunction* GetOpacityFunction();
  ///@}

  ///@{
  /**
   * An array that hides what lies outside the range. A point array cuts each segment where its
   * value crosses a limit. Changing the range costs the processor nothing for each point.
   */
  void SetThresholdArray(int association, const char* name);
  vtkSetVector2Macro(ThresholdRange, double);
  vtkGetVector2Macro(ThresholdRange, double);
  ///@}

  ///@{
  /**
   * How much these tubes matter, from 0, the default, to 1. An array takes its place, and runs from
   * 0 at the first number of the range to 1 at the second, which may be the smaller.
   */
  void SetImportance(double importance) { this->SetNumber(this->Importance, importance, 1); }
  vtkGetMacro(Importance, double);
  void SetImportanceArray(int association, const char* name);
  vtkSetVector2Macro(ImportanceRange, double);
  vtkGetVector2Macro(ImportanceRange, double);
  ///@}

  ///@{
  /**
   * How far these tubes fade where they hide more important ones of their scene, from 0, the
   * default, to 1. Elsewhere they keep their opacity.
   */
  void SetClearing(double clearing) { this->SetNumber(this->Clearing, clearing, 1); }
  vtkGetMacro(Clearing, double);
  ///@}

  ///@{
  /**
   * STRIPES or ARROWS on the tubes' surface; NO_PATTERN by default. They are laid along a point
   * array, and arrows point the way that it grows. With no array they are laid along the length of
   * each line in data units, which runs downstream on a streamline.
   */
  vtkSetClampMacro(Pattern, int, NO_PATTERN, ARROWS);
  vtkGetMacro(Pattern, int);
  void SetPatternArray(int association, const char* name);
  ///@}

  ///@{
  /**
   * The pattern's period, in units of its coordinate. The default, 0, makes it 16 to 48 radii long.
   * The offset is in periods, and raising it moves the marks forwards. It costs what a frame with
   * resting lines costs.
   */
  void SetPatternLength(double length)
  {
    this->SetNumber(this->PatternLength, length, VTK_DOUBLE_MAX);
  }
  vtkGetMacro(PatternLength, double);
  void SetPatternOffset(double periods);
  vtkGetMacro(PatternOffset, double);
  ///@}

  ///@{
  /**
   * The colour, opacity, visibility and pickability of the blocks of a composite input.
   */
  void SetCompositeDataDisplayAttributes(vtkCompositeDataDisplayAttributes* attributes);
  vtkCompositeDataDisplayAttributes* GetCompositeDataDisplayAttributes();
  ///@}

// These four override in later versions of VTK alone.
#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Winconsistent-missing-override"
#endif
  ///@{
  /**
   * The arrays from which a selection takes its ids, where the data has them. The first two are
   * vtkOriginalPointIds and vtkOriginalCellIds by default.
   */
  void SetPointIdArrayName(const char* name);
  void SetCellIdArrayName(const char* name);
  void SetProcessIdArrayName(const char* name);
  void SetCompositeIdArrayName(const char* name);
  ///@}
#ifdef __clang__
#pragma clang diagnostic pop
#endif

  /**
   * Says that each of the controller's processes draws its own part of the lines into `renderer`,
   * or with null that this process has them all. Every process must then render every frame, with
   * the same actors. If `ownedBounds` is given, in world coordinates, only the hits inside are
   * drawn, as ordered compositing needs; the input must hold every line that reaches into them.
   */
  void Distribute(
    vtkRenderer* renderer, vtkMultiProcessController* controller, const double* ownedBounds);

  /**
   * What a Radius of 0 stands for, as the last frame found it; 0 before there was one.
   */
  double GetAutomaticRadius();

  /**
   * A first radius, from how closely the lines lie: thin enough to keep most of them apart, and
   * thick enough to be seen in a view of data whose longest side is `size`. With 0, that is the
   * input's own. It returns 0 if the lines have no extent.
   */
  double SuggestRadius(double size = 0);

  /**
   * The largest radius that is drawn, in data units. With a controller it is that of the lines of
   * all its processes, which must all call.
   */
  double ComputeLargestRadius(vtkMultiProcessController* controller = nullptr);

  /**
   * The bounds, in data units, for an actor with this matrix. Tubes stay round in the world, with
   * the radius multiplied by the median of the matrix's three scales.
   */
  void GetBoundsUnder(vtkMatrix4x4* matrix, double bounds[6]);

  /**
   * What to tell the user when a context that the application made, as Qt's are, cannot trace. It
   * ends the warning of every mapper.
   */
  static void SetContextAdvice(const char* advice);

  enum Features
  {
    JOINT_PLANES_FEATURE = 1,
    PHONE_WIRE_FEATURE = 2,
    LEVEL_OF_DETAIL_FEATURE = 4,
    SKETCHES_FEATURE = 8,
    TILE_LISTS_FEATURE = 16,
    SHADING_AFTER_TRACE_FEATURE = 32,
    THINNING_FEATURE = 64,
    LATE_COUNTS_FEATURE = 128,
    EDITS_FEATURE = 256,
    CLEARED_STRETCHES_FEATURE = 512
  };

  ///@{
  /**
   * For experiments: a sum of Features to leave out, and whether rays count their work.
   */
  vtkSetClampMacro(DisabledFeatures, int, 0, 1023);
  vtkGetMacro(DisabledFeatures, int);
  vtkSetMacro(CountRayWork, bool);
  vtkGetMacro(CountRayWork, bool);
  vtkBooleanMacro(CountRayWork, bool);
  ///@}

  enum Passes
  {
    UPLOAD_PASS,
    VOXELIZE_PASS,
    CULL_PASS,
    FRAGMENT_LIST_PASS,
    SHADE_PASS,
    TRACE_PASS,
    COMPOSITE_PASS,
    NUMBER_OF_PASSES
  };

  ///@{
  /**
   * The last frame of the scene that this mapper drew in. Fragments are pairs of a segment and a
   * voxel that it touches; visible voxels are those that got a list.
   *
   * Times are in seconds. Asking for one waits for the device, and has it time the next few frames.
   * Any other frame has the host's times, in which a wait counts for the pass that waits.
   */
  static const char* GetPassName(int pass);
  double GetPassTime(int pass);
  double GetFrameTime();
  vtkIdType GetNumberOfSegments();
  vtkIdType GetNumberOfFragments();
  vtkIdType GetNumberOfOccupiedVoxels();
  vtkIdType GetNumberOfVisibleVoxels();
  vtkIdType GetDeviceBytes();
  void GetGridDimensions(int dimensions[3]); // of the grid with the most lines
  ///@}

  ///@{
  /**
   * More about the last frame, by name: ListBuilds, ListEntries, Voxelizations, SegmentsVoxelized,
   * Boxes, TileEntries, Samples, PixelStride, UploadedBytes, Flushes, BlockingReads, Allocations,
   * Compilations, HostSeconds and, with CountRayWork, RaySteps, RayEntries, RayTests, RayHits and
   * ShadedCells. NaN for another name. The summary is one line for people.
   */
  double GetFrameStatistic(const char* name);
  std::string GetFrameSummary();
  ///@}

  /**
   * What the last frame decided, a line for each choice, with the reason for each slow one. It is
   * for people, and its wording may change.
   */
  std::string GetFramePlan();

  /**
   * The error for which the last frame lacks these tubes; empty if it has them.
   */
  std::string GetFrameFailure();

  void Render(vtkRenderer* renderer, vtkActor* actor) override;
  void RenderPiece(vtkRenderer* renderer, vtkActor* actor) override;
  void ReleaseGraphicsResources(vtkWindow* window) override;
  using vtkPolyDataMapper::GetBounds;
  double* GetBounds() VTK_SIZEHINT(6) override;
  bool HasOpaqueGeometry() override;
  bool HasTranslucentPolygonalGeometry() override;
  bool GetSupportsSelection() override
  {
    return true;
  }
  void ProcessSelectorPixelBuffers(
    vtkHardwareSelector* selector, std::vector<unsigned int>& pixelOffsets, vtkProp* prop) override;
  void ShallowCopy(vtkAbstractMapper* source) override;
  vtkMTimeType GetMTime() override;

protected:
  vtkVoxelRayTracedLinesMapper();
  ~vtkVoxelRayTracedLinesMapper() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  vtkExecutive* CreateDefaultExecutive() override;
  void ComputeBounds() override;

private:
  vtkVoxelRayTracedLinesMapper(const vtkVoxelRayTracedLinesMapper&) = delete;
  void operator=(const vtkVoxelRayTracedLinesMapper&) = delete;

  void SetNumber(double& member, double value, double highest);

  // Each has a row in MapperProperties.cxx, by which it is copied and printed.
  double Radius = 0;
  int TubeColorMode = COLOR_AUTOMATIC;
  double AmbientOcclusion = 0.85;
  double Shadows = 0.7;
  int Lighting = VOXEL_LIGHTING;
  bool ShadowsOnSurfaces = false;
  double FillLight = 0;
  double Brightness = 0;
  double MinimumWidth = 0;
  double Halo = 0;
  double HaloColor[3] = { 0, 0, 0 };
  bool DirectionKey = false;
  int DirectionKeyLabels = XYZ_LABELS;
  int Samples = 1;
  bool Refine = false;
  bool KeepSamples = false;
  int VoxelResolution = 0;
  bool VoxelCulling = true;
  int VoxelTraversal = CAPSULE;
  int VoxelDisplayMode = TUBES;
  int VoxelMemoryLimit = 4096;
  bool SharedScene = true;
  int RadiusMode = RADIUS_RELATIVE;
  int Ends = ROUND_ENDS;
  bool JoinCells = true;
  double ThresholdRange[2] = { 0, 1 };
  double Importance = 0;
  double ImportanceRange[2] = { 0, 1 };
  double Clearing = 0;
  int Pattern = NO_PATTERN;
  double PatternLength = 0;
  double PatternOffset = 0;
  int DisabledFeatures = 0;
  bool CountRayWork = false;

  struct Property;
  class Implementation;
  std::unique_ptr<Implementation> Impl;
};

#endif
