// GML's syntax: keys, each with a number, a string, or a list of keys in brackets.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/index.hpp"

namespace cplanar {

// Entry 0 is the list that the file is. A list is followed by its descendants.
class GmlTree {
 public:
  struct Entry {
    std::string_view key;
    std::string_view raw;  // the value without quotes, still escaped
    Index line = 0;
    Index end = 0;  // one past the last descendant
    bool is_list = false;
    bool is_quoted = false;
  };

  // `text` must outlive this. Throws InputError.
  GmlTree(std::string_view text, const std::string& name);

  const Entry& operator[](Index i) const { return entries_[i]; }
  std::vector<Index> children(Index list) const;
  // The first child with this key, or none. There is none in none.
  Index find(Index list, std::string_view key) const;
  // Unescaped and trimmed; empty for none.
  std::string text(Index entry) const;
  // Of a child; NaN if it is absent or no number.
  double number(Index list, std::string_view key) const;

 private:
  std::vector<Entry> entries_;
};

}  // namespace cplanar
