// A diagram of boxes and orthogonal edges: what is to be placed, and where it is. Lengths are in
// points, and the y axis points down.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "model/instance.hpp"

namespace cplanar {

struct Rectangle {
  double x = 0;  // of its top left corner
  double y = 0;
  double width = 0;
  double height = 0;

  double right() const { return x + width; }
  double bottom() const { return y + height; }
  Point centre() const { return {x + width / 2, y + height / 2}; }
  bool operator==(const Rectangle&) const = default;
};

// The room that an instance's parts need. Each array has its full length.
struct Measures {
  enum class Place { middle, start, end };  // along an edge, or from left to right
  struct Label {
    Size size;
    Place place = Place::middle;
  };
  struct OfVertex {
    Size size;
    // The part of the box that its shape is sure to cover, in shares of its size. Edges aim at it.
    Rectangle core{0, 0, 1, 1};
    std::vector<Size> notes;  // labels beside the box
    Index level = none;       // the vertices of one level should stand abreast
  };
  struct OfCluster {
    Label title;  // it has none if this has no size
    bool has_title_below = false;
    Size least;
  };
  struct OfEdge {
    std::vector<Label> labels;
    std::array<double, 2> arrows{};  // their lengths, at the tail and at the head
    bool follows_direction = true;
  };

  std::vector<OfVertex> vertices;
  std::vector<OfCluster> clusters;
  std::vector<OfEdge> edges;
  Direction direction = Direction::down;
  bool is_directed = true;  // else the direction counts for little
  double spacing = 18;      // between two boxes
};

// Its arrays match those of the measures.
struct Layout {
  struct OfVertex {
    Rectangle box;  // a stand-in's has no size, and is where one of its edges ends
    std::vector<Rectangle> notes;
  };
  struct OfCluster {
    Rectangle box;  // the root's is the whole picture, with its corner at the origin
    Rectangle title;
  };
  struct OfEdge {
    std::vector<Point> points;  // from its tail through its bends to its head; none if not drawn
    std::vector<Rectangle> labels;
  };

  double width() const { return clusters[root_cluster].box.width; }
  double height() const { return clusters[root_cluster].box.height; }
  Index bends() const;

  std::vector<OfVertex> vertices;
  std::vector<OfCluster> clusters;
  std::vector<OfEdge> edges;
  Index crossings = 0;
  Index lower_bound = 0;  // no drawing has fewer
  std::string limit;      // what cut a search short, if anything did
};

// The cluster on whose border this vertex's edges end, or none if the vertex is a box.
Cluster border_of(const Instance& instance, Vertex v);

// Hidden edges are not, nor is the one within a port.
bool is_drawn(const Instance& instance, Edge e);

}  // namespace cplanar
