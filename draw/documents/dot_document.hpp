// DOT that is to be written with a layout, and all else that it says.
#pragma once

#include <string>
#include <vector>

#include "formats/diagrams/dot/dot_source.hpp"
#include "model/layout.hpp"

namespace cplanar {

// The outline of a node's shape, round its centre.
using Contour = std::vector<Point>;

// An edge's kinds of label, each with the attribute that places it.
inline constexpr std::array<std::pair<const char*, const char*>, 4> label_keys{
    {{"label", "lp"}, {"xlabel", "xlp"}, {"taillabel", "tail_lp"}, {"headlabel", "head_lp"}}};

struct DotDocument {
  // The attribute that takes the place of a label.
  struct Slot {
    Index link = none;  // none for a node's own
    const char* key = nullptr;
  };

  // The source with the positions.
  DotSource placed(const Instance& instance, const Measures& measures, const Layout& layout) const;

  DotSource source;
  std::vector<Contour> contours;          // by vertex; empty for a box
  std::vector<std::vector<Slot>> notes;   // by vertex
  std::vector<std::vector<Slot>> labels;  // by edge
};

// Leaves out an earlier layout, and has every cluster of the instance drawn as one.
DotDocument dot_document(DotSource source, const Instance& instance, const std::string& name);

// For an instance from elsewhere, in the default style.
DotDocument plain_dot(const Instance& instance, const Layout& layout, const std::string& name);

}  // namespace cplanar
