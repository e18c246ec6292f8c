// Lowers the crossings of a drawing. A move takes some vertices out, and puts each back in a face
// that its edges reach cheaply. The higher the temperature, the more often it accepts a worse one.
#pragma once

#include <optional>

#include "model/budget.hpp"
#include "optimise/planarize/router.hpp"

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
  std::int64_t steps() const { return router_.steps() + steps_; }

 private:
  struct Tally {
    Index hits = 0;
    std::int64_t cost = 0;
  };

  void spend();
  void save();
  void move(double temperature);
  void take_out_some();
  bool put_back(double temperature, std::int64_t most);
  bool put(Vertex v, double temperature, std::int64_t most);
  void list_pulls(Vertex v);
  Face choose_face(Cluster region, double temperature, std::int64_t most);
  Face any_face(Cluster region);

  Drawing drawing_;
  const Kernel& kernel_;
  const ClusteredGraph& graph_;
  Random random_;
  Router router_{drawing_, random_};
  Budget& budget_;
  std::int64_t steps_ = 0;
  std::int64_t spent_ = 0;
  std::int64_t saved_at_ = 0;
  std::optional<Crossings> best_;

  Lists members_;              // by cluster; its descendants' follow
  std::vector<Cluster> ends_;  // by cluster: one past its last descendant
  std::vector<Vertex> loose_;
  std::vector<Dart> pulls_;  // to vertices in the drawing, from what is being placed
  std::vector<Face> candidates_;
  std::vector<Tally> tallies_;  // by face; empty between calls
  std::vector<double> odds_;
};

}  // namespace cplanar::planarizing
