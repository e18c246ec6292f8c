// ELK JSON that is to be written again with a layout, and all else that it says.
#pragma once

#include <string>
#include <vector>

#include "formats/diagrams/json/json_patch.hpp"
#include "model/layout.hpp"

namespace cplanar {

class ElkDocument {
 public:
  // The instance is what read_elk() makes of it. Both must outlive this. Throws InputError.
  ElkDocument(Value root, const Instance& instance);

  const Measures& measures() const { return measures_; }
  std::string with(const Layout& layout) const;

 private:
  // Labels, one below the other.
  struct Stack {
    void add(Value label, double font);
    void place(Point centre, Point origin, JsonPatch& patch) const;

    std::vector<std::pair<Value, Size>> labels;
    Size size;
  };
  struct Node {
    Value object;
    Cluster holder = root_cluster;
    Cluster cluster = none;
    Vertex vertex = none;
    Stack labels;
  };
  struct Link {
    Value object;
    Index holder = none;  // a node
    Stack labels;
  };

  void add_vertex(Value object, Cluster holder);
  void open(Index node, Value object, std::vector<std::pair<Value, Cluster>>& pending);
  void place_node(const Node& node, const Layout& layout, JsonPatch& patch) const;
  void place_link(Edge e, const Layout& layout, JsonPatch& patch) const;
  void place_ports(const Layout& layout, JsonPatch& patch) const;

  Value root_;
  const Instance& instance_;
  Measures measures_;
  std::vector<Node> nodes_;
  std::vector<Link> links_;  // by edge
  Index vertex_count_ = 0;
};

}  // namespace cplanar
