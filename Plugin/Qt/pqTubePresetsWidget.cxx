#include "pqTubePresetsWidget.h"

#include "AfterEachFrame.h"
#include "Coloring.h"
#include "TubeProxies.h"
#include "vtkVoxelRayTracedLinesMapper.h"
#include "vtkVoxelRayTracedLinesRepresentation.h"

#include <pqDataRepresentation.h>
#include <pqUndoStack.h>
#include <pqView.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMTrace.h>

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include <array>
#include <vector>

namespace
{

using Mapper = vtkVoxelRayTracedLinesMapper;

constexpr std::array<const char*, 4> PresetNames = { "Tractography", "Flow", "Hair", "Glass" };
/// The longest side of the data, in radii; or 0 to go by how closely the lines lie.
constexpr std::array<double, 4> Thinness = { 0, 0, 1600, 500 };

/// A property, and its value in each preset.
struct Setting
{
  const char* name;
  std::array<double, 4> values;
};

constexpr double Voxels = Mapper::VOXEL_LIGHTING;
constexpr double Rays = Mapper::RAY_TRACED_LIGHTING;

constexpr std::array<Setting, 13> Settings = { {
  { "TubeColorMode",
    { Mapper::COLOR_BY_DIRECTION, Mapper::COLOR_BY_SOLID, Mapper::COLOR_BY_SOLID,
      Mapper::COLOR_AUTOMATIC } },
  { "TubeDirectionKey", { 1, 0, 0, 0 } },
  { "TubeMinimumWidth", { 0, 0, 0, 0 } },
  { "TubeHalo", { 0, 0, 0, 0 } },
  { "TubeLighting", { Rays, Rays, Rays, Voxels } },
  { "TubeAmbientOcclusion", { 0.8, 0.7, 0.8, 0.5 } },
  { "TubeShadows", { 0.5, 0.5, 0.75, 0.4 } },
  { "TubeShadowsOnSurfaces", { 1, 1, 1, 0 } },
  { "TubeFillLight", { 0.55, 0.4, 0.2, 0.9 } },
  { "TubeBrightness", { 1, 0.5, 0.3, 0.5 } },
  { "Opacity", { 1, 1, 1, 0.15 } },
  { "Specular", { 0.2, 0.12, 0.5, 0.9 } },
  { "SpecularPower", { 40, 40, 20, 60 } },
} };

/// The display, and the other tubes of its view that have just its radius, as the bundles of one
/// brain and the steps of a dissection do.
std::vector<pqDataRepresentation*> WithSameRadius(vtkSMProxy* display, pqView* view)
{
  std::vector<pqDataRepresentation*> all;
  const double radius = vtkSMPropertyHelper(display, "TubeRadius").GetAsDouble();
  for (pqRepresentation* other : view ? view->getRepresentations() : QList<pqRepresentation*>())
  {
    vtkSMProxy* proxy = other->getProxy();
    if (proxy == display ||
      (radius > 0 && vrtl::TubesOf(proxy) &&
        vtkSMPropertyHelper(proxy, "TubeRadius").GetAsDouble() == radius))
    {
      all.push_back(qobject_cast<pqDataRepresentation*>(other));
    }
  }
  return all;
}

}

pqTubePresetsWidget::pqTubePresetsWidget(vtkSMProxy* proxy, vtkSMPropertyGroup*, QWidget* parent)
  : pqPropertyWidget(proxy, parent)
  , LastFrame(new QLabel(this))
{
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  for (std::size_t index = 0; index < PresetNames.size(); ++index)
  {
    auto* button = new QPushButton(PresetNames[index], this);
    button->setObjectName(PresetNames[index]);
    layout->addWidget(button, static_cast<int>(index / 2), static_cast<int>(index % 2));
    connect(button, &QPushButton::clicked, this, [this, index] { this->applyPreset(index); });
  }
  this->LastFrame->setObjectName("LastFrame");
  this->LastFrame->setWordWrap(true);
  layout->addWidget(this->LastFrame, 2, 0, 1, 2);

  vrtl::AfterEachFrame(this, &pqTubePresetsWidget::showLastFrame);
}

void pqTubePresetsWidget::showEvent(QShowEvent* event)
{
  pqPropertyWidget::showEvent(event);
  this->showLastFrame();
}

void pqTubePresetsWidget::applyPreset(std::size_t index)
{
  vtkSMProxy* display = this->proxy();
  const std::vector<pqDataRepresentation*> all = WithSameRadius(display, this->view());
  vtkBoundingBox bounds;
  for (pqDataRepresentation* shown : all)
  {
    bounds.AddBox(vrtl::InputBounds(shown->getProxy()));
  }
  const double radius = Thinness[index] > 0 && bounds.IsValid()
    ? bounds.GetMaxLength() / Thinness[index]
    : vrtl::SuggestedRadius(all);
  BEGIN_UNDO_SET(QString("Preset %1").arg(PresetNames[index]));
  for (pqDataRepresentation* shown : all)
  {
    vtkSMProxy* tubes = shown->getProxy();
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", tubes);
    vtkSMPropertyHelper(tubes, "TubeRadius").Set(radius);
    tubes->UpdateVTKObjects();
  }
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", display);
    for (const Setting& setting : Settings)
    {
      vtkSMPropertyHelper(display, setting.name).Set(setting.values[index]);
    }
    if (vtkSMPropertyHelper(display, "TubeDirectionKey").GetAsInt() != 0)
    {
      vtkSMPropertyHelper(display, "TubeDirectionKeyLabels").Set("Anatomical");
      vrtl::SuitKeyToColors(display);
    }
    display->UpdateVTKObjects();
  }
  END_UNDO_SET();
  if (this->view())
  {
    this->view()->render();
  }
}

void pqTubePresetsWidget::showLastFrame()
{
  vtkSMProxy* tubes = this->isVisible() ? vrtl::ShownTubesOf(this->proxy()) : nullptr;
  if (!tubes)
  {
    return;
  }
  // The frame was drawn either here or on the server.
  QString text = vrtl::OnClient(tubes)->GetFrameSummary();
  if (text.isEmpty())
  {
    const vtkClientServerStream reply =
      vrtl::Ask(tubes, vtkPVSession::RENDER_SERVER_ROOT, "GetFrameSummary");
    const char* summary = nullptr;
    reply.GetArgument(0, 0, &summary);
    text = summary;
  }
  this->LastFrame->setText(text.isEmpty() ? text : "Last frame: " + text);
}
