#ifndef pqLinesToolbar_h
#define pqLinesToolbar_h

#include "Dissection.h"

#include <QToolBar>

#include <functional>
#include <map>

class pqPipelineSource;

/// Dissects and measures lines, each step in one click.
class pqLinesToolbar : public QToolBar
{
  Q_OBJECT

public:
  explicit pqLinesToolbar(QWidget* parent = nullptr);

protected:
  void showEvent(QShowEvent* event) override;

private:
  void findRoom();
  QAction* addButton(const QString& name, const QString& text);
  /// One that does something with the active lines, and is enabled while there are any.
  QAction* addStep(
    const QString& name, const QString& text, const std::function<void(pqPipelineSource*)>& step);
  /// One that stays pressed while the context is of this kind.
  void addContext(const QString& name, const QString& text, vrtl::Context kind);
  /// One that lists the open images, and adds a filter with the one that is chosen.
  void addImageMenu(const char* filter, const QString& text);
  void followPipeline();

  QList<QAction*> Steps;
  std::map<vrtl::Context, QAction*> Contexts;
};

#endif
