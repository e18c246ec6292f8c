// nauty's graph6, sparse6 and digraph6: a graph a line, with vertices named from 0.
// Failures throw InputError.
#pragma once

#include <string>
#include <string_view>

#include "model/instance.hpp"

namespace cplanar {

// Whether the line is one of these, or starts with a header of theirs.
bool looks_like_graph6(std::string_view line);
// The line without its header and its surrounding space.
std::string_view graph6_body(std::string_view line);

Instance read_graph6(std::string_view body, const std::string& source);

std::string format_graph6(const Instance& instance, const std::string& name);
std::string format_sparse6(const Instance& instance);

}  // namespace cplanar
