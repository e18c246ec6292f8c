// Reads the geometry back from an SVG and checks it. It shares no code with the drawing.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <map>
#include <string>
#include <vector>

#include "model/cluster_tree.hpp"
#include "model/instance.hpp"

namespace cplanar::testing {

using Line = std::vector<Point>;

// The start tags whose class begins with `kind`.
inline std::vector<std::string> tags(const std::string& svg, const std::string& kind) {
  std::vector<std::string> found;
  const std::string mark = " class=\"" + kind;
  for (auto at = svg.find(mark); at != std::string::npos; at = svg.find(mark, at + 1)) {
    const char after = svg[at + mark.size()];
    if (after == '"' || after == ' ') found.push_back(svg.substr(at, svg.find('>', at) - at));
  }
  return found;
}

inline std::string attribute(const std::string& tag, const std::string& name) {
  const auto start = tag.find(" " + name + "=\"") + name.size() + 3;
  return tag.substr(start, tag.find('"', start) - start);
}

// With the y axis up. A closed path ends where it starts.
inline Line flattened(const std::string& path) {
  constexpr int pieces = 3;
  Line line;
  for (const char* at = path.c_str(); *at != '\0';) {
    const auto point = [&] {
      char* end = nullptr;
      const Point p{std::strtod(at, &end), -std::strtod(end, &end)};
      at = end;
      return p;
    };
    const char command = *at++;
    if (command == 'M' || command == 'L') line.push_back(point());
    if (command == 'Z') line.push_back(line.front());
    if (command != 'Q') continue;
    const Point a = line.back();
    const Point b = point();
    const Point c = point();
    for (int i = 1; i < pieces; ++i) {
      const double t = 1.0 * i / pieces;
      const double s = 1 - t;
      line.push_back({s * s * a.x + 2 * s * t * b.x + t * t * c.x,
                      s * s * a.y + 2 * s * t * b.y + t * t * c.y});
    }
    line.push_back(c);
  }
  line.erase(std::unique(line.begin(), line.end()), line.end());
  return line;
}

struct Picture {
  explicit Picture(const std::string& svg) {
    for (const std::string& tag : tags(svg, "vertex")) {
      vertices.push_back({std::stod(attribute(tag, "cx")), -std::stod(attribute(tag, "cy"))});
    }
    for (const std::string& tag : tags(svg, "edge"))
      edges.push_back(flattened(attribute(tag, "d")));
    outlines.emplace_back();
    for (const std::string& tag : tags(svg, "region")) {
      outlines.push_back(flattened(attribute(tag, "d")));
    }
  }

  Line vertices;
  std::vector<Line> edges;
  std::vector<Line> outlines;  // by cluster
};

inline double side(Point a, Point b, Point p) {
  return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

inline bool encloses(const Line& outline, Point p) {
  bool inside = false;
  for (std::size_t i = 1; i < outline.size(); ++i) {
    const Point a = outline[i - 1];
    const Point b = outline[i];
    if ((a.y > p.y) != (b.y > p.y) && (side(a, b, p) > 0) == (b.y > a.y)) inside = !inside;
  }
  return inside;
}

// How often each two lines cross, or a line itself. Lines that only share an end do not.
inline std::map<std::pair<Index, Index>, Index> crossings_of(const std::vector<Line>& lines) {
  struct Piece {
    Point a, b;
    double left, right, low, high;
    Index line;
  };
  std::vector<Piece> pieces;
  for (Index l = 0; l < count_of(lines); ++l) {
    for (std::size_t i = 1; i < lines[l].size(); ++i) {
      const Point a = lines[l][i - 1];
      const Point b = lines[l][i];
      pieces.push_back({a, b, std::min(a.x, b.x), std::max(a.x, b.x), std::min(a.y, b.y),
                        std::max(a.y, b.y), l});
    }
  }
  std::sort(pieces.begin(), pieces.end(), [](auto& p, auto& q) { return p.left < q.left; });
  std::map<std::pair<Index, Index>, Index> counts;
  const Piece* end = pieces.data() + pieces.size();
  for (const Piece* p = pieces.data(); p != end; ++p) {
    for (const Piece* q = p + 1; q != end && q->left <= p->right; ++q) {
      if (q->low > p->high || p->low > q->high) continue;
      const bool joined = p->a == q->a || p->a == q->b || p->b == q->a || p->b == q->b;
      const auto is_end = [&](Point x) {
        return x == lines[p->line][0] || x == lines[p->line].back();
      };
      if (joined && (p->line == q->line || is_end(q->a) || is_end(q->b))) continue;
      if ((side(p->a, p->b, q->a) > 0) != (side(p->a, p->b, q->b) > 0) &&
          (side(q->a, q->b, p->a) > 0) != (side(q->a, q->b, p->b) > 0)) {
        ++counts[std::minmax(p->line, q->line)];
      }
    }
  }
  return counts;
}

// Each of these returns the first fault that it finds, or "".

inline std::string crossing_fault(const Picture& picture, Index crossings = 0) {
  std::vector<Line> lines = picture.edges;
  lines.insert(lines.end(), picture.outlines.begin(), picture.outlines.end());
  const Index edges = count_of(picture.edges);
  for (const auto& [pair, count] : crossings_of(lines)) {
    if (pair.second < edges) {
      crossings -= count;
      continue;
    }
    if (pair.first >= edges) return "two outlines cross";
    if (count > 1) return "an edge crosses an outline twice";
  }
  return crossings == 0 ? "" : crossings < 0 ? "two edges cross" : "a crossing is missing";
}

inline std::string region_fault(const ClusteredGraph& graph, const Picture& picture) {
  const ClusterTree tree(graph.parent);
  for (Cluster c = 1; c < graph.cluster_count(); ++c) {
    const Line& outline = picture.outlines[c];
    if (outline.size() < 4 || outline.front() != outline.back()) return "an outline is open";
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (encloses(outline, picture.vertices[v]) != tree.contains(c, graph.home[v])) {
        return "a region has the wrong vertices";
      }
    }
    for (Cluster other = 1; other < graph.cluster_count(); ++other) {
      if (other != c && encloses(outline, picture.outlines[other][0]) != tree.contains(c, other)) {
        return "the regions nest wrongly";
      }
    }
  }
  return "";
}

inline Line along(const Picture& picture, Dart d) {
  const Line& line = picture.edges[edge_of(d)];
  return d % 2 == 0 ? line : Line(line.rbegin(), line.rend());
}

inline std::string rotation_fault(const Rotation& rotation, const Picture& picture) {
  for (Vertex v = 0; v < count_of(rotation); ++v) {
    std::vector<double> angles;
    for (const Dart d : rotation[v]) {
      const Line line = along(picture, d);
      angles.push_back(std::atan2(line[1].y - line[0].y, line[1].x - line[0].x));
    }
    std::rotate(angles.begin(), std::ranges::max_element(angles), angles.end());
    if (std::ranges::adjacent_find(angles, std::less_equal()) != angles.end()) {
      return "a rotation is not clockwise";
    }
  }
  return "";
}

// Only the outer face runs clockwise. The graph must be connected.
inline std::string outer_face_fault(const ClusteredGraph& graph, const Rotation& rotation,
                                    const Picture& picture) {
  double area = 0;
  Dart d = graph.outer_dart;
  do {
    const Line line = along(picture, d);
    for (std::size_t i = 1; i < line.size(); ++i) area += side({}, line[i - 1], line[i]);
    const auto around = rotation[graph.head(d)];
    d = around[(std::ranges::find(around, twin(d)) - around.begin() + 1) % around.size()];
  } while (d != graph.outer_dart);
  return area < 1e-3 ? "" : "the outer face is another";
}

// The picture may have saturating edges after the graph's.
inline std::string fault_in(const ClusteredGraph& graph, const Picture& picture,
                            Index crossings = 0) {
  if (count_of(picture.vertices) != graph.vertex_count() ||
      count_of(picture.edges) < graph.edge_count() ||
      count_of(picture.outlines) != graph.cluster_count()) {
    return "a part is missing";
  }
  for (Dart d = 0; d < graph.dart_count(); ++d) {
    if (along(picture, d)[0] != picture.vertices[graph.tail(d)]) return "an edge misses its end";
  }
  std::string fault = crossing_fault(picture, crossings) + region_fault(graph, picture);
  if (!graph.rotation) return fault;
  if (graph.outer_dart != none) fault += outer_face_fault(graph, *graph.rotation, picture);
  return fault + rotation_fault(*graph.rotation, picture);
}

}  // namespace cplanar::testing
