// A plane graph that is edited link by link, and can be rolled back. It need not be connected: a
// face is a set of darts, on any number of cycles.
#pragma once

#include <utility>
#include <vector>

#include "model/index.hpp"

namespace cplanar::planarizing {

using Node = Index;

// Records that remember their values at the last mark.
template <class Record>
class Journal {
 public:
  Index size() const { return count_of(records_); }
  const Record& operator[](Index i) const { return records_[i]; }
  Record& edit(Index i) {
    if (is_marked_) past_.emplace_back(i, records_[i]);
    return records_[i];
  }
  void grow(Index count) { records_.resize(records_.size() + count); }

  void mark() {
    is_marked_ = true;
    marked_size_ = size();
  }
  void release() {
    is_marked_ = false;
    past_.clear();
  }
  void roll_back() {
    for (; !past_.empty(); past_.pop_back()) records_[past_.back().first] = past_.back().second;
    records_.resize(marked_size_);
    is_marked_ = false;
  }

 private:
  std::vector<Record> records_;
  std::vector<std::pair<Index, Record>> past_;
  bool is_marked_ = false;
  Index marked_size_ = 0;
};

class PlaneMap {
 public:
  // What a link is part of. Its even dart runs with the curve.
  struct Curve {
    Index number = none;
    Index weight = 0;
  };

  // So many nodes are never freed. It has one face, 0, which lies in the root.
  explicit PlaneMap(Index fixed_nodes);

  Node tail(Dart d) const { return halves_[d].tail; }
  Node head(Dart d) const { return halves_[twin(d)].tail; }
  Face face(Dart d) const { return halves_[d].face; }  // on its left
  Dart next(Dart d) const { return halves_[d].next; }  // along that face
  Dart clockwise(Dart d) const { return halves_[twin(d)].next; }
  Curve curve(Dart d) const { return halves_[d].curve; }
  Dart dart_at(Node node) const { return nodes_[node].dart; }  // none if it has no link
  // The dart at the node that has this face on its left. There must be one.
  Dart corner(Node node, Face f) const;

  Index face_capacity() const { return faces_.size(); }
  Index node_capacity() const { return nodes_.size(); }
  Cluster region(Face f) const { return faces_[f].region; }  // none if the face is not in use
  void set_region(Face f, Cluster region) { faces_.edit(f).region = region; }
  // A face's darts, in no order, up to none.
  Dart first_of(Face f) const { return faces_[f].first; }
  Dart after(Dart d) const { return halves_[d].after; }
  // A number for the user, which is rolled back with the rest.
  Index tally(Node node) const { return nodes_[node].tally; }
  Index add_to_tally(Node node, Index change) { return nodes_.edit(node).tally += change; }

  // Each of these returns the even dart of its new link.
  // From a node with no link to a new one.
  Dart add_stub(Node node, Face f);
  // At a node with no link. The face inside it, on its right, is new.
  Dart add_loop(Node node, Face f, Curve curve, Cluster inside);
  // Between the corners of one face that come before two darts.
  Dart connect(Dart from, Dart to, Curve curve);
  // The new link is the second part. The node between is new, unless one with no link is given.
  Dart subdivide(Dart d, Node middle = none);

  // Where two faces merge, the region is that on the dart's left.
  void remove(Dart d);
  // Joins the two links of a node.
  void smooth(Node node);

  // Makes the map of a connected plane graph, with at least the fixed nodes. The map must be new.
  template <class CurveOf>
  void assign(Index nodes, const std::vector<Node>& tails, const std::vector<Dart>& next,
              const CurveOf& curve_of) {
    nodes_.grow(nodes - nodes_.size());
    halves_.grow(count_of(tails));
    for (Dart d = 0; d < count_of(tails); ++d) {
      halves_.edit(d).tail = tails[d];
      halves_.edit(d).curve = curve_of(edge_of(d));
      nodes_.edit(tails[d]).dart = d;
      chain(d, next[d]);
    }
    label_faces();
  }

  void mark();
  void release();
  void roll_back();

 private:
  struct Half {
    Node tail = none;
    Face face = none;
    Dart next = none;
    Dart previous = none;
    Dart after = none;  // in its face's list, or among the free links
    Dart before = none;
    Curve curve;
  };
  struct NodeRecord {
    Dart dart = none;
    Index tally = 0;  // of a free node: the next free one
  };
  struct FaceRecord {
    Dart first = none;  // of a free face: the next free one
    Index size = 0;
    Cluster region = none;
  };
  struct Free {
    Dart link = none;
    Node node = none;
    Face face = none;
  };

  Dart new_link(Node from, Node to, Curve curve);
  Node new_node();
  Face new_face(Cluster region);
  void free_link(Dart d);
  void free_node(Node node);
  void chain(Dart d, Dart next) {
    halves_.edit(d).next = next;
    halves_.edit(next).previous = d;
  }
  void enlist(Dart d, Face f);
  void delist(Dart d);
  void detach(Dart d);
  void label_faces();

  Index fixed_nodes_;
  Journal<Half> halves_;
  Journal<NodeRecord> nodes_;
  Journal<FaceRecord> faces_;
  Free free_;
  Free marked_free_;
};

}  // namespace cplanar::planarizing
