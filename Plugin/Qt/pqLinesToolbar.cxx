#include "pqLinesToolbar.h"

#include "Chains.h"
#include "Floor.h"
#include "ViewCursor.h"
#include "pqRegionWidgets.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqFiltersMenuReaction.h>
#include <pqRenderView.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkDataSetAttributes.h>
#include <vtkPVDataInformation.h>
#include <vtkPVDataSetAttributesInformation.h>

#include <QMainWindow>
#include <QMenu>
#include <QTimer>

namespace
{

bool IsOpenImage(pqPipelineSource* source)
{
  return source->modifiedState() != pqProxy::UNINITIALIZED &&
    source->getNumberOfOutputPorts() > 0 &&
    source->getOutputPort(0)->getDataInformation()->DataSetTypeIsA("vtkImageData");
}

void AddProfile(pqPipelineSource* lines)
{
  if (lines->getOutputPort(0)
        ->getDataInformation()
        ->GetPointDataInformation()
        ->GetAttributeInformation(vtkDataSetAttributes::SCALARS))
  {
    vrtl::AddFilter("LineProfile", lines);
    return;
  }
  // The user is to choose the array.
  pqActiveObjects::instance().setActiveSource(lines);
  pqFiltersMenuReaction::createFilter("filters", "LineProfile");
}

}

pqLinesToolbar::pqLinesToolbar(QWidget* parent)
  : QToolBar("Lines", parent)
{
  this->setObjectName("LinesToolbar");
  const auto* cursor = new vrtl::ViewCursor(this);
  for (const char* shape : { "Sphere", "Box" })
  {
    for (const bool excludes : { false, true })
    {
      const QString role = excludes ? "Exclude" : "Include";
      const QKeySequence keys(
        QString("Ctrl+%1%2").arg(*shape == 'B' ? "Shift+" : "", excludes ? "E" : "I"));
      QAction* action = this->addStep(role + shape, role + " " + shape,
        [=](pqPipelineSource* lines) { vrtl::AddRegion(lines, shape, excludes, *cursor); });
      action->setShortcut(keys);
      action->setToolTip(QString("%1 in the middle of the view, or under the cursor with %2")
                           .arg(action->text(), keys.toString(QKeySequence::NativeText)));
    }
  }
  this->addImageMenu("SelectLinesByLabel", "Select Lines By Label");
  this->addContext("ShowLeftOut", "Show What Is Left Out", vrtl::Context::Faint);
  this->addContext("LookInside", "Look Inside What Is Left Out", vrtl::Context::Cleared);
  QAction* regions = this->addButton("ShowRegions", "Show Regions");
  regions->setCheckable(true);
  regions->setChecked(true);
  connect(regions, &QAction::toggled, this, pqRegionWidgets::setShown);
  this->addSeparator();
  this->addStep("MeasureLines", "Measure Lines",
    [](pqPipelineSource* lines) { vrtl::AddFilter("MeasureLines", lines); });
  this->addImageMenu("SampleImageAlongLines", "Sample Image Along Lines");
  this->addStep("LineProfile", "Line Profile", AddProfile);
  this->addSeparator();
  this->addStep("AddFloor", "Add Floor",
    [](pqPipelineSource*)
    {
      if (pqRenderView* view = vrtl::ViewOfLines())
      {
        vrtl::AddFloor(view);
      }
    });

  // Once the pipeline has settled, and once for many signals.
  auto* timer = new QTimer(this);
  timer->setSingleShot(true);
  connect(timer, &QTimer::timeout, this, &pqLinesToolbar::followPipeline);
  const auto soon = [timer] { timer->start(0); };
  pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  connect(&pqActiveObjects::instance(), &pqActiveObjects::sourceChanged, this, soon);
  connect(&pqActiveObjects::instance(), &pqActiveObjects::viewChanged, this, soon);
  if (pqUndoStack* stack = pqApplicationCore::instance()->getUndoStack())
  {
    connect(stack, &pqUndoStack::undone, this, soon);
    connect(stack, &pqUndoStack::redone, this, soon);
  }
  connect(model, &pqServerManagerModel::modifiedStateChanged, this, soon);
  connect(model, &pqServerManagerModel::representationRemoved, this, soon);
  connect(model, &pqServerManagerModel::representationAdded, this,
    [this, soon](pqRepresentation* display)
    {
      connect(display, &pqRepresentation::visibilityChanged, this, soon);
      soon();
    });
  soon();
}

void pqLinesToolbar::showEvent(QShowEvent* event)
{
  QToolBar::showEvent(event);
  QTimer::singleShot(0, this, &pqLinesToolbar::findRoom);
}

/// ParaView puts a plugin's toolbar at the end of a row that is already full.
void pqLinesToolbar::findRoom()
{
  auto* window = qobject_cast<QMainWindow*>(this->parentWidget());
  if (window && window->toolBarArea(this) == Qt::TopToolBarArea && !this->isFloating() &&
    this->width() < this->sizeHint().width())
  {
    window->addToolBar(this);
  }
}

QAction* pqLinesToolbar::addButton(const QString& name, const QString& text)
{
  QAction* action = this->addAction(QIcon(":/VoxelRayTracedLines/" + name + ".svg"), text);
  action->setObjectName("action" + name);
  return action;
}

QAction* pqLinesToolbar::addStep(
  const QString& name, const QString& text, const std::function<void(pqPipelineSource*)>& step)
{
  QAction* action = this->addButton(name, text);
  this->Steps.push_back(action);
  connect(action, &QAction::triggered, this,
    [step]
    {
      if (pqPipelineSource* lines = vrtl::ActiveLines())
      {
        // Apply shows a new filter in the active view.
        pqActiveObjects::instance().setActiveView(vrtl::ViewOfLines());
        step(lines);
      }
    });
  return action;
}

void pqLinesToolbar::addContext(const QString& name, const QString& text, vrtl::Context kind)
{
  this->Contexts[kind] = this->addStep(name, text,
    [this, kind](pqPipelineSource* lines)
    {
      vrtl::ShowContext(lines, this->Contexts[kind]->isChecked() ? kind : vrtl::Context::Hidden);
      this->followPipeline();
    });
  this->Contexts[kind]->setCheckable(true);
}

void pqLinesToolbar::addImageMenu(const char* filter, const QString& text)
{
  auto* menu = new QMenu(this);
  menu->setObjectName(QString("menu") + filter);
  this->addStep(filter, text,
    [=](pqPipelineSource* lines)
    {
      menu->clear();
      for (auto* image :
        pqApplicationCore::instance()->getServerManagerModel()->findItems<pqPipelineSource*>(
          lines->getServer()))
      {
        if (IsOpenImage(image))
        {
          connect(menu->addAction(image->getSMName()), &QAction::triggered, image,
            [=] { vrtl::AddFilter(filter, lines, {}, image); });
        }
      }
      if (menu->isEmpty())
      {
        menu->addAction("Open an image first")->setEnabled(false);
      }
      const QWidget* button =
        this->widgetForAction(this->findChild<QAction*>(QString("action") + filter));
      menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
}

void pqLinesToolbar::followPipeline()
{
  pqServer* server = pqActiveObjects::instance().activeServer();
  // The server cannot be asked while it works.
  if (server && server->isProgressPending())
  {
    QTimer::singleShot(100, this, &pqLinesToolbar::followPipeline);
    return;
  }
  pqPipelineSource* lines = vrtl::ActiveLines();
  for (QAction* step : this->Steps)
  {
    step->setEnabled(lines != nullptr);
  }
  for (const auto& [kind, button] : this->Contexts)
  {
    button->setChecked(lines && vrtl::ShownContext(lines) == kind);
  }
}
