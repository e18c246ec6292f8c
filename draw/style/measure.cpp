#include "draw/layout.hpp"
#include "draw/style/lettering.hpp"

namespace cplanar {

Measures measure(const Instance& instance) {
  using namespace style;
  Measures measures;
  measures.direction = instance.looks.direction.value_or(Direction::down);
  measures.is_directed = instance.looks.direction || instance.looks.has_arrows();
  const auto stated = [](const std::vector<NodeBox>& boxes, Index i) {
    const Size size = i < count_of(boxes) ? boxes[i].size : Size{};
    return size.width > 0 && size.height > 0 ? size : Size{};
  };
  std::vector<bool> is_empty(instance.cluster_count(), true);
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    Measures::OfVertex& vertex = measures.vertices.emplace_back();
    if (border_of(instance, v) != none) continue;
    is_empty[instance.home[v]] = false;
    const std::string_view caption = caption_of_vertex(instance, v);
    vertex.size = stated(instance.boxes.of_vertices, v);
    if (vertex.size == Size{}) {
      vertex.size = box_round(text_of(caption, box_font).size());
    } else if (!text_within(caption, vertex.size)) {
      vertex.notes.push_back(text_of(caption, label_font).size());
    }
  }
  for (Cluster c = 1; c < instance.cluster_count(); ++c) is_empty[instance.parent[c]] = false;
  for (Cluster c = 0; c < instance.cluster_count(); ++c) {
    Measures::OfCluster& cluster = measures.clusters.emplace_back();
    cluster.title = {text_of(caption_of_cluster(instance, c), box_font).size(),
                     Measures::Place::start};
    if (is_empty[c] && c != root_cluster) cluster.least = stated(instance.boxes.of_clusters, c);
  }
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    Measures::OfEdge& edge = measures.edges.emplace_back();
    const Look look = instance.looks.edge(e);
    edge.arrows = {look.has_tail_arrow ? arrow_length : 0, look.has_head_arrow ? arrow_length : 0};
    if (const std::string_view label = instance.looks.edge_label(e); !label.empty())
      edge.labels.push_back({text_of(label, label_font).size()});
  }
  return measures;
}

Layout layout(const Instance& instance, const LayoutOptions& options) {
  validate(instance);
  return layout(instance, measure(instance), options);
}

}  // namespace cplanar
