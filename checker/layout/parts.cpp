// Rule 1. Nothing else reads the layout before this has vetted it.
#include <cmath>

#include "checker/layout/rules.hpp"

namespace cplanar::checker::geometry {
namespace {

bool is_finite(Point point) { return std::isfinite(point.x) && std::isfinite(point.y); }

bool has_area(Size size) { return size.width > 0 && size.height > 0; }

void check_lengths(const Scene& scene, const Measures& measures) {
  const Layout& layout = scene.layout;
  require(layout.vertices.size() == measures.vertices.size(), "the number of vertices is wrong");
  require(layout.clusters.size() == measures.clusters.size(), "the number of clusters is wrong");
  require(layout.edges.size() == measures.edges.size(), "the number of edges is wrong");
  for (Vertex v = 0; v < scene.instance.vertex_count(); ++v) {
    if (layout.vertices[v].notes.size() != measures.vertices[v].notes.size()) {
      refuse(scene.vertex(v) + " has the wrong number of notes");
    }
  }
  for (Edge e = 0; e < scene.instance.edge_count(); ++e) {
    if (!is_drawn(scene.instance, e)) {
      if (!layout.edges[e].points.empty()) refuse(scene.edge(e) + " is not drawn, but has points");
    } else if (layout.edges[e].labels.size() != measures.edges[e].labels.size()) {
      refuse(scene.edge(e) + " has the wrong number of labels");
    }
  }
}

// Lists the parts in the scene, and returns their rectangles. Frame c is part c.
std::vector<Rectangle> list_parts(Scene& scene, const Measures& measures) {
  std::vector<Rectangle> rectangles;
  const auto add = [&](const Part& part, const Rectangle& rectangle, Size least) {
    scene.budget.spend();
    // A sum is finite only if its terms are.
    if (!is_finite({rectangle.right(), rectangle.bottom()})) {
      refuse(scene.name(part) + " has a number that is not finite");
    }
    if (rectangle.width < least.width - tolerance || rectangle.height < least.height - tolerance) {
      refuse(scene.name(part) + " is too small");
    }
    scene.parts.push_back(part);
    rectangles.push_back(rectangle);
  };
  const auto add_text = [&](const Part& part, const Rectangle& rectangle, Size least) {
    if (has_area(least)) add(part, rectangle, least);
  };

  const Instance& instance = scene.instance;
  const Layout& layout = scene.layout;
  add({Part::Kind::frame, root_cluster}, layout.clusters[root_cluster].box, {});
  for (Cluster c = 1; c < instance.cluster_count(); ++c) {
    add({Part::Kind::frame, c}, layout.clusters[c].box, measures.clusters[c].least);
  }
  for (Cluster c = 1; c < instance.cluster_count(); ++c) {
    add_text({Part::Kind::title, c}, layout.clusters[c].title, measures.clusters[c].title.size);
  }
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    const Layout::OfVertex& vertex = layout.vertices[v];
    if (border_of(instance, v) == none) {
      add({Part::Kind::box, v}, vertex.box, measures.vertices[v].size);
    }
    for (Index i = 0; i < count_of(vertex.notes); ++i) {
      add_text({Part::Kind::note, v, i}, vertex.notes[i], measures.vertices[v].notes[i]);
    }
  }
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    if (!is_drawn(instance, e)) continue;
    const std::vector<Rectangle>& labels = layout.edges[e].labels;
    for (Index i = 0; i < count_of(labels); ++i) {
      add_text({Part::Kind::label, e, i}, labels[i], measures.edges[e].labels[i].size);
    }
  }
  return rectangles;
}

Grid make_grid(const Scene& scene, const std::vector<Rectangle>& rectangles) {
  std::vector<Point> points{{0, 0}};
  for (const Rectangle& rectangle : rectangles) {
    for (const Point corner : corners(rectangle)) points.push_back(corner);
  }
  for (Edge e = 0; e < scene.instance.edge_count(); ++e) {
    for (const Point point : scene.layout.edges[e].points) {
      if (!is_finite(point)) refuse(scene.edge(e) + " has a number that is not finite");
      points.push_back(point);
    }
  }
  constexpr std::size_t bytes_per_point = 128;  // the sweeps' included
  scene.budget.require_memory(points.size() * bytes_per_point);
  return {points, scene.budget};
}

}  // namespace

void read_parts(Scene& scene, const Measures& measures) {
  check_lengths(scene, measures);
  const std::vector<Rectangle> rectangles = list_parts(scene, measures);
  scene.grid = make_grid(scene, rectangles);

  const Block picture = scene.grid.snap(rectangles[root_cluster]);
  require(picture.low == scene.grid.snap(Point{0, 0}), "the picture's corner is not the origin");
  const auto is_outside = [&](GridPoint point) {
    scene.budget.spend(16);
    return !meet(picture, {point, point});
  };
  for (Index i = 0; i < count_of(rectangles); ++i) {
    const Block block = scene.grid.snap(rectangles[i], i);
    if (is_outside(block.low) || is_outside(block.high)) {
      refuse(scene.part(i) + " is not within the picture");
    }
    (scene.parts[i].kind == Part::Kind::frame ? scene.frames : scene.solids).push_back(block);
  }
  for (Edge e = 0; e < scene.instance.edge_count(); ++e) {
    std::vector<GridPoint>& route = scene.routes.emplace_back();
    for (const Point point : scene.layout.edges[e].points) {
      route.push_back(scene.grid.snap(point));
      if (is_outside(route.back())) refuse(scene.edge(e) + " is not within the picture");
    }
  }
}

}  // namespace cplanar::checker::geometry
