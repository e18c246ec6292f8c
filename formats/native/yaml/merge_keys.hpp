// YAML's `<<: *other`, which gives a mapping the entries of others.
#pragma once

#include <cstdint>
#include <vector>

#include "formats/native/document.hpp"

namespace cplanar {

class YamlMerger {
 public:
  // `marks` has the offsets of the keys `<<` that are not in quotes, in ascending order.
  YamlMerger(Document& document, std::vector<std::uint32_t> marks)
      : document_(document), marks_(std::move(marks)) {}

  // A mapping's own entries come first, and win; then those of each merged one in turn.
  void run();

 private:
  using Place = std::uint32_t;  // of a node
  Place after(Place at) const;
  std::vector<Place> children(Place at) const;
  std::vector<Place> merged_by(Place key) const;
  std::vector<Place> keys_and_values(Place map) const;

  Document& document_;
  std::vector<std::uint32_t> marks_;
};

}  // namespace cplanar
