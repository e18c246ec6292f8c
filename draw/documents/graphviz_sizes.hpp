// The room that Graphviz gives each part of a diagram.
#pragma once

#include "draw/documents/dot_document.hpp"

namespace cplanar {

// Also fills in the document's contours and slots. Throws InputError.
Measures measure_by_graphviz(DotDocument& document, const Instance& instance,
                             const std::string& name, const WarningHandler& warn);

}  // namespace cplanar
