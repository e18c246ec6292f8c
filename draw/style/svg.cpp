#include <algorithm>

#include "draw/layout.hpp"
#include "draw/style/lettering.hpp"
#include "draw/style/strokes.hpp"
#include "draw/svg/element.hpp"
#include "draw/svg/palette.hpp"

namespace cplanar {
namespace {

using namespace style;
using drawing::decimal;
using drawing::Element;

constexpr std::string_view black = "#20242b";
constexpr std::string_view grey = "#4b535f";

Element group(std::string_view kind) { return Element("g").set("class", kind); }

std::string pair(Point p) { return decimal(p.x) + " " + decimal(p.y); }

Element rectangle(const Rectangle& box, double radius) {
  return Element("rect")
      .set("x", box.x)
      .set("y", box.y)
      .set("width", box.width)
      .set("height", box.height)
      .set("rx", radius);
}

// Centred in the box, and smaller if the box was measured for other text.
std::string written(std::string_view words, const Rectangle& box, double font,
                    std::string_view colour) {
  Text text = text_of(words, font);
  if (text.size().width > box.width || text.size().height > box.height) {
    const double scale = std::min(box.width / text.size().width, box.height / text.size().height);
    text = text_within(words, {box.width, box.height}).value_or(Text{text.lines, font * scale});
  }
  std::string out;
  for (Index i = 0; i < count_of(text.lines); ++i) {
    const double below = (i - (count_of(text.lines) - 1) / 2.0) * line_spacing + 0.35;
    out += Element("text")
               .set("x", box.centre().x)
               .set("y", box.centre().y + below * text.font)
               .set("font-size", text.font)
               .set("fill", colour)
               .with_text(text.lines[i]);
  }
  return out;
}

std::string arrowhead(Point tip, Point before) {
  const Point base = towards(tip, before, arrow_length);
  const Point wing{0.4 * (base.y - tip.y), 0.4 * (tip.x - base.x)};
  return Element("path")
      .set("class", "arrow")
      .set("fill", grey)
      .set("d", "M" + pair(tip) + " L" + pair({base.x + wing.x, base.y + wing.y}) + " L" +
                    pair({base.x - wing.x, base.y - wing.y}) + " Z")
      .empty();
}

std::string line_through(const std::vector<Point>& points) {
  std::string data = "M" + pair(points[0]);
  for (Index i = 1; i + 1 < count_of(points); ++i) {
    const Point corner = points[i];
    const double radius =
        std::min({4.0, distance(corner, points[i - 1]) / 2, distance(corner, points[i + 1]) / 2});
    data += " L" + pair(towards(corner, points[i - 1], radius)) + " Q" + pair(corner) + " " +
            pair(towards(corner, points[i + 1], radius));
  }
  return data + " L" + pair(points.back());
}

std::string edge_of(const Instance& instance, const Layout::OfEdge& edge, Edge e) {
  std::vector<Point> points = edge.points;
  std::string marks;
  const Look look = instance.looks.edge(e);
  for (const bool has_arrow : {look.has_tail_arrow, look.has_head_arrow}) {
    if (has_arrow) {
      marks += arrowhead(points[0], points[1]);
      points[0] =
          towards(points[0], points[1], std::min(arrow_length, distance(points[0], points[1])) / 2);
    }
    std::ranges::reverse(points);
  }
  if (!edge.labels.empty())
    marks += written(instance.looks.edge_label(e), edge.labels[0], label_font, grey);
  const auto name = [&](Vertex v) {
    const Cluster c = border_of(instance, v);
    return c == none ? instance.vertex_names[v] : instance.cluster_names[c];
  };
  return group("edge")
      .set("data-u", name(instance.tail(2 * e)))
      .set("data-v", name(instance.head(2 * e)))
      .around(Element("path")
                  .set("fill", "none")
                  .set("stroke", grey)
                  .set("stroke-width", 1.2)
                  .set("d", line_through(points))
                  .empty() +
              marks);
}

}  // namespace

std::string layout_svg(const Instance& instance, const Layout& layout) {
  std::string body =
      Element("rect").set("width", "100%").set("height", "100%").set("fill", "#fff").empty();
  const std::vector<drawing::Colour> colours = drawing::cluster_colours(instance);
  for (Cluster c = 1; c < instance.cluster_count(); ++c) {
    if (instance.looks.cluster(c).is_hidden) continue;
    const auto& [box, title] = layout.clusters.at(c);
    body += group("cluster")
                .set("data-cluster", instance.cluster_names[c])
                .around(rectangle(box, 5)
                            .set("fill", colours[c].tint)
                            .set("stroke", colours[c].ink)
                            .empty() +
                        (title.width > 0
                             ? written(caption_of_cluster(instance, c), title, box_font, black)
                             : ""));
  }
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    if (!layout.edges.at(e).points.empty()) body += edge_of(instance, layout.edges[e], e);
  }
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    if (instance.looks.vertex(v).is_hidden || border_of(instance, v) != none) continue;
    const auto& [box, notes] = layout.vertices.at(v);
    body += group("vertex")
                .set("data-vertex", instance.vertex_names[v])
                .around(rectangle(box, 3).set("fill", "#fff").set("stroke", black).empty() +
                        written(caption_of_vertex(instance, v), notes.empty() ? box : notes[0],
                                notes.empty() ? box_font : label_font, black));
  }
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
         Element("svg")
             .set("xmlns", "http://www.w3.org/2000/svg")
             .set("width", layout.width())
             .set("height", layout.height())
             .set("viewBox", "0 0 " + pair({layout.width(), layout.height()}))
             .set("font-family", "Helvetica, Arial, sans-serif")
             .set("text-anchor", "middle")
             .around(body);
}

}  // namespace cplanar
