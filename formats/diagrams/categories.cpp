#include "formats/diagrams/categories.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "formats/native/membership.hpp"
#include "formats/text/text.hpp"

namespace cplanar {
namespace {

std::string_view unsigned_part(std::string_view text) {
  return text.substr(text.starts_with('+') || text.starts_with('-') ? 1 : 0);
}

// As C, Python, R, Java, YAML, SQL and spreadsheets spell it.
bool is_missing_number(std::string_view text) {
  constexpr std::array words{"nan", ".nan", "nanq", "qnan", "snan", "na",
                             "n/a", "#n/a", "<na>", "null", "none"};
  constexpr std::array starts{"nan(", "1.#ind", "1.#qnan", "1.#snan"};
  const std::string word = lower_case(unsigned_part(text));
  return std::ranges::find(words, word) != words.end() ||
         std::ranges::any_of(starts, [&](const char* start) { return word.starts_with(start); });
}

std::string canonical(const Category& category) {
  if (category.type == ValueType::number) return canonical_number(category.value);
  if (category.type != ValueType::boolean) return category.value;
  const std::string word = lower_case(category.value);
  return word == "1" ? "true" : word == "0" ? "false" : word;
}

}  // namespace

std::string canonical_number(std::string_view text) {
  std::string_view digits = unsigned_part(text);
  if (!digits.empty() && std::ranges::all_of(digits, is_digit)) {
    digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
    return (text.starts_with('-') && digits != "0" ? "-" : "") + std::string(digits);
  }
  const double value = parse_real(text);
  if (std::isnan(value)) return std::string(text);
  constexpr double fits_64_bits = 9e18;
  const bool is_whole = value == std::floor(value) && std::abs(value) < fits_64_bits;
  return is_whole ? std::to_string(std::llround(value)) : format_real(value);
}

void cluster_by_category(Instance& instance, const std::vector<Category>& categories,
                         const std::string& source, const WarningHandler& warn) {
  // Among words, NA may be North America.
  const bool all_numbers = std::ranges::all_of(categories, [](const Category& category) {
    return category.value.empty() || is_missing_number(category.value) ||
           !std::isnan(parse_real(category.value));
  });
  Names values;
  NameIndex value_index(values);
  NameIndex name_index(instance.cluster_names, 1);
  bool warned = false;
  for (Vertex v = 0; v < count_of(categories); ++v) {
    const auto& [value, type] = categories[v];
    if (value.empty()) continue;
    if (type != ValueType::text && is_missing_number(value)) {
      if (type != ValueType::unknown || all_numbers) continue;
      if (warn && !std::exchange(warned, true)) {
        warn(source + ": " + quote(value) +
             " is taken for the name of a cluster, as other values " +
             "are words; if it means none, leave it empty");
      }
    }
    instance.home[v] = 1 + value_index.add(values, canonical(categories[v]));
    if (instance.home[v] < instance.cluster_count()) continue;
    add_distinct(instance.cluster_names, name_index, value);
    instance.parent.push_back(root_cluster);
  }
}

}  // namespace cplanar
