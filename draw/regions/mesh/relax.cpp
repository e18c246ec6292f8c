#include "draw/regions/mesh/relax.hpp"

#include <array>
#include <utility>

#include "draw/regions/mesh/triangulation.hpp"

namespace cplanar::drawing {
namespace {

// A straight move of all nodes, each by its own share of the way.
class Step {
 public:
  Step(Mesh& mesh, std::vector<Point> moves) : mesh_(mesh), moves_(std::move(moves)) {
    for (const Node& node : mesh.nodes) origins_.push_back(node.at);
  }

  double longest() const { return norm(std::ranges::max(moves_, {}, norm)); }

  // Goes `share` of the way from the origins, and holds back only the nodes round the triangles
  // that this would crush. Their shares halve until all is well, as it is at zero.
  void take(double share, Budget& budget) {
    constexpr double least_share = 1e-4;
    shares_.assign(moves_.size(), share);
    for (NodeId v = 0; v < mesh_.node_count(); ++v) place(v);
    std::vector<Dart> doubtful;
    for (Dart d = 0; d < mesh_.dart_count(); ++d) {
      if (mesh_.leads_triangle(d)) doubtful.push_back(d);
    }
    while (!doubtful.empty()) {
      budget.spend(10);
      const Dart d = doubtful.back();
      doubtful.pop_back();
      const std::array corners{mesh_.tail(d), mesh_.head(d), mesh_.apex(d)};
      if (!crushed(corners)) continue;
      double most = 0;
      for (const NodeId v : corners) most = std::max(most, moves_[v] == Point{} ? 0 : shares_[v]);
      for (const NodeId v : corners) {
        if (moves_[v] == Point{} || shares_[v] < most || most == 0) continue;
        shares_[v] = most > least_share ? most / 2 : 0;
        place(v);
        mesh_.for_darts_at(v, [&](Dart side) { doubtful.push_back(side); });
      }
    }
  }

  // The part of the whole way that was gone.
  double progress() const {
    double gone = 0;
    double whole = 0;
    for (NodeId v = 0; v < mesh_.node_count(); ++v) {
      gone += shares_[v] * norm(moves_[v]);
      whole += norm(moves_[v]);
    }
    return gone / whole;
  }

 private:
  void place(NodeId v) { mesh_.nodes[v].at = origins_[v] + shares_[v] * moves_[v]; }

  bool crushed(const std::array<NodeId, 3>& corners) const {
    constexpr double most_shrinking = 0.2;
    constexpr double least_height = 1e-8;
    const auto [a, b, c] = corners;
    const double before = orientation(origins_[a], origins_[b], origins_[c]);
    const double now = orientation(mesh_.at(a), mesh_.at(b), mesh_.at(c));
    if (now >= before) return false;
    const double sides = distance(mesh_.at(a), mesh_.at(b)) + distance(mesh_.at(a), mesh_.at(c));
    return now < std::max(most_shrinking * before, least_height * sides);
  }

  Mesh& mesh_;
  std::vector<Point> moves_;
  std::vector<Point> origins_;
  std::vector<double> shares_;
};

// Resists a change in each triangle's area, relative to that area.
void add_viscosity(const Mesh& mesh, double weight, NewtonSystem& system) {
  for (Dart d = 0; d < mesh.dart_count(); ++d) {
    if (!mesh.leads_triangle(d)) continue;
    const auto [a, b] = mesh.segment(d);
    const Point c = mesh.at(mesh.apex(d));
    const double area = orientation(a, b, c);
    system.add(0, weight / (area * area),
               {{mesh.tail(d), left_of(c - b)},
                {mesh.head(d), left_of(a - c)},
                {mesh.apex(d), left_of(b - a)}});
  }
}

// Resists the turning and stretching of links, which the model does not foresee.
void add_drag(const Mesh& mesh, bool all_links, double weight, NewtonSystem& system) {
  for (Dart d = 0; d < mesh.dart_count(); d += 2) {
    if (!all_links && mesh.is_air(d)) continue;
    const auto [a, b] = mesh.segment(d);
    system.add_drag(weight / dot(a - b, a - b), mesh.tail(d), mesh.head(d));
  }
  for (NodeId v = 0; v < mesh.node_count(); ++v) system.add_drag(all_links ? 1e-8 : weight, v);
}

double next_damping(double damping, double share, double progress) {
  constexpr double least = 0.002;
  constexpr double moderate = 0.1;
  if (share < 0.5) return 3 * damping;
  // Where thin triangles hold nodes back, much damping helps no more than some.
  return progress < 0.7 ? std::min(1.5 * damping, moderate) : std::max(0.6 * damping, least);
}

double measured(const Mesh& mesh, const Relaxation& relaxation, NewtonSystem* system = nullptr) {
  Energy energy(mesh, system);
  relaxation.measure(energy);
  return energy.total();
}

// Expects each step to take as long as the last, and the first as long as many measurements.
class Pace {
 public:
  Pace(const Mesh& mesh, const Relaxation& relaxation, const Budget& budget)
      : seconds_to_spare_(relaxation.seconds_to_spare), left_(budget.seconds_left()) {
    constexpr double measurements_a_step = 15;
    if (std::isinf(left_) || left_ < seconds_to_spare_) return;
    measured(mesh, relaxation);
    left_ += measurements_a_step * (left_ - budget.seconds_left());
  }

  bool has_time_for_a_step(const Budget& budget) {
    const double left = budget.seconds_left();
    if (std::isinf(left)) return true;
    const double last_step = std::exchange(left_, left) - left;
    return left - last_step > seconds_to_spare_;
  }

 private:
  double seconds_to_spare_;
  double left_;
};

}  // namespace

double relax(Mesh& mesh, Relaxation& relaxation, Budget& budget) {
  constexpr double most_damping = 1e3;
  constexpr Index patience = 12;
  double damping = 0.05;
  double record = infinity;
  Index record_step = 0;
  flip_to_delaunay(mesh, budget);
  Pace pace(mesh, relaxation, budget);
  for (Index i = 0; i < relaxation.steps && relaxation.work > 0 && damping < most_damping; ++i) {
    budget.check();
    if (!pace.has_time_for_a_step(budget)) break;
    NewtonSystem system(relaxation.freedoms);
    const double before = measured(mesh, relaxation, &system);
    // Flips change the energy, so it may circle for ever.
    if (before < record * (1 - 1e-4)) {
      record = before;
      record_step = i;
    }
    if (i > record_step + patience) break;
    add_drag(mesh, relaxation.viscous, damping, system);
    if (relaxation.viscous) add_viscosity(mesh, damping, system);
    auto moves = system.solve();
    if (!moves) break;
    relaxation.work -= system.work();
    Step step(mesh, std::move(*moves));
    if (step.longest() < relaxation.rest) break;
    double share = 1;
    for (step.take(share, budget); share > 0 && !(measured(mesh, relaxation) < before);) {
      share = share > 0.02 ? share / 2 : 0;
      step.take(share, budget);
    }
    damping = next_damping(damping, share, step.progress());
    flip_to_delaunay(mesh, budget);
  }
  return measured(mesh, relaxation);
}

}  // namespace cplanar::drawing
