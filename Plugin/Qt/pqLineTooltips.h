#ifndef pqLineTooltips_h
#define pqLineTooltips_h

#include <QObject>

/// Leaves a tractogram's tooltips with the values of the line under the cursor. ParaView lists
/// every field array of one value too, and each group that the line is not in.
class pqLineTooltips : public QObject
{
  Q_OBJECT

public:
  explicit pqLineTooltips(QObject* parent = nullptr);

  void start();
  void stop() {}

protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
};

#endif
