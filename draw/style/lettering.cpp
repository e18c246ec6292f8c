#include "draw/style/lettering.hpp"

#include <algorithm>
#include <cmath>

#include "draw/svg/text.hpp"

namespace cplanar::style {

Size Text::size() const {
  double width = 0;
  for (const std::string& line : lines) width = std::max(width, drawing::text_width(line));
  return {std::ceil(width * font), std::ceil(count_of(lines) * line_spacing * font)};
}

Text text_of(std::string_view words, double font) {
  return {drawing::wrapped(words, std::max(14.0, 2.5 * std::sqrt(drawing::text_width(words)))),
          font};
}

std::optional<Text> text_within(std::string_view words, Size room) {
  const auto fits = [&](const Text& text) {
    return text.size().width * 1.04 <= room.width && text.size().height <= room.height;
  };
  if (const Text text = text_of(words, box_font); fits(text)) return text;
  for (const double font : {box_font, 11.0, 9.0}) {
    if (const Text text{drawing::wrapped(words, room.width / font - 1), font}; fits(text))
      return text;
  }
  return std::nullopt;
}

std::string_view caption_of_vertex(const Instance& instance, Vertex v) {
  const Look look = instance.looks.vertex(v);
  return look.is_hidden || look.is_blank || border_of(instance, v) != none
             ? ""
             : instance.vertex_label(v);
}

std::string_view caption_of_cluster(const Instance& instance, Cluster c) {
  const Look look = instance.looks.cluster(c);
  return look.is_hidden || look.is_blank || c == root_cluster ? "" : instance.cluster_label(c);
}

Size box_round(Size text) {
  return {std::max(text.width + 16, 36.0), std::max(text.height + 14, 30.0)};
}

}  // namespace cplanar::style
