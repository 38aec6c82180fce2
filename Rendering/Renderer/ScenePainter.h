#ifndef vrtl_Renderer_ScenePainter_h
#define vrtl_Renderer_ScenePainter_h

#include "Compositor.h"
#include "DepthCapture.h"
#include "Picking.h"
#include "Rendering/Frame/Sampler.h"

#include <optional>

class vtkRenderer;

namespace vrtl
{

/// Shows one scene in one renderer. It traces once a frame, at the first call that needs the
/// picture, and each actor then composites the pixels whose first hit is its own.
/// The window's context must be current for every call. After one throws, make a new painter.
class ScenePainter
{
public:
  ScenePainter(vtkRenderer* target, const Scene& shown);

  /// Collective.
  void BeginFrame();

  /// `drawOtherSurfaces` is set if the view has other translucent geometry, and draws it again.
  void Draw(std::size_t source, vtkActor* actor, const std::function<void()>& drawOtherSurfaces);

  /// Whether the memory limit and the device's buffer size allow gaps between the sets' ranges.
  bool AllowsGaps() const;
  bool LacksListsForLight() const { return pipeline.LacksListsForLight(); }
  /// As Sampler's.
  bool RefineFor(double seconds) { return sampler.RefineFor(seconds); }

  /// Whether pixels that opaque tubes only partly cover are left for the translucent pass.
  bool HasFringe() const { return opaque.samples > 1 && !fringeIsDrawn; }
  FrameReport Report(Extra extra);

private:
  static constexpr std::size_t Intervals = 3;

  void DrawOpaque(vtkActor* actor, const View& view, Compositor::Part part, bool withFringe);
  void TraceShade(const View& view, const Texture* opaqueDepths);
  /// For the pixels in which no picture of the tubes blends it in.
  void DrawShade(vtkActor* actor, const View& view);
  void DrawTranslucent(
    vtkActor* actor, const View& view, Compositor::Part part, std::size_t source);
  void TraceTranslucent(const View& view, const std::function<void()>& drawOtherSurfaces);
  void DrawIds(vtkActor* actor, const View& view, Compositor::Part part, const Source& source);
  void Composite(
    vtkActor* actor, const View& view, const Picture& picture, const Compositor::Part& part);
  bool HasOpaqueLayer() const
  {
    return !scene.settings.showsOccupancy && scene.HasLayer(LAYER_OPAQUE);
  }
  bool HasTranslucentLayer() const { return scene.settings.showsOccupancy || scene.Blends(); }
  /// Whether a source composites the translucent pictures for all.
  bool PaintsOpening(std::size_t source) const
  {
    return scene.clearing && scene.clearing->painter == source;
  }
  /// The other props of the renderer, on which the samples of the last frame depend too.
  Signature SignatureOfSurroundings() const;

  vtkRenderer* renderer;
  const Scene& scene;
  Device device;
  Pipeline pipeline{ device, scene };
  Sampler sampler{ device, pipeline, scene };
  Compositor compositor{ device };
  DepthCapture depths{ device };
  Picking picking{ device };
  Picture opaque{ device };
  Picture shade{ device };
  std::array<Picture, Intervals> translucent{ Picture(device), Picture(device), Picture(device) };

  /// A pass may draw from several cameras in one frame.
  std::optional<Signature> frameCamera;
  bool opaqueIsCurrent = false;
  bool translucentIsCurrent = false;
  bool fringeIsDrawn = false;
  /// Whether the shade goes into the fragments of the tubes before it.
  bool tubesTakeShade = true;
  /// Counts the frames in which the other things in the view may have changed.
  std::size_t surroundings = 0;
  Signature lastSurroundings;
  bool keepsSamples = false;
};

}

#endif
