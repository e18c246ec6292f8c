// The first sketch of a shape. It is roomy, and its boxes are as large as their wires need.
#pragma once

#include "draw/boxes/shape.hpp"
#include "draw/boxes/sketch.hpp"

namespace cplanar::orthogonal {

// The axis along which its faces are cut, and which is best compacted first.
inline Axis first_axis(const Piece& piece, const Choices& choices) {
  return axis_of(piece.flow) ^ (choices.cuts_across ? 1 : 0);
}

Sketch draft(const Piece& piece, const Skeleton& skeleton, const Shape& shape,
             const Choices& choices);

}  // namespace cplanar::orthogonal
