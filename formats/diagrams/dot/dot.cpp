#include "formats/diagrams/dot/dot.hpp"

#include <algorithm>
#include <unordered_map>

#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/dot/dot_screening.hpp"
#include "formats/diagrams/dot/graphviz.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/diagrams/routes.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

char* raw_attribute(void* object, std::string key) { return agget(object, key.data()); }
std::string_view attribute(void* object, const char* key) {
  return unmarked(raw_attribute(object, key));
}

bool is_true(std::string_view value) {
  const std::string word = lower_case(value);
  return word == "true" || word == "yes" || std::abs(parse_real(word)) >= 1;
}

bool has_cluster_prefix(std::string_view name) {
  return lower_case(name.substr(0, 7)) == "cluster";
}

// From the attribute `charset`, which must be known before the text is parsed.
std::string declared_encoding(std::string_view bytes) {
  constexpr std::size_t reach = 24;
  const std::string near =
      lower_case(bytes.substr(std::min(bytes.find("charset"), bytes.size()), reach));
  const auto has = [&](const char* part) { return near.find(part) != std::string::npos; };
  if (has("big")) return "BIG5";
  return has("latin") || has("8859") ? "ISO-8859-1" : "";
}

// The text that Graphviz would draw, on one line.
std::string shown_label(void* object, std::string_view name) {
  char* raw = raw_attribute(object, "label");
  if (raw == nullptr) return "";
  const std::string_view label = unmarked(raw);
  if (aghtmlstr(raw) != 0) return without_markup(label);
  const bool is_record = attribute(object, "shape").ends_with("record");
  std::string text;
  for (std::size_t i = 0; i < label.size(); ++i) {
    const char c = label[i];
    if (c == '\\' && i + 1 < label.size()) {
      const char code = label[++i];
      const bool breaks_line = code == 'n' || code == 'l' || code == 'r';
      text += code == 'N' || code == 'G' ? name : breaks_line ? " " : label.substr(i, 1);
    } else if (is_record && c == '<') {
      i = std::min(label.find('>', i), label.size());
    } else {
      text += is_record && (c == '{' || c == '|' || c == '}') ? ' ' : c;
    }
  }
  return decode_entities(text);
}

// Graphviz's own order depends on memory addresses.
template <class Object>
void sort_as_written(std::vector<Object*>& objects) {
  std::ranges::sort(objects, {}, [](Object* object) -> std::uint64_t { return AGSEQ(object); });
}

class DotReader {
 public:
  DotReader(Agraph_t* root, const ScreenedDot& screened, Diagram& diagram)
      : root_(root), screened_(screened), diagram_(diagram) {}

  void read() {
    read_clusters();
    read_nodes();
    read_members();
    std::vector<Agedge_t*> edges;
    for (Agnode_t* n = agfstnode(root_); n != nullptr; n = agnxtnode(root_, n)) {
      for (Agedge_t* e = agfstout(root_, n); e != nullptr; e = agnxtout(root_, e)) {
        edges.push_back(e);
      }
    }
    sort_as_written(edges);
    for (Agedge_t* edge : edges) read_edge(edge);
  }

 private:
  // Clusters are the first nodes of the diagram.
  void read_clusters() {
    std::vector<std::pair<Agraph_t*, Index>> stack{{root_, none}};
    while (!stack.empty()) {
      auto [graph, group] = stack.back();
      stack.pop_back();
      // Graphviz's own names start with %.
      const std::string_view name = agnameof(graph)[0] == '%' ? "" : unmarked(agnameof(graph));
      if (graph != root_ && (has_cluster_prefix(name) || is_true(attribute(graph, "cluster")))) {
        group = add_cluster(graph, name.empty() ? "cluster" : name, group);
      }
      std::vector<Agraph_t*> children;
      for (Agraph_t* g = agfstsubg(graph); g != nullptr; g = agnxtsubg(g)) children.push_back(g);
      sort_as_written(children);
      std::ranges::reverse(children);
      for (Agraph_t* child : children) stack.emplace_back(child, group);
    }
  }

  Index add_cluster(Agraph_t* graph, std::string_view name, Index parent) {
    const auto line = screened_.subgraph_lines.find(name);
    const Index group = diagram_.add_node(
        name, line == screened_.subgraph_lines.end() ? 1 : line->second, parent, true);
    diagram_.nodes[group].label = shown_label(graph, name);
    diagram_.nodes[group].centre = {};  // its ports are then plain coordinates
    diagram_.set_attribute(group, name_attribute, attribute(graph, name_attribute.data()));
    clusters_.push_back(graph);
    cluster_named_.emplace(name, group);
    return group;
  }

  Index find_cluster(std::string_view name) const {
    const auto found = cluster_named_.find(name);
    return found == cluster_named_.end() ? none : found->second;
  }

  // As in fdp, an edge to a node with a cluster's name ends at that cluster.
  void read_nodes() {
    for (Agnode_t* n = agfstnode(root_); n != nullptr; n = agnxtnode(root_, n)) {
      const std::string_view name = unmarked(agnameof(n));
      const bool may_be_cluster = has_cluster_prefix(name) && agfstedge(root_, n) != nullptr;
      Index& node = number_[n] = may_be_cluster ? find_cluster(name) : none;
      if (node != none) continue;
      node = diagram_.add_node(name, 1);
      for (Agsym_t* key = nullptr; (key = agnxtattr(root_, AGNODE, key)) != nullptr;) {
        diagram_.set_attribute(node, key->name, unmarked(agxget(n, key)));
      }
      diagram_.nodes[node].label = shown_label(n, name);
      diagram_.nodes[node].alias.clear();
    }
  }

  void read_members() {
    for (Index group = 0; group < count_of(clusters_); ++group) {
      Agraph_t* graph = clusters_[group];
      for (Agnode_t* n = agfstnode(graph); n != nullptr; n = agnxtnode(graph, n)) {
        const Index node = number_.at(n);
        if (diagram_.nodes[node].is_group) continue;
        diagram_.memberships.push_back({node, group, diagram_.nodes[group].line});
      }
    }
  }

  // Graphviz heeds `lhead` and `ltail` if the cluster holds this end and not the other.
  Index end_of(Agedge_t* edge, const char* key, Agnode_t* end, Agnode_t* other) const {
    // Only a spline says where the edge meets the cluster.
    const bool can_be_placed = !diagram_.options.from_drawing || !attribute(edge, "pos").empty();
    const Index group = clips_edges_ && can_be_placed ? find_cluster(attribute(edge, key)) : none;
    const bool clips = group != none && agsubnode(clusters_[group], end, 0) != nullptr &&
                       agsubnode(clusters_[group], other, 0) == nullptr;
    return clips ? group : number_.at(end);
  }

  void read_edge(Agedge_t* edge) {
    Agnode_t* tail = agtail(edge);
    Agnode_t* head = aghead(edge);
    Diagram::Link link{
        {{{end_of(edge, "ltail", tail, head)}, {end_of(edge, "lhead", head, tail)}}}};
    const auto centre = [&](Agnode_t* n) {
      const std::vector<Point> points = parse_points(attribute(n, "pos"));
      return points.empty() ? Point{NAN, NAN} : points[0];
    };
    const bool at_group = std::min(link.ends[0].node, link.ends[1].node) < count_of(clusters_);
    link.bends = flatten_spline(attribute(edge, "pos"), centre(tail), centre(head), at_group);
    for (const int side : {0, 1}) {
      if (link.ends[side].node >= count_of(clusters_)) continue;
      link.ends[side].port = {NAN, NAN};
      if (link.bends.empty()) continue;
      const auto tip = side == 0 ? link.bends.begin() : link.bends.end() - 1;
      link.ends[side].port = *tip;
      link.bends.erase(tip);
    }
    diagram_.links.push_back(std::move(link));
  }

  Agraph_t* root_;
  const ScreenedDot& screened_;
  Diagram& diagram_;
  const bool clips_edges_ = is_true(attribute(root_, "compound")) && diagram_.keeps_groups();
  std::vector<Agraph_t*> clusters_;
  std::unordered_map<std::string_view, Index> cluster_named_;
  std::unordered_map<Agnode_t*, Index> number_;
};

// Between quotes, DOT has no way to end a string with a backslash, and Graphviz drops some names.
bool fits_dot(std::string_view name) {
  const auto is_control = [](unsigned char c) { return c < ' '; };
  return std::ranges::none_of(name, is_control) && !name.starts_with('%') &&
         !name.ends_with('\\') && name.find("\\\"") == std::string_view::npos;
}

std::string in_quotes(std::string_view identifier) {
  std::string text = "\"";
  for (const char c : identifier) text.append(c == '"' ? "\\" : "").push_back(c);
  return text + '"';
}

std::string pair_of(Point p) { return format_real(p.x) + "," + format_real(p.y); }

std::string attribute_list(const Attributes& attributes) {
  std::string text;
  for (const auto& [key, value] : attributes) {
    put(text, text.empty() ? " [" : ", ", key, "=\"", escape_markup(value), "\"");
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

Instance read_dot(std::string bytes, const std::string& name, const ReadOptions& options) {
  const std::string declared = declared_encoding(bytes);
  std::string text = to_utf8(std::move(bytes), name, options.warn, declared);
  unify_line_ends(text);
  const ScreenedDot screened = screen_dot(text, name);
  Diagram diagram(name, options);
  DotReader(GraphvizGraph(screened.text, name, options).root(), screened, diagram).read();
  return assemble(diagram);
}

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
    put(out, indent, "subgraph ", in_quotes(ids.cluster(c)), " {\n");
    put(out, indent, "  graph", attribute_list(attributes), ";\n");
  };
  const auto vertex = [&](Vertex v, const std::string& indent) {
    Attributes attributes = vertex_attributes(instance, v, ids.vertex(v));
    if (has_position(instance, v)) attributes.emplace_back("pos", pair_of(instance.positions[v]));
    put(out, indent, in_quotes(ids.vertex(v)), attribute_list(attributes), ";\n");
  };
  const auto close = [&](const std::string& indent) {
    --depth;
    put(out, indent, "}\n");
  };
  visit_nesting(instance, {open, vertex, close});
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    put(out, "  ", in_quotes(ids.vertex(instance.tail(2 * e))), " -- ",
        in_quotes(ids.vertex(instance.head(2 * e))),
        attribute_list(edge_attributes(polyline(instance, e))), ";\n");
  }
  return out + "}\n";
}

}  // namespace cplanar
