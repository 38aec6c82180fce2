#include "pqFirstLook.h"

#include "Chains.h"
#include "Common/Math.h"
#include "Common/Ranges.h"
#include "FirstLook.h"
#include "Images.h"
#include "InheritedLook.h"
#include "RegionPlacing.h"
#include "TubeProxies.h"
#include "UserChanges.h"

#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqObjectBuilder.h>
#include <pqPipelineSource.h>
#include <pqServerManagerModel.h>
#include <pqView.h>
#include <vtkAlgorithm.h>
#include <vtkCallbackCommand.h>
#include <vtkPolyData.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMTrace.h>

#include <QPointer>
#include <QTimer>

#include <functional>
#include <memory>

namespace
{

using Displays = QList<QPointer<pqDataRepresentation>>;

/// Calls `use` with the display that the source's first Apply makes, if any.
void OnFirstApply(pqPipelineSource* source, const std::function<void(pqDataRepresentation*)>& use)
{
  const auto connection = std::make_shared<QMetaObject::Connection>();
  *connection = QObject::connect(source, &pqProxy::modifiedStateChanged,
    [=]
    {
      if (source->modifiedState() != pqProxy::UNMODIFIED)
      {
        return;
      }
      QObject::disconnect(*connection);
      for (pqDataRepresentation* display : source->getNumberOfOutputPorts() > 0
          ? source->getRepresentations(0, nullptr)
          : QList<pqDataRepresentation*>())
      {
        use(display);
      }
    });
}

void SetRadius(pqDataRepresentation* display, double radius)
{
  vtkSMPropertyHelper(display->getProxy(), "TubeRadius").Set(radius);
  display->getProxy()->UpdateVTKObjects();
}

bool HasOwnRadius(pqDataRepresentation* display)
{
  return vtkSMPropertyHelper(display->getProxy(), "TubeRadius").GetAsDouble() > 0;
}

/// That of tubes which the view already shows in the same place, or else one that suits them all.
void ShareRadius(const Displays& displays)
{
  vtkBoundingBox bounds;
  for (pqDataRepresentation* display : displays)
  {
    bounds.AddBox(vrtl::InputBounds(display->getProxy()));
  }
  double radius = 0;
  // The bundles of two hemispheres are near each other, but do not overlap.
  const vtkBoundingBox nearby = vrtl::Padded(bounds, bounds.IsValid() ? bounds.GetMaxLength() : 0);
  for (pqRepresentation* other : displays.front()->getView()->getRepresentations())
  {
    if (!displays.contains(qobject_cast<pqDataRepresentation*>(other)) &&
      vrtl::ShownTubesOf(other->getProxy()) &&
      nearby.Intersects(vrtl::InputBounds(other->getProxy())))
    {
      radius = vrtl::RadiusInUse(other->getProxy());
      break;
    }
  }
  radius = radius > 0 ? radius : vrtl::SuggestedRadius({ displays.begin(), displays.end() });
  for (pqDataRepresentation* display : displays)
  {
    SetRadius(display, radius);
  }
}

/// The files and sources that one Apply shows.
class OpenedTogether
{
public:
  void Add(pqDataRepresentation* display)
  {
    if (!vrtl::ShownTubesOf(display->getProxy()))
    {
      return;
    }
    if (displays.empty())
    {
      QTimer::singleShot(0, [this] { displays.clear(); });
      // The user may have saved one as the default.
      keepsRadius = HasOwnRadius(display);
    }
    displays.push_back(display);
    vrtl::LightNewTubes(display);
    if (!keepsRadius && displays.size() == 1)
    {
      ShareRadius(displays);
    }
    else if (!keepsRadius)
    {
      SetRadius(display, vrtl::RadiusInUse(displays.front()->getProxy()));
      // To measure all files again for each would take long where they are many.
      vrtl::AfterThisChange(display,
        [all = displays, number = ++added, this](pqDataRepresentation* last)
        {
          if (number == added && !all.contains(nullptr))
          {
            ShareRadius(all);
            last->renderViewEventually();
          }
        });
    }
    pqView* view = display->getView();
    if (displays.size() > 1 && view->getNumberOfVisibleDataRepresentations() == displays.size())
    {
      view->resetDisplay();
    }
  }

private:
  Displays displays;
  std::size_t added = 0;
  bool keepsRadius = false;
};

/// ParaView measures what a reader gives before anything is shown, slowly and with no progress bar.
void MeasureLinesQuickly(pqPipelineSource* reader)
{
  auto* algorithm = vtkAlgorithm::SafeDownCast(reader->getProxy()->GetClientSideObject());
  if (!algorithm || algorithm->GetNumberOfOutputPorts() == 0)
  {
    return;
  }
  vtkNew<vtkCallbackCommand> measure;
  measure->SetCallback(
    [](vtkObject* caller, unsigned long, void*, void*)
    {
      vtkPolyData* output =
        vtkPolyData::GetData(vtkAlgorithm::SafeDownCast(caller)->GetOutputInformation(0));
      if (output && output->GetNumberOfLines() > 0)
      {
        vrtl::CacheRanges(output);
      }
    });
  algorithm->AddObserver(vtkCommand::EndEvent, measure);
}

/// ParaView would draw the nodes and their counts too, which dwarf the values.
void ChartIfProfile(pqDataRepresentation* display)
{
  vtkSMProxy* series = display->getProxy();
  if (!vrtl::IsA(display->getInput(), "LineProfile") || !series->GetProperty("SeriesVisibility"))
  {
    return;
  }
  // The chart's panel is yet to be made, and writes back what it is shown.
  vrtl::AfterThisChange(display, [](pqDataRepresentation*) {});
  // Each property lists every series, by its name and then its values.
  const auto set = [series](const char* name, const QString& column, const QStringList& values)
  {
    vtkSMPropertyHelper list(series, name);
    for (unsigned int first = 0; first + values.size() < list.GetNumberOfElements();
         first += values.size() + 1)
    {
      for (int index = 0; column == list.GetAsString(first) && index < values.size(); ++index)
      {
        list.Set(first + 1 + index, values[index].toUtf8().constData());
      }
    }
  };
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", series);
  vtkSMPropertyHelper(series, "UseIndexForXAxis").Set(0);
  vtkSMPropertyHelper(series, "XArrayName").Set("Node");
  set("SeriesVisibility", "Node", { "0" });
  set("SeriesVisibility", "Count", { "0" });
  set("SeriesColor", "Mean", { "0.1", "0.35", "0.75" });
  set("SeriesColor", "StandardDeviation", { "0.6", "0.6", "0.6" });
  series->UpdateVTKObjects();

  vtkSMProxy* chart = display->getView()->getProxy();
  if (QString(vtkSMPropertyHelper(chart, "LeftAxisTitle").GetAsString()).isEmpty())
  {
    vtkSMPropertyHelper(chart, "BottomAxisTitle").Set("Node");
    vtkSMPropertyHelper(chart, "LeftAxisTitle")
      .Set(
        vtkSMPropertyHelper(display->getInput()->getProxy(), "Array").GetInputArrayNameToProcess());
    chart->UpdateVTKObjects();
  }
}

}

pqFirstLook::pqFirstLook(QObject* parent)
  : QObject(parent)
{
}

void pqFirstLook::start()
{
  pqApplicationCore* core = pqApplicationCore::instance();
  connect(
    core->getServerManagerModel(), &pqServerManagerModel::preSourceAdded, this, vrtl::NameSphere);
  connect(core->getServerManagerModel(), &pqServerManagerModel::sourceAdded, this,
    vrtl::FollowDisplayWhenMoved);
  connect(core->getObjectBuilder(), &pqObjectBuilder::filterCreated, this,
    [](pqPipelineSource* filter)
    {
      vrtl::PlaceRegionsAmid(filter);
      vrtl::FaceCamera(filter);
      OnFirstApply(filter,
        [](pqDataRepresentation* display)
        {
          vrtl::InheritLook(display);
          vrtl::GreyIfSlice(display);
          ChartIfProfile(display);
        });
    });
  connect(core->getObjectBuilder(),
    qOverload<pqPipelineSource*, const QStringList&>(&pqObjectBuilder::readerCreated), this,
    [](pqPipelineSource* reader)
    {
      MeasureLinesQuickly(reader);
      vrtl::NameImageArray(reader);
    });
  // A reader is a source too.
  connect(core->getObjectBuilder(), &pqObjectBuilder::sourceCreated, this,
    [opened = std::make_shared<OpenedTogether>()](pqPipelineSource* source)
    { OnFirstApply(source, [opened](pqDataRepresentation* display) { opened->Add(display); }); });
}
