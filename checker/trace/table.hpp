// Partitions of the members 0 up to a width, which can be asked whether one dominates another.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "checker/meter.hpp"
#include "model/index.hpp"

namespace cplanar::checker {

class Table {
 public:
  // Empties the table.
  void reset(Index width);
  // A class number, below the width, for each member.
  void add(std::span<const Index> state);
  // `partition` gives, for each member, the one that stands for its class.
  bool dominates(std::span<const Index> partition, Meter& meter);

 private:
  // States are compared in blocks of 64: a word holds one bit of one member's class number in each.
  std::size_t first_word(Index block, Index member) const {
    return (static_cast<std::size_t>(block) * width_ + member) * bits_;
  }
  bool block_dominates(Index block, std::span<const Index> partition, Meter& meter);

  Index width_ = 0;
  Index bits_ = 0;
  Index size_ = 0;
  Index last_hit_ = 0;  // products in a row tend to have their states in one block
  std::vector<std::uint64_t> words_;
  std::vector<Index> merged_;  // scratch: the members that do not stand for their class
};

}  // namespace cplanar::checker
