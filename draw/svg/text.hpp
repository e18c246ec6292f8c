// Names as text in a picture.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cplanar::drawing {

// For XML content and attributes. What XML cannot hold becomes U+FFFD.
std::string escaped(std::string_view text);

// The width in a common sans-serif font of size 1, erring on the wide side.
double text_width(std::string_view text);

// Each on one line. One that is very long loses its middle, as far as it can still be told from the
// others.
std::vector<std::string> shortened(const std::vector<std::string_view>& texts);

// Breaks at spaces where a line would get wider than `width`.
std::vector<std::string> wrapped(std::string_view text, double width);

}  // namespace cplanar::drawing
