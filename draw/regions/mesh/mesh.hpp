// The drawing in the making: a plane graph inside a fixed frame. Once all its faces are triangles,
// it has no crossing as long as each of them runs counterclockwise. Every step keeps that true.
//
// Outlines are at first implicit. Each node has a depth, the number of clusters that hold it, and
// each link a level, the number that hold all of it. In a triangle, a cluster that holds two links
// holds the third. The links and triangles of each cluster form a tree-like piece, without holes.
#pragma once

#include <span>
#include <vector>

#include "draw/regions/geometry.hpp"

namespace cplanar::drawing {

using NodeId = Index;
using LinkId = Index;  // link l has the darts 2l and 2l + 1

struct Node {
  enum class Kind : char {
    vertex,  // the nodes 0 up to n, and those that stand in empty clusters
    bend,    // on an edge, where the layout or the user put it
    filler,  // any other inside the frame
    frame
  };
  Kind kind = Kind::filler;
  Cluster home = root_cluster;
  Index depth = 0;
  Point at;
  Edge edge = none;        // that passes through it
  Cluster outline = none;  // likewise
  Dart dart = none;        // one that leaves it
};

struct Link {
  enum class Kind : char { air, edge, outline, frame };
  Kind kind = Kind::air;
  Index owner = none;  // the edge or the cluster
  Index level = 0;
  LinkId after = none;  // the next piece of the same curve, in the direction of the even darts
};

// Where a new link can leave a node: just before `dart`, clockwise, in the face of `dart`.
struct Corner {
  NodeId node = none;
  Dart dart = none;  // none if the node has no link yet
};

class Mesh {
 public:
  std::vector<Node> nodes;
  std::vector<Link> links;

  Index node_count() const { return count_of(nodes); }
  Index link_count() const { return count_of(links); }
  Index dart_count() const { return count_of(tails_); }
  NodeId tail(Dart d) const { return tails_[d]; }
  NodeId head(Dart d) const { return tails_[twin(d)]; }
  NodeId apex(Dart d) const { return tails_[previous_[d]]; }  // of its triangle
  Dart next(Dart d) const { return next_[d]; }                // in the face on its left
  Dart previous(Dart d) const { return previous_[d]; }
  Dart clockwise(Dart d) const { return next_[twin(d)]; }
  Dart counterclockwise(Dart d) const { return twin(previous_[d]); }
  Corner corner(Dart d) const { return {tail(d), d}; }
  const Link& link(Dart d) const { return links[edge_of(d)]; }
  Point at(NodeId v) const { return nodes[v].at; }
  Segment segment(Dart d) const { return {at(tail(d)), at(head(d))}; }
  bool on_frame(NodeId v) const { return nodes[v].kind == Node::Kind::frame; }
  bool is_air(Dart d) const { return link(d).kind == Link::Kind::air; }
  bool is_outside(Dart d) const { return d % 2 == 1 && link(d).kind == Link::Kind::frame; }
  // True for one dart of each triangle.
  bool leads_triangle(Dart d) const { return d < next_[d] && d < previous_[d] && !is_outside(d); }

  // How many outlines cross the dart.
  Index crossings(Dart d) const {
    return nodes[tail(d)].depth + nodes[head(d)].depth - 2 * link(d).level;
  }
  // How many outlines cut the dart's tail off from the far side of its triangle.
  Index arcs_round(Dart d) const {
    return (crossings(d) + crossings(previous(d)) - crossings(next(d))) / 2;
  }
  // The level of the way from the dart's head to its tail round its triangle.
  Index detour_level(Dart d) const {
    return std::min(link(next(d)).level, link(previous(d)).level);
  }
  // Whether the link must stay: it is drawn, or a cluster would fall apart without it.
  bool is_solid(Dart d) const {
    return !is_air(d) || link(d).level > std::max(detour_level(d), detour_level(twin(d)));
  }

  template <class Visit>
  void for_darts_at(NodeId v, const Visit& visit) const {
    Dart d = nodes[v].dart;
    do {
      visit(d);
      d = clockwise(d);
    } while (d != nodes[v].dart);
  }
  std::vector<Dart> face(Dart start) const;
  // The links of a curve from `first` on, until it ends or closes.
  std::vector<LinkId> curve(LinkId first) const;
  Box bounds() const;  // of all but the frame

  NodeId add_node(const Node& node);
  // A link that is in no face until set_rotation() has placed both its darts.
  LinkId add_link(NodeId from, NodeId to, const Link& link);
  void set_rotation(NodeId v, std::span<const Dart> darts);
  // Returns the new dart from `from` to `to`, which is even.
  Dart connect(Corner from, Corner to, const Link& link = {});
  // The link keeps the half at the tail of its even dart. Returns the other half.
  LinkId subdivide(LinkId link, const Node& node);
  // Adds a counterclockwise cycle. Returns its inner darts.
  std::vector<Dart> add_frame(const std::vector<Point>& corners);
  // Replaces the link by the other diagonal of its two triangles. It must not be solid.
  void flip(LinkId link);

 private:
  void chain(Dart first, Dart second);
  void splice(Corner corner, Dart d);

  std::vector<NodeId> tails_;
  std::vector<Dart> next_;
  std::vector<Dart> previous_;
};

}  // namespace cplanar::drawing
