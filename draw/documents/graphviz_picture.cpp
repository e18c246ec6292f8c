#include "draw/documents/graphviz_picture.hpp"

#include <gvc.h>

#include <set>

#include "formats/diagrams/dot/dot_objects.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

// It stays, as loading its plugins and fonts is slow. Making it changes the default label of all
// graphs to come, which is undone.
GVC_t* context() {
  static GVC_t* const made = [] {
    std::string key = "label";
    const Agsym_t* known = agattr(nullptr, AGNODE, key.data(), nullptr);
    std::string before = known == nullptr ? "" : known->defval;
    GVC_t* fresh = gvContext();
    agattr(nullptr, AGNODE, key.data(), before.data());
    return fresh;
  }();
  return made;
}

ScreenedDot unscreened(const DotSource& source) {
  ScreenedDot dot{format_dot_source(source)};
  dot.parser_bytes = 16 * std::ssize(dot.text);
  return dot;
}

// They are drawn in this order, which would depend on memory addresses.
void sort_clusters(Agraph_t* root) {
  for (std::vector<Agraph_t*> stack{root}; !stack.empty();) {
    Agraph_t* graph = stack.back();
    stack.pop_back();
    if (GD_n_cluster(graph) == 0) continue;
    std::vector<Agraph_t*> clusters(GD_clust(graph) + 1, GD_clust(graph) + 1 + GD_n_cluster(graph));
    sort_as_written(clusters);
    std::ranges::copy(clusters, GD_clust(graph) + 1);
    stack.insert(stack.end(), clusters.begin(), clusters.end());
  }
}

void pass_on(std::string_view said, const std::string& name, const WarningHandler& warn) {
  constexpr std::size_t most_warnings = 10;
  std::set<std::string> seen;
  while (warn && !said.empty() && seen.size() < most_warnings) {
    const std::string_view line = said.substr(0, said.find('\n'));
    said.remove_prefix(std::min(line.size() + 1, said.size()));
    if (!line.starts_with("Warning: ") && !line.starts_with("Error: ")) continue;
    const std::string cause = on_one_line(line.substr(line.find(' ')));
    if (seen.insert(cause).second)
      warn(std::string(name).append(": Graphviz says: ").append(cause));
  }
}

}  // namespace

GraphvizPicture::GraphvizPicture(const DotSource& source, const std::string& name,
                                 const WarningHandler& warn)
    : name_(name), graph_(unscreened(source), name, {}) {
  if (gvLayout(context(), root(), "nop2") != 0)
    throw InputError(name + ": Graphviz cannot measure this graph: " + on_one_line(graph_.said()));
  sort_clusters(root());
  pass_on(graph_.said(), name, warn);
}

GraphvizPicture::~GraphvizPicture() { gvFreeLayout(context(), root()); }

std::string GraphvizPicture::svg() const {
  char* data = nullptr;
  unsigned size = 0;
  const int status = gvRenderData(context(), root(), "svg", &data, &size);
  const std::unique_ptr<char, void (*)(char*)> owner(data, gvFreeRenderData);
  if (status != 0)
    throw InputError(name_ + ": Graphviz cannot draw this graph: " + on_one_line(graph_.said()));
  return {data, size};
}

}  // namespace cplanar
