// Changes a drawing by taking some vertices out, and putting each back in a face that its edges
// reach cheaply. The higher the temperature, the more often it chooses a worse one.
#pragma once

#include "model/budget.hpp"
#include "optimise/planarize/router.hpp"

namespace cplanar::planarizing {

class Mover {
 public:
  // All three must outlive this. Its methods throw LimitReached.
  Mover(Drawing& drawing, Random& random, Budget& budget);

  // Each of these is false if the drawing would get more than `most` crossings. It is then left
  // half done.
  bool add_edge(Edge e, std::int64_t most);
  bool put(Vertex v, double temperature, std::int64_t most);
  bool move(double temperature, std::int64_t most);

  std::int64_t steps() const { return router_.steps() + steps_; }
  void add_steps(std::int64_t steps) { steps_ += steps; }

 private:
  struct Tally {
    Index hits = 0;
    std::int64_t cost = 0;
  };

  void spend();
  void take_out_some();
  bool put_back(double temperature, std::int64_t most);
  void list_pulls(Vertex v);
  Face choose_face(Cluster region, double temperature, std::int64_t most);
  Face any_face(Cluster region);

  Drawing& drawing_;
  const Kernel& kernel_;
  const ClusteredGraph& graph_;
  Random& random_;
  Router router_{drawing_, random_};
  Budget& budget_;
  std::int64_t steps_ = 0;
  std::int64_t spent_ = 0;

  Lists members_;              // by cluster; its descendants' follow
  std::vector<Cluster> ends_;  // by cluster: one past its last descendant
  std::vector<Vertex> loose_;
  std::vector<Dart> pulls_;  // to vertices in the drawing, from what is being placed
  std::vector<Face> candidates_;
  std::vector<Tally> tallies_;  // by face; empty between calls
  std::vector<double> odds_;
};

}  // namespace cplanar::planarizing
