#include <algorithm>

#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/json/elk.hpp"
#include "formats/diagrams/json/elk_ends.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/native/emitter.hpp"
#include "formats/native/membership.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

// Every container has its corner at the origin, so all coordinates are absolute.
class ElkWriter {
 public:
  explicit ElkWriter(const Instance& instance)
      : instance_(instance),
        tree_(instance.parent),
        ids_(
            instance, [](std::string_view name) { return !name.empty(); }, ""),
        outline_ports_(ports_of_stand_ins(instance, tree_)),
        vertex_boxes_(instance.boxes.of_vertices),
        cluster_boxes_(instance.boxes.of_clusters),
        port_of_stand_in_(instance.vertex_count(), none) {
    vertex_boxes_.resize(instance.vertex_count());
    cluster_boxes_.resize(instance.cluster_count());
    name_ports();
    std::vector<Cluster> containers(instance.edge_count());
    for (Edge e = 0; e < instance.edge_count(); ++e) containers[e] = container_of(e);
    edges_ = group_by(containers, instance.cluster_count());
  }

  std::string run(const std::string& name) {
    out_.map(Emitter::block).key("id").text(fresh_id("root"));
    if (instance_.cluster_count() > 1) {
      out_.key("layoutOptions").map().key("elk.hierarchyHandling").text("INCLUDE_CHILDREN").end();
    }
    out_.key("children").list(Emitter::block);
    std::vector<Cluster> path{root_cluster};
    const auto open = [&](Cluster c, const std::string& /*indent*/) {
      if (path.size() > elk_depth_limit) {
        throw InputError(name + ": ELK JSON cannot hold clusters nested past " +
                         std::to_string(elk_depth_limit) + " levels");
      }
      path.push_back(c);
      open_cluster(c);
    };
    const auto close = [&](const std::string& /*indent*/) {
      close_container(path.back());
      path.pop_back();
    };
    visit_nesting(instance_,
                  {open, [&](Vertex v, const std::string& /*indent*/) { write_vertex(v); }, close});
    close_container(root_cluster);
    return out_.finish();
  }

 private:
  std::string fresh_id(std::string_view wanted) {
    return std::string(taken_[add_distinct(taken_, index_, wanted)]);
  }

  Index stated_port(Dart d, const NodeBox& box) const {
    const Index port = d < count_of(instance_.boxes.ports) ? instance_.boxes.ports[d] : none;
    return port >= 0 && port < count_of(box.ports) ? port : none;
  }

  void name_ports() {
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      if (outline_ports_[v] == none) fresh_id(ids_.vertex(v));
    }
    for (Cluster c = 1; c < instance_.cluster_count(); ++c) fresh_id(ids_.cluster(c));
    for (Dart d = 0; d < instance_.dart_count(); ++d) {
      const Vertex v = outline_ports_[instance_.tail(d)];
      if (v == none || port_of_stand_in_[v] != none) continue;
      NodeBox& box = cluster_boxes_[instance_.stands_for[v]];
      port_of_stand_in_[v] = stated_port(d, box);
      if (port_of_stand_in_[v] == none) {
        port_of_stand_in_[v] = count_of(box.ports);
        box.ports.push_back({std::string(ids_.vertex(v))});
      }
      if (!has_position(instance_, v)) continue;
      BoxPort& port = box.ports[port_of_stand_in_[v]];
      port.x = instance_.positions[v].x - port.size.width / 2;
      port.y = 0.0 - instance_.positions[v].y - port.size.height / 2;
    }
    for (auto* boxes : {&vertex_boxes_, &cluster_boxes_}) {
      for (NodeBox& box : *boxes) {
        for (BoxPort& port : box.ports) port.name = fresh_id(port.name);
      }
    }
  }

  // None for the edge within a port.
  Cluster container_of(Edge e) const {
    const Vertex u = instance_.tail(2 * e);
    const Vertex v = instance_.head(2 * e);
    if (u != v && outline_ports_[u] != none && outline_ports_[u] == outline_ports_[v]) return none;
    // An edge that runs from a port into its cluster belongs to that cluster.
    const auto side = [&](Vertex end, Vertex other) {
      if (outline_ports_[end] == none) return instance_.home[end];
      const Cluster c = instance_.stands_for[end];
      return tree_.contains(c, instance_.home[other]) ? c : instance_.parent[c];
    };
    return tree_.lca(side(u, v), side(v, u));
  }

  void write_size(Size size) {
    if (size != Size{}) out_.key("width").number(size.width).key("height").number(size.height);
  }

  void write_shape(const Attributes& attributes, const NodeBox& box) {
    for (const auto& [key, value] : attributes) {
      if (key != "label") {
        out_.key(key).text(value);
      } else {
        out_.key("labels").list().map().key("text").text(value).end().end();
      }
    }
    write_size(box.size);
    if (box.ports.empty()) return;
    if (std::ranges::none_of(box.ports, [](const BoxPort& port) { return port.side.empty(); })) {
      out_.key("layoutOptions").map().key("elk.portConstraints").text("FIXED_SIDE").end();
    }
    out_.key("ports").list(Emitter::block);
    for (const BoxPort& port : box.ports) {
      out_.map().key("id").text(port.name);
      if (!std::isnan(port.x + port.y)) out_.key("x").number(port.x).key("y").number(port.y);
      write_size(port.size);
      if (!port.side.empty())
        out_.key("layoutOptions").map().key("elk.port.side").text(port.side).end();
      out_.end();
    }
    out_.end();
  }

  void write_vertex(Vertex v) {
    if (outline_ports_[v] != none) return;
    const NodeBox& box = vertex_boxes_[v];
    out_.map(box.ports.empty() ? Emitter::line : Emitter::block).key("id").text(ids_.vertex(v));
    if (has_position(instance_, v)) {
      out_.key("x").number(instance_.positions[v].x - box.size.width / 2);
      out_.key("y").number(0.0 - instance_.positions[v].y - box.size.height / 2);
    }
    write_shape(vertex_attributes(instance_, v, ids_.vertex(v)), box);
    out_.end();
  }

  void open_cluster(Cluster c) {
    // Indents stop growing.
    constexpr Index deepest_block = 6;
    out_.map(tree_.depth(c) > deepest_block ? Emitter::line : Emitter::block)
        .key("id")
        .text(ids_.cluster(c));
    if (!instance_.positions.empty()) out_.key("x").integer(0).key("y").integer(0);
    write_shape(cluster_attributes(instance_, c, ids_.cluster(c)), cluster_boxes_[c]);
    out_.key(empty_cluster_attribute).boolean(true).key("children").list(Emitter::block);
  }

  std::string_view end_of(Dart d) const {
    const Vertex v = instance_.tail(d);
    if (const Vertex named = outline_ports_[v]; named != none) {
      return cluster_boxes_[instance_.stands_for[v]].ports[port_of_stand_in_[named]].name;
    }
    const Index port = stated_port(d, vertex_boxes_[v]);
    return port == none ? ids_.vertex(v) : vertex_boxes_[v].ports[port].name;
  }

  void write_point(Point p) { out_.map().key("x").number(p.x).key("y").number(0.0 - p.y).end(); }

  void close_container(Cluster c) {
    out_.end().key("edges").list(Emitter::block);
    for (const Edge e : edges_[c]) {
      const std::string id = fresh_id("e" + std::to_string(e + 1));
      out_.map().key("id").text(id);
      out_.key("sources")
          .list()
          .text(end_of(2 * e))
          .end()
          .key("targets")
          .list()
          .text(end_of(2 * e + 1))
          .end();
      if (const std::vector<Point> points = polyline(instance_, e); !points.empty()) {
        out_.key("sections").list().map().key("id").text(fresh_id(id + "_s")).key("startPoint");
        write_point(points.front());
        out_.key("endPoint");
        write_point(points.back());
        out_.key("bendPoints").list();
        for (const Point bend : instance_.bends[e]) write_point(bend);
        out_.end().end().end();
      }
      out_.end();
    }
    out_.end().end();
  }

  const Instance& instance_;
  const ClusterTree tree_;
  const Identifiers ids_;
  const std::vector<Vertex> outline_ports_;
  std::vector<NodeBox> vertex_boxes_;
  std::vector<NodeBox> cluster_boxes_;
  std::vector<Index> port_of_stand_in_;  // in its cluster's box
  Lists edges_;                          // by container
  Names taken_;                          // all ids
  NameIndex index_{taken_};
  Emitter out_{Syntax::json};
};

}  // namespace

std::string format_elk(const Instance& instance, const std::string& name) {
  return ElkWriter(instance).run(name);
}

}  // namespace cplanar
