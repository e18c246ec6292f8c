// Small random edits of numbers and lists.
#pragma once

#include <algorithm>
#include <limits>

#include "fuzz/harness/choices.hpp"

namespace cplanar::fuzz {

class Editor {
 public:
  explicit Editor(Choices& choices) : choices_(choices) {}

  // `end` is one past the numbers that make sense.
  void edit(Index& number, Index end) {
    constexpr Index most = std::numeric_limits<Index>::max();
    if (choices_.one_in(16)) {
      number = choices_.one_in(2) ? most : -most - 1;
    } else {
      number = choices_.one_in(3) ? number ^ (1 << choices_.below(2)) : choices_.between(none, end);
    }
  }

  // Mostly edits one item, and else drops, repeats or moves some.
  template <class Item, class EditItem>
  void edit_list(std::vector<Item>& items, EditItem edit_item) {
    if (items.empty()) items.emplace_back();
    const auto at = items.begin() + choices_.below(count_of(items));
    switch (choices_.below(12)) {
      case 0:
      case 1:
        items.erase(at);
        break;
      case 2:
        items.erase(at, items.end());
        break;
      case 3:
        edit_item(items.emplace_back(Item(*at)));
        break;
      case 4:
        items.insert(at, Item(choices_.among(items)));
        break;
      case 5:
        std::swap(*at, choices_.among(items));
        break;
      case 6:
        std::rotate(items.begin(), at, items.end());
        break;
      default:
        edit_item(*at);
    }
  }

  void edit(std::vector<Index>& numbers, Index end) {
    edit_list(numbers, [&](Index& number) { edit(number, end); });
  }

 protected:
  Choices& choices_;
};

}  // namespace cplanar::fuzz
