#include "model/names.hpp"

#include <algorithm>
#include <bit>
#include <functional>

#include "model/unicode.hpp"

namespace cplanar {
namespace {

constexpr std::size_t longest_inline = 7;

std::uint64_t key_of(std::string_view name) {
  if (name.size() > longest_inline) return std::hash<std::string_view>{}(name) | (1ULL << 63);
  std::uint64_t key = 1;
  for (const char c : name) key = key << 8 | static_cast<unsigned char>(c);
  return key;
}

}  // namespace

Names Names::permuted(const std::vector<Index>& order) const {
  Names result;
  if (empty()) return result;
  result.text_.reserve(text_.size());
  result.starts_.reserve(starts_.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (i + 2 * lookahead < order.size()) {
      __builtin_prefetch(&starts_[order[i + 2 * lookahead]]);
      __builtin_prefetch(text_.data() + starts_[order[i + lookahead]]);
    }
    result.add((*this)[order[i]]);
  }
  return result;
}

NameIndex::NameIndex(const Names& names, Index first, std::size_t expected)
    : names_(&names), first_(first) {
  rebuild(std::max(expected, names.size()));
}

std::size_t NameIndex::first_slot(std::uint64_t key) const {
  constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
  key *= golden;
  return (key ^ key >> 32) * golden >> shift_;
}

std::size_t NameIndex::locate(std::uint64_t key, std::string_view name) const {
  for (std::size_t at = first_slot(key);; at = (at + 1) & (slots_.size() - 1)) {
    const Slot& slot = slots_[at];
    if (slot.index == none) return at;
    if (slot.key == key && (name.size() <= longest_inline || (*names_)[slot.index] == name)) {
      return at;
    }
  }
}

void NameIndex::rebuild(std::size_t expected) {
  slots_.assign(std::bit_ceil(2 * expected + 2), Slot{});
  shift_ = 64 - std::countr_zero(slots_.size());
  for (Index i = first_; i < count_of(*names_); ++i) {
    if (i + lookahead < count_of(*names_)) prefetch((*names_)[i + lookahead]);
    const std::uint64_t key = key_of((*names_)[i]);
    Slot& slot = slots_[locate(key, (*names_)[i])];
    if (slot.index != none) repeats_ = true;
    if (slot.index == none) slot = {key, i};
  }
}

Index NameIndex::find(std::string_view name) const {
  return slots_[locate(key_of(name), name)].index;
}

Index NameIndex::add(Names& names, std::string_view name) {
  if (2 * names.size() + 2 > slots_.size()) rebuild(2 * names.size());
  const std::uint64_t key = key_of(name);
  Slot& slot = slots_[locate(key, name)];
  if (slot.index == none) slot = {key, names.add(name)};
  return slot.index;
}

void NameIndex::prefetch(std::string_view name) const {
  __builtin_prefetch(&slots_[first_slot(key_of(name))]);
}

void NameIndex::renumber(const std::vector<Index>& numbers) {
  for (Slot& slot : slots_) {
    const Index number = numbers[std::max(slot.index, 0)];
    slot.index = slot.index == none ? none : number;
  }
}

std::string quote(std::string_view name) {
  constexpr std::size_t longest_shown = 100;
  return "'" + printable(abridged(name, longest_shown)) + "'";
}

}  // namespace cplanar
