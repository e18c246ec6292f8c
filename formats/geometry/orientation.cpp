// The sign of a determinant: from floating point where its error bound allows, else from integers.
#include "formats/geometry/orientation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>

namespace cplanar {
namespace {

__extension__ using Wide = __int128;

// mantissa * 2^exponent, but for a factor that all products share.
struct Product {
  Product(double a, double b) { mantissa = Wide{split(a)} * split(b); }
  std::int64_t split(double value) {
    int power = 0;
    const double fraction = std::frexp(value, &power);
    exponent += power;
    return static_cast<std::int64_t>(std::ldexp(fraction, std::numeric_limits<double>::digits));
  }

  Wide mantissa = 0;
  int exponent = 0;
};

// Adds from the smallest exponent up. What a shift drops is positive and less than one unit, so it
// matters only if all the rest cancels.
int exact_sign(std::array<Product, 6> terms) {
  constexpr int longest_shift = 120;  // more than any sum has bits
  std::ranges::sort(terms, {}, &Product::exponent);
  Wide sum = 0;
  bool dropped = false;
  int exponent = terms[0].exponent;
  for (const Product& term : terms) {
    const int shift = std::min(term.exponent - exponent, longest_shift);
    dropped = dropped || (sum & ((Wide{1} << shift) - 1)) != 0;
    sum = (sum >> shift) + term.mantissa;
    exponent = term.exponent;
  }
  return sum < 0 ? -1 : sum > 0 || dropped ? 1 : 0;
}

}  // namespace

int orientation(Point a, Point b, Point c) {
  if (c == a || c == b || (a.x == b.x && b.x == c.x) || (a.y == b.y && b.y == c.y)) return 0;
  const double left = (b.x - a.x) * (c.y - a.y);
  const double right = (b.y - a.y) * (c.x - a.x);
  // The second term covers underflow. After overflow the comparison fails.
  const double error =
      4 * std::numeric_limits<double>::epsilon() * (std::abs(left) + std::abs(right)) +
      std::numeric_limits<double>::min();
  if (std::abs(left - right) > error) return left > right ? 1 : -1;
  return exact_sign({{{a.x, b.y}, {-a.y, b.x}, {b.x, c.y}, {-b.y, c.x}, {c.x, a.y}, {-c.y, a.x}}});
}

}  // namespace cplanar
