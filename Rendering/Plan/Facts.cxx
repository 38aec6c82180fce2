#include "Facts.h"

#include <utility>

namespace vrtl
{

void RecentFrames::Note(const VoxelPlan& plan)
{
  if (plan.update.value == VoxelUpdate::Edit || plan.update.value == VoxelUpdate::All)
  {
    linesHaveMoved = plan.linesMove;
    overflowedCamera = {};
  }
}

void RecentFrames::Note(const TracePlan& plan, const View& view, const TraceOutcome& outcome)
{
  const bool isCulled = plan.lists.value == ListedCells::Visible;
  if (plan.readsLists && std::exchange(linesHaveMoved, false))
  {
    wasMoveCulled = plan.servesMove;
  }
  if (isCulled)
  {
    visibleEntries.Note(static_cast<double>(outcome.requestedEntries));
    visibleCapacity = plan.visibleCapacity;
  }
  for (std::size_t kind = 0; kind < RayKindCount; ++kind)
  {
    if (const std::optional<Retries>& needed = outcome.retries[kind])
    {
      retries[plan.layer][kind].queuedShare.Note(needed->queuedShare);
      retries[plan.layer][kind].launches.Note(needed->launches);
    }
  }
  if (outcome.tilesOverflowed)
  {
    overflowedCamera = view.Camera();
  }
}

}
