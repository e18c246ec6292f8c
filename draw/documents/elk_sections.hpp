// ELK's coordinates, which count from the corner of a container.
#pragma once

#include <cmath>

#include "formats/native/emitter.hpp"
#include "model/layout.hpp"

namespace cplanar {

inline Point corner_of(const Rectangle& box) { return {box.x, box.y}; }

// Rounded, for the sake of short numbers.
inline Point relative(Point p, Point origin) {
  const auto tidy = [](double value) { return std::round(value * 1e6) / 1e6 + 0.0; };
  return {tidy(p.x - origin.x), tidy(p.y - origin.y)};
}

inline void write_sections(Emitter& out, const std::string& id, const std::vector<Point>& points,
                           Point origin) {
  const auto write = [&](Point p) {
    out.map().key("x").number(relative(p, origin).x).key("y").number(relative(p, origin).y).end();
  };
  out.list().map().key("id").text(id).key("startPoint");
  write(points.front());
  out.key("endPoint");
  write(points.back());
  if (points.size() > 2) {
    out.key("bendPoints").list();
    for (std::size_t i = 1; i + 1 < points.size(); ++i) write(points[i]);
    out.end();
  }
  out.end().end();
}

}  // namespace cplanar
