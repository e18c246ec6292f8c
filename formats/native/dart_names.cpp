#include "formats/native/dart_names.hpp"

#include <algorithm>

namespace cplanar {
namespace {

// In a file, a loop runs from its first place in the rotation. Marks, by edge, those whose odd dart
// comes first there; empty if none does.
std::vector<bool> backward_loops(const Instance& instance) {
  std::vector<bool> backward;
  if (!instance.rotation) return backward;
  for (const Dart d : instance.rotation->items) {
    if (instance.tail(d) != instance.head(d)) continue;
    backward.resize(instance.edge_count());
    backward[edge_of(d)] = d % 2 == 0;
  }
  return backward;
}

bool is_marked(const std::vector<bool>& marks, Edge e) { return e < count_of(marks) && marks[e]; }

}  // namespace

DartNames::DartNames(const Instance& instance, std::span<const Vertex> tails)
    : names_(instance.vertex_names), tails_(tails), backward_(backward_loops(instance)) {
  const Lists darts = group_by(tails, instance.vertex_count());
  std::vector<Dart> last_to(instance.vertex_count(), none);
  for (const Dart d : darts.items) {
    const Vertex head = tails[twin(d)];
    if (head < tails[d] || (head == tails[d] && d % 2 == 1)) continue;
    if (const Dart last = last_to[head]; last != none && tails[last] == tails[d]) {
      numbers_.resize(tails.size() / 2);
      numbers_[edge_of(last)] = std::max(numbers_[edge_of(last)], 1);
      numbers_[edge_of(d)] = numbers_[edge_of(last)] + 1;
    }
    last_to[head] = d;
  }
}

void DartNames::write_keys(Emitter& out, Dart d) const {
  out.key("u").text(names_[tails_[d]]).key("v").text(names_[tails_[twin(d)]]);
  if (number(edge_of(d)) > 0) out.key("edge").integer(number(edge_of(d)));
  const bool reversed = (d % 2 == 1) != is_marked(backward_, edge_of(d));
  if (tails_[d] == tails_[twin(d)] && reversed) out.key("reversed").boolean(true);
}

void DartNames::write_neighbour(Emitter& out, Dart d) const {
  const std::string_view head = names_[tails_[twin(d)]];
  if (number(edge_of(d)) == 0) {
    out.text(head);
  } else {
    out.map().key("to").text(head).key("edge").integer(number(edge_of(d))).end();
  }
}

void DartNames::write_dart(Emitter& out, Dart d) const {
  out.list().text(names_[tails_[d]]).text(names_[tails_[twin(d)]]);
  if (number(edge_of(d)) > 0) out.integer(number(edge_of(d)));
  out.end();
}

Resolver::Resolver(const Instance& instance)
    : instance_(instance),
      vertices_(instance.vertex_names),
      clusters_(instance.cluster_names, 1),
      tails_(instance.tails),
      backward_(backward_loops(instance)) {}

Vertex Resolver::vertex(Value name) const {
  const std::string_view text = name.text("a vertex");
  const Vertex v = vertices_.find(text);
  if (v == none) throw UnknownName(name.place() + ": unknown vertex " + quote(text));
  return v;
}

Cluster Resolver::cluster(Value name) const {
  const std::string_view text = name.text("a cluster");
  const Cluster c = clusters_.find(text);
  if (c == none) throw UnknownName(name.place() + ": unknown cluster " + quote(text));
  return c;
}

void Resolver::use_edges(std::span<const Vertex> tails) {
  tails_ = tails;
  darts_ = {};
}

Dart Resolver::find(Vertex u, Value head, std::optional<Value> number) {
  const auto head_of = [&](Dart d) { return tails_[twin(d)]; };
  if (darts_.empty()) {
    darts_ = group_by(tails_, instance_.vertex_count());
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      std::sort(
          darts_.items.begin() + darts_.first[v], darts_.items.begin() + darts_.first[v + 1],
          [&](Dart a, Dart b) { return std::pair(head_of(a), a) < std::pair(head_of(b), b); });
    }
  }
  const Vertex v = vertex(head);
  const std::span<const Dart> around = darts_[u];
  const std::span<const Dart> darts(std::ranges::lower_bound(around, v, {}, head_of),
                                    std::ranges::upper_bound(around, v, {}, head_of));
  const Index darts_an_edge = u == v ? 2 : 1;
  const Index count = count_of(darts) / darts_an_edge;
  const Index wanted = number ? number->integer("`edge`") : 1;
  if (wanted >= 1 && wanted <= count && (number || count == 1)) {
    return darts[(wanted - 1) * darts_an_edge];
  }
  const std::string ends =
      " between " + quote(instance_.vertex_names[u]) + " and " + quote(instance_.vertex_names[v]);
  if (count > 1 && !number) {
    throw UnknownName(head.place() + ": there are several edges" + ends +
                      "; say which by its number");
  }
  throw UnknownName(head.place() + ": there is no edge" +
                    (number ? " " + std::to_string(wanted) : "") + ends);
}

Dart Resolver::dart(const Fields& fields) {
  const Vertex u = vertex(fields.need("u"));
  Dart d = find(u, fields.need("v"), fields.find("edge"));
  if (is_marked(backward_, edge_of(d))) d = twin(d);
  const std::optional<Value> reversed = fields.find("reversed");
  if (!reversed || !reversed->boolean("`reversed`")) return d;
  if (tails_[twin(d)] != u) reversed->fail("only a loop can be `reversed`");
  return twin(d);
}

Dart Resolver::listed_dart(Value list) {
  auto items = list.items("an edge");
  if (items.size() < 2 || items.size() > 3) list.fail("an edge is [u, v] or [u, v, number]");
  const Vertex u = vertex(*items);
  const Value head = *++items;
  return find(u, head, (++items).size() > 0 ? std::optional(*items) : std::nullopt);
}

Dart Resolver::neighbour(Vertex u, Value item) {
  if (!item.is_map()) return find(u, item, std::nullopt);
  const Fields fields(item, "a neighbour", {"to", "edge"});
  return find(u, fields.need("to"), fields.find("edge"));
}

}  // namespace cplanar
