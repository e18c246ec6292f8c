// Where a table has its edges. docs/formats.md gives the rules.
#pragma once

#include <optional>
#include <string_view>

#include "formats/lists/table.hpp"

namespace cplanar {

struct EdgeColumns {
  char separator = ',';
  std::size_t source = 0;
  std::size_t target = 1;
  Index first_line = 1;  // the title and the header are above it
  std::optional<Row> header;
};

// `has_header` is the user's word, if there is one. `warn` hears of each guess. Throws InputError.
EdgeColumns find_edge_columns(const Table& table, std::optional<bool> has_header,
                              const WarningHandler& warn);

// For a file whose name says nothing, from its first bytes.
bool looks_like_edge_list(std::string_view start);

// As in `a -> b`, which is a diagram's language and no row of three cells.
bool is_arrow(std::string_view cell);

}  // namespace cplanar
