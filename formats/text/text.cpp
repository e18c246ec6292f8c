#include "formats/text/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "model/errors.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

// From U+00A0 on.
constexpr std::array<std::string_view, 96> latin1_entities{
    "nbsp",   "iexcl",  "cent",   "pound",  "curren", "yen",    "brvbar", "sect",   "uml",
    "copy",   "ordf",   "laquo",  "not",    "shy",    "reg",    "macr",   "deg",    "plusmn",
    "sup2",   "sup3",   "acute",  "micro",  "para",   "middot", "cedil",  "sup1",   "ordm",
    "raquo",  "frac14", "frac12", "frac34", "iquest", "Agrave", "Aacute", "Acirc",  "Atilde",
    "Auml",   "Aring",  "AElig",  "Ccedil", "Egrave", "Eacute", "Ecirc",  "Euml",   "Igrave",
    "Iacute", "Icirc",  "Iuml",   "ETH",    "Ntilde", "Ograve", "Oacute", "Ocirc",  "Otilde",
    "Ouml",   "times",  "Oslash", "Ugrave", "Uacute", "Ucirc",  "Uuml",   "Yacute", "THORN",
    "szlig",  "agrave", "aacute", "acirc",  "atilde", "auml",   "aring",  "aelig",  "ccedil",
    "egrave", "eacute", "ecirc",  "euml",   "igrave", "iacute", "icirc",  "iuml",   "eth",
    "ntilde", "ograve", "oacute", "ocirc",  "otilde", "ouml",   "divide", "oslash", "ugrave",
    "uacute", "ucirc",  "uuml",   "yacute", "thorn",  "yuml"};

constexpr std::array<std::pair<std::string_view, char32_t>, 5> xml_entities{
    {{"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}}};

// 0 if there is no such entity.
char32_t entity_code(std::string_view name) {
  if (name.starts_with('#')) {
    const bool hex = name.starts_with("#x") || name.starts_with("#X");
    std::uint32_t code = 0;
    const char* end = name.data() + name.size();
    const char* read = std::from_chars(name.data() + (hex ? 2 : 1), end, code, hex ? 16 : 10).ptr;
    return read == end ? code : 0;
  }
  for (const auto& [known, code] : xml_entities) {
    if (known == name) return code;
  }
  const auto* known = std::ranges::find(latin1_entities, name);
  return known == latin1_entities.end() ? 0 : 0xa0 + (known - latin1_entities.begin());
}

bool separates_words(std::string_view tag) {
  const std::string name = lower_case(tag.substr(0, tag.find_first_of(" \t\n/")));
  return name == "br" || name == "td" || name == "p" || name == "div" || name == "li";
}

}  // namespace

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string on_one_line(std::string_view text) {
  std::string line;
  bool gap = false;
  for (const char c : text) {
    const bool blank = static_cast<unsigned char>(c) <= ' ' || c == 0x7f;
    if (!blank && gap && !line.empty()) line += ' ';
    if (!blank) line += c;
    gap = blank;
  }
  return line;
}

std::string decode_entities(std::string_view text) {
  constexpr std::size_t longest_entity = 12;
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::size_t end =
        text[i] == '&' ? text.substr(i, longest_entity).find(';') : std::string_view::npos;
    const char32_t code =
        end == std::string_view::npos ? 0 : entity_code(text.substr(i + 1, end - 1));
    if (code == 0) {
      plain += text[i];
      continue;
    }
    append_utf8(plain, code);
    i += end;
  }
  return plain;
}

std::string without_markup(std::string_view html) {
  std::string text;
  while (true) {
    const std::size_t open = html.find('<');
    const std::size_t close = html.find('>', open);
    if (close == std::string_view::npos) return decode_entities(text.append(html));
    text += html.substr(0, open);
    if (separates_words(html.substr(open + 1, close - open - 1))) text += ' ';
    html.remove_prefix(close + 1);
  }
}

bool xml_allows(char32_t code) {
  return code < ' ' ? code == '\t' || code == '\n' || code == '\r' : (code | 1) != 0xffff;
}

std::string escape_markup(std::string_view text, bool ascii_only) {
  std::string escaped;
  while (!text.empty()) {
    const char32_t code = take_character(text);
    const auto* named =
        std::ranges::find(xml_entities, code, [](const auto& entity) { return entity.second; });
    if (!xml_allows(code)) {
      escaped += ' ';
    } else if (named != xml_entities.end() && code != '\'') {
      escaped.append("&").append(named->first).append(";");
    } else if (is_control(code) || code == '\\' || (ascii_only && code > '~')) {
      escaped.append("&#").append(std::to_string(code)).append(";");
    } else {
      append_utf8(escaped, code);
    }
  }
  return escaped;
}

double parse_real(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with('+')) text.remove_prefix(1);
  double value = NAN;
  const char* end = text.data() + text.size();
  return std::from_chars(text.data(), end, value).ptr == end && std::isfinite(value) ? value : NAN;
}

std::vector<Point> parse_points(std::string_view text) {
  constexpr std::string_view gaps = " \t\r\n,!()[]";
  const auto take_number = [&] {
    text.remove_prefix(std::min(text.find_first_not_of(gaps), text.size()));
    const std::string_view word = text.substr(0, text.find_first_of(gaps));
    text.remove_prefix(word.size());
    return parse_real(word);
  };
  std::vector<Point> points;
  while (text.find_first_not_of(gaps) != std::string_view::npos) {
    const Point point{take_number(), take_number()};
    if (std::isnan(point.x) || std::isnan(point.y)) {
      points.push_back({NAN, NAN});
      break;
    }
    points.push_back(point);
  }
  return points;
}

std::string format_real(double value) {
  std::array<char, 32> digits{};
  std::string text(digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr);
  if (text.find('.') == std::string::npos) text.insert(std::min(text.find('e'), text.size()), ".0");
  return text;
}

std::string describe_name(std::string_view name, std::string_view label) {
  if (label.empty() || label == name) return quote(name);
  // A label can be a whole table.
  constexpr int longest_shown = 40;
  return quote(abridged(label, longest_shown)) + " (" + printable(abridged(name, longest_shown)) +
         ")";
}

std::string describe_vertex(const Instance& instance, Vertex v) {
  if (instance.is_stand_in(v)) {
    return "the outline of " + describe_cluster(instance, instance.stands_for[v]);
  }
  return describe_name(instance.vertex_names[v], instance.vertex_label(v));
}

std::string describe_cluster(const Instance& instance, Cluster c) {
  return describe_name(instance.cluster_names[c], instance.cluster_label(c));
}

std::string past_limit(std::int64_t count, const char* what, std::int64_t limit) {
  return std::to_string(count) + " " + what + " are past the limit of " + std::to_string(limit);
}

void fail_at(const std::string& name, std::int64_t line, const std::string& cause) {
  throw InputError(name + ":" + std::to_string(line) + ": " + cause);
}

}  // namespace cplanar
