#include "pqRegionWidgets.h"

#include "BoxMiddle.h"
#include "Chains.h"
#include "RegionHandle.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqInteractivePropertyWidget.h>
#include <pqPropertiesPanel.h>
#include <pqRenderView.h>
#include <pqServerManagerModel.h>
#include <vtkSMPropertyHelper.h>

#include <map>
#include <memory>
#include <set>

namespace
{

bool regionsAreShown = true;

/// The part of the Properties panel that is about the active filter's region, if it is to be seen.
pqInteractivePropertyWidget* PanelOfActiveRegion()
{
  pqPipelineSource* active = pqActiveObjects::instance().activeSource();
  pqPropertiesPanel* panel = vrtl::IsA(active, "SelectLines") ? vrtl::PanelOfSources() : nullptr;
  if (!panel)
  {
    return nullptr;
  }
  for (auto* part : panel->findChildren<pqInteractivePropertyWidget*>())
  {
    if (part->isVisible() && QString(part->proxy()->GetXMLGroup()) == "implicit_functions")
    {
      return part;
    }
  }
  return nullptr;
}

/// Lives as long as its view.
class RegionsOfView : public QObject
{
public:
  explicit RegionsOfView(pqRenderView* shownIn)
    : QObject(shownIn)
    , view(shownIn)
  {
    pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
    // Whatever changes a chain or its visibility brings a frame.
    connect(view, &pqView::beginRender, this, &RegionsOfView::update);
    connect(model, &pqServerManagerModel::preSourceRemoved, this,
      [this](pqPipelineSource* source) { handles.erase(source); });
    connect(model, &pqServerManagerModel::preViewRemoved, this,
      [this](pqView* removed)
      {
        if (removed == view)
        {
          handles.clear();
        }
      });
  }

private:
  std::set<pqPipelineSource*> filtersOfShownChains() const
  {
    std::set<pqPipelineSource*> filters;
    for (pqRepresentation* shown : view->getRepresentations())
    {
      auto* display = qobject_cast<pqDataRepresentation*>(shown);
      if (!display || !display->isVisible() || !display->getInput())
      {
        continue;
      }
      for (pqPipelineSource* link : vrtl::ChainUpTo(display->getInput()))
      {
        if (vrtl::IsA(link, "SelectLines") &&
          vtkSMPropertyHelper(link->getProxy(), "Region").GetAsProxy() &&
          QString(vtkSMPropertyHelper(link->getProxy(), "Test").GetAsString()) != "Anywhere")
        {
          filters.insert(link);
        }
      }
    }
    return filters;
  }

  void update()
  {
    auto filters = regionsAreShown ? filtersOfShownChains() : std::set<pqPipelineSource*>();
    if (pqInteractivePropertyWidget* panel = PanelOfActiveRegion(); panel && panel->view() == view)
    {
      filters.erase(pqActiveObjects::instance().activeSource());
      vrtl::ColorByRole(panel->widgetProxy(), pqActiveObjects::instance().activeSource());
      vrtl::PreferMiddleOfBox(panel->widgetProxy());
    }
    for (auto entry = handles.begin(); entry != handles.end();)
    {
      const bool stays = filters.count(entry->first) > 0 && entry->second->IsOf(entry->first);
      entry = stays ? std::next(entry) : handles.erase(entry);
    }
    for (pqPipelineSource* filter : filters)
    {
      auto& handle = handles[filter];
      handle = handle ? std::move(handle) : std::make_unique<vrtl::RegionHandle>(filter, view);
      vrtl::ColorByRole(handle->Widget(), filter);
      vrtl::PreferMiddleOfBox(handle->Widget());
    }
  }

  pqRenderView* view;
  std::map<pqPipelineSource*, std::unique_ptr<vrtl::RegionHandle>> handles;
};

void WatchRegions(pqView* view)
{
  if (auto* renderView = qobject_cast<pqRenderView*>(view))
  {
    new RegionsOfView(renderView);
  }
}

}

pqRegionWidgets::pqRegionWidgets(QObject* parent)
  : QObject(parent)
{
}

void pqRegionWidgets::start()
{
  pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  connect(model, &pqServerManagerModel::viewAdded, this, WatchRegions);
  for (pqView* view : model->findItems<pqView*>())
  {
    WatchRegions(view);
  }
}

void pqRegionWidgets::setShown(bool shown)
{
  regionsAreShown = shown;
  if (pqInteractivePropertyWidget* panel = PanelOfActiveRegion())
  {
    panel->setWidgetVisible(shown);
  }
  pqApplicationCore::instance()->render();
}
