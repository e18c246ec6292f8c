#include "formats/native/rotation_reader.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "formats/native/renumbering.hpp"
#include "formats/native/texts_ahead.hpp"

namespace cplanar {
namespace {

// Euler's formula, summed over the components.
bool is_planar(const ClusteredGraph& graph, const Rotation& rotation) {
  std::vector<Dart> next(graph.dart_count());
  Index excess = -graph.edge_count();
  std::vector<bool> reached(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const auto around = rotation[v];
    if (around.empty()) continue;
    ++excess;
    for (std::size_t i = 0; i < around.size(); ++i) {
      next[twin(around[i])] = around[(i + 1) % around.size()];
    }
    if (reached[v]) continue;
    excess -= 2;
    for (std::vector<Vertex> stack{v}; !stack.empty();) {
      const Vertex u = stack.back();
      stack.pop_back();
      if (reached[u]) continue;
      reached[u] = true;
      for (const Dart d : rotation[u]) stack.push_back(graph.head(d));
    }
  }
  for (Dart start = 0; start < graph.dart_count(); ++start) {
    if (next[start] != none) ++excess;
    for (Dart d = start; next[d] != none;) d = std::exchange(next[d], none);
  }
  return excess == 0;
}

// A slot is a place in a rotation, counted through all vertices.
class RotationReader {
 public:
  RotationReader(Value rotation, Instance& instance) : source_(rotation), instance_(instance) {}

  NameIndex read_vertices() {
    const auto entries = source_.entries("`rotation`");
    for (const auto [key, value] : entries) instance_.vertex_names.add(key.text("a vertex"));
    instance_.home.assign(entries.size(), root_cluster);
    NameIndex index(instance_.vertex_names);
    if (!index.has_repeats()) return index;
    Vertex v = 0;
    for (const auto [key, value] : entries) {
      if (index.find(instance_.vertex_names[v]) != v) {
        key.fail("the key " + name(v) + " is repeated: a vertex has one rotation");
      }
      ++v;
    }
    return index;
  }

  void read_neighbours(const NameIndex& index) {
    heads_.reserve(source_.extent() - 2 * instance_.home.size());
    rotation_.first.reserve(instance_.home.size() + 1);
    TextsAhead ahead(source_, index);
    for (const auto [key, value] : source_.entries("`rotation`")) {
      for (const Value item : value.items("a vertex's rotation")) {
        const Value name = item.is_map() ? read_numbered(item) : item;
        ahead.reach(name);
        heads_.push_back(index.find(name.text("a neighbour")));
        if (heads_.back() != none) continue;
        name.fail("unknown vertex " + quote(name.text("a neighbour")) + " in the rotation of " +
                  quote(key.text("a vertex")));
      }
      rotation_.first.push_back(count_of(heads_));
    }
    if (!numbers_.empty()) numbers_.resize(heads_.size());
  }

  void renumber(NameIndex& index) {
    if (!numbers_.empty()) return;
    Lists neighbours{std::move(rotation_.first), std::move(heads_)};
    place_in_file_ = renumber_breadth_first(neighbours, instance_, index);
    rotation_.first = std::move(neighbours.first);
    heads_ = std::move(neighbours.items);
  }

  // With each vertex's slots sorted by head, the partners of earlier vertices come up in turn.
  void pair_slots() {
    sort_slots();
    rotation_.items.resize(heads_.size());
    instance_.tails.reserve(heads_.size());
    std::vector<Index> cursor(rotation_.first);
    for (Vertex u = 0; u < instance_.vertex_count(); ++u) {
      while (cursor[u] < rotation_.first[u + 1]) {
        const Vertex v = heads_[sorted_[cursor[u]]];
        const std::span<const Index> here = take(u, v, cursor[u]);
        if (v == u) {
          pair_loops(u, here);
          continue;
        }
        if (v > u && cursor[v] < rotation_.first[v + 1] && heads_[sorted_[cursor[v]]] < u) {
          const Vertex earlier = heads_[sorted_[cursor[v]]];
          one_sided(v, earlier, take(v, earlier, cursor[v]), 0);
        }
        pair_edges(u, v, here, v < u ? std::span<const Index>() : take(v, u, cursor[v]));
      }
    }
    if (guessed_ != none && !is_planar(instance_, rotation_)) {
      fail(guessed_,
           "these parallel edges or loops have no numbers, and the default pairing of their ends "
           "is not planar; number them at both ends, as in {to: b, edge: 1}");
    }
    instance_.rotation = std::move(rotation_);
  }

 private:
  Value read_numbered(Value item) {
    const Fields fields(item, "a neighbour", {"to", "edge"});
    if (const auto number = fields.find("edge")) {
      numbers_.resize(heads_.size());
      numbers_.push_back(number->integer("`edge`"));
      if (numbers_.back() < 1) number->fail("edges are numbered from 1");
    }
    return fields.need("to");
  }

  Index number(Index slot) const { return numbers_.empty() ? 0 : numbers_[slot]; }

  void sort_slots() {
    sorted_.resize(heads_.size());
    std::iota(sorted_.begin(), sorted_.end(), 0);
    const auto before = [&](Index a, Index b) {
      if (heads_[a] != heads_[b]) return heads_[a] < heads_[b];
      return std::pair(number(a), a) < std::pair(number(b), b);
    };
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      std::sort(sorted_.begin() + rotation_.first[v], sorted_.begin() + rotation_.first[v + 1],
                before);
    }
  }

  // The next slots of u that name v.
  std::span<const Index> take(Vertex u, Vertex v, Index& cursor) const {
    const Index first = cursor;
    while (cursor < rotation_.first[u + 1] && heads_[sorted_[cursor]] == v) ++cursor;
    return {sorted_.data() + first, sorted_.data() + cursor};
  }

  void pair_edges(Vertex u, Vertex v, std::span<const Index> here, std::span<const Index> there) {
    if (here.size() > there.size()) one_sided(u, v, here, there.size());
    if (here.size() < there.size()) one_sided(v, u, there, here.size());
    const bool numbered = number(here.back()) > 0 || number(there.back()) > 0;
    if (!numbered && here.size() > 1) guessed_ = here[1];
    // Without numbers, the edges count up at the vertex whose key comes first in the file.
    const bool counts_down = !numbered && here.size() > 1 && !place_in_file_.empty() &&
                             place_in_file_[v] < place_in_file_[u];
    for (std::size_t i = 0; i < here.size(); ++i) {
      const std::size_t at = counts_down ? here.size() - 1 - i : i;
      connect(u, v, here[at], there[numbered ? at : here.size() - 1 - at], numbered ? i + 1 : 0);
    }
  }

  void pair_loops(Vertex u, std::span<const Index> slots) {
    if (slots.size() % 2 == 1) {
      fail(slots.back(), "a loop at " + name(u) + " has one end; list the vertex once for each");
    }
    const bool numbered = number(slots.back()) > 0;
    if (!numbered && slots.size() > 2) guessed_ = slots[2];
    for (std::size_t i = 0; i < slots.size(); i += 2) {
      connect(u, u, slots[i], slots[i + 1], numbered ? i / 2 + 1 : 0);
    }
  }

  void connect(Vertex u, Vertex v, Index from, Index to, Index expected_number) {
    for (const Index slot : {from, to}) {
      if (number(slot) == expected_number) continue;
      fail(slot, "the edges between " + name(u) + " and " + name(v) +
                     " must be numbered 1, 2, ... with each number once at each end");
    }
    rotation_.items[from] = 2 * instance_.add_edge(u, v);
    rotation_.items[to] = twin(rotation_.items[from]);
  }

  std::string name(Vertex v) const { return quote(instance_.vertex_names[v]); }

  [[noreturn]] void one_sided(Vertex u, Vertex v, std::span<const Index> slots,
                              std::size_t answered) const {
    const std::string cause = answered == 0 ? ", but " + name(v) + " does not list " + name(u)
                                            : " more often than " + name(v) + " lists " + name(u);
    fail(slots.back(), "one-sided rotation: " + name(u) + " lists " + name(v) + cause);
  }

  [[noreturn]] void fail(Index slot, const std::string& cause) const {
    const Vertex v = std::ranges::upper_bound(rotation_.first, slot) - rotation_.first.begin() - 1;
    slot -= rotation_.first[v];
    for (const auto [key, value] : source_.entries("`rotation`")) {
      if (key.text("a vertex") != instance_.vertex_names[v]) continue;
      for (const Value item : value.items("a vertex's rotation")) {
        if (slot-- == 0) item.fail(cause);
      }
    }
    source_.fail(cause);
  }

  Value source_;
  Instance& instance_;
  Rotation rotation_;
  std::vector<Vertex> heads_;   // by slot
  std::vector<Index> numbers_;  // by slot, 0 for none; empty if no slot has one
  std::vector<Index> sorted_;
  std::vector<Index> place_in_file_;  // by vertex; empty unless they were renumbered
  Index guessed_ = none;              // a slot that was paired by convention
};

}  // namespace

NameIndex read_rotation(Value rotation, Instance& instance, Index renumber_above) {
  RotationReader reader(rotation, instance);
  NameIndex index = reader.read_vertices();
  reader.read_neighbours(index);
  if (instance.vertex_count() > renumber_above) reader.renumber(index);
  reader.pair_slots();
  return index;
}

}  // namespace cplanar
