
#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/dot/dot.hpp"
#include "formats/diagrams/dot/dot_screening.hpp"
#include "formats/diagrams/dot/dot_source.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

std::string pair_of(Point p) { return format_real(p.x) + "," + format_real(p.y); }

std::string attribute_list(const Attributes& attributes) {
  std::string text;
  for (const auto& [key, value] : attributes) {
    put(text, text.empty() ? " [" : ", ", key, "=", dot_string(escape_markup(value)));
  }
  return text.empty() ? text : text + "]";
}

// A spline of straight pieces.
Attributes edge_attributes(const std::vector<Point>& points) {
  if (points.empty()) return {};
  std::string pos = pair_of(points[0]);
  for (std::size_t i = 1; i < points.size(); ++i) {
    put(pos, " ", pair_of(points[i - 1]), " ", pair_of(points[i]), " ", pair_of(points[i]));
  }
  return {{"pos", pos}};
}

}  // namespace

std::string format_dot(const Instance& instance, const std::string& name) {
  const Identifiers ids(instance, fits_dot, "cluster");
  std::string out = "graph {\n";
  Index depth = 0;
  const auto open = [&](Cluster c, const std::string& indent) {
    if (++depth > dot_depth_limit) {
      throw InputError(name + ": DOT cannot hold clusters nested past " +
                       std::to_string(dot_depth_limit) + " levels");
    }
    // Both are always set, as a subgraph would inherit them.
    const Attributes attributes{{"label", std::string(instance.cluster_label(c))},
                                {name_attribute, encode_name(instance.cluster_names[c])}};
    put(out, indent, "subgraph ", dot_string(ids.cluster(c)), " {\n");
    put(out, indent, "  graph", attribute_list(attributes), ";\n");
  };
  const auto vertex = [&](Vertex v, const std::string& indent) {
    Attributes attributes = vertex_attributes(instance, v, ids.vertex(v));
    if (has_position(instance, v)) attributes.emplace_back("pos", pair_of(instance.positions[v]));
    put(out, indent, dot_string(ids.vertex(v)), attribute_list(attributes), ";\n");
  };
  const auto close = [&](const std::string& indent) {
    --depth;
    put(out, indent, "}\n");
  };
  visit_nesting(instance, {open, vertex, close});
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    put(out, "  ", dot_string(ids.vertex(instance.tail(2 * e))), " -- ",
        dot_string(ids.vertex(instance.head(2 * e))),
        attribute_list(edge_attributes(polyline(instance, e))), ";\n");
  }
  return out + "}\n";
}

}  // namespace cplanar
