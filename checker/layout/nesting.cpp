// Rule 2. If what each cluster holds directly is inside it and apart, the rest follows by
// induction.
#include "checker/layout/rules.hpp"

namespace cplanar::checker::geometry {
namespace {

// None for a part that may lie in any cluster.
Cluster holder(const Scene& scene, const Part& part) {
  switch (part.kind) {
    case Part::Kind::frame:
      return scene.tree.parent(part.of);
    case Part::Kind::title:
      return part.of;
    case Part::Kind::label:
      return none;
    default:
      return border_of(scene.instance, part.of) == none ? scene.instance.home[part.of] : none;
  }
}

bool is_strictly_inside(const Block& inner, const Block& outer) {
  return outer.low[0] < inner.low[0] && inner.high[0] < outer.high[0] &&
         outer.low[1] < inner.low[1] && inner.high[1] < outer.high[1];
}

void require_apart(const Scene& scene, const std::vector<Block>& blocks) {
  if (const auto meeting = find_meeting(blocks, scene.budget)) {
    refuse(scene.part(meeting->first) + " meets " + scene.part(meeting->second));
  }
}

}  // namespace

void check_nesting(const Scene& scene) {
  require_apart(scene, scene.solids);

  std::vector<std::vector<Block>> contents(scene.frames.size());
  for (const std::vector<Block>* blocks : {&scene.frames, &scene.solids}) {
    for (const Block& block : *blocks) {
      const Cluster c = holder(scene, scene.parts[block.owner]);
      if (c == none) continue;
      if (c != root_cluster && !is_strictly_inside(block, scene.frames[c])) {
        refuse(scene.part(block.owner) + " is not strictly inside " + scene.part(c));
      }
      contents[c].push_back(block);
    }
  }
  for (const std::vector<Block>& blocks : contents) require_apart(scene, blocks);

  if (const auto meeting = find_meeting(scene.borders(), scene.solids, scene.budget)) {
    refuse(scene.part(meeting->second) + " meets the border of " + scene.cluster(meeting->first));
  }
}

}  // namespace cplanar::checker::geometry
