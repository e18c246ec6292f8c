// Lowers the crossings of a drawing by simulated annealing.
#pragma once

#include <optional>

#include "optimise/planarize/mover.hpp"

namespace cplanar::planarizing {

struct Schedule {
  std::int64_t steps = 0;
  double hottest = 0;
  std::int64_t enough = 0;  // it ends once it has no more crossings than this
};

class Annealer {
 public:
  // The budget must outlive this.
  Annealer(Drawing drawing, const std::string& seed, Budget& budget);

  // Adds what the drawing lacks. Throws LimitReached, also if that takes more than `most`
  // crossings.
  void complete(std::vector<Edge> missing, std::int64_t most);
  // The drawing must be complete. Calls `report` now and then. Throws LimitReached.
  void anneal(const Schedule& schedule, const std::function<void()>& report);

  // Nothing until the drawing is complete.
  std::optional<Crossings>& best() { return best_; }
  std::int64_t steps() const { return mover_.steps(); }

 private:
  void save();
  void move(double temperature);

  Drawing drawing_;
  const ClusteredGraph& graph_;
  Random random_;
  Mover mover_;
  std::int64_t saved_at_ = 0;
  std::optional<Crossings> best_;
};

}  // namespace cplanar::planarizing
