#include "formats/native/yaml/merge_keys.hpp"

#include <algorithm>
#include <unordered_map>

namespace cplanar {

YamlMerger::Place YamlMerger::after(Place at) const {
  const Document::Node& node = document_.nodes_[at];
  return node.kind >= Document::list ? node.link : at + 1;
}

std::vector<YamlMerger::Place> YamlMerger::children(Place at) const {
  std::vector<Place> places;
  for (Place child = at + 1; child < after(at); child = after(child)) places.push_back(child);
  return places;
}

// Empty if the key is an ordinary one: `<<: [a, b]` is about a vertex or a cluster of that name.
std::vector<YamlMerger::Place> YamlMerger::merged_by(Place key) const {
  const auto& nodes = document_.nodes_;
  if (nodes[key].kind != Document::scalar || !std::ranges::binary_search(marks_, nodes[key].offset))
    return {};
  const auto is_map = [&](Place at) { return nodes[at].kind == Document::map; };
  std::vector<Place> maps = is_map(key + 1) ? std::vector{key + 1} : children(key + 1);
  if (!std::ranges::all_of(maps, is_map)) maps.clear();
  return maps;
}

std::vector<YamlMerger::Place> YamlMerger::keys_and_values(Place map) const {
  std::vector<Place> kept;
  std::unordered_map<std::string_view, Place> owners;
  for (std::vector<Place> pending{map}; !pending.empty();) {
    const Place owner = pending.back();
    pending.pop_back();
    const auto first_merged = std::ssize(pending);
    for (Place key = owner + 1; key < after(owner); key = after(after(key))) {
      if (const std::vector<Place> maps = merged_by(key); !maps.empty()) {
        pending.insert(pending.end(), maps.begin(), maps.end());
        continue;
      }
      // A key that one mapping repeats stays, for its reader to refuse.
      const Document::Node& node = document_.nodes_[key];
      if (node.kind >= Document::list ||
          owners.emplace(std::string_view(document_.text_ + node.link, node.size), owner)
                  .first->second == owner) {
        kept.insert(kept.end(), {key, after(key)});
      }
    }
    std::reverse(pending.begin() + first_merged, pending.end());
  }
  return kept;
}

void YamlMerger::run() {
  struct Open {
    std::size_t copy;
    std::vector<Place> left;  // the last first
  };
  std::vector<Document::Node> copies;
  for (std::vector<Open> path{{0, {0}}}; !path.empty();) {
    if (path.back().left.empty()) {
      if (path.size() > 1) copies[path.back().copy].link = copies.size();
      path.pop_back();
      continue;
    }
    const Place at = path.back().left.back();
    path.back().left.pop_back();
    Document::Node& copy = copies.emplace_back(document_.nodes_[at]);
    if (copy.kind < Document::list) continue;
    std::vector<Place> below = copy.kind == Document::map ? keys_and_values(at) : children(at);
    copy.size = below.size();
    std::ranges::reverse(below);
    path.push_back({copies.size() - 1, std::move(below)});
  }
  document_.nodes_ = std::move(copies);
}

}  // namespace cplanar
