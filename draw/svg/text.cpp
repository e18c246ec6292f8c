#include "draw/svg/text.hpp"

#include "model/unicode.hpp"

namespace cplanar::drawing {
namespace {

struct Character {
  char32_t code = replacement_character;
  std::string_view bytes = "\uFFFD";
};

Character take(std::string_view& text) {
  const char* start = text.data();
  const char32_t code = take_character(text);
  return code == replacement_character ? Character{} : Character{code, {start, text.data()}};
}

bool is_space(char32_t code) { return code == ' ' || code == '\t' || code == '\n' || code == '\r'; }

double width_of(char32_t code) {
  const auto among = [&](std::u32string_view set) { return set.find(code) != set.npos; };
  if (code >= 0x2E80 || among(U"mwMW@%…")) return 1;
  if (code >= 0x300 && code < 0x370) return 0;  // combining marks
  if (among(U" .,:;'!|()[]/-fijlrtI")) return 0.36;
  return code >= 'A' && code <= 'Z' ? 0.72 : code < 0x80 ? 0.62 : 0.68;
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const auto [code, bytes] = take(text);
    if (code == '&' || code == '<' || code == '>' || code == '"') {
      result += code == '&' ? "&amp;" : code == '<' ? "&lt;" : code == '>' ? "&gt;" : "&quot;";
    } else if (code < ' ' ? is_space(code) : is_control(code)) {
      result += "&#" + std::to_string(static_cast<int>(code)) + ";";
    } else {
      result += code < ' ' || code == 0xFFFE || code == 0xFFFF ? Character{}.bytes : bytes;
    }
  }
  return result;
}

double text_width(std::string_view text) {
  double width = 0;
  while (!text.empty()) width += width_of(take(text).code);
  return width;
}

std::string shortened(std::string_view text) {
  constexpr double widest = 18;
  std::string result;
  for (double width = 0; !text.empty();) {
    const auto [code, bytes] = take(text);
    if (is_space(code) && (result.empty() || result.back() == ' ')) continue;
    if (width > widest && !text.empty()) return result + "…";
    result += is_space(code) ? " " : bytes;
    width += width_of(code);
  }
  if (result.ends_with(' ')) result.pop_back();
  return result;
}

std::vector<std::string> wrapped(std::string_view text, double width) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    if (lines.empty() || text_width(lines.back()) + text_width(word) > width) {
      lines.emplace_back(word);
    } else {
      lines.back().append(" ").append(word);
    }
    text.remove_prefix(std::min(word.size() + 1, text.size()));
  }
  return lines;
}

}  // namespace cplanar::drawing
