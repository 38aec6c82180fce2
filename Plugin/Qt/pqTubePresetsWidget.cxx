#include "pqTubePresetsWidget.h"

#include "AfterEachFrame.h"
#include "TubeProxies.h"
#include "vtkVoxelRayTracedLinesMapper.h"
#include "vtkVoxelRayTracedLinesRepresentation.h"

#include <pqUndoStack.h>
#include <pqView.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMTrace.h>

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include <array>

namespace
{

using Mapper = vtkVoxelRayTracedLinesMapper;

struct Preset
{
  const char* name;
  /// The longest side of the data, in radii.
  double thinness;
  int colorMode;
  double occlusion;
  double shadows;
  double opacity;
  double specular;
  double specularPower;
};

constexpr std::array<Preset, 4> Presets = { {
  { "Tractography", 640, Mapper::COLOR_BY_DIRECTION, 0.85, 0.7, 1, 0, 100 },
  { "Flow", 300, Mapper::COLOR_BY_SOLID, 0.7, 0.6, 1, 0.4, 40 },
  { "Hair", 1600, Mapper::COLOR_BY_SOLID, 0.9, 0.9, 1, 0.5, 20 },
  { "Glass", 500, Mapper::COLOR_AUTOMATIC, 0.5, 0.4, 0.15, 0.9, 60 },
} };

}

pqTubePresetsWidget::pqTubePresetsWidget(vtkSMProxy* proxy, vtkSMPropertyGroup*, QWidget* parent)
  : pqPropertyWidget(proxy, parent)
  , LastFrame(new QLabel(this))
{
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  for (std::size_t index = 0; index < Presets.size(); ++index)
  {
    auto* button = new QPushButton(Presets[index].name, this);
    button->setObjectName(Presets[index].name);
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
  const Preset& preset = Presets[index];
  vtkSMProxy* display = this->proxy();
  const vtkBoundingBox bounds = vrtl::InputBounds(display);
  BEGIN_UNDO_SET(QString("Preset %1").arg(preset.name));
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", display);
    vtkSMPropertyHelper(display, "TubeRadius")
      .Set(bounds.IsValid() ? bounds.GetMaxLength() / preset.thinness : 0);
    vtkSMPropertyHelper(display, "TubeColorMode").Set(preset.colorMode);
    vtkSMPropertyHelper(display, "TubeAmbientOcclusion").Set(preset.occlusion);
    vtkSMPropertyHelper(display, "TubeShadows").Set(preset.shadows);
    vtkSMPropertyHelper(display, "Opacity").Set(preset.opacity);
    vtkSMPropertyHelper(display, "Specular").Set(preset.specular);
    vtkSMPropertyHelper(display, "SpecularPower").Set(preset.specularPower);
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
