#include <algorithm>
#include <cmath>

#include "formats/native/clusters_reader.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/native/native.hpp"
#include "formats/native/renumbering.hpp"
#include "formats/native/rotation_reader.hpp"
#include "formats/native/texts_ahead.hpp"
#include "formats/text/text.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

std::pair<Value, Value> two_items(Value list, const char* what) {
  auto items = list.items(what);
  if (items.size() != 2) {
    list.fail(std::string(what) + " has two items, not " + std::to_string(items.size()));
  }
  const Value first = *items;
  return {first, *++items};
}

NameIndex read_edge_list(const Fields& fields, Instance& instance, Index renumber_above) {
  const std::optional<Value> vertices = fields.find("vertices");
  NameIndex index(instance.vertex_names, 0, vertices ? vertices->items("`vertices`").size() : 0);
  if (vertices) {
    TextsAhead ahead(*vertices, index);
    for (const Value item : vertices->items("`vertices`")) {
      ahead.reach(item);
      const std::size_t before = instance.vertex_names.size();
      index.add(instance.vertex_names, item.text("a vertex"));
      if (instance.vertex_names.size() > before) continue;
      item.fail("the vertex " + quote(item.text("a vertex")) + " is repeated");
    }
  }
  const auto end_of = [&](Value item) {
    const std::string_view name = item.text("an edge's end");
    const Vertex v = vertices ? index.find(name) : index.add(instance.vertex_names, name);
    if (v == none) item.fail("unknown vertex " + quote(name) + ": it is not in `vertices`");
    return v;
  };
  if (const auto edges = fields.find("edges")) {
    instance.tails.reserve(2 * edges->items("`edges`").size());
    TextsAhead ahead(*edges, index);
    for (const Value edge : edges->items("`edges`")) {
      ahead.reach(edge);
      const auto [first, second] = two_items(edge, "an edge");
      const Vertex u = end_of(first);
      instance.add_edge(u, end_of(second));
    }
  }
  instance.home.assign(instance.vertex_names.size(), root_cluster);
  if (instance.vertex_count() > renumber_above) renumber_with_edges(instance, index);
  return index;
}

Point read_point(Value point) {
  const auto [x, y] = two_items(point, "a point");
  return {x.number("a coordinate"), y.number("a coordinate")};
}

// Calls `use` with each vertex or cluster that a key names, and its value.
template <class Find, class Use>
void read_keyed(Value map, const char* what, Index count, Find find, Use use) {
  std::vector<bool> seen(count);
  for (const auto [key, value] : map.entries(what)) {
    const Index i = find(key);
    if (seen[i]) key.fail("the key " + quote(key.text("a key")) + " is repeated");
    seen[i] = true;
    use(i, value);
  }
}

template <class Find>
Names read_labels(std::optional<Value> map, Index count, Find find) {
  Names labels;
  if (!map) return labels;
  std::vector<std::string_view> texts(count);
  read_keyed(*map, "the labels", count, find,
             [&](Index i, Value label) { texts[i] = label.text("a label"); });
  for (const std::string_view text : texts) labels.add(text);
  return labels;
}

void read_bends(Value bends, Resolver& resolver, Instance& instance) {
  instance.bends.resize(instance.edge_count());
  for (const Value item : bends.items("`bends`")) {
    const Fields fields(item, "an edge's bends", {"u", "v", "edge", "reversed", "points"});
    const Dart d = resolver.dart(fields);
    std::vector<Point>& points = instance.bends[edge_of(d)];
    if (!points.empty()) item.fail("this edge has its bends already");
    for (const Value point : fields.need("points").items("`points`")) {
      points.push_back(read_point(point));
    }
    if (d % 2 == 1) std::ranges::reverse(points);
  }
}

void read_annotations(const Fields& fields, Instance& instance) {
  Resolver resolver(instance);
  const Index n = instance.vertex_count();
  const auto vertex = [&](Value name) { return resolver.vertex(name); };
  const auto cluster = [&](Value name) { return resolver.cluster(name); };
  if (const auto positions = fields.find("positions")) {
    instance.positions.assign(n, {NAN, NAN});
    read_keyed(*positions, "`positions`", n, vertex,
               [&](Vertex v, Value point) { instance.positions[v] = read_point(point); });
  }
  if (const auto bends = fields.find("bends")) read_bends(*bends, resolver, instance);
  if (const auto labels = fields.find("labels")) {
    const Fields kinds(*labels, "`labels`", {"vertices", "clusters"});
    instance.vertex_labels = read_labels(kinds.find("vertices"), n, vertex);
    instance.cluster_labels =
        read_labels(kinds.find("clusters"), instance.cluster_count(), cluster);
  }
  if (const auto stand_ins = fields.find("stand_ins")) {
    instance.stands_for.assign(n, none);
    read_keyed(*stand_ins, "`stand_ins`", n, vertex,
               [&](Vertex v, Value name) { instance.stands_for[v] = cluster(name); });
  }
  if (const auto outer = fields.find("outer_face")) {
    if (!instance.rotation) outer->fail("`outer_face` needs a `rotation`");
    instance.outer_dart = resolver.dart({*outer, "`outer_face`", {"u", "v", "edge", "reversed"}});
  }
}

void check_format(Value root) {
  for (const auto [key, value] : root.entries("an instance")) {
    if (key.text("a key") != "format") continue;
    const std::string_view format = value.text("`format`");
    if (format.starts_with("cplanar-certificate/")) {
      value.fail("this is a certificate, not an instance");
    }
    if (format != "cplanar-instance/1") {
      value.fail("unknown format " + quote(format) + "; this release reads cplanar-instance/1");
    }
  }
}

// Before any memory is spent on the items.
void hold_size(std::optional<Value> value, std::int64_t limit, const char* what) {
  if (!value || (!value->is_map() && !value->is_list())) return;
  const std::int64_t size =
      value->is_map() ? value->entries(what).size() : value->items(what).size();
  if (size > limit) value->fail(past_limit(size, what, limit));
}

}  // namespace

Instance read_native(Value root, Index renumber_above) {
  check_format(root);
  const Fields fields(root, "an instance",
                      {"format", "description", "rotation", "vertices", "edges", "clusters",
                       "positions", "bends", "labels", "stand_ins", "outer_face"});
  const std::optional<Value> rotation = fields.find("rotation");
  const std::optional<Value> list = fields.find(fields.find("edges") ? "edges" : "vertices");
  if (rotation && list) list->fail("give either `rotation`, or `vertices` and `edges`, not both");
  if (!rotation && !list) root.fail("an instance needs `rotation` or `edges`");
  hold_size(rotation ? rotation : fields.find("vertices"), limits::vertices, "vertices");
  hold_size(fields.find("edges"), limits::edges, "edges");
  hold_size(fields.find("clusters"), limits::clusters, "clusters");

  Instance instance;
  {
    const NameIndex vertices = rotation ? read_rotation(*rotation, instance, renumber_above)
                                        : read_edge_list(fields, instance, renumber_above);
    if (const auto clusters = fields.find("clusters")) read_clusters(*clusters, vertices, instance);
  }
  for (const char* key : {"positions", "bends", "labels", "stand_ins", "outer_face"}) {
    if (!fields.find(key)) continue;
    read_annotations(fields, instance);
    break;
  }
  return instance;
}

}  // namespace cplanar
