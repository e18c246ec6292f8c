#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/gml.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/native/membership.hpp"
#include "formats/text/text.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

// GML's limit, and all that OGDF reads.
constexpr std::size_t longest_line = 254;
constexpr std::size_t longest_string = 180;

// GML's y axis points down. This never gives a negative zero.
std::string coordinates(Point p) {
  return "x " + format_real(p.x) + " y " + format_real(0.0 - p.y);
}

// Escaped strings, short enough for a line and distinct: networkx takes labels for the nodes.
class DistinctStrings {
 public:
  std::string_view add(std::string_view text) {
    std::string escaped = escape_markup(text, true);
    for (std::size_t most = longest_string; escaped.size() > longest_string; most -= 1 + most / 8) {
      escaped = escape_markup(abridged(text, most), true);
    }
    // These two it takes for an empty list.
    if (escaped == "()" || escaped == "[]") escaped += '_';
    return all_[add_distinct(all_, index_, escaped)];
  }
  std::string_view operator[](Index i) const { return all_[i]; }

 private:
  Names all_;
  NameIndex index_{all_};
};

class GmlWriter {
 public:
  explicit GmlWriter(const Instance& instance) : instance_(instance) {
    for (Cluster c = 1; c < instance.cluster_count(); ++c)
      cluster_names_.add(instance.cluster_names[c]);
  }

  std::string run() {
    out_ = "graph [\n  directed 0";
    if (DartNames(instance_).has_parallel_edges()) start_line("  ", "multigraph 1");
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) write_vertex(v);
    for (Edge e = 0; e < instance_.edge_count(); ++e) write_edge(e);
    start_line("", "]");
    if (instance_.cluster_count() > 1) write_clusters();
    return std::move(out_) + "\n";
  }

 private:
  void start_line(std::string_view indent, std::string_view text) {
    line_start_ = out_.size() + 1;
    put(out_, "\n", indent, text);
  }

  void add(std::string_view item) {
    if (out_.size() - line_start_ + 1 + item.size() > longest_line) return start_line("    ", item);
    put(out_, " ", item);
  }

  void add_string(std::string_view key, std::string_view escaped) {
    add(std::string(key).append(" \"").append(escaped).append("\""));
  }

  // The reader joins the pieces again.
  void add_encoded(std::string_view key, std::string_view encoded) {
    for (std::size_t at = 0; at < encoded.size(); at += longest_string) {
      add_string(key, encoded.substr(at, longest_string));
    }
  }

  void add_naming(std::string_view label, std::string_view written, const Attributes& attributes) {
    add_string("label", written);
    if (written != escape_markup(label, true)) add_encoded(label_attribute, encode_name(label));
    for (const auto& [key, value] : attributes) {
      if (key != "label") add_encoded(key, value);
    }
  }

  void write_vertex(Vertex v) {
    const std::string id = std::to_string(v);
    const std::string_view label = instance_.vertex_label(v);
    start_line("  ", "node [ id " + id);
    add_naming(label, vertex_labels_.add(label), vertex_attributes(instance_, v, id));
    if (const Cluster c = instance_.home[v]; c != root_cluster) {
      add_string(membership_attribute, cluster_names_[c - 1]);
    }
    if (has_position(instance_, v)) add("graphics [ " + coordinates(instance_.positions[v]) + " ]");
    add("]");
  }

  void write_edge(Edge e) {
    start_line("  ", "edge [ source " + std::to_string(instance_.tail(2 * e)) + " target " +
                         std::to_string(instance_.head(2 * e)));
    if (const std::vector<Point> points = polyline(instance_, e); !points.empty()) {
      add("graphics [ Line [");
      for (const Point point : points) add("point [ " + coordinates(point) + " ]");
      add("] ]");
    }
    add("]");
  }

  void write_clusters() {
    const auto open = [&](Cluster c, const std::string& indent) {
      const std::string id = std::to_string(c);
      const std::string_view label = instance_.cluster_label(c);
      start_line(indent, "cluster [ id " + id);
      add_naming(label, DistinctStrings().add(label), cluster_attributes(instance_, c, id));
    };
    const auto vertex = [&](Vertex v, const std::string& indent) {
      start_line(indent, "vertex \"" + std::to_string(v) + "\"");
    };
    start_line("", "rootcluster [");
    visit_nesting(instance_,
                  {open, vertex, [&](const std::string& indent) { start_line(indent, "]"); }});
    start_line("", "]");
  }

  const Instance& instance_;
  DistinctStrings vertex_labels_;
  DistinctStrings cluster_names_;
  std::string out_;
  std::size_t line_start_ = 0;
};

}  // namespace

std::string format_gml(const Instance& instance) { return GmlWriter(instance).run(); }

}  // namespace cplanar
