#ifndef pqIdleRefinement_h
#define pqIdleRefinement_h

#include <QObject>

/// Adds rays to the tubes of a view at rest, in short slices of time, so that input is not kept
/// waiting. A render in which anything has changed starts it over.
class pqIdleRefinement : public QObject
{
  Q_OBJECT

public:
  explicit pqIdleRefinement(QObject* parent = nullptr);

  void start();
  void stop() {}
};

#endif
