#include "draw/documents/graphviz_sizes.hpp"

#include <gvc.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "draw/documents/graphviz_picture.hpp"
#include "formats/diagrams/dot/dot_objects.hpp"
#include "formats/text/text.hpp"

namespace cplanar {
namespace {

constexpr double points_an_inch = 72;

Size size_of(const textlabel_t* label) {
  return label == nullptr ? Size{} : Size{label->dimen.x, label->dimen.y};
}

double number_or(std::string_view text, double fallback) {
  const double value = parse_real(text);
  return value >= 0 ? value : fallback;
}

// Of the outermost periphery. Empty for a record.
Contour contour_of(Agnode_t* n) {
  if (ND_shape(n)->polygon == nullptr) return {};
  const auto* polygon = static_cast<const polygon_t*>(ND_shape_info(n));
  const pointf* corners =
      polygon->vertices + std::max(polygon->peripheries - 1, 0) * polygon->sides;
  Contour contour;
  constexpr int ellipse_corners = 64;
  for (int i = 0; i < (polygon->sides > 2 ? polygon->sides : ellipse_corners); ++i) {
    const double angle = 2 * std::numbers::pi * i / ellipse_corners;
    contour.push_back(polygon->sides > 2
                          ? Point{corners[i].x, -corners[i].y}
                          : Point{corners[1].x * std::cos(angle), corners[1].y * std::sin(angle)});
  }
  return contour;
}

bool holds(const Contour& contour, Point p) {
  bool is_inside = false;
  for (std::size_t i = 0; i < contour.size(); ++i) {
    const Point a = contour[i];
    const Point b = contour[(i + 1) % contour.size()];
    if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (b.x - a.x) * (p.y - a.y) / (b.y - a.y))
      is_inside = !is_inside;
  }
  return is_inside;
}

Rectangle core_of(const Contour& contour, Size size) {
  double share = 1;
  const auto fits = [&] {
    const Point half{share * size.width / 2, share * size.height / 2};
    return std::ranges::all_of(
        std::array{half, Point{-half.x, half.y}, Point{half.x, -half.y}, Point{-half.x, -half.y}},
        [&](Point corner) { return holds(contour, corner); });
  };
  while (!contour.empty() && share > 0.1 && !fits()) share -= 1.0 / 16;
  return {(1 - share) / 2, (1 - share) / 2, share, share};
}

// An arrow is up to four shapes in a row.
double arrow_length(std::string_view name, double scale) {
  constexpr std::array<std::pair<std::string_view, double>, 10> shapes{{{"normal", 10},
                                                                        {"inv", 10},
                                                                        {"vee", 10},
                                                                        {"crow", 10},
                                                                        {"box", 10},
                                                                        {"curve", 10},
                                                                        {"diamond", 12},
                                                                        {"dot", 8},
                                                                        {"tee", 5},
                                                                        {"none", 5}}};
  double length = 0;
  for (const auto& [shape, own] : shapes) {
    for (std::size_t at = 0; (at = name.find(shape, at)) != std::string_view::npos; ++at)
      length += own;
  }
  return std::max(scale, 0.01) * (length > 0 ? std::min(length, 48.0) : 10);
}

DotSource at_origin(DotSource source) {
  source.node_defaults["pos"] = source.node_defaults["xlp"] = {"0,0"};
  source.link_defaults["pos"] = {"0,0 0,0 0,0 0,0"};
  for (const auto& [label, key] : label_keys) source.link_defaults[key] = {"0,0"};
  for (DotSource::Graph& graph : source.graphs)
    graph.attributes["bb"] = {graph.cluster == none ? "" : "0,0,1,1"};
  return source;
}

class Measurer {
 public:
  Measurer(DotDocument& document, const Instance& instance, Agraph_t* root)
      : document_(document), source_(document.source), instance_(instance), root_(root) {
    measures_.vertices.resize(instance.vertex_count());
    measures_.clusters.resize(instance.cluster_count());
    measures_.edges.resize(instance.edge_count());
  }

  Measures run() {
    measures_.direction = instance_.looks.direction.value_or(Direction::down);
    // Room that was added to untangle dot's edges is not needed.
    measures_.spacing =
        std::clamp(points_an_inch * number_or(attribute(root_, "nodesep"), 0.25), 12.0, 24.0);
    Index i = 0;
    for (Agnode_t* n = agfstnode(root_); n != nullptr; n = agnxtnode(root_, n), ++i) {
      if (source_.nodes.at(i).vertex != none) measure_node(n, source_.nodes[i].vertex);
    }
    const std::vector<Agedge_t*> edges = edges_of(root_);
    for (i = 0; i < count_of(edges); ++i) measure_edge(edges[i], i);
    i = 0;
    for (std::vector<Agraph_t*> stack{root_}; !stack.empty(); ++i) {
      Agraph_t* graph = stack.back();
      stack.pop_back();
      measure_graph(graph, i);
      const std::vector<Agraph_t*> children = subgraphs_of(graph);
      stack.insert(stack.end(), children.rbegin(), children.rend());
    }
    return std::move(measures_);
  }

 private:
  static std::string_view attribute(void* object, std::string key) {
    const char* value = agget(object, key.data());
    return value == nullptr ? "" : value;
  }

  // Then edges go on to the label.
  static bool is_bare_label(Agnode_t* n) {
    return ND_shape(n)->polygon != nullptr && ND_shape(n)->polygon->peripheries == 0 &&
           !ND_shape(n)->usershape && ND_label(n)->dimen.x > 0 && ND_width(n) > 0 &&
           ND_height(n) > 0 &&
           std::ranges::all_of(std::array{"image", "labelloc", "style", "peripheries"},
                               [&](const char* key) { return attribute(n, key).empty(); });
  }

  void measure_node(Agnode_t* n, Vertex v) {
    Measures::OfVertex& vertex = measures_.vertices[v];
    vertex.size = {points_an_inch * ND_width(n), points_an_inch * ND_height(n)};
    document_.contours[v] = contour_of(n);
    vertex.core = core_of(document_.contours[v], vertex.size);
    if (is_bare_label(n)) {
      const double margin = ND_label(n)->html ? 0 : 6;
      const Size text{std::min(ND_label(n)->dimen.x + margin, vertex.size.width) / 2,
                      std::min(ND_label(n)->dimen.y + margin, vertex.size.height) / 2};
      const Point share{text.width / vertex.size.width, text.height / vertex.size.height};
      document_.contours[v] = {{-text.width, -text.height},
                               {text.width, -text.height},
                               {text.width, text.height},
                               {-text.width, text.height}};
      vertex.core = {0.5 - 0.9 * share.x, 0.5 - 0.9 * share.y, 1.8 * share.x, 1.8 * share.y};
    } else if (ND_shape(n)->polygon != nullptr && ND_shape(n)->polygon->peripheries == 0) {
      vertex.core = {0.3, 0.3, 0.4, 0.4};  // what is drawn in it may be anywhere
    }
    if (ND_xlabel(n) == nullptr) return;
    vertex.notes.push_back(size_of(ND_xlabel(n)));
    document_.notes[v].push_back({none, "xlp"});
  }

  void measure_edge(Agedge_t* edge, Index number) {
    using enum Measures::Place;
    const DotSource::Link& link = source_.links.at(number);
    const std::array labels{ED_label(edge), ED_xlabel(edge), ED_tail_label(edge),
                            ED_head_label(edge)};
    const Vertex tail = source_.nodes[link.tail].vertex;
    for (std::size_t i = 0; i < labels.size(); ++i) {
      if (labels[i] == nullptr) continue;
      if (link.edge != none && is_drawn(instance_, link.edge)) {
        measures_.edges[link.edge].labels.push_back(
            {size_of(labels[i]), std::array{middle, middle, start, end}[i]});
        document_.labels[link.edge].push_back({none, label_keys[i].second});
      } else if (tail != none && attribute(edge, "style").find("invis") == std::string_view::npos) {
        // The label of a transparent edge still shows.
        measures_.vertices[tail].notes.push_back(size_of(labels[i]));
        document_.notes[tail].push_back({number, label_keys[i].second});
      }
    }
    if (link.edge == none) return;
    Measures::OfEdge& measured = measures_.edges[link.edge];
    const Look look = instance_.looks.edge(link.edge);
    const double scale = number_or(attribute(edge, "arrowsize"), 1);
    measured.arrows = {look.has_tail_arrow ? arrow_length(attribute(edge, "arrowtail"), scale) : 0,
                       look.has_head_arrow ? arrow_length(attribute(edge, "arrowhead"), scale) : 0};
    const std::string constraint = lower_case(attribute(edge, "constraint"));
    measured.follows_direction = constraint != "false" && constraint != "no" && constraint != "0";
  }

  void measure_graph(Agraph_t* graph, Index number) {
    const DotSource::Graph& own = source_.graphs.at(number);
    if (own.cluster == none) {
      for (const Index node : own.nodes) {
        if (!attribute(graph, "rank").empty())
          measures_.vertices[source_.nodes[node].vertex].level = number;
      }
      return;
    }
    Measures::OfCluster& cluster = measures_.clusters[own.cluster];
    const std::string_view justification = attribute(graph, "labeljust");
    cluster.title = {size_of(GD_label(graph)),
                     justification.starts_with('l')   ? Measures::Place::start
                     : justification.starts_with('r') ? Measures::Place::end
                                                      : Measures::Place::middle};
    cluster.has_title_below = attribute(graph, "labelloc").starts_with('b');
  }

  DotDocument& document_;
  const DotSource& source_;
  const Instance& instance_;
  Agraph_t* root_;
  Measures measures_;
};

}  // namespace

Measures measure_by_graphviz(DotDocument& document, const Instance& instance,
                             const std::string& name, const WarningHandler& warn) {
  const GraphvizPicture picture(at_origin(document.source), name, warn);
  return Measurer(document, instance, picture.root()).run();
}

}  // namespace cplanar
