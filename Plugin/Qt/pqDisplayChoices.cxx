#include "pqDisplayChoices.h"

#include "Coloring.h"
#include "FirstLook.h"
#include "Images.h"
#include "TubeProxies.h"
#include "UserChanges.h"

#include <pqActiveObjects.h>
#include <pqCoreUtilities.h>
#include <pqServerManagerModel.h>
#include <vtkCommand.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMTrace.h>
#include <vtkWeakPointer.h>

#include <QChildEvent>
#include <QColorDialog>

#include <utility>

namespace
{

/// Lives as long as its display.
class ChoicesOfDisplay : public QObject
{
public:
  explicit ChoicesOfDisplay(pqDataRepresentation* watched)
    : QObject(watched)
    , display(watched)
    , proxy(watched->getProxy())
    , array(vrtl::ColorArrayOf(proxy))
    , observer(proxy->AddObserver(vtkCommand::PropertyModifiedEvent, this, &ChoicesOfDisplay::note))
  {
  }

  ~ChoicesOfDisplay() override
  {
    if (proxy)
    {
      proxy->RemoveObserver(observer);
    }
  }

  ChoicesOfDisplay(const ChoicesOfDisplay&) = delete;
  ChoicesOfDisplay& operator=(const ChoicesOfDisplay&) = delete;

private:
  void note(vtkObject*, unsigned long, void* changed)
  {
    const QString name = static_cast<const char*>(changed);
    if (name == "ColorArrayName")
    {
      const QString before = std::exchange(array, vrtl::ColorArrayOf(proxy));
      if (before != array && vrtl::IsUsersChange())
      {
        follow([before](auto* shown) { vrtl::SuitColorsToArray(shown, before); });
      }
    }
    else if (name == "Representation" && vrtl::IsUsersChange())
    {
      follow(
        [](auto* shown)
        {
          vrtl::GreyIfSlice(shown);
          if (vrtl::ChooseFirstRadius(shown))
          {
            vrtl::LightNewTubes(shown);
          }
        });
    }
  }

  template <typename Complete>
  void follow(const Complete& complete)
  {
    vrtl::AfterThisChange(display,
      [complete](pqDataRepresentation* shown)
      {
        if (shown->getView() && shown->getInput())
        {
          complete(shown);
          shown->renderViewEventually();
        }
      });
  }

  pqDataRepresentation* display;
  vtkWeakPointer<vtkSMProxy> proxy;
  QString array;
  unsigned long observer;
};

void WatchChoices(pqRepresentation* shown)
{
  auto* display = qobject_cast<pqDataRepresentation*>(shown);
  if (display && display->getProxy()->GetProperty("TubeRadius"))
  {
    new ChoicesOfDisplay(display);
  }
}

/// The colour may be the one that the display already has, so no property need change.
void ShowPickedColor(QColorDialog* dialog)
{
  pqDataRepresentation* display = pqActiveObjects::instance().activeRepresentation();
  if (!display || !vrtl::TubesOf(display->getProxy()) ||
    !vrtl::ColorArrayOf(display->getProxy()).isEmpty() || dialog->windowTitle().contains("Block"))
  {
    return;
  }
  // ParaView sets the colour once the dialog is gone.
  BEGIN_UNDO_SET("Change Solid Color");
  QObject::connect(dialog, &QObject::destroyed, vrtl::EndUndoSetAfterPanels);
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", display->getProxy());
  vtkSMPropertyHelper(display->getProxy(), "TubeColorMode").Set("Solid");
  vtkSMPropertyHelper(display->getProxy(), "TubeDirectionKey").Set(0);
  display->getProxy()->UpdateVTKObjects();
}

}

pqDisplayChoices::pqDisplayChoices(QObject* parent)
  : QObject(parent)
{
}

void pqDisplayChoices::start()
{
  pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  connect(model, &pqServerManagerModel::representationAdded, this, WatchChoices);
  for (pqRepresentation* display : model->findItems<pqRepresentation*>())
  {
    WatchChoices(display);
  }
  // A plugin may be loaded before there is a window.
  QTimer::singleShot(0, this,
    [this]
    {
      if (QWidget* window = pqCoreUtilities::mainWidget())
      {
        window->installEventFilter(this);
      }
    });
}

bool pqDisplayChoices::eventFilter(QObject* watched, QEvent* event)
{
  // Of ParaView's dialogs for colours, that for the solid one is a child of the main window.
  if (auto* dialog = event->type() == QEvent::ChildPolished
      ? qobject_cast<QColorDialog*>(static_cast<QChildEvent*>(event)->child())
      : nullptr)
  {
    connect(dialog, &QDialog::accepted, this, [dialog] { ShowPickedColor(dialog); });
  }
  return QObject::eventFilter(watched, event);
}
