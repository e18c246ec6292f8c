#include "optimise/planarize/plane_map.hpp"

namespace cplanar::planarizing {

PlaneMap::PlaneMap(Index fixed_nodes) : fixed_nodes_(fixed_nodes) {
  nodes_.grow(fixed_nodes);
  new_face(root_cluster);
}

Dart PlaneMap::corner(Node node, Face f) const {
  Dart d = dart_at(node);
  while (face(d) != f) d = clockwise(d);
  return d;
}

Dart PlaneMap::new_link(Node from, Node to, Curve curve) {
  Dart d = free_.link;
  if (d == none) {
    d = halves_.size();
    halves_.grow(2);
  } else {
    free_.link = halves_[d].after;
  }
  halves_.edit(d) = {.tail = from, .curve = curve};
  halves_.edit(twin(d)) = {.tail = to, .curve = curve};
  return d;
}

Node PlaneMap::new_node() {
  if (free_.node != none) return std::exchange(free_.node, nodes_[free_.node].tally);
  nodes_.grow(1);
  return nodes_.size() - 1;
}

Face PlaneMap::new_face(Cluster region) {
  Face f = free_.face;
  if (f == none) {
    f = faces_.size();
    faces_.grow(1);
  } else {
    free_.face = faces_[f].first;
  }
  faces_.edit(f) = {none, 0, region};
  return f;
}

void PlaneMap::free_link(Dart d) {
  delist(d);
  delist(twin(d));
  halves_.edit(d & ~1).after = std::exchange(free_.link, d & ~1);
}

void PlaneMap::free_node(Node node) {
  if (node < fixed_nodes_) {
    nodes_.edit(node).dart = none;
  } else {
    nodes_.edit(node) = {none, std::exchange(free_.node, node)};
  }
}

void PlaneMap::enlist(Dart d, Face f) {
  FaceRecord& record = faces_.edit(f);
  Half& half = halves_.edit(d);
  half.face = f;
  half.before = none;
  half.after = std::exchange(record.first, d);
  if (half.after != none) halves_.edit(half.after).before = d;
  ++record.size;
}

void PlaneMap::delist(Dart d) {
  const Half& half = halves_[d];
  FaceRecord& record = faces_.edit(half.face);
  (half.before == none ? record.first : halves_.edit(half.before).after) = half.after;
  if (half.after != none) halves_.edit(half.after).before = half.before;
  --record.size;
}

void PlaneMap::label_faces() {
  for (Dart start = 0; start < halves_.size(); ++start) {
    if (face(start) != none) continue;
    const Face f = start == 0 ? 0 : new_face(root_cluster);
    for (Dart d = start; face(d) == none; d = next(d)) enlist(d, f);
  }
}

Dart PlaneMap::add_stub(Node node, Face f) {
  const Dart d = new_link(node, new_node(), {});
  chain(d, twin(d));
  chain(twin(d), d);
  for (const Dart half : {d, twin(d)}) {
    nodes_.edit(tail(half)).dart = half;
    enlist(half, f);
  }
  return d;
}

Dart PlaneMap::add_loop(Node node, Face f, Curve curve, Cluster inside) {
  const Dart d = new_link(node, node, curve);
  chain(d, d);
  chain(twin(d), twin(d));
  nodes_.edit(node).dart = d;
  enlist(d, f);
  enlist(twin(d), new_face(inside));
  return d;
}

Dart PlaneMap::connect(Dart from, Dart to, Curve curve) {
  const Face f = face(from);
  const Dart d = new_link(tail(from), tail(to), curve);
  chain(halves_[from].previous, d);
  chain(halves_[to].previous, twin(d));
  chain(d, to);
  chain(twin(d), from);
  enlist(d, f);
  enlist(twin(d), f);
  // Walks both sides in step. The first to close is the shorter, and gets a face of its own.
  Dart start = none;
  for (Dart left = to, right = from; start == none; left = next(left), right = next(right)) {
    if (left == twin(d) || right == d) return d;  // it has joined two cycles
    if (left == d) start = d;
    if (right == twin(d)) start = twin(d);
  }
  const Face side = new_face(region(f));
  for (Dart half = start; face(half) != side; half = next(half)) {
    delist(half);
    enlist(half, side);
  }
  return d;
}

Dart PlaneMap::subdivide(Dart d, Node middle) {
  const Dart first = d & ~1;
  const Node end = head(first);
  if (middle == none) middle = new_node();
  const Dart second = new_link(middle, end, curve(first));
  chain(second, next(first));
  chain(first, second);
  chain(halves_[twin(first)].previous, twin(second));
  chain(twin(second), twin(first));
  halves_.edit(twin(first)).tail = middle;
  nodes_.edit(middle).dart = second;
  if (dart_at(end) == twin(first)) nodes_.edit(end).dart = twin(second);
  enlist(second, face(first));
  enlist(twin(second), face(twin(first)));
  return second;
}

void PlaneMap::detach(Dart d) {
  const Dart other = clockwise(d);
  if (other == d) return free_node(tail(d));
  chain(halves_[d].previous, other);
  chain(twin(d), d);
  nodes_.edit(tail(d)).dart = other;
}

void PlaneMap::remove(Dart d) {
  Face kept = face(d);
  Face lost = face(twin(d));
  const Cluster merged = region(kept);
  detach(d);
  detach(twin(d));
  free_link(d);
  if (kept == lost) return;
  if (faces_[kept].size < faces_[lost].size) std::swap(kept, lost);
  for (Dart half = first_of(lost); half != none;) enlist(std::exchange(half, after(half)), kept);
  faces_.edit(kept).region = merged;
  faces_.edit(lost) = {std::exchange(free_.face, lost), 0, none};
}

void PlaneMap::smooth(Node node) {
  const Dart lost = dart_at(node);
  const Dart kept = clockwise(lost);
  const Node end = head(lost);
  for (const Dart half : {lost, twin(lost)}) chain(halves_[half].previous, next(half));
  halves_.edit(kept).tail = end;
  nodes_.edit(end).dart = kept;
  free_link(lost);
  free_node(node);
}

void PlaneMap::mark() {
  halves_.mark();
  nodes_.mark();
  faces_.mark();
  marked_free_ = free_;
}

void PlaneMap::release() {
  halves_.release();
  nodes_.release();
  faces_.release();
}

void PlaneMap::roll_back() {
  halves_.roll_back();
  nodes_.roll_back();
  faces_.roll_back();
  free_ = marked_free_;
}

}  // namespace cplanar::planarizing
