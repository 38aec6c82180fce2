#include "pqTubePresetsWidget.h"

#include "AfterEachFrame.h"
#include "Coloring.h"
#include "Presets.h"
#include "TubeProxies.h"
#include "vtkVoxelRayTracedLinesRepresentation.h"

#include <pqDataRepresentation.h>
#include <pqUndoStack.h>
#include <pqView.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMTrace.h>

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include <vector>

namespace
{

namespace presets = vrtl::presets;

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
  for (std::size_t index = 0; index < presets::Names.size(); ++index)
  {
    auto* button = new QPushButton(presets::Names[index], this);
    button->setObjectName(presets::Names[index]);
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
  const double radius = presets::Thinness[index] > 0 && bounds.IsValid()
    ? bounds.GetMaxLength() / presets::Thinness[index]
    : vrtl::SuggestedRadius(all);
  BEGIN_UNDO_SET(QString("Preset %1").arg(presets::Names[index]));
  for (pqDataRepresentation* shown : all)
  {
    vtkSMProxy* tubes = shown->getProxy();
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", tubes);
    vtkSMPropertyHelper(tubes, "TubeRadius").Set(radius);
    tubes->UpdateVTKObjects();
  }
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", display);
    for (const presets::Setting& setting : presets::Settings)
    {
      vtkSMPropertyHelper(display, setting.name).Set(setting.values[index]);
    }
    if (vtkSMPropertyHelper(display, "TubeDirectionKey").GetAsInt() != 0)
    {
      vtkSMPropertyHelper(display, "TubeDirectionKeyLabels").Set("Anatomical");
      vrtl::SuitKeyToColors(display);
    }
    vrtl::SuitGlossToColors(display);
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
