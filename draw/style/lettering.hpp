// The text of the default style.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/layout.hpp"

namespace cplanar::style {

inline constexpr double box_font = 13;
inline constexpr double label_font = 11;
inline constexpr double line_spacing = 1.25;
inline constexpr double arrow_length = 8;

struct Text {
  Size size() const;

  std::vector<std::string> lines;
  double font = box_font;
};

// Wrapped to a moderate width.
Text text_of(std::string_view words, double font);
// Wrapped and shrunk so that it fits. Nothing if it would be too small to read.
std::optional<Text> text_within(std::string_view words, Size room);

// Empty if nothing is to be shown.
std::string_view caption_of_vertex(const Instance& instance, Vertex v);
std::string_view caption_of_cluster(const Instance& instance, Cluster c);

// The size of a box that has no other.
Size box_round(Size text);

}  // namespace cplanar::style
