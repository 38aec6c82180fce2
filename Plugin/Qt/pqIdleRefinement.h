#ifndef pqIdleRefinement_h
#define pqIdleRefinement_h

#include <QObject>

/// Adds rays to the tubes of a view at rest, one for each pixel at a time, so that input is never
/// kept waiting for more than a frame. Any other render starts it over.
class pqIdleRefinement : public QObject
{
  Q_OBJECT

public:
  explicit pqIdleRefinement(QObject* parent = nullptr);

  void start();
  void stop() {}
};

#endif
