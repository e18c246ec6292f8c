#include "draw/documents/dot_document.hpp"

#include <algorithm>
#include <set>

#include "draw/style/lettering.hpp"
#include "draw/svg/element.hpp"
#include "draw/svg/palette.hpp"
#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/dot/dot_screening.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

void drop_geometry(DotAttributes& attributes) {
  for (const char* key :
       {"pos", "bb", "lp", "xlp", "head_lp", "tail_lp", "lwidth", "lheight", "rects", "_draw_",
        "_ldraw_", "_hdraw_", "_tdraw_", "_hldraw_", "_tldraw_"})
    attributes.erase(key);
}

DotValue label_of(const std::vector<std::string>& lines) {
  DotValue label;
  for (const std::string& line : lines) {
    if (!label.text.empty()) label.text += "\\n";
    for (const char c : on_one_line(line))
      label.text += c == '\\' ? "\\\\" : c == '&' ? "&amp;" : std::string(1, c);
  }
  return label;
}

// neato draws only the subgraphs whose names start so.
void name_clusters(DotSource& source) {
  std::set<std::string> names;
  for (const DotSource::Graph& graph : source.graphs) names.insert(graph.name);
  std::map<std::string, std::string, std::less<>> renamed;
  for (DotSource::Graph& graph : source.graphs) {
    if (graph.cluster == none || graph.name.starts_with("cluster")) continue;
    std::string name =
        "cluster_" + (graph.name.empty() ? std::to_string(graph.cluster) : graph.name);
    while (!names.insert(name).second) name += "_";
    if (!graph.name.empty()) renamed.emplace(graph.name, name);
    graph.name = name;
  }
  const auto follow = [&](DotAttributes& attributes) {
    for (const char* key : {"lhead", "ltail"}) {
      const auto named = attributes.find(key);
      if (named != attributes.end() && renamed.contains(named->second.text))
        named->second.text = renamed.at(named->second.text);
    }
  };
  follow(source.link_defaults);
  for (DotSource::Link& link : source.links) follow(link.attributes);
}

// The source's nodes are the instance's first vertices.
void add_clusters(DotSource& source, const Instance& instance, const std::string& name) {
  const Index base = count_of(source.graphs) - 1;
  const std::vector<drawing::Colour> colours = drawing::cluster_colours(instance);
  std::vector<Index> depths(instance.cluster_count());
  for (Cluster c = 1; c < instance.cluster_count(); ++c) {
    const Cluster parent = instance.parent[c];
    depths[c] = depths[parent] + 1;
    if (depths[c] > dot_depth_limit)
      throw InputError(name + ": DOT cannot hold clusters nested past " +
                       std::to_string(dot_depth_limit) + " levels");
    source.graphs.push_back(
        {"",
         parent == root_cluster ? 0 : base + parent,
         c,
         {{"label",
           label_of(style::text_of(style::caption_of_cluster(instance, c), style::box_font).lines)},
          {std::string(name_attribute), {encode_name(instance.cluster_names[c])}},
          {"style", {instance.looks.cluster(c).is_hidden ? "invis" : "filled"}},
          {"color", {std::string(colours[c].ink)}},
          {"fillcolor", {std::string(colours[c].tint)}},
          {"labelloc", {"t"}}}});
  }
  for (Index i = 0; i < count_of(source.nodes); ++i) {
    const Vertex v = source.nodes[i].vertex;
    if (v != none && instance.home[v] != root_cluster)
      source.graphs[base + instance.home[v]].nodes.push_back(i);
  }
}

void hide(DotAttributes& attributes) {
  attributes["shape"] = {"point"};
  attributes["style"] = {"invis"};
  attributes["width"] = attributes["height"] = {"0.01"};
}

// To neato such a name is a node. It is hidden within its cluster.
void hide_names_of_clusters(DotSource& source, Index cluster_count) {
  std::vector<Index> nodes(cluster_count, none);
  for (Index i = 0; i < count_of(source.nodes); ++i) {
    if (source.nodes[i].vertex != none) continue;
    hide(source.nodes[i].attributes);
    nodes[source.nodes[i].cluster] = i;
  }
  for (DotSource::Graph& graph : source.graphs) {
    if (graph.cluster != none && nodes[graph.cluster] != none)
      graph.nodes.push_back(nodes[graph.cluster]);
  }
}

DotSource::Node plain_node(const Instance& instance, const Layout::OfVertex& place, Vertex v,
                           std::string_view id) {
  DotSource::Node node{std::string(id), v};
  for (const auto& [key, value] : vertex_attributes(instance, v, id)) {
    if (key == name_attribute || key == stand_in_attribute)
      node.attributes[std::string(key)] = {value};
  }
  if (border_of(instance, v) != none) {
    hide(node.attributes);
    return node;
  }
  const std::string_view caption = style::caption_of_vertex(instance, v);
  const style::Text inside = place.notes.empty()
                                 ? style::text_within(caption, {place.box.width, place.box.height})
                                       .value_or(style::text_of(caption, style::label_font))
                                 : style::Text{{}, style::label_font};
  node.attributes["label"] = label_of(inside.lines);
  if (!place.notes.empty())
    node.attributes["xlabel"] = label_of(style::text_of(caption, style::label_font).lines);
  if (inside.font != style::box_font) node.attributes["fontsize"] = {drawing::decimal(inside.font)};
  node.attributes["width"] = {drawing::decimal(place.box.width / 72, 4)};
  node.attributes["height"] = {drawing::decimal(place.box.height / 72, 4)};
  if (instance.looks.vertex(v).is_hidden) node.attributes["style"] = {"invis"};
  return node;
}

}  // namespace

DotDocument dot_document(DotSource source, const Instance& instance, const std::string& name) {
  for (DotSource::Graph& graph : source.graphs) drop_geometry(graph.attributes);
  for (DotSource::Link& link : source.links) drop_geometry(link.attributes);
  for (DotSource::Node& node : source.nodes) drop_geometry(node.attributes);
  hide_names_of_clusters(source, instance.cluster_count());
  drop_geometry(source.node_defaults);
  drop_geometry(source.link_defaults);
  source.node_defaults.emplace("label", DotValue{"\\N"});
  DotAttributes& root = source.graphs[0].attributes;
  if (root.contains("layout")) root["layout"] = {"nop2"};
  if (root.contains("charset")) root["charset"] = {"UTF-8"};
  // neato would stretch the picture to the ratio, unless it has a background. This one is empty.
  if (root.contains("ratio")) root.emplace("_background", DotValue{"c 7 -#000000"});
  if (std::ranges::all_of(source.graphs,
                          [](const DotSource::Graph& graph) { return graph.cluster == none; }))
    add_clusters(source, instance, name);
  name_clusters(source);
  DotDocument document{std::move(source)};
  document.contours.resize(instance.vertex_count());
  document.notes.resize(instance.vertex_count());
  document.labels.resize(instance.edge_count());
  return document;
}

DotDocument plain_dot(const Instance& instance, const Layout& layout, const std::string& name) {
  DotSource source;
  source.is_directed = instance.looks.has_arrows();
  const DotValue font{"Helvetica"};
  const DotValue large{drawing::decimal(style::box_font)};
  source.graphs.push_back({"", none, none, {{"fontname", font}, {"fontsize", large}}});
  source.node_defaults = {{"shape", {"box"}},      {"style", {"filled"}}, {"fillcolor", {"white"}},
                          {"fixedsize", {"true"}}, {"fontname", font},    {"fontsize", large},
                          {"margin", {"0"}}};
  source.link_defaults = {{"fontname", font},
                          {"fontsize", {drawing::decimal(style::label_font)}},
                          {"arrowsize", {drawing::decimal(style::arrow_length / 10)}}};
  const Identifiers ids(instance, fits_dot, "cluster");
  for (Vertex v = 0; v < instance.vertex_count(); ++v)
    source.nodes.push_back(plain_node(instance, layout.vertices[v], v, ids.vertex(v)));
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    DotSource::Link link{instance.tail(2 * e), instance.head(2 * e), e};
    const Look look = instance.looks.edge(e);
    if (!is_drawn(instance, e)) link.attributes["style"] = {"invis"};
    if (source.is_directed && (look.has_tail_arrow || !look.has_head_arrow))
      link.attributes["dir"] = {look.has_head_arrow   ? "both"
                                : look.has_tail_arrow ? "back"
                                                      : "none"};
    if (!layout.edges[e].labels.empty())
      link.attributes["label"] =
          label_of(style::text_of(instance.looks.edge_label(e), style::label_font).lines);
    source.links.push_back(std::move(link));
  }
  DotDocument document = dot_document(std::move(source), instance, name);
  std::ranges::fill(document.notes, std::vector<DotDocument::Slot>{{none, "xlp"}});
  std::ranges::fill(document.labels, std::vector<DotDocument::Slot>{{none, "lp"}});
  return document;
}

}  // namespace cplanar
