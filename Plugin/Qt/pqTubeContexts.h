#ifndef pqTubeContexts_h
#define pqTubeContexts_h

#include <QObject>

/// Has new views ask for an OpenGL context in which the tubes can be traced.
class pqTubeContexts : public QObject
{
  Q_OBJECT

public:
  explicit pqTubeContexts(QObject* parent = nullptr);

  void start();
  void stop() {}
};

#endif
