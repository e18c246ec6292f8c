#include "draw/svg/text.hpp"

#include <cmath>
#include <map>
#include <numeric>
#include <set>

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
  return code == replacement_character
             ? Character{}
             : Character{code, std::string_view(start, text.data() - start)};
}

bool is_space(char32_t code) { return code == ' ' || code == '\t' || code == '\n' || code == '\r'; }

double width_of(char32_t code) {
  const auto among = [&](std::u32string_view set) { return set.find(code) != set.npos; };
  if (code >= 0x2E80 || among(U"mwMW@%…")) return 1;
  if (code >= 0x300 && code < 0x370) return 0;  // combining marks
  if (among(U" .,:;'!|()[]/-fijlrtI")) return 0.36;
  return code >= 'A' && code <= 'Z' ? 0.72 : code < 0x80 ? 0.62 : 0.68;
}

std::string cut_to(std::string_view text, double widest) {
  std::vector<Character> line;
  double width = 0;
  while (!text.empty()) {
    const Character next = take(text);
    if (is_space(next.code) && (line.empty() || line.back().code == ' ')) continue;
    line.push_back(is_space(next.code) ? Character{' ', " "} : next);
    width += width_of(line.back().code);
  }
  if (!line.empty() && line.back().code == ' ') line.pop_back();
  std::string result;
  double passed = 0;
  for (const auto& [code, bytes] : line) {
    if (width <= widest + 2 || passed < widest / 2 || passed >= width - widest / 2) {
      result += bytes;
    } else if (!result.ends_with("…")) {
      result += "…";
    }
    passed += width_of(code);
  }
  return result;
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

std::vector<std::string> shortened(const std::vector<std::string_view>& texts) {
  std::vector<std::string> result(texts.size());
  std::vector<std::size_t> open(texts.size());
  std::iota(open.begin(), open.end(), 0);
  for (double widest = 18; !open.empty(); widest *= 1.5) {
    std::map<std::string, std::set<std::string>> meanings;
    for (const std::size_t i : open) {
      result[i] = cut_to(texts[i], widest);
      if (result[i].find("…") != std::string::npos)
        meanings[result[i]].insert(cut_to(texts[i], INFINITY));
    }
    std::erase_if(open, [&](std::size_t i) {
      const auto found = meanings.find(result[i]);
      return found == meanings.end() || found->second.size() == 1;
    });
  }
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
