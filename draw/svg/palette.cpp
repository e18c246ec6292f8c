#include "draw/svg/palette.hpp"

#include <algorithm>
#include <array>

namespace cplanar::drawing {
namespace {

constexpr std::array<Colour, 9> palette{{{"blue", "#3a6fb0", "#dfeaf8"},
                                         {"orange", "#bf6a16", "#fdebd3"},
                                         {"green", "#3d8549", "#e0f1de"},
                                         {"purple", "#7d58ad", "#ece3f7"},
                                         {"teal", "#1d8487", "#d7f0ef"},
                                         {"pink", "#b2508c", "#fae2f0"},
                                         {"yellow", "#8a7a12", "#f8f3cd"},
                                         {"grey", "#5f6e80", "#e6eaef"},
                                         {"red", "#b5533f", "#fbe1da"}}};

}  // namespace

std::vector<Colour> cluster_colours(const Instance& instance) {
  std::vector<Cluster> later_end(instance.dart_count(), none);
  for (Dart d = 0; d < instance.dart_count(); ++d) {
    const Cluster home = instance.home[instance.tail(d)];
    if (home > instance.home[instance.head(d)]) later_end[d] = home;
  }
  const Lists darts_back = group_by(later_end, instance.cluster_count());
  std::vector<Colour> colours(instance.cluster_count());
  for (Cluster c = 1; c < instance.cluster_count(); ++c) {
    const auto clashes = [&](const Colour& colour) {
      if (colour.name == instance.cluster_label(c)) return -1;
      Cluster above = instance.parent[c];
      for (Index i = 0; i < 3 && above != root_cluster; ++i, above = instance.parent[above]) {
        if (colour.name == colours[above].name) return instance.dart_count() + 1;
      }
      return static_cast<Index>(std::ranges::count_if(darts_back[c], [&](Dart d) {
        return colours[instance.home[instance.head(d)]].name == colour.name;
      }));
    };
    auto order = palette;
    std::rotate(order.begin(), order.begin() + (c - 1) % count_of(order), order.end());
    colours[c] = std::ranges::min(order, {}, clashes);
  }
  return colours;
}

}  // namespace cplanar::drawing
