#include "draw/regions/mesh/newton_system.hpp"

#include <Eigen/SparseCholesky>
#include <array>

namespace cplanar::drawing {

NewtonSystem::NewtonSystem(std::vector<Freedom> freedoms) : freedoms_(std::move(freedoms)) {
  Index unknowns = 0;
  for (const Freedom& freedom : freedoms_) {
    first_unknown_.push_back(unknowns);
    // Entry 2i is the diagonal of unknown i, and 2i + 1 couples it with its node's first.
    for (Index k = 0; k < freedom.dimensions; ++k) {
      entries_.push_back({unknowns + k, unknowns + k});
      entries_.push_back({unknowns + k, unknowns});
    }
    unknowns += freedom.dimensions;
  }
  gradient_.resize(unknowns);
}

Point NewtonSystem::axis(Index node, Index dimension) const {
  return dimension == 0 ? freedoms_[node].axis : left_of(freedoms_[node].axis);
}

void NewtonSystem::add(double first, double second, std::initializer_list<Slope> measure) {
  struct Part {
    Index unknown;
    double slope;
  };
  std::array<Part, 6> parts{};
  Index count = 0;
  for (const auto& [node, by] : measure) {
    const Index earlier = count;
    for (Index k = 0; k < freedoms_[node].dimensions; ++k) {
      const auto [i, slope] =
          parts.at(count++) = {first_unknown_[node] + k, dot(by, axis(node, k))};
      gradient_[i] += first * slope;
      entries_[2 * i].amount += second * slope * slope;
      if (k == 1) entries_[2 * i + 1].amount += second * slope * parts[earlier].slope;
      for (Index p = 0; p < earlier; ++p) {
        const auto [j, other] = parts[p];
        const double amount = second * slope * other;
        if (amount != 0) entries_.push_back({std::max(i, j), std::min(i, j), amount});
      }
    }
  }
}

void NewtonSystem::add_drag(double weight, Index node, Index other) {
  for (const Point way : {Point{1, 0}, Point{0, 1}}) {
    if (other == none) {
      add(0, weight, {{node, way}});
    } else {
      add(0, weight, {{node, way}, {other, -1 * way}});
    }
  }
}

std::optional<std::vector<Point>> NewtonSystem::solve() {
  const Index unknowns = count_of(gradient_);
  std::vector<Point> moves(freedoms_.size());
  if (unknowns == 0) return moves;
  Eigen::SparseMatrix<double> curvature(unknowns, unknowns);
  curvature.setFromTriplets(entries_.begin(), entries_.end());
  const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(curvature);
  if (factors.info() != Eigen::Success) return std::nullopt;
  for (Index i = 0; i < unknowns; ++i) {
    const double entries = factors.matrixL().nestedExpression().col(i).nonZeros();
    work_ += entries * entries / 2;
  }
  const Eigen::VectorXd uphill =
      factors.solve(Eigen::Map<const Eigen::VectorXd>(gradient_.data(), unknowns));
  for (Index v = 0; v < count_of(moves); ++v) {
    for (Index k = 0; k < freedoms_[v].dimensions; ++k) {
      moves[v] = moves[v] - uphill[first_unknown_[v] + k] * axis(v, k);
    }
    if (!std::isfinite(norm(moves[v]))) return std::nullopt;
  }
  return moves;
}

}  // namespace cplanar::drawing
