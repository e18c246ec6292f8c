// Makes small changes to choices, at random.
#pragma once

#include "draw/boxes/choices.hpp"
#include "draw/boxes/sketch.hpp"
#include "model/random.hpp"

namespace cplanar::orthogonal {

class Changer {
 public:
  // Both must outlive this. The piece must have a wire.
  Changer(const Piece& piece, Random& random);

  // Some changes aim at the flaws of the sketch that was studied last.
  void study(const Sketch& sketch);
  void change(Choices& choices);

 private:
  void forget_one(Choices& choices);

  const Piece& piece_;
  Random& random_;
  std::vector<Index> movable_;                // blocks that have a choice
  std::vector<std::pair<Dart, Index>> jogs_;  // ends of wires, and the choices that would mend them
};

}  // namespace cplanar::orthogonal
