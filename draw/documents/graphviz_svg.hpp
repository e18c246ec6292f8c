// Graphviz's SVG, in which the user's text stays text. Graphviz itself lets some through as markup.
#pragma once

#include <string>

#include "formats/diagrams/dot/dot_source.hpp"

namespace cplanar {

// The source must have its positions. Throws InputError.
std::string svg_by_graphviz(DotSource source, const std::string& name);

}  // namespace cplanar
