#include "Fallbacks.h"

#include "Common/Wording.h"
#include "Shaders/constants.h"

namespace vrtl
{
namespace
{

struct OptionalFeature
{
  const char* name;
  /// The beginnings of the paths of the shaders that it needs.
  std::vector<std::string> shaders;
  void (*drop)(Source&);
  /// Its part of a shader that others need too: a switch, and the bits of it.
  const char* switchName = "";
  int switchBits = ~0;
};

template <Feature Which>
void Disable(Source& source)
{
  source.settings.disabledFeatures |= Which;
}

void DropLight(Source& source)
{
  source.material.occlusion = 0;
  source.material.shadows = 0;
  source.tracesLight = false;
  source.shadesSurfaces = false;
}

/// The first has bit 0.
const std::vector<OptionalFeature>& OptionalFeatures()
{
  static const std::vector<OptionalFeature> features = {
    { "the direction key", { "Key/" }, [](Source&) {} },
    { "occlusion and shadows", { "Shading/", "Occupancy/", "CellList/" }, DropLight },
    { "ray-traced light", { "Light/rays", "Light/relight", "Light/surface_rays" },
      [](Source& source) { source.tracesLight = false; }, "TRACED_LIGHT" },
    { "shade on surfaces", { "Light/surface_cones" },
      [](Source& source) { source.shadesSurfaces = false; }, "SHADE" },
    { "clearing", { "Clearing/" }, [](Source& source) { source.material.clearing = 0; },
      "CLEARING" },
    { "smooth edges", { "Trace/accumulate" },
      [](Source& source) { source.settings.samples = source.settings.mostSamples = 1; } },
    { "halos", {}, [](Source& source) { source.material.halo = 0; }, "HALO" },
    { "a minimum width", {}, [](Source& source) { source.material.minimumWidth = 0; },
      "MINIMUM_WIDTH" },
    { "patterns", {}, [](Source& source) { source.pattern.kind = 0; }, "COLORINGS",
      COLOR_PATTERNED },
    { "culling", { "Culling/", "Occupancy/", "CellList/", "SegmentMask/" },
      [](Source& source) { source.settings.culling = false; } },
    { "late counts", { "FragmentList/coarse_bricks" }, Disable<LateCounts> },
    { "thinning", { "Thinning/", "SegmentMask/" }, Disable<Thinning> },
    { "quick edits", { "Edit/", "SegmentMask/", "CellList/" }, Disable<Edits> },
    { "tile lists", { "Tile/tile_lists" }, Disable<TileLists> },
    { "the level of detail", { "LevelOfDetail/" }, Disable<LevelOfDetail> },
    { "shading after the trace", { "Light/color_hits", "Light/seen_cells" },
      Disable<ShadingAfterTrace> },
  };
  return features;
}

std::uint32_t FeaturesWhere(const std::function<bool(const OptionalFeature&)>& holds)
{
  std::uint32_t bits = 0;
  for (std::size_t index = 0; index < OptionalFeatures().size(); ++index)
  {
    bits |= holds(OptionalFeatures()[index]) ? 1U << index : 0;
  }
  return bits;
}

}

Fallbacks Fallbacks::After(const ShaderRejected& rejected) const
{
  const std::uint32_t byShader = ~dropped &
    FeaturesWhere(
      [&](const OptionalFeature& feature)
      {
        return std::any_of(feature.shaders.begin(), feature.shaders.end(),
          [&](const std::string& start) { return rejected.shader.rfind(start, 0) == 0; });
      });
  // All at once, so that at most one more form of the shader is tried.
  const std::uint32_t bySwitch = ~dropped &
    FeaturesWhere(
      [&](const OptionalFeature& feature)
      {
        const auto found = rejected.switches.find(feature.switchName);
        return found != rejected.switches.end() && (found->second & feature.switchBits) != 0;
      });
  return Fallbacks(byShader != 0 ? byShader : bySwitch != 0 ? bySwitch : TracingBit);
}

void Fallbacks::ApplyTo(Source& source) const
{
  for (std::size_t index = 0; index < OptionalFeatures().size(); ++index)
  {
    if ((dropped >> index & 1U) != 0)
    {
      OptionalFeatures()[index].drop(source);
    }
  }
}

std::string Fallbacks::Message(const std::string& driver, const ShaderRejected& rejected) const
{
  std::vector<std::string> names;
  for (std::size_t index = 0; index < OptionalFeatures().size(); ++index)
  {
    names.insert(names.end(), dropped >> index & 1U, OptionalFeatures()[index].name);
  }
  return "The graphics driver " + driver + " could not compile " + rejected.shader + ". " +
    (DropsTracing() ? "VTK's lines are drawn as tubes instead.\n"
                    : "This window goes on without " + InWords(names) + ".\n") +
    rejected.what();
}

}
