#include "draw/regions/mesh/energy.hpp"

namespace cplanar::drawing {

void Energy::pull(NodeId a, NodeId b, double rest, double weight) {
  const double length = distance(mesh_.at(a), mesh_.at(b));
  if (length <= rest) return;
  constexpr double reach = 2;  // in rest lengths: about where the force peaks
  const double stretch = (length / rest - 1) / reach;
  const double root = std::sqrt(std::sqrt(1 + stretch * stretch));
  total_ += 2 * weight * rest * reach * reach * (root - 1);
  const double stiffness = weight / (rest * root * root * root);
  add_tension(a, b, stiffness * (length - rest), stiffness);
}

void Energy::shorten(NodeId a, NodeId b) {
  const double length = distance(mesh_.at(a), mesh_.at(b));
  total_ += length;
  add_tension(a, b, 1, 1 / length);
}

void Energy::attract(NodeId v, Point target, NodeId guide, double weight) {
  const Point away = mesh_.at(v) - target;
  total_ += weight * dot(away, away) / 2;
  if (system_ == nullptr) return;
  system_->add(weight, 0, {{v, away}});
  if (guide != v) system_->add_drag(weight, v, guide);
}

void Energy::repel(NodeId a, NodeId b, double weight) {
  const Point away = mesh_.at(a) - mesh_.at(b);
  const double inverse = 1 / std::sqrt(0.25 + dot(away, away));
  total_ += weight * inverse;
  if (system_ == nullptr) return;
  // Left uncoupled, or these terms would fill the matrix.
  const double force = weight * inverse * inverse * inverse;
  const double stiffness = 2 * force * inverse * inverse;
  system_->add(-force, stiffness, {{a, away}});
  system_->add(force, stiffness, {{b, away}});
}

void Energy::keep_apart(NodeId a, NodeId b, double room, double weight) {
  const Point away = mesh_.at(a) - mesh_.at(b);
  const double gap = norm(away);
  barrier(gap, room, weight, {{a, (1 / gap) * away}, {b, (-1 / gap) * away}});
}

void Energy::keep_clear(NodeId v, Dart d, double room, double weight) {
  const Segment side = mesh_.segment(d);
  const double share = side.foot(mesh_.at(v));
  const Point away = mesh_.at(v) - side.at(share);
  if (dot(away, away) >= room * room) return;
  const double gap = norm(away);
  const Point out = (1 / gap) * away;
  barrier(gap, room, weight,
          {{v, out}, {mesh_.tail(d), (share - 1) * out}, {mesh_.head(d), -share * out}});
}

void Energy::straighten(NodeId a, NodeId b, NodeId c, double ratio, double weight, double wanted) {
  const Point in = mesh_.at(b) - mesh_.at(a);
  const Point out = mesh_.at(c) - mesh_.at(b);
  const double angle = turn(in, out) - wanted;
  const double drift = std::log(norm(out) / (ratio * norm(in)));
  total_ += weight * (angle * angle + drift * drift) / 2;
  if (system_ == nullptr) return;
  const Point by_a = (1 / dot(in, in)) * in;
  const Point by_c = (1 / dot(out, out)) * out;
  const Point by_b = -1 * (by_a + by_c);
  system_->add(weight * drift, weight, {{a, by_a}, {b, by_b}, {c, by_c}});
  system_->add(weight * angle, weight,
               {{a, left_of(by_a)}, {b, left_of(by_b)}, {c, left_of(by_c)}});
}

void Energy::add_tension(NodeId a, NodeId b, double force, double stiffness) {
  if (system_ == nullptr) return;
  const Point away = mesh_.at(a) - mesh_.at(b);
  const Point along = unit(away);
  const double sideways = force / norm(away);
  system_->add(force, stiffness - sideways, {{a, along}, {b, -1 * along}});
  system_->add_drag(sideways, a, b);
}

void Energy::barrier(double gap, double room, double weight, std::initializer_list<Slope> slopes) {
  if (gap >= room) return;
  total_ += weight * (gap / room - 1 - std::log(gap / room));
  if (system_ != nullptr) system_->add(weight * (1 / room - 1 / gap), weight / (gap * gap), slopes);
}

}  // namespace cplanar::drawing
