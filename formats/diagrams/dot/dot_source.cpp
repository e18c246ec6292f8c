#include "formats/diagrams/dot/dot_source.hpp"

#include "formats/diagrams/dot/dot_objects.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/text/text.hpp"
#include "model/cluster_tree.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

class Copier {
 public:
  Copier(Agraph_t* root, const ScreenedDot& screened, Diagram& diagram)
      : root_(root),
        screened_(screened),
        diagram_(diagram),
        objects_(read_objects(root, screened, diagram)) {}

  DotSource run() {
    source_.is_strict = agisstrict(root_) != 0;
    source_.is_directed = agisdirected(root_) != 0;
    const auto default_of = [](Agsym_t* key) { return key->defval; };
    const auto unset = [](Agsym_t* /*key*/) -> char* { return nullptr; };
    source_.node_defaults = attributes(AGNODE, default_of, unset);
    source_.link_defaults = attributes(AGEDGE, default_of, unset);
    for (Agnode_t* n = agfstnode(root_); n != nullptr; n = agnxtnode(root_, n)) {
      const Vertex v = objects_.numbers.at(n) - count_of(objects_.clusters);
      places_[n] = count_of(source_.nodes);
      source_.nodes.push_back({name_of(n), std::max(v, none),
                               attributes(AGNODE, values_of(n), default_of),
                               v < 0 ? objects_.numbers.at(n) + 1 : none});
    }
    for (Index i = 0, shown = 0; i < count_of(objects_.edges); ++i) {
      Agedge_t* e = objects_.edges[i];
      source_.links.push_back(
          {places_.at(agtail(e)), places_.at(aghead(e)),
           diagram_.links[i].look.is_hidden && diagram_.options.ignore_invisible ? none : shown++,
           attributes(AGEDGE, values_of(e), default_of)});
      if (!name_of(e).empty()) source_.links.back().attributes["key"] = {name_of(e)};
    }
    copy_graphs();
    return std::move(source_);
  }

 private:
  static std::function<char*(Agsym_t*)> values_of(void* object) {
    return [object](Agsym_t* key) { return object == nullptr ? nullptr : agxget(object, key); };
  }

  std::string name_of(void* object) const {
    const char* name = agnameof(object);
    return std::string(name == nullptr || name[0] == '%' ? "" : screened_.restored(name));
  }

  template <class Own, class Usual>
  DotAttributes attributes(int kind, const Own& own, const Usual& usual) {
    DotAttributes result;
    for (Agsym_t* key = nullptr; (key = agnxtattr(root_, kind, key)) != nullptr;) {
      char* raw = own(key);
      const char* other = usual(key);
      if (std::string_view(raw) == (other == nullptr ? "" : other)) continue;
      const std::string_view name = screened_.restored(key->name);
      const bool is_unset_label = kind == AGNODE && name == "label" && raw[0] == '\0';
      diagram_.spend(screened_.restored(raw).size());
      result[std::string(name)] = {std::string(is_unset_label ? "\\N" : screened_.restored(raw)),
                                   aghtmlstr(raw) != 0};
    }
    return result;
  }

  void copy_graphs() {
    std::vector<Cluster> parents{none};
    for (Index i = 0; i < count_of(objects_.clusters); ++i)
      parents.push_back(diagram_.nodes[i].parent + 1);
    const ClusterTree tree(parents);
    struct Pending {
      Agraph_t* graph;
      Index parent;
      Cluster within;
    };
    std::vector<Index> is_deeper(source_.nodes.size(), none);  // the graph whose subgraph has it
    Cluster next = 1;
    for (std::vector<Pending> stack{{root_, none, root_cluster}}; !stack.empty();) {
      auto [graph, parent, within] = stack.back();
      stack.pop_back();
      const Index number = count_of(source_.graphs);
      DotSource::Graph copy{name_of(graph), parent, none,
                            attributes(AGRAPH, values_of(graph),
                                       values_of(parent == none ? nullptr : agparent(graph)))};
      if (next < count_of(parents) && objects_.clusters[next - 1] == graph) {
        within = next++;
        if (diagram_.keeps_groups()) copy.cluster = within;
      }
      const std::vector<Agraph_t*> children = subgraphs_of(graph);
      for (auto child = children.rbegin(); child != children.rend(); ++child) {
        stack.push_back({*child, number, within});
        for (Agnode_t* n = agfstnode(*child); n != nullptr; n = agnxtnode(*child, n))
          is_deeper[places_.at(n)] = number;
      }
      for (Agnode_t* n = agfstnode(graph); parent != none && n != nullptr;
           n = agnxtnode(graph, n)) {
        const Diagram::Node& node = diagram_.nodes[objects_.numbers.at(n)];
        const bool is_at_home = node.parent + 1 == within && copy.cluster != none;
        if (!node.is_group && (is_at_home || (is_deeper[places_.at(n)] != number &&
                                              tree.contains(within, node.parent + 1))))
          copy.nodes.push_back(places_.at(n));
      }
      source_.graphs.push_back(std::move(copy));
    }
  }

  Agraph_t* root_;
  const ScreenedDot& screened_;
  Diagram& diagram_;
  const DotObjects objects_;
  std::unordered_map<Agnode_t*, Index> places_;
  DotSource source_;
};

std::string_view value_in(const DotAttributes& own, const DotAttributes& defaults,
                          std::string_view key) {
  for (const DotAttributes* attributes : {&own, &defaults}) {
    if (const auto found = attributes->find(key); found != attributes->end())
      return found->second.text;
  }
  return "";
}

std::string identifier(std::string_view name) {
  const auto is_letter = [](char c) {
    return c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  };
  constexpr std::array keywords{"graph", "digraph", "subgraph", "node", "edge", "strict"};
  constexpr std::size_t longest = 100;
  const bool is_word =
      !name.empty() && name.size() < longest && is_letter(name[0]) &&
      std::ranges::all_of(name, [&](char c) { return is_letter(c) || is_digit(c); }) &&
      std::ranges::find(keywords, lower_case(name)) == keywords.end();
  return is_word ? std::string(name) : dot_string(name);
}

// Graphviz shows such an entity as its character, and a terminal does not obey it.
std::string without_controls(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const char* start = text.data();
    const char32_t code = take_character(text);
    if (code == '\n' || code == '\t' || !is_control(code)) {
      out.append(start, text.data());
    } else {
      put(out, "&#", std::to_string(static_cast<std::uint32_t>(code)), ";");
    }
  }
  return out;
}

std::string list_of(const DotAttributes& attributes) {
  std::string text;
  for (const auto& [key, value] : attributes)
    put(text, text.empty() ? " [" : ", ", identifier(key), "=",
        value.is_html ? "<" + value.text + ">" : identifier(value.text));
  return text.empty() ? text : text + "]";
}

}  // namespace

std::string_view DotSource::value(const Node& node, std::string_view key) const {
  return value_in(node.attributes, node_defaults, key);
}

std::string_view DotSource::value(const Link& link, std::string_view key) const {
  return value_in(link.attributes, link_defaults, key);
}

DotSource read_dot_source(std::string bytes, const std::string& name, ReadOptions options) {
  options.warn = nullptr;
  const std::string text = dot_text(std::move(bytes), name, {}, 1);
  const ScreenedDot screened = screen_dot(text, name, std::nullopt, 1);
  Diagram diagram(name, options, text.size());
  return Copier(GraphvizGraph(screened, name, options).root(), screened, diagram).run();
}

std::string format_dot_source(const DotSource& source) {
  const auto opening = [](const DotSource::Graph& graph) {
    return (graph.name.empty() ? "" : identifier(graph.name) + " ") + "{\n";
  };
  std::string out;
  put(out, source.is_strict ? "strict " : "", source.is_directed ? "digraph " : "graph ",
      opening(source.graphs[0]));
  std::vector<Index> open{0};
  const auto indent = [&] { return std::string(2 * std::min(count_of(open), 8), ' '); };
  const auto statement = [&](const char* kind, const DotAttributes& attributes) {
    if (!attributes.empty()) put(out, indent(), kind, list_of(attributes), ";\n");
  };
  const auto close_up_to = [&](Index graph) {
    while (open.back() != graph) {
      open.pop_back();
      put(out, indent(), "}\n");
    }
  };
  statement("graph", source.graphs[0].attributes);
  statement("node", source.node_defaults);
  statement("edge", source.link_defaults);
  for (const DotSource::Node& node : source.nodes)
    put(out, "  ", identifier(node.name), list_of(node.attributes), ";\n");
  for (Index i = 1; i < count_of(source.graphs); ++i) {
    const DotSource::Graph& graph = source.graphs[i];
    close_up_to(graph.parent);
    put(out, indent(), "subgraph ", opening(graph));
    open.push_back(i);
    statement("graph", graph.attributes);
    for (const Index node : graph.nodes)
      put(out, indent(), identifier(source.nodes[node].name), ";\n");
  }
  close_up_to(0);
  for (const DotSource::Link& link : source.links) {
    put(out, "  ", identifier(source.nodes[link.tail].name), source.is_directed ? " -> " : " -- ",
        identifier(source.nodes[link.head].name), list_of(link.attributes), ";\n");
  }
  return without_controls(out + "}\n");
}

// Between quotes, DOT has no way to end a string with a backslash, and Graphviz drops some names.
bool fits_dot(std::string_view name) {
  return printable(name) == name && !name.starts_with('%') && !name.ends_with('\\') &&
         name.find("\\\"") == std::string_view::npos;
}

// Graphviz's scanner refuses a long line, and drops a backslash with the line break after it.
std::string dot_string(std::string_view text) {
  constexpr std::size_t longest_line = 4000;
  std::string out = "\"";
  std::size_t line_start = 0;
  for (const char c : text) {
    const bool starts_character = (c & 0xc0) != 0x80;
    if (out.size() - line_start > longest_line && starts_character && out.back() != '\\') {
      line_start = out.append("\\\n").size();
    }
    out.append(c == '"' ? "\\" : "").push_back(c);
  }
  return out + '"';
}

}  // namespace cplanar
