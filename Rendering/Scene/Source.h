#ifndef vrtl_Scene_Source_h
#define vrtl_Scene_Source_h

#include "Rendering/Input/LineInput.h"

#include <algorithm>

class vtkActor;
class vtkMapper;
class vtkMultiProcessController;
class vtkProperty;

namespace vrtl
{

/// The values of vtkVoxelRayTracedLinesMapper::Features.
enum Feature
{
  JointPlanes = 1,
  PhoneWire = 2,
  LevelOfDetail = 4,
  Sketches = 8,
  TileLists = 16,
  ShadingAfterTrace = 32,
  Thinning = 64,
  LateCounts = 128,
  Edits = 256,
  ClearedStretches = 512
};

/// What applies to a whole scene.
struct Settings
{
  int resolution = 0;
  bool culling = true;
  int traversal = 0;
  bool showsOccupancy = false;
  std::size_t memoryLimit = 0;
  int samples = 1;
  bool refines = false;
  bool keepsSamples = false;
  int disabledFeatures = 0;
  bool countsWork = false;
  /// The card's own memory, or 0 if that is not known.
  std::size_t cardBytes = 0;
  /// Where refining ends.
  int mostSamples = 64;

  /// A full card pages to host memory without any error, so a quarter of it is left free. A limit
  /// that is raised above its default is taken as it is.
  std::size_t UsableMemory() const
  {
    const bool heedsCard = cardBytes > 0 && memoryLimit <= std::size_t{ 4096 } << 20U;
    return heedsCard ? std::min(memoryLimit, cardBytes / 4 * 3) : memoryLimit;
  }
  bool Uses(Feature feature) const { return (disabledFeatures & feature) == 0; }
};

struct Material
{
  Vec3 diffuseColor{};
  Vec3 ambientColor{};
  Vec3 specularColor{};
  double opacity = 1;
  double ambient = 0;
  double diffuse = 1;
  double specular = 0;
  double specularPower = 1;
  double occlusion = 0;
  double shadows = 0;
  double fillLight = 0;
  double brightness = 0;
  double minimumWidth = 0; // in pixels
  double halo = 0;
  Vec3 haloColor{};
  double importance = 0;
  double clearing = 0;
};

/// Stripes or arrows.
struct Pattern
{
  int kind = 0;      // 0 or PATTERN_*
  double length = 0; // 0 to choose
  double offset = 0;
};

/// The arrays from which selection takes the ids of the original data.
struct IdArrays
{
  std::string points;
  std::string cells;
  std::string processes;
  std::string blocks;
};

/// One actor's part in a frame.
struct Source
{
  vtkMapper* mapper = nullptr;
  vtkProperty* property = nullptr;
  std::shared_ptr<const LineInput> input;
  Matrix4 worldFromData{};
  /// The scene fills this in, and takes the clipping planes from the world to the model.
  Matrix4 modelFromData{};
  RadiusRule radius;
  bool hasFlatEnds = false;
  Material material;
  Pattern pattern;
  std::vector<Vec4> clippingPlanes; // each keeps dot(plane, (p, 1)) >= 0
  Settings settings;
  IdArrays idArrays;
  bool tracesLight = false;
  bool shadesSurfaces = false;
  /// The labels of the direction key, if it shows one.
  std::optional<int> keyLabels;
  bool sharesScene = true;
  bool pickable = true;
  bool forcedOpaque = false;
  bool forcedTranslucent = false;
  /// Whether the actor also has cells other than lines, and whether any are translucent.
  bool hasOtherCells = false;
  bool hasTranslucentOtherCells = false;

  /// Set when each of several processes holds part of the lines.
  vtkMultiProcessController* controller = nullptr;
  /// In the world. If valid, this process draws only the hits inside.
  vtkBoundingBox ownedBox;

  /// Fills in the transform, material and flags.
  void ReadActor(vtkActor* actor, vtkMatrix4x4* matrix);
};

}

#endif
