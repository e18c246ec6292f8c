// Points as vectors.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "model/instance.hpp"

namespace cplanar::drawing {

inline constexpr double pi = std::numbers::pi;
inline constexpr double infinity = std::numeric_limits<double>::infinity();

inline Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
inline Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
inline Point operator*(double factor, Point a) { return {factor * a.x, factor * a.y}; }

inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline double norm(Point a) { return std::sqrt(dot(a, a)); }
inline double distance(Point a, Point b) { return norm(a - b); }
inline Point unit(Point a) { return (1 / norm(a)) * a; }
inline Point left_of(Point a) { return {-a.y, a.x}; }
inline Point direction(double angle) { return {std::cos(angle), std::sin(angle)}; }
inline Point between(Point a, Point b, double share) { return a + share * (b - a); }
// The counterclockwise angle from one vector to the other, up to half a turn either way.
inline double turn(Point from, Point to) { return std::atan2(cross(from, to), dot(from, to)); }

// Twice the triangle's area; negative if its corners run clockwise.
inline double orientation(Point a, Point b, Point c) { return cross(b - a, c - a); }

struct Segment {
  Point a;
  Point b;

  double length() const { return distance(a, b); }
  Point at(double share) const { return between(a, b, share); }
  // The share at which it comes closest to the point.
  double foot(Point p) const {
    const double square = dot(b - a, b - a);
    return square > 0 ? std::clamp(dot(p - a, b - a) / square, 0.0, 1.0) : 0;
  }
  double distance_to(Point p) const { return distance(p, at(foot(p))); }
  bool crosses(const Segment& other) const {
    return (orientation(a, b, other.a) > 0) != (orientation(a, b, other.b) > 0) &&
           (orientation(other.a, other.b, a) > 0) != (orientation(other.a, other.b, b) > 0);
  }
  // The share at which it meets the other's line.
  double meeting(const Segment& other) const {
    return cross(other.a - a, other.b - other.a) / cross(b - a, other.b - other.a);
  }
};

struct Box {
  Point low{infinity, infinity};
  Point high{-infinity, -infinity};

  static Box around(Point centre, Point half) { return {centre - half, centre + half}; }
  static Box of(const Segment& segment) {
    Box box{segment.a, segment.a};
    box.add(segment.b);
    return box;
  }

  bool empty() const { return low.x > high.x; }
  Point size() const { return high - low; }
  Point centre() const { return between(low, high, 0.5); }
  Box grown(double by) const { return {low - Point{by, by}, high + Point{by, by}}; }
  void add(Point p) { add(Box{p, p}); }
  void add(const Box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
  bool meets(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y;
  }
  bool meets(const Segment& segment) const {
    const Point along = segment.b - segment.a;
    const double reach = (std::abs(along.x) * size().y + std::abs(along.y) * size().x) / 2;
    return meets(of(segment)) && std::abs(cross(along, centre() - segment.a)) <= reach;
  }
};

}  // namespace cplanar::drawing
