#include "pqLineTooltips.h"

#include "Common/Tractography.h"

#include <QApplication>
#include <QLabel>
#include <QRegularExpression>
#include <QScreen>

#include <algorithm>

namespace
{

QString WithOwnValuesAlone(QString text)
{
  const auto removeRows = [&](const QString& names, const QString& value)
  { text.remove(QRegularExpression("\n *(" + names + "): " + value + "(?=[\n<])")); };
  const QString any = "[^\n<]*";
  const QString original = text;
  for (auto others = QRegularExpression("\n *groups/([^\n]*): 0(?=[\n<])").globalMatch(original);
       others.hasNext();)
  {
    removeRows("dpg/" + QRegularExpression::escape(others.next().captured(1)) + "/[^\n:]*", any);
  }
  removeRows("groups/[^\n]*", "0");
  // A point does not say which groups are its own.
  removeRows(original.contains("groups/") ? "GroupColor" : "dpg/[^\n:]*", any);
  removeRows(QString(vrtl::FormatArray) +
      "|VoxelToRAS|VolumeDimensions|VoxelSizes|VoxelOrder|GroupNames|SPACE|MRtrixHeader|TRXMembers",
    any);
  return text.replace("<hr></p>", "</p>");
}

}

pqLineTooltips::pqLineTooltips(QObject* parent)
  : QObject(parent)
{
}

void pqLineTooltips::start()
{
  qApp->installEventFilter(this);
}

bool pqLineTooltips::eventFilter(QObject* watched, QEvent* event)
{
  // A tooltip that is already up gets its next text with no other event than to paint it.
  const bool mayBeNew = event->type() == QEvent::Show || event->type() == QEvent::Paint;
  auto* label = mayBeNew && watched->objectName() == "qtooltip_label"
    ? qobject_cast<QLabel*>(watched)
    : nullptr;
  if (label && label->text().contains(QString(vrtl::FormatArray) + ": "))
  {
    label->setText(WithOwnValuesAlone(label->text()));
    label->resize(label->sizeHint());
    // Qt has placed it by its former size.
    const QRect screen = label->screen()->availableGeometry();
    const QPoint beside = QCursor::pos() + QPoint(8, 16);
    label->move(std::min(beside.x(), screen.right() - label->width()),
      std::min(beside.y(), screen.bottom() - label->height()));
  }
  return QObject::eventFilter(watched, event);
}
