#include "draw/regions/figure.hpp"

namespace cplanar::drawing {

std::vector<Stroke> Curve::strokes() const {
  std::vector<Stroke> result;
  const Index count = count_of(knots);
  for (Index i = 0; i < count; ++i) {
    const auto [at, cut] = knots[i];
    const Knot& before = knots[(i + count - 1) % count];
    if (i == 0 || before.cut + cut < 1) result.push_back({between(at, before.at, cut)});
    if (cut > 0) result.push_back({between(at, knots[(i + 1) % count].at, cut), at});
  }
  return result;
}

std::vector<Segment> Curve::segments() const {
  std::vector<Segment> result;
  result.reserve(knots.size());
  const Index count = count_of(knots);
  for (Index i = 0; i < (closed ? count : count - 1); ++i) {
    result.push_back({knots[i].at, knots[(i + 1) % count].at});
  }
  return result;
}

std::vector<Point> Curve::points() const {
  constexpr int pieces = 8;
  std::vector<Point> result;
  for (const auto& [to, control] : strokes()) {
    const Point from = result.empty() ? to : result.back();
    for (int i = 1; control && i < pieces; ++i) {
      const double share = static_cast<double>(i) / pieces;
      result.push_back(
          between(between(from, *control, share), between(*control, to, share), share));
    }
    result.push_back(to);
  }
  if (closed && !result.empty()) result.push_back(result[0]);
  return result;
}

Box Figure::bounds() const {
  Box box;
  for (const Point p : vertices) box.add(p);
  for (const auto* curves : {&edges, &outlines}) {
    for (const Curve& curve : *curves) {
      for (const Knot& knot : curve.knots) box.add(knot.at);
    }
  }
  return box.empty() ? Box{{}, {}} : box;
}

}  // namespace cplanar::drawing
