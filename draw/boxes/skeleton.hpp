// The topology of a piece: a connected plane graph whose links are parts of wires and of outlines.
// Its nodes are the boxes, and then the points where links meet at fixed angles.
#pragma once

#include <optional>

#include "draw/boxes/choices.hpp"
#include "optimise/planarize/drawing.hpp"

namespace cplanar::orthogonal {

struct Skeleton {
  Index dart_count() const { return count_of(tails); }
  bool is_at_box(Dart d) const { return tails[d] < box_count; }
  Dart next(Dart d) const { return clockwise[twin(d)]; }  // along the face on its left
  Face corner_face(Dart d) const { return faces[clockwise[d]]; }

  Index box_count = 0;
  Index node_count = 0;
  // By dart. Its corner is the one that follows it clockwise.
  std::vector<Index> tails;
  std::vector<Dart> clockwise;
  std::vector<int> angles;  // of its corner, in right angles; only at a point
  std::vector<Face> faces;

  std::vector<Index> owners;  // by link: its wire, or none on an outline
  Lists wires;                // their darts, which are even
  Lists outlines;             // by cluster, likewise; clockwise
  Lists boundaries;           // by face
  Lists darts;                // by box, clockwise
  Face outer_face = none;
};

// The drawing is null if the piece has only loops. Nothing if the drawing falls apart, or has a
// crossing beyond the border at which a wire ends.
std::optional<Skeleton> skeleton_of(const Piece& piece, const planarizing::Drawing* drawing,
                                    const Choices& choices);

// Of a dart at a box: see Wire::sense_of().
int sense_of(const Piece& piece, const Skeleton& skeleton, Dart d);

}  // namespace cplanar::orthogonal
