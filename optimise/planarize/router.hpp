// Shortest ways through the faces of a drawing. They cross just the outlines that they must.
#pragma once

#include <limits>

#include "model/cluster_tree.hpp"
#include "model/random.hpp"
#include "optimise/planarize/drawing.hpp"

namespace cplanar::planarizing {

inline constexpr std::int64_t any_cost = std::numeric_limits<Index>::max() - 1;

class Router {
 public:
  // Both must outlive this.
  Router(Drawing& drawing, Random& random);

  // The faces of the region that a curve from the vertex reaches by crossing at most this weight.
  const std::vector<Face>& reach(Vertex from, Cluster region, std::int64_t most);
  Index distance(Face f) const { return labels_[f].distance; }

  // Adds the dart's edge along a cheapest way. False if that would cost more than `most`.
  bool add_edge(Dart d, std::int64_t most);

  std::int64_t steps() const { return steps_; }

 private:
  struct Label {
    std::uint32_t search = 0;  // the rest holds for this one
    std::uint32_t goal = 0;    // the search that it ends
    Index distance = 0;
    Dart entry = none;  // the dart crossed to get here
  };
  struct Visit {
    Index distance = 0;
    Face face = none;
  };

  void start_search();
  void search(Vertex from, Cluster region);
  void search_region(Cluster here, Cluster region);
  bool improves(Face f, std::int64_t distance, Dart entry);
  bool toss();

  Drawing& drawing_;
  const PlaneMap& map_;
  ClusterTree tree_;
  Random& random_;
  std::vector<Label> labels_;  // by face
  std::uint32_t search_ = 0;
  std::int64_t most_ = 0;
  Face goal_ = none;
  std::vector<Visit> seeds_;  // of the region in hand
  std::vector<Visit> queue_;
  std::vector<Face> reached_;  // in the region that was entered last
  std::vector<Face> beyond_;
  std::vector<Dart> crossed_;
  std::uint32_t coins_ = 1;
  std::int64_t steps_ = 0;
};

}  // namespace cplanar::planarizing
