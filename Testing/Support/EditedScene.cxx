#include "EditedScene.h"

#include <vtkCellData.h>
#include <vtkLightKit.h>
#include <vtkMultiProcessController.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkTransform.h>

namespace vrtl::test
{
namespace
{

constexpr std::size_t MostSources = 5;

Data WithArrays(const std::vector<Polyline>& lines, const Conditions& conditions, unsigned int seed)
{
  vtkMultiProcessController* sharing =
    conditions.ownedBox.IsValid() ? nullptr : conditions.controller;
  std::vector<Polyline> own;
  for (std::size_t line = sharing ? sharing->GetLocalProcessId() : 0; line < lines.size();
       line += sharing ? sharing->GetNumberOfProcesses() : 1)
  {
    own.push_back(lines[line]);
  }
  const Data data = MakeLines(own);
  ColorCells(data, seed);
  std::vector<double> heights;
  std::vector<double> shares;
  for (vtkIdType point = 0; point < data->GetNumberOfPoints(); ++point)
  {
    heights.push_back(data->GetPoint(point)[2]);
    shares.push_back(0.6 + 0.3 * std::sin(0.4 * static_cast<double>(point)));
  }
  AddArray(data->GetPointData(), "Height", heights);
  AddArray(data->GetPointData(), "Share", shares);
  return data;
}

std::vector<Vec4> PlanesOf(const SourceState& source)
{
  return source.slab
    ? std::vector<Vec4>{ { 1, 0, 0, -(*source.slab)[0] }, { -1, 0, 0, (*source.slab)[1] } }
    : std::vector<Vec4>();
}

void Apply(const SourceState& source, const Conditions& conditions, const Tubes& tubes)
{
  Mapper* mapper = tubes.mapper;
  mapper->SetInputDataObject(source.data);
  mapper->SetRadius(source.radius);
  mapper->SetThresholdArray(OnPoints, source.threshold ? "Height" : nullptr);
  mapper->SetThresholdRange(source.threshold.value_or(std::array<double, 2>()).data());
  mapper->SetRadiusArray(OnPoints, source.hasRadiusArray ? "Share" : nullptr);
  mapper->SetOpacityArray(OnPoints, source.hasOpacityArray ? "Share" : nullptr);
  mapper->SetScalarVisibility(!source.colorsByDirection);
  mapper->SetTubeColorMode(Mapper::COLOR_BY_DIRECTION);
  mapper->SetEnds(source.hasFlatEnds ? Mapper::FLAT_ENDS : Mapper::ROUND_ENDS);
  mapper->SetHalo(source.halo);
  mapper->SetLighting(conditions.lighting);
  mapper->SetMinimumWidth(conditions.minimumWidth);
  mapper->SetVoxelResolution(conditions.resolution);
  mapper->SetVoxelMemoryLimit(conditions.memoryLimit);
  mapper->RemoveAllClippingPlanes();
  for (const Vec4& side : PlanesOf(source))
  {
    vtkNew<vtkPlane> plane;
    plane->SetNormal(side[0], 0, 0);
    plane->SetOrigin(-side[0] * side[3], 0, 0);
    mapper->AddClippingPlane(plane);
  }
  tubes.actor->SetVisibility(source.isVisible);
  tubes.actor->SetPosition(source.shift[0], source.shift[1], source.shift[2]);
  tubes.actor->SetOrientation(0, 0, source.angle);
  tubes.actor->GetProperty()->SetOpacity(source.opacity);
}

/// Each part of a line that a threshold keeps becomes a piece of the same cell's tube.
Reference::Set TubeOf(const SourceState& source, const Polyline& line, vtkIdType cell,
  const double* heights, const double* radii)
{
  vtkNew<vtkTransform> transform;
  transform->Translate(source.shift.data());
  transform->RotateZ(source.angle);
  const auto [low, high] = source.threshold.value_or(std::array<double, 2>{ -1e300, 1e300 });
  Reference::Set set{ nullptr, source.radius, source.opacity };
  std::vector<Polyline> pieces;
  for (std::size_t end = 1; end < line.size(); ++end)
  {
    const double from = heights[end - 1];
    const double rise = heights[end] == from ? 1e-300 : heights[end] - from;
    const double first = std::max(std::min((low - from) / rise, (high - from) / rise), 0.0);
    const double last = std::min(std::max((low - from) / rise, (high - from) / rise), 1.0);
    if (first <= last)
    {
      const auto addPoint = [&](double share)
      {
        const Vec3 point = line[end - 1] + share * (line[end] - line[end - 1]);
        pieces.back().push_back(ToVec3(transform->TransformDoublePoint(point.data())));
        set.radii.push_back(radii[end - 1] + share * (radii[end] - radii[end - 1]));
      };
      if (pieces.empty() || first > 0)
      {
        pieces.emplace_back();
        addPoint(first);
      }
      addPoint(last);
    }
  }
  const Vec3 color = (1.0 / 255) * ToVec3(source.data->GetCellData()->GetScalars()->GetTuple(cell));
  set.data = MakeLines(pieces, VTK_DOUBLE);
  set.paint = [color](vtkIdType, vtkIdType, vtkIdType, double) { return ToVec4(color, 1); };
  set.planes = PlanesOf(source);
  set.isJoined = true;
  set.hasFlatEnds = source.hasFlatEnds;
  set.halo = source.halo;
  return set;
}

std::vector<double> RadiiOf(const SourceState& source)
{
  vtkDataArray* shares = source.data->GetPointData()->GetArray("Share");
  const double largest = shares->GetRange()[1];
  std::vector<double> radii(source.data->GetNumberOfPoints(), source.radius);
  for (vtkIdType point = 0; source.hasRadiusArray && point < shares->GetNumberOfTuples(); ++point)
  {
    radii[point] *= shares->GetTuple1(point) / largest;
  }
  return radii;
}

}

EditedScene::EditedScene(Shape shown, Conditions fixed, unsigned int seed)
  : conditions(std::move(fixed))
  , shape(std::move(shown))
  , dice(seed)
  , size(0.2 * Length(shape.eye - shape.target))
{
  sources.push_back({ SomeLines(0.1 * size), shape.radius });
  large = &sources.emplace_back(
    SourceState{ WithArrays(shape.lines, conditions, seed), shape.radius, conditions.opacity });
  sources.push_back({ SomeLines(0.1 * size), 2 * shape.radius, conditions.opacity });
  // From the start, so that fewer forms of the shaders are compiled.
  sources.front().threshold = { shape.target[2] - size, shape.target[2] + size };
  sources.front().slab = { shape.target[0] - size, shape.target[0] + size };
}

Data EditedScene::SomeLines(double reach)
{
  std::vector<Polyline> lines(1 + dice.Below(1 + static_cast<int>(shape.lines.size()) / 25));
  for (Polyline& line : lines)
  {
    line = shape.lines[dice.Below(static_cast<int>(shape.lines.size()))];
    line = Placed({ line }, dice.InCube(reach)).front();
  }
  return WithArrays(lines, conditions, dice.Below(1000));
}

SourceState& EditedScene::AnySmall()
{
  for (;;)
  {
    SourceState& source = *std::next(sources.begin(), dice.Below(static_cast<int>(sources.size())));
    if (&source != large)
    {
      return source;
    }
  }
}

void EditedScene::Restyle(SourceState& source)
{
  switch (dice.Below(conditions.takesEveryStyle ? 8 : 3))
  {
    case 0:
      source.radius = shape.radius * std::exp2(dice.Below(3) - 1);
      break;
    case 1:
      source.opacity = conditions.opacity < 1 ? dice.Real(0.2, 1.3) : 1;
      source.opacity = std::min(source.opacity, 1.0);
      break;
    case 2:
      ColorCells(source.data, dice.Below(1000));
      break;
    case 3:
      source.hasRadiusArray = !source.hasRadiusArray;
      break;
    case 4:
      source.hasOpacityArray = conditions.opacity < 1 && !source.hasOpacityArray;
      break;
    case 5:
      source.colorsByDirection = !source.colorsByDirection;
      break;
    case 6:
      source.hasFlatEnds = !source.hasFlatEnds;
      break;
    default:
      source.halo = 0.5 - source.halo;
  }
}

std::string EditedScene::Edit()
{
  SourceState& small = AnySmall();
  SourceState& any = dice.Below(2) == 0 ? *large : small;
  // Mostly a short way, as a slider goes, and now and then off.
  const auto drag = [&](std::optional<std::array<double, 2>>& range, double middle)
  {
    const bool goesOff = range && dice.Below(8) == 0;
    range = range.value_or(std::array<double, 2>{ middle - 0.6 * size, middle + 0.6 * size });
    (*range)[dice.Below(2)] += size * dice.Real(-0.08, 0.08);
    range = goesOff ? std::nullopt : range;
  };
  switch (dice.Below(13))
  {
    case 0:
    case 1:
      ShiftPoints(small.data, dice.InCube(0.05 * size));
      return "move";
    case 2:
      small.isVisible = !small.isVisible;
      return small.isVisible ? "show" : "hide";
    case 3:
      small.data = SomeLines(0.1 * size);
      return "replace";
    case 4:
      if (sources.size() < MostSources && (sources.size() == 2 || dice.Below(3) > 0))
      {
        // With no shift its tubes are those of the large source, and the order decides.
        const bool coincides = conditions.takesEveryStyle && dice.Below(2) == 0;
        sources.push_back(
          { SomeLines(coincides ? 0 : 0.1 * size), shape.radius, conditions.opacity });
        return "add";
      }
      removed.splice(removed.end(), sources,
        std::find_if(sources.begin(), sources.end(),
          [&](const SourceState& source) { return &source == &small; }));
      return "remove";
    case 5:
    case 6:
      Restyle(dice.Below(4) == 0 ? *large : small);
      return "restyle";
    case 7:
    case 8:
      drag(any.threshold, shape.target[2]);
      return "threshold";
    case 9:
    case 10:
      drag(any.slab, shape.target[0]);
      return "slab";
    case 11:
      any.shift = dice.InCube(0.05 * size);
      any.angle = dice.Real(-3, 3);
      return "actor";
    default:
      shape.eye = shape.eye + dice.InCube(size);
      return "camera";
  }
}

void EditedScene::Show(TestView& view, std::map<const SourceState*, Tubes>& shown) const
{
  if (shown.empty())
  {
    view.renderer->RemoveAllViewProps();
    view.renderer->RemoveAllLights();
    vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
  }
  for (const SourceState& source : removed)
  {
    if (const auto gone = shown.extract(&source))
    {
      view.renderer->RemoveActor(gone.mapped().actor);
    }
  }
  for (const SourceState& source : sources)
  {
    if (shown.count(&source) == 0)
    {
      const Tubes tubes = view.Add(source.data, source.radius);
      shown[&source] = conditions.isShaded ? tubes.Shade() : tubes;
    }
    Apply(source, conditions, shown[&source]);
    if (Mapper* mapper = shown[&source].mapper; conditions.clears)
    {
      mapper->SetClearing(1);
      mapper->SetImportance(&source == large ? 0 : 1);
      mapper->SetImportanceArray(OnPoints, source.hasRadiusArray ? "Share" : nullptr);
      mapper->SetPattern(source.colorsByDirection ? Mapper::NO_PATTERN : Mapper::STRIPES);
    }
    std::array<double, 6> owned{};
    conditions.ownedBox.GetBounds(owned.data());
    shown[&source].mapper->Distribute(
      view.renderer, conditions.controller, conditions.ownedBox.IsValid() ? owned.data() : nullptr);
  }
  shape.Aim(view);
}

Reference EditedScene::BruteForce(const TestView& view) const
{
  Reference reference(view);
  for (const SourceState& source : sources)
  {
    const auto* heights =
      static_cast<double*>(source.data->GetPointData()->GetArray("Height")->GetVoidPointer(0));
    const std::vector<double> radii = RadiiOf(source);
    vtkIdType cell = 0;
    std::size_t first = 0;
    for (const Polyline& line : source.isVisible ? LinesOf(source.data) : std::vector<Polyline>())
    {
      Reference::Set tube = TubeOf(source, line, cell++, heights + first, &radii[first]);
      const std::vector<double> least = WidenedRadii(view, tube.data, 0, conditions.minimumWidth);
      std::transform(least.begin(), least.end(), tube.radii.begin(), tube.radii.begin(),
        [](double a, double b) { return std::max(a, b); });
      reference.Add(tube);
      first += line.size();
    }
  }
  return reference;
}

}
