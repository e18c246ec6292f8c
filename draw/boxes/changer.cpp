#include "draw/boxes/changer.hpp"

namespace cplanar::orthogonal {

Changer::Changer(const Piece& piece, Random& random) : piece_(piece), random_(random) {
  for (Index b = 0; b < count_of(piece_.blocks); ++b) {
    if (piece_.blocks[b].kind > Block::frame) movable_.insert(movable_.end(), {b, b});
  }
  for (Index w = piece_.graph.edge_count(); w < count_of(piece_.wires); ++w)
    movable_.push_back(piece_.wires[w].ends[0]);
}

// The outermost wire at a side could leave from the flank, and so do without its jog.
void Changer::study(const Sketch& sketch) {
  jogs_.clear();
  for (Index b = 0; b < piece_.graph.vertex_count(); ++b) {
    for (Heading side = 0; side < 4; ++side) {
      const std::span<const Dart> ports = sketch.ports_at(b, side);
      for (const Heading flank : {low_side(1 - axis_of(side)), high_side(1 - axis_of(side))}) {
        if (ports.empty()) break;
        const Dart end = ascends(flank) ? ports.back() : ports.front();
        const std::vector<Segment>& segments = sketch.routes[edge_of(end)].segments;
        if (segments.size() < 3) continue;
        const auto heading = [&](Index i) {
          return end % 2 == 0 ? segments[i].heading
                              : turned(segments[segments.size() - 1 - i].heading, 2);
        };
        if (heading(1) == flank && heading(2) == side) jogs_.emplace_back(end, 4 + flank);
      }
    }
  }
}

// An old choice may be all that stands in the way of a better one.
void Changer::forget_one(Choices& choices) {
  std::vector<Index*> made;
  for (Index& choice : choices.of_ends) {
    if (choice > 0) made.push_back(&choice);
  }
  if (!made.empty()) *made[random_.below(count_of(made))] = 0;
}

void Changer::change(Choices& choices) {
  if (random_.chance(30)) {
    forget_one(choices);
    if (random_.chance(50)) return;
  }
  if (!jogs_.empty() && random_.chance(30)) {
    for (Index i = random_.below(1 + random_.below(count_of(jogs_))); i >= 0; --i) {
      const auto [end, choice] = jogs_[random_.below(count_of(jogs_))];
      choices.of_ends[end] = choice;
    }
    return;
  }
  const auto any = [&] { return random_.chance(10) ? 0 : random_.between(1, 840); };
  const Index roll = random_.below(100);
  if (roll < 3) {
    choices.is_mirrored = !choices.is_mirrored;
    for (Index& choice : choices.of_ends) {
      if (choice > 0 && axis_of(choice & 3) != axis_of(piece_.flow)) choice += 2;
    }
  } else if (roll < 4) {
    choices.cuts_across = !choices.cuts_across;
  } else if (roll < 6) {
    choices.fans_evenly = !choices.fans_evenly;
  } else if (roll < 7) {
    choices.keeps_order = !choices.keeps_order;
  } else if (roll < 9) {
    choices.keeps_layers = !choices.keeps_layers;
  } else if (roll < 13) {
    choices.outer_face = random_.below(1 + random_.below(8));
  } else if (const Index i = random_.below(count_of(choices.of_ends) + count_of(movable_));
             i < count_of(movable_)) {
    choices.of_blocks[movable_[i]] = any();
  } else {
    const Dart end = i - count_of(movable_);
    choices.of_ends[end] = any();
    if (random_.chance(25)) choices.of_ends[twin(end)] = any();
  }
}

}  // namespace cplanar::orthogonal
