#include "Chains.h"

#include "TubeProxies.h"
#include "vtkPVLinesInformation.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqObjectBuilder.h>
#include <pqPipelineFilter.h>
#include <pqPropertiesPanel.h>
#include <pqRenderView.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMTrace.h>

namespace vrtl
{
namespace
{

bool IsLink(pqPipelineSource* source)
{
  return IsA(source, "SelectLines") || IsA(source, "SelectLinesByLabel") ||
    IsA(source, "MeasureLines") || IsA(source, "SampleImageAlongLines");
}

bool IsShown(pqPipelineSource* source, pqView* view)
{
  pqDataRepresentation* display = view ? source->getRepresentation(0, view) : nullptr;
  return display && display->isVisible();
}

/// The newest, if there are several; null if none is shown.
pqPipelineSource* ShownEndFrom(pqPipelineSource* source, pqView* view)
{
  pqPipelineSource* end = nullptr;
  for (pqPipelineSource* next : source->getAllConsumers())
  {
    pqPipelineSource* found =
      IsLink(next) && InputOf(next) == source ? ShownEndFrom(next, view) : nullptr;
    end = found ? found : end;
  }
  return IsShown(source, view) ? source : end;
}

bool HasLines(pqPipelineSource* source)
{
  if (source->modifiedState() == pqProxy::UNINITIALIZED || source->getNumberOfOutputPorts() == 0)
  {
    return false;
  }
  vtkNew<vtkPVLinesInformation> information;
  source->getProxy()->GatherInformation(information);
  // A selection may be empty for now.
  return information->GetHasLines() || IsLink(source);
}

}

bool IsA(pqPipelineSource* source, const char* name)
{
  return source && QString(source->getProxy()->GetXMLName()) == name;
}

pqPipelineSource* InputOf(pqPipelineSource* source)
{
  auto* filter = qobject_cast<pqPipelineFilter*>(source);
  const QList<pqOutputPort*> inputs = filter && filter->getProxy()->GetProperty("Input")
    ? filter->getInputs("Input")
    : QList<pqOutputPort*>();
  return inputs.empty() ? nullptr : inputs.front()->getSource();
}

QList<pqPipelineSource*> ChainUpTo(pqPipelineSource* last)
{
  QList<pqPipelineSource*> chain = { last };
  while (IsLink(chain.front()) && InputOf(chain.front()))
  {
    chain.push_front(InputOf(chain.front()));
  }
  return chain;
}

pqRenderView* ViewOfLines()
{
  const pqActiveObjects& active = pqActiveObjects::instance();
  auto* view = qobject_cast<pqRenderView*>(active.activeView());
  return view || !active.activeServer() ? view
                                        : pqApplicationCore::instance()
                                            ->getServerManagerModel()
                                            ->findItems<pqRenderView*>(active.activeServer())
                                            .value(0);
}

pqDataRepresentation* DisplayOfChain(pqPipelineSource* first)
{
  pqView* view = ViewOfLines();
  pqPipelineSource* end = ShownEndFrom(first, view);
  return end ? end->getRepresentation(0, view) : nullptr;
}

pqPipelineSource* ActiveLines()
{
  pqPipelineSource* active = pqActiveObjects::instance().activeSource();
  pqView* view = ViewOfLines();
  active =
    IsA(active, "DissectionContext") || IsA(active, "LineProfile") ? InputOf(active) : active;
  if (active && HasLines(active))
  {
    pqPipelineSource* end = ShownEndFrom(active, view);
    return end ? end : active;
  }
  pqPipelineSource* newest = nullptr;
  for (pqRepresentation* shown : view ? view->getRepresentations() : QList<pqRepresentation*>())
  {
    auto* display = qobject_cast<pqDataRepresentation*>(shown);
    if (display && ShownTubesOf(display->getProxy()) &&
      !IsA(display->getInput(), "DissectionContext"))
    {
      newest = display->getInput();
    }
  }
  return newest;
}

pqPipelineSource* AddFilter(const char* name, pqPipelineSource* lines,
  const std::function<void(pqPipelineSource*)>& prepare, pqPipelineSource* image)
{
  vtkSMProxy* prototype = lines->getServer()->proxyManager()->GetPrototypeProxy("filters", name);
  const QList<const char*> ports = pqPipelineFilter::getInputPorts(prototype);
  QMap<QString, QList<pqOutputPort*>> inputs = { { ports.front(), { lines->getOutputPort(0) } } };
  if (image)
  {
    inputs[ports.back()] = { image->getOutputPort(0) };
  }
  BEGIN_UNDO_SET(QString("Add %1").arg(prototype->GetXMLLabel()));
  pqPipelineSource* filter = pqApplicationCore::instance()->getObjectBuilder()->createFilter(
    "filters", name, inputs, lines->getServer());
  if (prepare)
  {
    SM_SCOPED_TRACE(PropertiesModified).arg("proxy", filter->getProxy());
    prepare(filter);
    filter->getProxy()->UpdateVTKObjects();
  }
  ApplyNow();
  END_UNDO_SET();
  return filter;
}

pqPropertiesPanel* PanelOfSources()
{
  for (auto* panel : pqCoreUtilities::mainWidget()->findChildren<pqPropertiesPanel*>())
  {
    if ((panel->panelMode() & pqPropertiesPanel::SOURCE_PROPERTIES) != 0)
    {
      return panel;
    }
  }
  return nullptr;
}

void ApplyNow()
{
  if (pqPropertiesPanel* panel = PanelOfSources())
  {
    panel->apply();
  }
}

void RenameActive(pqPipelineSource* source, const QString& name)
{
  source->rename(name);
  // The panel's title does not follow by itself.
  if (pqPropertiesPanel* panel = PanelOfSources())
  {
    panel->setPipelineProxy(source);
  }
}

}
