#include "draw/documents/plain_elk.hpp"

#include "draw/documents/elk_sections.hpp"
#include "draw/style/lettering.hpp"
#include "formats/diagrams/json/elk.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/native/membership.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

void write_box(Emitter& out, const Rectangle& box, Point origin) {
  const Point corner = relative(corner_of(box), origin);
  out.key("x")
      .number(corner.x)
      .key("y")
      .number(corner.y)
      .key("width")
      .number(box.width)
      .key("height")
      .number(box.height);
}

void write_label(Emitter& out, std::string_view text, const Rectangle& box, Point origin) {
  if (text.empty()) return;
  out.key("labels").list().map().key("text").text(text);
  write_box(out, box, origin);
  out.end().end();
}

}  // namespace

std::string plain_elk(const Instance& instance, const Layout& layout, const std::string& name) {
  const Identifiers ids(
      instance, [](std::string_view id) { return !id.empty(); }, "");
  Names taken;
  NameIndex index(taken);
  const auto fresh = [&](std::string_view wanted) {
    return std::string(taken[add_distinct(taken, index, wanted)]);
  };
  for (Vertex v = 0; v < instance.vertex_count(); ++v) fresh(ids.vertex(v));
  for (Cluster c = 1; c < instance.cluster_count(); ++c) fresh(ids.cluster(c));

  Emitter out(Syntax::json);
  const std::string root = fresh("root");
  out.map(Emitter::block).key("id").text(root);
  write_box(out, layout.clusters[root_cluster].box, {});
  out.key("children").list(Emitter::block);
  std::vector<Point> origins{{}};
  const auto open = [&](Cluster c, const std::string& /*indent*/) {
    if (origins.size() > elk_depth_limit)
      throw InputError(name + ": ELK JSON cannot hold clusters nested past " +
                       std::to_string(elk_depth_limit) + " levels");
    constexpr std::size_t deepest_block = 6;
    const auto& [box, title] = layout.clusters[c];
    out.map(origins.size() > deepest_block ? Emitter::line : Emitter::block)
        .key("id")
        .text(ids.cluster(c));
    write_box(out, box, origins.back());
    origins.push_back(corner_of(box));
    if (title.width > 0)
      write_label(out, style::caption_of_cluster(instance, c), title, origins.back());
    out.key(empty_cluster_attribute).boolean(true).key("children").list(Emitter::block);
  };
  const auto vertex = [&](Vertex v, const std::string& /*indent*/) {
    if (border_of(instance, v) != none) return;
    const auto& [box, notes] = layout.vertices[v];
    out.map().key("id").text(ids.vertex(v));
    write_box(out, box, origins.back());
    write_label(out, style::caption_of_vertex(instance, v), notes.empty() ? box : notes[0],
                corner_of(box));
    out.end();
  };
  const auto close = [&](const std::string& /*indent*/) {
    origins.pop_back();
    out.end().end();
  };
  visit_nesting(instance, {open, vertex, close});

  out.end().key("edges").list(Emitter::block);
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    const auto& [points, labels] = layout.edges[e];
    if (points.empty()) continue;
    const std::string id = fresh("e" + std::to_string(e + 1));
    out.map().key("id").text(id);
    for (const Dart d : {2 * e, 2 * e + 1}) {
      const Cluster c = border_of(instance, instance.tail(d));
      out.key(d % 2 == 0 ? "sources" : "targets")
          .list()
          .text(c == none ? ids.vertex(instance.tail(d)) : ids.cluster(c))
          .end();
    }
    write_sections(out.key("container").text(root).key("sections"), fresh(id + "_s0"), points, {});
    if (!labels.empty()) write_label(out, instance.looks.edge_label(e), labels[0], {});
    out.end();
  }
  return out.end().end().finish();
}

}  // namespace cplanar
