// A pass over DOT text that keeps from Graphviz's parser what it would mishandle: nesting and edge
// chains that overflow its stack, subgraphs that multiply into too much memory, and unclosed
// strings, which would leave its scanner in a bad state.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "model/index.hpp"

namespace cplanar {

inline constexpr Index dot_depth_limit = 1000;

struct ScreenedDot {
  std::string text;
  std::map<std::string, Index, std::less<>> subgraph_lines;  // where each name first stands
};

// Throws InputError.
ScreenedDot screen_dot(std::string_view text, const std::string& name);

// Graphviz forgets names that start with %, so screen_dot() marks such strings. This undoes it.
std::string_view unmarked(const char* text);

}  // namespace cplanar
