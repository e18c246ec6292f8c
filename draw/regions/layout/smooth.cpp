#include "draw/regions/layout/smooth.hpp"

#include "draw/regions/mesh/relax.hpp"
#include "draw/regions/mesh/triangulation.hpp"

namespace cplanar::drawing {
namespace {

class Smoothing {
 public:
  Smoothing(Mesh& mesh, const Plan& plan, const std::vector<bool>& elastic)
      : mesh_(mesh), plan_(plan), elastic_(elastic) {}

  void relax_by(Index steps, double seconds_to_spare, Budget& budget) {
    lengths_.clear();
    for (Dart d = 0; d < mesh_.dart_count(); d += 2) lengths_.push_back(mesh_.segment(d).length());
    Relaxation relaxation{.measure = [this](Energy& energy) { measure(energy); },
                          .steps = steps,
                          .work = work_,
                          .rest = 2e-3,
                          .seconds_to_spare = seconds_to_spare};
    for (NodeId v = 0; v < mesh_.node_count(); ++v) relaxation.freedoms.push_back(freedom(v));
    relax(mesh_, relaxation, budget);
    work_ = relaxation.work;
  }

  bool exhausted() const { return work_ <= 0; }

  // Halves the links that are longer than `detail`, unless the curve runs straight there.
  void refine(double detail, Budget& budget) {
    constexpr double straight = 0.12;
    std::vector<double> turning(mesh_.link_count());
    for (LinkId l = 0; l < mesh_.link_count(); ++l) {
      const LinkId after = mesh_.links[l].after;
      if (!is_elastic(2 * l) || after == none) continue;
      const auto [a, b] = mesh_.segment(2 * l);
      const double angle = std::abs(turn(b - a, mesh_.segment(2 * after).b - b));
      turning[l] += angle;
      turning[after] += angle;
    }
    for (LinkId l = 0; l < count_of(turning); ++l) {
      const double limit = turning[l] > straight ? detail : 4 * detail;
      if (is_elastic(2 * l) && mesh_.segment(2 * l).length() > limit) halve(l);
    }
    flip_to_delaunay(mesh_, budget);
  }

 private:
  bool is_outline(Dart d) const { return mesh_.link(d).kind == Link::Kind::outline; }
  bool is_edge(Dart d) const { return mesh_.link(d).kind == Link::Kind::edge; }
  bool is_elastic(Dart d) const {
    return is_outline(d) || (is_edge(d) && elastic_[mesh_.link(d).owner]);
  }

  Freedom freedom(NodeId v) const {
    const Node& node = mesh_.nodes[v];
    if (node.kind != Node::Kind::filler) return {0};
    Freedom result;
    mesh_.for_darts_at(v, [&](Dart d) {
      const auto [a, b] = mesh_.segment(d);
      if (is_edge(d) && !is_elastic(d)) result = {1, unit(b - a)};
    });
    return result;
  }

  void halve(LinkId l) {
    Node middle{.at = mesh_.segment(2 * l).at(0.5)};
    (is_outline(2 * l) ? middle.outline : middle.edge) = mesh_.links[l].owner;
    const LinkId rest = mesh_.subdivide(l, middle);
    for (const Dart d : {2 * rest, 2 * l + 1}) {
      mesh_.connect(mesh_.corner(d), mesh_.corner(mesh_.next(mesh_.next(d))));
    }
  }

  // How far a node should stay from a curve. Those that meet need only not touch.
  double room(const Node& node, Dart d) const {
    constexpr double contact = 0.015;
    const Index owner = mesh_.link(d).owner;
    if (node.kind == Node::Kind::vertex) {
      return is_outline(d) ? vertex_margin : plan_.is_saturating(owner) ? outline_gap : contact;
    }
    if (is_edge(d)) {
      return node.outline != none && !plan_.crosses(owner, node.outline) ? outline_gap : contact;
    }
    if (!is_outline(d) || node.outline == owner) return contact;
    const bool apart =
        node.outline != none || (node.edge != none && !plan_.crosses(node.edge, owner));
    return apart ? outline_gap : contact;
  }

  void measure(Energy& energy) const {
    constexpr double firmness = 90;
    constexpr double evening = 0.7;  // below 1, neighbouring pieces grow alike
    for (Dart d = 0; d < mesh_.dart_count(); ++d) {
      if (mesh_.is_air(d) || mesh_.is_outside(d)) continue;
      const Node& apex = mesh_.nodes[mesh_.apex(d)];
      if (is_elastic(d) || apex.kind == Node::Kind::filler) {
        const double wanted = is_outline(d) || is_edge(d) ? room(apex, d) : outline_gap;
        energy.keep_clear(mesh_.apex(d), d, wanted, firmness * wanted * wanted);
      }
      if (d % 2 == 1 || !is_elastic(d)) continue;
      energy.shorten(mesh_.tail(d), mesh_.head(d));
      const LinkId after = mesh_.link(d).after;
      if (after == none) continue;
      const double stiffness = is_outline(d) ? 0.15 : 0.6;
      const double in = lengths_[edge_of(d)];
      const double out = lengths_[after];
      energy.straighten(mesh_.tail(d), mesh_.head(d), mesh_.head(2 * after),
                        std::pow(out / in, evening), stiffness / (in + out));
    }
  }

  Mesh& mesh_;
  const Plan& plan_;
  const std::vector<bool>& elastic_;
  // By link, as the steps began. If bending were spread over the present lengths, the nodes would
  // flee from the corners.
  std::vector<double> lengths_;
  double work_ = 1e9;
};

}  // namespace

void smooth_curves(Mesh& mesh, const Plan& plan, const std::vector<bool>& elastic, Budget& budget) {
  constexpr Index rounds = 5;
  constexpr Index effort = 60'000;  // nodes times steps, in a round
  const double seconds_to_spare = std::max(budget.seconds_left() / 3, 0.0);  // for the labels
  Smoothing smoothing(mesh, plan, elastic);
  for (Index round = 0; round < rounds && !smoothing.exhausted(); ++round) {
    if (budget.seconds_left() < seconds_to_spare) break;
    // Detail is lost on a large picture.
    const double detail = 0.17 + mesh.node_count() / 40'000.0;
    if (mesh.node_count() < effort / 2) smoothing.refine(detail, budget);
    smoothing.relax_by(std::min(effort / mesh.node_count(), 10), seconds_to_spare, budget);
  }
}

}  // namespace cplanar::drawing
