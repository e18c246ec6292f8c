#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/warning.hpp"
#include "model/instance.hpp"

namespace cplanar {

// Finds the vertices that a second file lists, by name or by label. Its author may have meant the
// other: in GML from networkx, the names are numbers that its user has never seen.
class VertexFinder {
 public:
  // The instance's vertices and the handler must outlive this.
  VertexFinder(const Instance& instance, bool by_label, const WarningHandler& warn);

  // none if the word is neither a name nor a label. Throws InputError if it is only the one that
  // was not asked for, or a label of several vertices.
  Vertex find(std::string_view word, const std::function<std::string()>& place);
  bool knows(std::string_view word) const {
    return names_.find(word) != none || label_index_.find(word) != none;
  }

 private:
  const Instance& instance_;
  bool by_label_;
  const WarningHandler& warn_;
  bool warned_ = false;
  NameIndex names_;
  Names labels_;  // distinct; empty if the vertices have none
  NameIndex label_index_{labels_};
  std::vector<Vertex> first_;   // by label
  std::vector<Vertex> second_;  // by label, or none
};

}  // namespace cplanar
