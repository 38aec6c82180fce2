#ifndef vrtl_MapperImplementation_h
#define vrtl_MapperImplementation_h

#include "Renderer/OtherCells.h"
#include "Renderer/RendererScenes.h"
#include "vtkVoxelRayTracedLinesMapper.h"

#include <vtkCompositeDataDisplayAttributes.h>
#include <vtkMultiProcessController.h>

/// Ties the mapper's properties and input to the renderers that draw it.
class vtkVoxelRayTracedLinesMapper::Implementation
{
public:
  explicit Implementation(vtkVoxelRayTracedLinesMapper* owner)
    : self(owner)
  {
  }

  /// Reads what has changed in the input. Errors in it are reported once and leave no lines.
  void UpdateInput();
  void Draw(vtkRenderer* renderer, vtkActor* actor);
  vrtl::RendererScenes& ScenesOf(vtkRenderer* renderer);
  /// The one last drawn in, or null.
  vrtl::RendererScenes* LastScenes() const
  {
    return renderers.empty() ? nullptr : renderers.back().get();
  }
  void Release(vtkWindow* window);

  vrtl::RadiusRule RadiusRule() const;
  /// As the last frame found it, from the lines of all processes.
  vrtl::Scene::Extent LastExtent() const;
  /// Of the tubes and the other cells, in data units.
  vtkBoundingBox BoundsUnder(const vrtl::Matrix4& worldFromData);
  bool HasTubes(bool translucent) const;
  bool HasFringe() const;
  std::string Failure() const;
  vrtl::FrameReport Report(vrtl::Extra extra = vrtl::Extra::None) const;

  static inline std::string contextAdvice =
    "If the driver has OpenGL 4.5, the application must "
    "ask for it; in Qt, call vrtl::RaiseDefaultSurfaceFormat().";

  vrtl::LineArrays arrays;
  vrtl::IdArrays idArrays{ "vtkOriginalPointIds", "vtkOriginalCellIds", "", "" };
  vtkSmartPointer<vtkPiecewiseFunction> opacityFunction;
  vtkSmartPointer<vtkCompositeDataDisplayAttributes> blockAttributes;
  vtkSmartPointer<vtkMultiProcessController> controller;
  vtkBoundingBox ownedBox;
  /// Of the actor that was drawn last.
  std::optional<vrtl::Matrix4> lastWorldFromData;
  std::shared_ptr<vrtl::LineInput> input = std::make_shared<vrtl::LineInput>();
  vrtl::OtherCells otherCells;

private:
  static std::optional<vrtl::Source> Describe(vtkActor* actor, vtkMatrix4x4* matrix);
  /// Null if there is no input, or its pipeline has failed.
  vtkDataObject* UpdatedData();

  vtkVoxelRayTracedLinesMapper* self;
  std::optional<vrtl::Signature> failedUpdate;
  vrtl::BlockFinder blockFinder;
  /// The one last drawn in comes last.
  std::list<std::shared_ptr<vrtl::RendererScenes>> renderers;
  std::string inputError;
  bool canTrace = true;
  /// Spent on the input since the last frame began, and before that one.
  double inputSeconds = 0;
  double lastInputSeconds = 0;
};

#endif
