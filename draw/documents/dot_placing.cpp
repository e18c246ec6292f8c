#include <algorithm>

#include "draw/documents/dot_document.hpp"
#include "draw/style/strokes.hpp"
#include "draw/svg/element.hpp"
#include "formats/diagrams/nesting.hpp"

namespace cplanar {
namespace {

using style::distance;
using style::towards;

// Where the line from `before` through `tip` goes on to meet the contour.
Point on_contour(Point tip, Point before, const Contour& contour, Point centre) {
  const Point ahead = towards({}, {tip.x - before.x, tip.y - before.y}, 1);
  const auto along = [&](Point p) {
    return (centre.x + p.x - tip.x) * ahead.x + (centre.y + p.y - tip.y) * ahead.y;
  };
  const auto aside = [&](Point p) {
    return (centre.x + p.x - tip.x) * ahead.y - (centre.y + p.y - tip.y) * ahead.x;
  };
  std::optional<double> way;
  for (std::size_t i = 0; i < contour.size(); ++i) {
    const Point a = contour[i];
    const Point b = contour[(i + 1) % contour.size()];
    if ((aside(a) > 0) == (aside(b) > 0)) continue;
    const double meeting = along(a) + (along(b) - along(a)) * aside(a) / (aside(a) - aside(b));
    way = std::min(way.value_or(meeting), meeting);
  }
  return towards(tip, before, -std::max(way.value_or(0), 0.0));
}

class Placer {
 public:
  Placer(const DotDocument& document, const Instance& instance, const Measures& measures,
         const Layout& layout, DotSource& source)
      : document_(document),
        instance_(instance),
        measures_(measures),
        layout_(layout),
        source_(source) {}

  void run() {
    source_.graphs[0].attributes["bb"] = {box(layout_.clusters[root_cluster].box)};
    for (DotSource::Graph& graph : source_.graphs) {
      if (graph.cluster == none) continue;
      const auto& [frame, title] = layout_.clusters[graph.cluster];
      graph.attributes["bb"] = {box(frame)};
      if (title.width > 0) graph.attributes["lp"] = {point(title.centre())};
    }
    for (DotSource::Node& node : source_.nodes) place(node);
    for (DotSource::Link& link : source_.links) {
      if (link.edge != none && !layout_.edges[link.edge].points.empty()) {
        place(link);
        continue;
      }
      // What is not seen takes no room.
      const std::string at = source_.nodes[link.tail].attributes["pos"].text;
      put(link.attributes["pos"].text, at, " ", at, " ", at, " ", at);
      for (const auto& [label, key] : label_keys) {
        if (!source_.value(link, label).empty()) link.attributes.emplace(key, DotValue{at});
      }
    }
  }

 private:
  std::string point(Point p) const {
    return drawing::decimal(p.x, 3) + "," + drawing::decimal(layout_.height() - p.y, 3);
  }
  std::string box(const Rectangle& r) const {
    return point({r.x, r.bottom()}) + "," + point({r.right(), r.y});
  }

  void fill(const std::vector<DotDocument::Slot>& slots, const std::vector<Rectangle>& places,
            DotAttributes& own) {
    for (std::size_t i = 0; i < std::min(slots.size(), places.size()); ++i)
      (slots[i].link == none ? own : source_.links[slots[i].link].attributes)[slots[i].key] = {
          point(places[i].centre())};
  }

  void place(DotSource::Node& node) {
    if (node.vertex == none) {
      node.attributes["pos"] = {point(layout_.clusters[node.cluster].box.centre())};
      return;
    }
    const auto& [place, notes] = layout_.vertices[node.vertex];
    node.attributes["pos"] = {point(place.centre())};
    fill(document_.notes[node.vertex], notes, node.attributes);
    if (!has_grown(node.vertex)) return;
    node.attributes["width"] = {drawing::decimal(place.width / 72, 4)};
    node.attributes["height"] = {drawing::decimal(place.height / 72, 4)};
  }

  bool has_grown(Vertex v) const {
    const Rectangle& place = layout_.vertices[v].box;
    const Size size = measures_.vertices[v].size;
    return place.width > std::max(size.width, 1.0) || place.height > std::max(size.height, 1.0);
  }

  // A spline of straight pieces, which stops short of its arrowheads.
  void place(DotSource::Link& link) {
    std::vector<Point> points = layout_.edges[link.edge].points;
    std::string pos;
    for (const int end : {0, 1}) {
      const Vertex v = instance_.tail(2 * link.edge + end);
      if (!has_grown(v))
        points[0] = on_contour(points[0], points[1], document_.contours[v],
                               layout_.vertices[v].box.centre());
      if (const double arrow = measures_.edges[link.edge].arrows[end]; arrow > 0) {
        pos += (end == 0 ? "s," : "e,") + point(points[0]) + " ";
        points[0] =
            towards(points[0], points[1], std::min(arrow, distance(points[0], points[1]) - 1));
      }
      std::ranges::reverse(points);
    }
    pos += point(points[0]);
    for (std::size_t i = 1; i < points.size(); ++i) {
      const double third = distance(points[i - 1], points[i]) / 3;
      for (const Point p : {towards(points[i - 1], points[i], third),
                            towards(points[i], points[i - 1], third), points[i]})
        pos += " " + point(p);
    }
    link.attributes["pos"] = {pos};
    fill(document_.labels[link.edge], layout_.edges[link.edge].labels, link.attributes);
  }

  const DotDocument& document_;
  const Instance& instance_;
  const Measures& measures_;
  const Layout& layout_;
  DotSource& source_;
};

}  // namespace

DotSource DotDocument::placed(const Instance& instance, const Measures& measures,
                              const Layout& layout) const {
  DotSource result = source;
  Placer(*this, instance, measures, layout, result).run();
  return result;
}

}  // namespace cplanar
