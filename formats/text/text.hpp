// Small operations on the text of labels, attributes and messages.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"

namespace cplanar {

inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
std::string lower_case(std::string_view text);
std::string_view trimmed(std::string_view text);
// Trimmed, and with one space for each run of spaces and control characters.
std::string on_one_line(std::string_view text);

// Resolves the numeric entities and the named ones of XML and Latin-1. Anything else stays.
std::string decode_entities(std::string_view text);
// The text that a piece of HTML shows.
std::string without_markup(std::string_view html);
// Fit for quotes in XML, GML or a DOT label. Characters that XML forbids become spaces.
std::string escape_markup(std::string_view text, bool ascii_only = false);
bool xml_allows(char32_t code);

// NaN unless the text is one finite number.
double parse_real(std::string_view text);
// From numbers x, y, x, y, ... between spaces and commas. Anything else ends them with a NaN point.
std::vector<Point> parse_points(std::string_view text);
// The shortest text that reads back the same, with a decimal point as GML wants it.
std::string format_real(double value);

// For messages: the label in quotes and the name in brackets, or the name alone in quotes.
std::string describe_name(std::string_view name, std::string_view label);
std::string describe_vertex(const Instance& instance, Vertex v);
std::string describe_cluster(const Instance& instance, Cluster c);

// As in "7 edges are past the limit of 5".
std::string past_limit(std::int64_t count, const char* what, std::int64_t limit);

// Throws InputError.
[[noreturn]] void fail_at(const std::string& name, std::int64_t line, const std::string& cause);

}  // namespace cplanar
