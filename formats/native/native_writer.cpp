#include <algorithm>
#include <cmath>

#include "formats/native/dart_names.hpp"
#include "formats/native/native.hpp"

namespace cplanar {
namespace {

class NativeWriter {
 public:
  NativeWriter(const Instance& instance, Emitter& out)
      : instance_(instance), out_(out), darts_(instance) {}

  void write_edge_list() {
    out_.key("vertices").list();
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) out_.text(name(v));
    out_.end().key("edges").list(Emitter::block);
    for (Dart d = 0; d < instance_.dart_count(); d += 2) {
      out_.list().text(name(instance_.tail(d))).text(name(instance_.head(d))).end();
    }
    out_.end();
  }

  void write_rotation(const Rotation& rotation) {
    out_.key("rotation").map(Emitter::block);
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      out_.key(name(v)).list();
      for (const Dart d : rotation[v]) darts_.write_neighbour(out_, d);
      out_.end();
    }
    out_.end();
    if (instance_.outer_dart == none) return;
    darts_.write_keys(out_.key("outer_face").map(), instance_.outer_dart);
    out_.end();
  }

  void write_clusters() {
    const Lists members = group_by(instance_.home, instance_.cluster_count());
    out_.key("clusters").map(Emitter::block);
    for (Cluster c = 1; c < instance_.cluster_count(); ++c) {
      out_.key(instance_.cluster_names[c]).map();
      const Cluster above = instance_.parent[c];
      if (above != root_cluster) out_.key("parent").text(instance_.cluster_names[above]);
      out_.key("vertices").list();
      for (const Vertex v : members[c]) out_.text(name(v));
      out_.end().end();
    }
    out_.end();
  }

  void write_geometry() {
    if (!instance_.positions.empty()) {
      out_.key("positions").map(Emitter::block);
      for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
        if (std::isnan(instance_.positions[v].x)) continue;
        out_.key(name(v));
        write_point(instance_.positions[v]);
      }
      out_.end();
    }
    if (std::ranges::all_of(instance_.bends, &std::vector<Point>::empty)) return;
    out_.key("bends").list(Emitter::block);
    for (Edge e = 0; e < instance_.edge_count(); ++e) {
      if (instance_.bends[e].empty()) continue;
      darts_.write_keys(out_.map(), 2 * e);
      out_.key("points").list();
      for (const Point point : instance_.bends[e]) write_point(point);
      out_.end().end();
    }
    out_.end();
  }

  void write_labels() {
    if (instance_.vertex_labels.empty() && instance_.cluster_labels.empty()) return;
    out_.key("labels").map(Emitter::block);
    write_labels("vertices", instance_.vertex_names, instance_.vertex_labels, 0);
    write_labels("clusters", instance_.cluster_names, instance_.cluster_labels, 1);
    out_.end();
  }

  void write_stand_ins() {
    if (instance_.stands_for.empty()) return;
    out_.key("stand_ins").map(Emitter::block);
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      if (!instance_.is_stand_in(v)) continue;
      out_.key(name(v)).text(instance_.cluster_names[instance_.stands_for[v]]);
    }
    out_.end();
  }

 private:
  std::string_view name(Vertex v) const { return instance_.vertex_names[v]; }
  void write_point(Point point) { out_.list().number(point.x).number(point.y).end(); }

  void write_labels(const char* key, const Names& names, const Names& labels, Index first) {
    if (labels.empty()) return;
    out_.key(key).map(Emitter::block);
    for (Index i = first; i < count_of(labels); ++i) {
      if (!labels[i].empty()) out_.key(names[i]).text(labels[i]);
    }
    out_.end();
  }

  const Instance& instance_;
  Emitter& out_;
  DartNames darts_;
};

}  // namespace

std::string format_native(const Instance& instance, Syntax syntax, Emitter::Layout layout) {
  Emitter out(syntax);
  out.map(layout).key("format").text("cplanar-instance/1");
  NativeWriter writer(instance, out);
  if (instance.rotation) {
    writer.write_rotation(*instance.rotation);
  } else {
    writer.write_edge_list();
  }
  writer.write_clusters();
  writer.write_geometry();
  writer.write_labels();
  writer.write_stand_ins();
  return out.end().finish();
}

}  // namespace cplanar
