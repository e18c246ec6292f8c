// A pass over DOT text that keeps from Graphviz's parser what it would mishandle: nesting and edge
// chains that overflow its stack, subgraphs that multiply into too much memory, strings that it
// forgets or finds too long, and whatever takes it quadratic time.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "model/names.hpp"

namespace cplanar {

inline constexpr Index dot_depth_limit = 1000;

struct ScreenedDot {
  // What a string from Graphviz stands for.
  std::string_view restored(const char* string) const;

  std::string text;  // with the lines of the original
  Index first_line = 1;
  Names withheld;  // strings that `text` gives by their numbers
  std::map<std::string, Index, std::less<>> subgraph_lines;  // where each name first stands
  std::set<std::string, std::less<>> declared;  // nodes named cluster... that have a statement
  std::int64_t parser_bytes = 0;                // more than Graphviz will need
};

// `wanted` is an attribute to keep, whatever others are dropped; with none, all are kept. Throws
// InputError.
ScreenedDot screen_dot(std::string_view text, const std::string& name,
                       std::optional<std::string_view> wanted, Index first_line);

}  // namespace cplanar
