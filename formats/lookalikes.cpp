#include "formats/lookalikes.hpp"

#include <utf8proc.h>

#include <cstdlib>
#include <memory>
#include <new>

#include "model/unicode.hpp"

namespace cplanar {
namespace {

// Equal for canonically equivalent texts. Of the compatibility forms, only the no-break space is
// invisible enough to count.
std::string decomposed(std::string_view text) {
  // utf8proc sorts combining marks in quadratic time.
  constexpr std::size_t longest_compared = 1000;
  if (is_ascii(text) || text.size() > longest_compared) return std::string(text);
  utf8proc_uint8_t* result = nullptr;
  const auto size = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                 std::ssize(text), &result, UTF8PROC_DECOMPOSE);
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owned(result, std::free);
  if (size < 0) throw std::bad_alloc();  // the text is valid
  std::string form(reinterpret_cast<const char*>(result), size);
  for (std::size_t at = 0; (at = form.find("\u00a0", at)) != std::string::npos;)
    form.replace(at, 2, " ");
  return form;
}

// The two would look the same otherwise.
std::string spelt_out(std::string_view name) {
  constexpr std::size_t longest_shown = 40;
  const std::string shortened = abridged(name, longest_shown);
  std::string text;
  for (std::string_view rest = shortened; !rest.empty();) {
    const char32_t code = take_character(rest);
    text +=
        code < 0x80 ? printable(std::string(1, static_cast<char>(code))) : escape_sequence(code);
  }
  return "'" + text + "'";
}

std::string describe_pair(std::string_view one, std::string_view other) {
  return spelt_out(one) + " and " + spelt_out(other) + " differ only in Unicode normalisation";
}

void compare(const Names& names, const char* what, const std::string& source,
             const WarningHandler& warn) {
  Index i = 0;
  while (i < count_of(names) && is_ascii(names[i])) ++i;
  if (i == count_of(names)) return;
  Names forms;
  NameIndex index(forms);
  std::vector<Index> owners;
  std::string first;
  Index count = 0;
  for (i = 0; i < count_of(names); ++i) {
    const Index form = index.add(forms, decomposed(names[i]));
    if (form == count_of(owners)) {
      owners.push_back(i);
    } else if (!names[i].empty() && count++ == 0) {
      first = quote(names[i]) + " names two " + what + ", as " +
              describe_pair(names[owners[form]], names[i]);
    }
  }
  if (count == 0) return;
  warn(source + ": " + first +
       (count > 1 ? "; " + std::to_string(count - 1) + " more are like that" : ""));
}

}  // namespace

std::string describe_lookalike(std::string_view name, const Names& names) {
  const std::string form = decomposed(name);
  for (Index i = 0; i < count_of(names); ++i) {
    if (decomposed(names[i]) == form) return describe_pair(name, names[i]);
  }
  return "";
}

void warn_of_lookalikes(const Instance& instance, const std::string& source,
                        const WarningHandler& warn) {
  if (!warn) return;
  compare(instance.vertex_names, "vertices", source, warn);
  compare(instance.cluster_names, "clusters", source, warn);
}

}  // namespace cplanar
