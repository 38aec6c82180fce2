#ifndef pqFirstLook_h
#define pqFirstLook_h

#include <QObject>

/// Gives what the user opens or adds in the application a useful start: one radius for the bundles
/// of a view, a fill light, a camera that frames all that are opened together, the input's look for
/// a filter, small regions, grey anatomy and a plain chart. What scripts and state files make keeps
/// the defaults of its properties.
class pqFirstLook : public QObject
{
  Q_OBJECT

public:
  explicit pqFirstLook(QObject* parent = nullptr);

  void start();
  void stop() {}
};

#endif
