#include "draw/regions/mesh/mesh.hpp"

namespace cplanar::drawing {

std::vector<Dart> Mesh::face(Dart start) const {
  std::vector<Dart> darts{start};
  for (Dart d = next(start); d != start; d = next(d)) darts.push_back(d);
  return darts;
}

std::vector<LinkId> Mesh::curve(LinkId first) const {
  std::vector<LinkId> pieces{first};
  for (LinkId l = links[first].after; l != none && l != first; l = links[l].after) {
    pieces.push_back(l);
  }
  return pieces;
}

Box Mesh::bounds() const {
  Box box;
  for (const Node& node : nodes) {
    if (node.kind != Node::Kind::frame) box.add(node.at);
  }
  return box;
}

NodeId Mesh::add_node(const Node& node) {
  nodes.push_back(node);
  nodes.back().dart = none;
  return node_count() - 1;
}

LinkId Mesh::add_link(NodeId from, NodeId to, const Link& link) {
  links.push_back(link);
  tails_.insert(tails_.end(), {from, to});
  next_.resize(tails_.size(), none);
  previous_.resize(tails_.size(), none);
  return link_count() - 1;
}

void Mesh::set_rotation(NodeId v, std::span<const Dart> darts) {
  if (darts.empty()) return;
  Dart before = nodes[v].dart = darts.back();
  for (const Dart d : darts) {
    chain(twin(before), d);
    before = d;
  }
}

Dart Mesh::connect(Corner from, Corner to, const Link& link) {
  const Dart d = 2 * add_link(from.node, to.node, link);
  splice(from, d);
  splice(to, twin(d));
  return d;
}

LinkId Mesh::subdivide(LinkId link, const Node& node) {
  const Dart d = 2 * link;
  const NodeId end = head(d);
  const NodeId middle = add_node(node);
  const Dart rest = 2 * add_link(middle, end, Link(links[link]));
  links[link].after = edge_of(rest);
  const bool dead_end = next(d) == twin(d);
  chain(dead_end ? rest : previous(twin(d)), twin(rest));
  if (!dead_end) chain(rest, next(d));
  chain(d, rest);
  chain(twin(rest), twin(d));
  tails_[twin(d)] = middle;
  nodes[middle].dart = rest;
  nodes[end].dart = twin(rest);
  return edge_of(rest);
}

std::vector<Dart> Mesh::add_frame(const std::vector<Point>& corners) {
  const NodeId first = node_count();
  const Index count = count_of(corners);
  std::vector<Dart> darts(count);
  for (Index i = 0; i < count; ++i) {
    add_node({.kind = Node::Kind::frame, .at = corners[i]});
    darts[i] = 2 * add_link(first + i, first + (i + 1) % count, {Link::Kind::frame});
  }
  for (Index i = 0; i < count; ++i) {
    set_rotation(first + i, std::vector{darts[i], twin(darts[(i + count - 1) % count])});
  }
  return darts;
}

void Mesh::flip(LinkId link) {
  const Dart ab = 2 * link;
  const Dart ba = twin(ab);
  const Dart bc = next(ab);
  const Dart ca = previous(ab);
  const Dart ad = next(ba);
  const Dart db = previous(ba);
  nodes[tail(ab)].dart = ad;
  nodes[tail(ba)].dart = bc;
  tails_[ab] = tail(db);
  tails_[ba] = tail(ca);
  chain(ab, ca);
  chain(ca, ad);
  chain(ad, ab);
  chain(ba, db);
  chain(db, bc);
  chain(bc, ba);
  links[link].level = std::max(detour_level(ab), detour_level(ba));
}

void Mesh::chain(Dart first, Dart second) {
  next_[first] = second;
  previous_[second] = first;
}

void Mesh::splice(Corner corner, Dart d) {
  if (corner.dart == none) {
    chain(twin(d), d);
    nodes[corner.node].dart = d;
    return;
  }
  chain(previous(corner.dart), d);
  chain(twin(d), corner.dart);
}

}  // namespace cplanar::drawing
