// Each label in turn takes the cheapest of some places. Covering a line costs; covering a vertex or
// another label is out of the question.
#include "draw/regions/picture/labels.hpp"

#include "draw/regions/grid.hpp"
#include "draw/regions/overtime.hpp"
#include "draw/regions/picture/ends.hpp"
#include "draw/svg/text.hpp"
#include "model/cluster_tree.hpp"

namespace cplanar::drawing {
namespace {

constexpr double dot_radius = 4;
constexpr double disc_radius = 11;

std::vector<std::string> vertex_texts(const Scene& scene) {
  std::vector<std::string_view> texts(scene.instance.vertex_count());
  for (Vertex v = 0; v < count_of(texts); ++v) {
    if (scene.shows_vertex(v) && !scene.instance.is_stand_in(v)) texts[v] = scene.text_of_vertex(v);
  }
  return shortened(texts);
}

std::vector<std::string> cluster_texts(const Scene& scene) {
  std::vector<std::string_view> texts(scene.instance.cluster_count());
  for (Cluster c = 1; c < count_of(texts); ++c) {
    if (scene.shows_cluster(c)) texts[c] = scene.text_of_cluster(c);
  }
  return shortened(texts);
}

std::vector<std::string> edge_texts(const Scene& scene) {
  std::vector<std::string_view> texts(scene.instance.looks.edge_labels.size());
  for (Edge e = 0; e < count_of(texts); ++e) {
    if (scene.shows_edge(e)) texts[e] = scene.instance.looks.edge_labels[e];
  }
  return shortened(texts);
}

// How far the centre of a box must be from a line with this normal.
double reach(Point half, Point normal) {
  return std::abs(normal.x) * half.x + std::abs(normal.y) * half.y;
}

class Placer {
 public:
  Placer(const Scene& scene, Budget& budget)
      : scene_(scene),
        figure_(scene.figure),
        budget_(budget),
        line_grid_(figure_.bounds(), 30),
        solid_grid_(line_grid_) {
    for (Edge e = 0; e < count_of(figure_.edges); ++e) {
      add_lines(figure_.edges[e], none, scene.edge_roles[e] == Role::context ? 0.5 : 3);
    }
    for (Cluster c = 0; c < count_of(figure_.outlines); ++c) add_lines(figure_.outlines[c], c, 1);
    for (const Point p : scene.crossings) add_solid(Box::around(p, {8, 8}));
  }

  Lettering run() {
    const Instance& instance = scene_.instance;
    size_vertices();
    result_.clusters.resize(instance.cluster_count());
    for (Cluster c = count_of(figure_.outlines) - 1; c > root_cluster && has_time(); --c)
      tag_outline(c);
    const ClusterTree tree(instance.parent);
    for (const Cluster c : scene_.scattered) tag_halo(c, tree);
    for (const bool context : {false, true}) {
      for (Vertex v = 0; v < instance.vertex_count() && !result_.inside; ++v) {
        if ((scene_.vertex_roles[v] == Role::context) != context) continue;
        if (has_time()) {
          label_vertex(v);
        } else {
          result_.vertices[v] = {};
        }
      }
    }
    const std::vector<std::string> texts = edge_texts(scene_);
    for (Edge e = 0; e < count_of(texts) && has_time(); ++e)
      result_.edges.push_back(label_edge(e, texts[e]));
    return std::move(result_);
  }

 private:
  struct Line {
    Segment segment;
    Cluster outline;
    double cost;
  };
  struct Place {
    Point centre;
    double cost;
  };

  // What is not placed by then is left out.
  bool has_time() const { return budget_.seconds_left() > -overtime / 2; }

  void add_lines(const Curve& curve, Cluster outline, double cost) {
    if (!has_time()) return;
    for (const Segment& segment : curve.segments()) {
      line_grid_.add(count_of(lines_), segment);
      // The many short pieces of a curve count as one line.
      lines_.push_back({segment, outline, cost * std::min(1.0, segment.length() / 25)});
    }
  }

  void add_solid(const Box& box) {
    solid_grid_.add(count_of(solids_), box);
    solids_.push_back(box);
  }

  void size_vertices() {
    const std::vector<std::string> texts = vertex_texts(scene_);
    result_.inside = true;
    for (Vertex v = 0; v < count_of(figure_.vertices); ++v) {
      const std::string& text = texts[v];
      result_.vertices.push_back({text, Box::around(figure_.vertices[v], {})});
      if (font_size * text_width(text) > 1.6 * disc_radius || figure_.room[v] < disc_radius + 2) {
        result_.inside = false;
      }
    }
    for (Vertex v = 0; v < count_of(figure_.vertices); ++v) {
      const bool disc = result_.inside && !scene_.instance.is_stand_in(v);
      const double radius = disc ? disc_radius : std::clamp(0.7 * figure_.room[v], 1.0, dot_radius);
      result_.radii.push_back(radius);
      add_solid(Box::around(figure_.vertices[v], {radius, radius}));
    }
  }

  double cost_of(const Box& box, Cluster own) const {
    for (const Index i : solid_grid_.near(box)) {
      if (solids_[i].meets(box)) return infinity;
    }
    double cost = 0;
    for (const Index i : line_grid_.near(box)) {
      budget_.spend(10);
      const Line& line = lines_[i];
      if ((own == none || line.outline != own) && box.meets(line.segment)) cost += line.cost;
    }
    return cost;
  }

  Label choose(const std::string& text, Point half, std::vector<Place> places, Cluster own = none) {
    if (text.empty()) return {};
    std::ranges::stable_sort(places, {}, &Place::cost);
    Label best;
    double least = infinity;
    for (const Place& place : places) {
      if (place.cost >= least) break;
      const Box box = Box::around(place.centre, half);
      const double cost = place.cost + cost_of(box.grown(own == none ? 0.5 : 2), own);
      if (cost >= least) continue;
      least = cost;
      best = {text, box};
    }
    if (!best.text.empty()) add_solid(best.box);
    return best;
  }

  static Point tag_half(const std::string& text) {
    return {0.5 * font_size * text_width(text) + 6, 0.5 * font_size + 2};
  }

  // A tag looks best astride a level stretch at the top.
  void tag_outline(Cluster c) {
    constexpr double most_stops = 80;
    const std::string& text = cluster_texts_[c];
    const Point half = tag_half(text);
    const std::vector<Segment> segments = figure_.outlines[c].segments();
    Box bounds;
    double length = 0;
    for (const Segment& segment : segments) {
      bounds.add(segment.a);
      length += segment.length();
    }
    std::vector<Place> places;
    double ahead = 0;
    for (const Segment& segment : segments) {
      const Point normal = unit(left_of(segment.b - segment.a));
      for (; ahead < segment.length(); ahead += std::max(5.0, length / most_stops)) {
        const Point p = segment.at(ahead / segment.length());
        const double cost = std::abs(normal.x) + 0.6 * (p.y - bounds.low.y) / bounds.size().y +
                            0.3 * std::abs(p.x - bounds.centre().x) / bounds.size().x;
        places.push_back({p, cost});
        for (const double side : {-0.75, 0.75}) {
          places.push_back({p + side * reach(half, normal) * normal, cost + 0.6});
        }
      }
      ahead -= segment.length();
    }
    result_.clusters[c] = choose(text, half, std::move(places), c);
  }

  void tag_halo(Cluster c, const ClusterTree& tree) {
    constexpr std::size_t most_places = 500;
    const std::string& text = cluster_texts_[c];
    std::vector<Place> places;
    for (Vertex v = 0; v < count_of(figure_.vertices) && places.size() < most_places; ++v) {
      if (!tree.contains(c, scene_.instance.home[v])) continue;
      for (Place place : places_round(figure_.vertices[v], halo_radius - 2, tag_half(text))) {
        place.cost += scene_.vertex_roles[v] == Role::context ? 3 : 0;
        places.push_back(place);
      }
    }
    result_.clusters[c] = choose(text, tag_half(text), std::move(places), c);
  }

  // Boxes that touch a circle, the upper ones first.
  static std::vector<Place> places_round(Point centre, double radius, Point half) {
    constexpr Index ways = 16;
    std::vector<Place> places;
    for (Index i = 0; i < ways; ++i) {
      const Point way = direction(2 * pi * i / ways);
      const Point corner{std::clamp(1.5 * way.x, -1.0, 1.0) * (half.x + radius),
                         std::clamp(2.7 * way.y, -1.0, 1.0) * (half.y + radius)};
      places.push_back(
          {centre + corner, (i % 4 == 0 ? 0 : 0.2) + 0.1 * way.y - 0.05 * way.x + 0.2});
    }
    return places;
  }

  void label_vertex(Vertex v) {
    const std::string text = result_.vertices[v].text;
    const Point half{0.5 * font_size * text_width(text), 0.5 * font_size};
    result_.vertices[v] =
        choose(text, half, places_round(figure_.vertices[v], result_.radii[v] + 1.5, half));
  }

  Label label_edge(Edge e, const std::string& text) {
    if (text.empty()) return {};
    const Point half{0.5 * font_size * text_width(text), 0.5 * font_size};
    const std::vector<Point> line = figure_.edges[e].points();
    std::vector<Place> places;
    for (const double share : {0.5, 0.4, 0.6, 0.3, 0.7}) {
      for (Place place : places_round(point_along(line, share * length_of(line)), 2, half)) {
        place.cost += 2 * std::abs(share - 0.5);
        places.push_back(place);
      }
    }
    return choose(text, half, std::move(places));
  }

  const Scene& scene_;
  const Figure& figure_;
  Budget& budget_;
  const std::vector<std::string> cluster_texts_ = cluster_texts(scene_);
  std::vector<Line> lines_;
  std::vector<Box> solids_;
  Grid line_grid_;
  Grid solid_grid_;
  Lettering result_;
};

}  // namespace

double pixels_per_unit(const Scene& scene) {
  constexpr double ample_room = 0.22;
  std::vector<double> widths{0};
  for (const std::string& text : vertex_texts(scene))
    widths.push_back(font_size * text_width(text));
  std::vector<double> rooms = scene.figure.room;
  rooms.push_back(1);
  std::ranges::sort(widths);
  std::ranges::sort(rooms);
  const double for_text = std::clamp(40 + 0.7 * widths[widths.size() * 3 / 4], 76.0, 130.0);
  const double for_marks = scene.scattered.empty() && scene.crossings.empty() ? 0 : 18;
  return (for_text + for_marks) * std::clamp(ample_room / rooms[rooms.size() / 4], 1.0, 5.0);
}

Lettering place_labels(const Scene& scene, Budget& budget) { return Placer(scene, budget).run(); }

}  // namespace cplanar::drawing
