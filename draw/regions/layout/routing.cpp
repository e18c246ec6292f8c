// The routes cut the triangles into convex pieces. These stay convex as long as the nodes on each
// air link keep their order, so the nodes are placed last.
#include "draw/regions/layout/routing.hpp"

#include "draw/regions/mesh/triangulation.hpp"
#include "solver/faces.hpp"

namespace cplanar::drawing {
namespace {

// The dart of the plan in whose face, and at whose tail, the frame is best reached. That face must
// lie in no cluster that leaves out a vertex; the longer it is, the less is wrapped in outlines.
Dart outer_corner(const Mesh& mesh, const Plan& plan) {
  const Faces faces(plan.order);
  const std::vector<bool> allowed = outer_darts(plan);
  const auto place = [&](Dart d) { return mesh.at(plan.tail(d)); };
  Face best = none;
  std::pair<Index, double> least{plan.cluster_count(), 0};
  for (Face f = 0; f < faces.count(); ++f) {
    if (!allowed[faces.darts[f][0]]) continue;
    std::pair<Index, double> cost{plan.cluster_count(), 0};
    for (const Dart d : faces.darts[f]) {
      cost.first = std::min(cost.first, plan.level(edge_of(d)));
      if (!plan.is_saturating(edge_of(d))) cost.second -= distance(place(d), place(twin(d)));
    }
    if (cost >= least) continue;
    least = cost;
    best = f;
  }
  return std::ranges::max(faces.darts[best], {}, [&](Dart d) { return norm(place(d)); });
}

class Router {
 public:
  Router(Mesh& mesh, const Plan& plan, Budget& budget)
      : mesh_(mesh), plan_(plan), budget_(budget), drawn_(plan.dart_count(), none) {
    for (Edge e = 0; e < plan.real_edges; ++e) record(e, 2 * e);
  }

  // A tether to the frame comes first. It leaves each edge one way round the graph, the right one.
  void run() {
    tethered_ = outer_corner(mesh_, plan_);
    const auto on_frame = [&](Dart d) { return mesh_.on_frame(mesh_.tail(d)); };
    tether_ = route(wedge(first_drawn_from(tethered_)), on_frame, {Link::Kind::edge}, {});
    for (Edge e = plan_.real_edges; e < plan_.edge_count(); ++e) {
      std::vector<Dart> goals = wedge(first_drawn_from(2 * e + 1));
      std::ranges::sort(goals);
      const auto is_goal = [&](Dart d) { return std::ranges::binary_search(goals, d); };
      record(e,
             route(wedge(first_drawn_from(2 * e)), is_goal, {Link::Kind::edge, e, plan_.level(e)},
                   plan_.node(Node::Kind::filler, plan_.home_of(e), {}, e)));
    }
    for (const LinkId l : mesh_.curve(edge_of(tether_))) mesh_.links[l] = {};
  }

 private:
  void record(Edge e, Dart first) {
    drawn_[2 * e] = first;
    drawn_[2 * e + 1] = twin(2 * mesh_.curve(edge_of(first)).back() + first % 2);
  }

  // The mesh's dart for the first of the plan's darts that is drawn, clockwise from this one.
  Dart first_drawn_from(Dart start) const {
    const auto around = plan_.order[plan_.tail(start)];
    for (std::size_t i = std::ranges::find(around, start) - around.begin();
         drawn_[around[i]] == none;) {
      i = (i + 1) % around.size();
      if (around[i] == tethered_ && tether_ != none) return tether_;
      start = around[i];
    }
    return drawn_[start];
  }

  // The corners from this dart's counterclockwise to the next edge.
  std::vector<Dart> wedge(Dart d) const {
    std::vector<Dart> corners{d};
    while (mesh_.is_air(d = mesh_.counterclockwise(d))) corners.push_back(d);
    return corners;
  }

  // Breadth first through the faces. Returns the first corner, the darts by which the way enters
  // each later face, and the last corner.
  template <class IsGoal>
  std::vector<Dart> search(const std::vector<Dart>& sources, const IsGoal& is_goal) {
    std::vector<std::pair<Dart, Index>> queue;  // with the entry that it was reached from
    queue.reserve(sources.size());
    for (const Dart d : sources) queue.emplace_back(d, none);
    visit_of_.resize(mesh_.dart_count());
    ++visit_;
    for (Index i = 0;; ++i) {
      if (visit_of_[queue.at(i).first] == visit_) continue;
      for (const Dart d : mesh_.face(queue[i].first)) {
        budget_.spend(10);
        visit_of_[d] = visit_;
        if (mesh_.is_air(d)) queue.emplace_back(twin(d), i);
        if (!is_goal(d)) continue;
        std::vector<Dart> way{d};
        for (Index j = i; j != none; j = queue[j].second) way.push_back(queue[j].first);
        std::ranges::reverse(way);
        return way;
      }
    }
  }

  // Returns the route's first dart, which is even unless it is the only one.
  template <class IsGoal>
  Dart route(const std::vector<Dart>& sources, const IsGoal& is_goal, const Link& link,
             const Node& node) {
    const std::vector<Dart> way = search(sources, is_goal);
    for (const Dart side : {way.front(), twin(mesh_.previous(way.front()))}) {
      if (way.size() > 2 || mesh_.head(side) != mesh_.tail(way.back())) continue;
      mesh_.links[edge_of(side)] = link;
      return side;
    }
    std::vector<LinkId> pieces;
    Dart from = way.front();
    const auto extend = [&](Dart to) {
      const LinkId piece = edge_of(mesh_.connect(mesh_.corner(from), mesh_.corner(to), link));
      if (!pieces.empty()) mesh_.links[pieces.back()].after = piece;
      pieces.push_back(piece);
    };
    for (Index i = 1; i + 1 < count_of(way); ++i) {
      const Dart onward = 2 * mesh_.subdivide(edge_of(way[i]), node);
      const Dart back = way[i] | 1;
      extend(way[i] == back ? onward : back);
      from = way[i] == back ? back : onward;
    }
    extend(way.back());
    return 2 * pieces.front();
  }

  Mesh& mesh_;
  const Plan& plan_;
  Budget& budget_;
  std::vector<Dart> drawn_;  // by dart of the plan: the mesh's, or none
  Dart tethered_ = none;     // the tether leaves just before this dart of the plan
  Dart tether_ = none;
  std::vector<Index> visit_of_;
  Index visit_ = 0;
};

// On a link to the frame, only over a short stretch at the graph's end.
void space_evenly(Mesh& mesh, const std::vector<LinkId>& pieces) {
  const NodeId first = mesh.tail(2 * pieces.front());
  const NodeId last = mesh.head(2 * pieces.back());
  Segment line{mesh.at(first), mesh.at(last)};
  const double stretch = std::min(1.0, 0.6 * count_of(pieces) / line.length());
  if (mesh.on_frame(last)) line.b = line.at(stretch);
  if (mesh.on_frame(first)) line.a = line.at(1 - stretch);
  for (Index i = 1; i < count_of(pieces); ++i) {
    mesh.nodes[mesh.tail(2 * pieces[i])].at = line.at(1.0 * i / count_of(pieces));
  }
}

}  // namespace

void route_saturating_edges(Mesh& mesh, const Plan& plan, Budget& budget) {
  if (plan.edge_count() == plan.real_edges) return;
  const Index links = mesh.link_count();
  Router(mesh, plan, budget).run();
  for (LinkId l = 0; l < links; ++l) {
    if (mesh.is_air(2 * l)) space_evenly(mesh, mesh.curve(l));
  }
  triangulate_convex_faces(mesh, budget);
}

}  // namespace cplanar::drawing
