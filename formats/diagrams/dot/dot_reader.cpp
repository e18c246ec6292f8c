#include <algorithm>
#include <map>

#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/dot/dot.hpp"
#include "formats/diagrams/dot/dot_objects.hpp"
#include "formats/diagrams/dot/dot_tokens.hpp"
#include "formats/diagrams/routes.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/text.hpp"
#include "model/cluster_tree.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

// By which an edge may be turned to make it straight. Beside a curve, any more could cross that.
constexpr double slight_angle = 0.005;
constexpr double any_angle = 1;

// As Graphviz reads a flag.
bool is_true(std::string_view value) {
  const std::string word = lower_case(value);
  const std::string_view digits = value.substr(0, value.find_first_not_of("0123456789"));
  return word == "true" || word == "yes" || digits.find_first_not_of('0') != std::string_view::npos;
}

bool is_invisible(std::string_view style, std::string_view colour) {
  constexpr std::string_view gaps = ", \t\n()";
  while (!style.empty()) {
    const std::string_view word = style.substr(0, style.find_first_of(gaps));
    if (word == "invis" || word == "invisible") return true;
    style.remove_prefix(std::min(word.size() + 1, style.size()));
  }
  return colour == "transparent" || colour == "invis" || colour == "none" ||
         (colour.size() == sizeof "#rrggbbaa" - 1 && colour[0] == '#' && colour.ends_with("00"));
}

Direction direction_named(std::string_view rankdir) {
  return rankdir == "LR"   ? Direction::right
         : rankdir == "RL" ? Direction::left
         : rankdir == "BT" ? Direction::up
                           : Direction::down;
}

// The text that Graphviz would draw for a label that is not HTML, on one line.
std::string shown_text(std::string_view label, std::string_view name, bool is_record) {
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

class DotReader {
 public:
  DotReader(Agraph_t* root, const ScreenedDot& screened, Diagram& diagram)
      : root_(root), screened_(screened), diagram_(diagram) {}

  DotObjects read() {
    diagram_.direction = direction_named(attribute(root_, "rankdir"));
    read_clusters();
    std::vector<Cluster> parents{none};
    for (const Diagram::Node& group : diagram_.nodes) parents.push_back(group.parent + 1);
    const ClusterTree tree(parents);
    read_nodes();
    read_members(tree);
    std::vector<Agedge_t*> edges = edges_of(root_);
    all_straight_ = std::ranges::all_of(
        edges, [&](Agedge_t* edge) { return route_of(edge, any_angle).empty(); });
    for (Agedge_t* edge : edges) read_edge(edge, tree);
    return {std::move(clusters_), std::move(number_), std::move(edges)};
  }

 private:
  static char* raw_attribute(void* object, std::string key) { return agget(object, key.data()); }
  std::string_view attribute(void* object, const char* key) const {
    const std::string_view value = screened_.restored(raw_attribute(object, key));
    diagram_.spend(value.size());
    return value;
  }
  std::string_view name_of(void* object) const {
    // Graphviz's own names start with %.
    return agnameof(object)[0] == '%' ? "" : screened_.restored(agnameof(object));
  }

  static bool has_label(void* object) {
    const char* raw = raw_attribute(object, "label");
    return raw != nullptr && raw[0] != '\0';
  }
  std::string shown_label(void* object, std::string_view name) const {
    char* raw = raw_attribute(object, "label");
    if (raw == nullptr) return "";
    const std::string_view label = screened_.restored(raw);
    diagram_.spend(label.size() + name.size() * std::ranges::count(label, '\\') / 2);
    if (aghtmlstr(raw) != 0) return without_markup(label);
    return shown_text(label, name, attribute(object, "shape").ends_with("record"));
  }

  // Clusters are the first nodes of the diagram, in preorder.
  void read_clusters() {
    std::vector<std::pair<Agraph_t*, Index>> stack{{root_, none}};
    while (!stack.empty()) {
      auto [graph, group] = stack.back();
      stack.pop_back();
      const std::string_view name = name_of(graph);
      const bool named_so = lower_case(name.substr(0, 7)) == "cluster";
      if (graph != root_ && (named_so || is_true(attribute(graph, "cluster")))) {
        group = add_cluster(graph, name.empty() ? "cluster" : name, group);
      }
      std::vector<Agraph_t*> children = subgraphs_of(graph);
      std::ranges::reverse(children);
      for (Agraph_t* child : children) stack.emplace_back(child, group);
    }
  }

  Index add_cluster(Agraph_t* graph, std::string_view name, Index parent) {
    const auto line = screened_.subgraph_lines.find(name);
    const Index group = diagram_.add_node(
        name, line == screened_.subgraph_lines.end() ? 1 : line->second, parent, true);
    diagram_.nodes[group].label = shown_label(graph, name);
    diagram_.nodes[group].look = {.is_hidden = is_invisible(attribute(graph, "style"), ""),
                                  .is_blank = trimmed(diagram_.nodes[group].label).empty()};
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

  // To fdp, an edge to a node with a cluster's name ends at that cluster. To the other layouts it
  // is a node, and so it is here wherever the file treats it as one.
  Index cluster_meant_by(Agnode_t* n, std::string_view name) {
    const Index group = name.starts_with("cluster") ? find_cluster(name) : none;
    if (group == none || agfstedge(root_, n) == nullptr ||
        agsubnode(clusters_[group], n, 0) != nullptr) {
      return none;
    }
    if (const std::string_view layout = attribute(root_, "layout"); !layout.empty()) {
      return layout == "fdp" ? group : none;
    }
    if (screened_.declared.contains(name)) return none;
    warn(diagram_.source + ":" + std::to_string(diagram_.nodes[group].line) + ": edges to " +
         quote(name) +
         " end at this cluster, as in fdp; if a node is meant, as in dot, declare it");
    return group;
  }

  void read_nodes() {
    for (Agnode_t* n = agfstnode(root_); n != nullptr; n = agnxtnode(root_, n)) {
      const std::string_view name = name_of(n);
      Index& node = number_[n] = cluster_meant_by(n, name);
      if (node != none) continue;
      node = diagram_.add_node(name, 1);
      for (Agsym_t* key = nullptr; (key = agnxtattr(root_, AGNODE, key)) != nullptr;) {
        diagram_.set_attribute(node, screened_.restored(key->name),
                               screened_.restored(agxget(n, key)));
      }
      Diagram::Node& added = diagram_.nodes[node];
      added.label = shown_label(n, name);
      added.alias.clear();
      added.look = {.is_hidden = is_invisible(attribute(n, "style"), ""),
                    .is_blank = attribute(n, "shape") == "point" ||
                                (has_label(n) && trimmed(added.label).empty())};
      added.centre = added.pos;
      constexpr double points_an_inch = 72;
      const Point size{parse_real(attribute(n, "width")), parse_real(attribute(n, "height"))};
      if (size.x > 0 && size.y > 0 && std::isfinite((size.x + size.y) * points_an_inch)) {
        added.size = {size.x * points_an_inch, size.y * points_an_inch};
      }
    }
  }

  std::string path_of(Index group) const {
    constexpr int most_shown = 20;
    std::string path;
    for (int shown = 0; group != none && shown < most_shown; ++shown) {
      const Diagram::Node& node = diagram_.nodes[group];
      path.insert(0,
                  describe_name(node.name, on_one_line(node.label)) + (path.empty() ? "" : " / "));
      group = node.parent;
    }
    return group == none ? path : "... / " + path;
  }

  // As in dot, a node stays in the first of two unrelated clusters that mention it.
  void read_members(const ClusterTree& tree) {
    if (!diagram_.keeps_groups()) return;
    std::map<Index, Index> rivals;  // by node: the innermost of the first clusters that lose it
    for (Index group = 0; group < count_of(clusters_); ++group) {
      Agraph_t* graph = clusters_[group];
      for (Agnode_t* n = agfstnode(graph); n != nullptr; n = agnxtnode(graph, n)) {
        Diagram::Node& node = diagram_.nodes[number_.at(n)];
        if (node.is_group) continue;
        if (tree.contains(node.parent + 1, group + 1)) {
          node.parent = group;
        } else if (Index& rival = rivals.emplace(number_.at(n), group).first->second;
                   tree.contains(rival + 1, group + 1)) {
          rival = group;
        }
      }
    }
    for (const auto& [index, rival] : rivals) {
      const Diagram::Node& node = diagram_.nodes[index];
      warn(diagram_.source + ":" + std::to_string(diagram_.nodes[rival].line) + ": the vertex " +
           describe_name(node.name, on_one_line(node.label)) + " stays in " + path_of(node.parent) +
           ", where dot puts it, though " + path_of(rival) + " mentions it too");
    }
  }

  // Why Graphviz would not heed an `lhead` or `ltail` that names this group; null if it would.
  const char* why_not_clipped(Index group, Index end, Index other, const ClusterTree& tree) const {
    const auto holds = [&](Index node) {
      const Diagram::Node& held = diagram_.nodes[node];
      return !held.is_group && tree.contains(group + 1, held.parent + 1);
    };
    if (!is_compound_) return "the graph lacks compound=true";
    if (group == none) return "there is no such cluster";
    if (!holds(end)) return "that end is not in the cluster";
    return holds(other) ? "both ends are in the cluster" : nullptr;
  }

  Index end_of(Agedge_t* edge, const char* key, Agnode_t* end, Agnode_t* other,
               const ClusterTree& tree) {
    const std::string_view named = attribute(edge, key);
    if (named.empty() || !diagram_.keeps_groups()) return number_.at(end);
    const Index group = find_cluster(named);
    if (const char* why = why_not_clipped(group, number_.at(end), number_.at(other), tree)) {
      warn(diagram_.source + ": " + key + "=" + quote(named) + " on the edge " +
           quote(name_of(agtail(edge))) + " -> " + quote(name_of(aghead(edge))) +
           " has no effect, as " + why);
      return number_.at(end);
    }
    // Only a spline says where the edge meets the cluster.
    return diagram_.options.from_drawing && attribute(edge, "pos").empty() ? number_.at(end)
                                                                           : group;
  }

  void warn(const std::string& message) {
    constexpr int most_warnings = 100;
    if (!diagram_.options.warn || ++warnings_ > most_warnings + 1) return;
    diagram_.options.warn(
        warnings_ <= most_warnings ? message : diagram_.source + ": further warnings are left out");
  }

  std::vector<Point> route_of(Agedge_t* edge, double angle) const {
    const std::string_view pos = attribute(edge, "pos");
    if (pos.empty()) return {};
    const auto centre = [&](Agnode_t* n) {
      const std::vector<Point> points = parse_points(attribute(n, "pos"));
      return points.empty() ? Point{NAN, NAN} : points[0];
    };
    return flatten_spline(pos, centre(agtail(edge)), centre(aghead(edge)), angle);
  }

  Look look_of(Agedge_t* edge) const {
    std::string_view dir = attribute(edge, "dir");
    if (dir != "forward" && dir != "back" && dir != "both" && dir != "none")
      dir = agisdirected(root_) != 0 ? "forward" : "none";
    return {.is_hidden = is_invisible(attribute(edge, "style"), attribute(edge, "color")),
            .has_tail_arrow =
                (dir == "back" || dir == "both") && attribute(edge, "arrowtail") != "none",
            .has_head_arrow =
                (dir == "forward" || dir == "both") && attribute(edge, "arrowhead") != "none"};
  }

  void read_edge(Agedge_t* edge, const ClusterTree& tree) {
    Agnode_t* tail = agtail(edge);
    Agnode_t* head = aghead(edge);
    Diagram::Link link{
        {{{end_of(edge, "ltail", tail, head, tree)}, {end_of(edge, "lhead", head, tail, tree)}}}};
    link.look = look_of(edge);
    link.label = shown_label(edge, "");
    const bool at_group = std::min(link.ends[0].node, link.ends[1].node) < count_of(clusters_);
    link.bends = route_of(edge, at_group ? 0 : all_straight_ ? any_angle : slight_angle);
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
  const bool is_compound_ = is_true(attribute(root_, "compound"));
  bool all_straight_ = false;
  int warnings_ = 0;
  std::vector<Agraph_t*> clusters_;
  std::unordered_map<std::string_view, Index> cluster_named_;
  std::unordered_map<Agnode_t*, Index> number_;
};

}  // namespace

DotObjects read_objects(Agraph_t* root, const ScreenedDot& screened, Diagram& diagram) {
  return DotReader(root, screened, diagram).read();
}

std::vector<Agraph_t*> subgraphs_of(Agraph_t* graph) {
  std::vector<Agraph_t*> children;
  for (Agraph_t* g = agfstsubg(graph); g != nullptr; g = agnxtsubg(g)) children.push_back(g);
  sort_as_written(children);
  return children;
}

std::vector<Agedge_t*> edges_of(Agraph_t* graph) {
  std::vector<Agedge_t*> edges;
  for (Agnode_t* n = agfstnode(graph); n != nullptr; n = agnxtnode(graph, n)) {
    for (Agedge_t* e = agfstout(graph, n); e != nullptr; e = agnxtout(graph, e)) edges.push_back(e);
  }
  sort_as_written(edges);
  return edges;
}

std::string dot_text(std::string bytes, const std::string& name, const WarningHandler& warn,
                     Index first_line) {
  const std::string declared = is_ascii(bytes) ? "" : dot_charset(bytes);
  std::string text = to_utf8(std::move(bytes), name, warn, declared, first_line);
  unify_line_ends(text);
  return text;
}

Instance read_dot(std::string bytes, const std::string& name, const ReadOptions& options,
                  Index first_line) {
  const std::string text = dot_text(std::move(bytes), name, options.warn, first_line);
  const ScreenedDot screened = screen_dot(text, name, options.cluster_by, first_line);
  Diagram diagram(name, options, text.size());
  read_objects(GraphvizGraph(screened, name, options).root(), screened, diagram);
  return assemble(diagram);
}

}  // namespace cplanar
