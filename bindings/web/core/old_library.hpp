// What Emscripten's libc++ 13 lacks of C++20. Every file of the web build starts with this.
#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <charconv>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>
#include <variant>
#include <vector>

#if defined(_LIBCPP_VERSION) && _LIBCPP_VERSION < 14000
#include <range/v3/algorithm.hpp>

namespace std {
namespace ranges {
using ::ranges::adjacent_find, ::ranges::all_of, ::ranges::any_of, ::ranges::binary_search,
    ::ranges::copy, ::ranges::copy_if, ::ranges::count, ::ranges::count_if, ::ranges::equal,
    ::ranges::fill, ::ranges::find, ::ranges::find_if, ::ranges::find_if_not, ::ranges::for_each,
    ::ranges::is_sorted, ::ranges::lexicographical_compare, ::ranges::lower_bound, ::ranges::max,
    ::ranges::max_element, ::ranges::min, ::ranges::min_element, ::ranges::none_of,
    ::ranges::pop_heap, ::ranges::push_heap, ::ranges::replace, ::ranges::reverse,
    ::ranges::rotate_copy, ::ranges::set_symmetric_difference, ::ranges::sort,
    ::ranges::stable_sort, ::ranges::transform, ::ranges::upper_bound;
}  // namespace ranges

inline from_chars_result from_chars(const char* first, const char* last, double& value) {
  // strtod() would also take a plus sign, spaces and hexadecimal digits.
  string text(first, last);
  text.resize(std::min({text.size(), text.find_first_of("xX \t\n\v\f\r")}));
  char* end = nullptr;
  errno = 0;
  const double found = strtod(text.c_str(), &end);
  if (end == text.c_str() || text[0] == '+') return {first, errc::invalid_argument};
  const char* const after = first + (end - text.c_str());
  if (errno == ERANGE && (found == 0 || isinf(found))) return {after, errc::result_out_of_range};
  value = found;
  return {after, errc()};
}

inline to_chars_result to_chars(char* first, char* last, double value) {
  int length = 0;
  for (int digits = 15; digits <= 17; ++digits) {
    length = snprintf(first, last - first, "%.*g", digits, value);
    if (strtod(first, nullptr) == value) break;
  }
  return {std::min(first + length, last), errc()};
}

// Only the fixed format.
inline to_chars_result to_chars(char* first, char* last, double value, chars_format, int decimals) {
  return {std::min(first + snprintf(first, last - first, "%.*f", decimals, value), last), errc()};
}
}  // namespace std
#endif
