// One SVG element, written attribute by attribute.
#pragma once

#include <array>
#include <charconv>
#include <string>

#include "draw/svg/text.hpp"

namespace cplanar::drawing {

// With at most so many decimals, at least 1, whatever the locale.
inline std::string decimal(double value, int decimals = 2) {
  std::array<char, 400> digits{};
  char* end =
      std::to_chars(digits.data(), &digits.back(), value, std::chars_format::fixed, decimals).ptr;
  while (end[-1] == '0') --end;
  if (end[-1] == '.') --end;
  return {digits.data(), end};
}

class Element {
 public:
  explicit Element(std::string_view name) : name_(name), start_("<") { start_ += name; }

  Element& set(std::string_view attribute, std::string_view value) {
    start_.append(" ").append(attribute).append("=\"").append(escaped(value)).append("\"");
    return *this;
  }
  Element& set(std::string_view attribute, double value) { return set(attribute, decimal(value)); }

  std::string empty() const { return start_ + "/>\n"; }
  std::string with_text(std::string_view text) const { return whole(escaped(text)); }
  std::string with_title(std::string_view text) const {
    return whole("<title>" + escaped(text) + "</title>");
  }
  // Nothing if there are no children.
  std::string around(const std::string& children) const {
    return children.empty() ? "" : whole("\n" + children);
  }

 private:
  std::string whole(const std::string& content) const {
    return start_ + ">" + content + "</" + name_ + ">\n";
  }

  std::string name_;
  std::string start_;
};

}  // namespace cplanar::drawing
