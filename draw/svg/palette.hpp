// The colours of the clusters.
#pragma once

#include <string_view>
#include <vector>

#include "model/instance.hpp"

namespace cplanar::drawing {

struct Colour {
  std::string_view name;
  std::string_view ink;   // dark enough for white text
  std::string_view tint;  // light enough for black text
};

// By cluster. Where possible it differs from the nearest ancestors' and the neighbours'. A cluster
// that is named after a colour gets that one.
std::vector<Colour> cluster_colours(const Instance& instance);

}  // namespace cplanar::drawing
