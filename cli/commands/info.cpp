#include <algorithm>
#include <cmath>
#include <variant>

#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "formats/format.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/native/emitter.hpp"
#include "model/cluster_tree.hpp"
#include "model/limits.hpp"
#include "solver/faces.hpp"
#include "solver/union_find.hpp"

namespace cplanar::cli {
namespace {

struct Fact {
  std::string key;
  std::variant<std::int64_t, bool, std::string> value;
};

// By cluster: the components of the subgraph that it induces.
std::vector<Index> component_counts(const Instance& instance, const ClusterTree& tree) {
  std::vector<Cluster> owners;
  for (Dart d = 0; d < instance.dart_count(); d += 2) {
    owners.push_back(tree.lca(instance.home[instance.tail(d)], instance.home[instance.head(d)]));
  }
  const Lists edges = group_by(owners, instance.cluster_count());
  std::vector<Index> counts(instance.cluster_count());
  for (const Cluster c : instance.home) ++counts[c];
  UnionFind components(instance.vertex_count());
  for (Cluster c = instance.cluster_count() - 1; c >= 0; --c) {
    for (const Edge e : edges[c]) {
      if (components.unite(instance.tail(2 * e), instance.head(2 * e))) --counts[c];
    }
    if (c != root_cluster) counts[instance.parent[c]] += counts[c];
  }
  return counts;
}

void add_edge_facts(const Instance& instance, std::vector<Fact>& facts) {
  const DartNames darts(instance);
  Index loops = 0;
  Index repeats = 0;
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    const bool is_loop = instance.tail(2 * e) == instance.head(2 * e);
    loops += is_loop;
    repeats += !is_loop && darts.number(e) > 1;
  }
  facts.insert(facts.end(), {{"loops", loops}, {"parallel_edges", repeats}});
}

void add_face_facts(const Instance& instance, const Rotation& rotation, Index components,
                    std::vector<Fact>& facts) {
  const Faces faces(rotation);
  Index largest = 0;
  for (Face f = 0; f < faces.count(); ++f) largest = std::max(largest, count_of(faces.darts[f]));
  Index count = faces.count();
  for (Vertex v = 0; v < instance.vertex_count(); ++v) count += rotation[v].empty();
  const bool planar = instance.vertex_count() - instance.edge_count() + count == 2 * components;
  // The components share one face.
  facts.insert(facts.end(), {{"planar_rotation", planar},
                             {"faces", count - components + 1},
                             {"largest_face", largest},
                             {"outer_face", instance.outer_dart != none}});
}

std::vector<Fact> facts_about(const Instance& instance, Format format) {
  const ClusterTree tree(instance.parent);
  Index depth = 0;
  for (Cluster c = 0; c < instance.cluster_count(); ++c) depth = std::max(depth, tree.depth(c));
  const std::vector<Index> components = component_counts(instance, tree);
  const auto is_several = [](Index count) { return count > 1; };
  const Index stand_ins =
      count_of(instance.stands_for) - std::ranges::count(instance.stands_for, none);
  Index edges = 0;
  for (Edge e = 0; e < instance.edge_count(); ++e) edges += instance.is_within_port(e) ? 0 : 1;
  const auto is_placed = [](Point p) { return !std::isnan(p.x); };
  std::vector<Fact> facts{{"format", format_name(format)},
                          {"vertices", instance.vertex_count() - stand_ins},
                          {"edges", edges},
                          {"clusters", instance.cluster_count() - 1},
                          {"stand_ins", stand_ins},
                          {"components", components[root_cluster]},
                          {"cluster_depth", depth},
                          {"disconnected_clusters",
                           std::count_if(components.begin() + 1, components.end(), is_several)},
                          {"outline_crossings", crossing_count(instance)}};
  add_edge_facts(instance, facts);
  facts.push_back({"positions", !instance.positions.empty() &&
                                    std::ranges::all_of(instance.positions, is_placed)});
  facts.push_back({"rotation", instance.rotation.has_value()});
  if (instance.rotation)
    add_face_facts(instance, *instance.rotation, components[root_cluster], facts);
  return facts;
}

std::string as_json(const std::vector<Fact>& facts) {
  Emitter out(Syntax::json);
  out.map();
  for (const auto& [key, value] : facts) {
    out.key(key);
    if (const auto* number = std::get_if<std::int64_t>(&value)) out.integer(*number);
    if (const auto* flag = std::get_if<bool>(&value)) out.boolean(*flag);
    if (const auto* word = std::get_if<std::string>(&value)) out.text(*word);
  }
  return out.end().finish();
}

std::string as_text(const std::vector<Fact>& facts) {
  std::string text;
  for (auto [key, value] : facts) {
    std::ranges::replace(key, '_', ' ');
    text += key + ": ";
    if (const auto* number = std::get_if<std::int64_t>(&value)) text += std::to_string(*number);
    if (const auto* flag = std::get_if<bool>(&value)) text += *flag ? "yes" : "no";
    if (const auto* word = std::get_if<std::string>(&value)) text += *word;
    text += '\n';
  }
  return text;
}

int run(const Arguments& arguments) {
  const auto [instance, format] = load_file(arguments, true);
  const std::vector<Fact> facts = facts_about(instance, format);
  print(arguments.has("json") ? as_json(facts) : as_text(facts));
  return status::yes;
}

Command describe() {
  return {"info",
          "FILE",
          "Count what a file holds.",
          "Vertices, edges and clusters are counted as written: the root and the stand-ins\n"
          "for edges that end at a cluster are not. Exit status: 0 read, 2 bad input,\n"
          "3 at a limit.",
          input_options() + limit_options() + Options{{"json", "", "print the counts as JSON"}},
          {"cplanar info diagram.dot", "cplanar info network.gml --cluster-by community --json"},
          run};
}

const Registration registration(50, describe);

}  // namespace
}  // namespace cplanar::cli
