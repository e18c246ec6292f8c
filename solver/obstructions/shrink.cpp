// Takes ever longer prefixes until one is not c-planar, and then finds the needed edges from the
// back, each by bisection. The core of each smaller set shows which edges no longer matter, and
// which are needed along with another.
#include "solver/obstructions/shrink.hpp"

#include <algorithm>

namespace cplanar {
namespace {

class Shrinker {
 public:
  // The tester's last subgraph must be these edges, and not c-planar.
  Shrinker(Tester& tester, std::span<const Edge> edges, Index needed)
      : tester_(tester), edges_(edges) {
    for (Index i = 0; i < count_of(edges); ++i) open_.push_back({i});
    follow_core();
    std::erase_if(open_, [&](const Candidate& candidate) { return candidate.place < needed; });
    for (Index i = 0; i < needed; ++i) needed_.push_back(i);
  }

  std::vector<Edge> run(Index fitting) {
    for (Index floor = fitting; !open_.empty(); floor = none) {
      find_last_needed(floor);
      if (open_.empty()) break;
      const Edge path = open_.back().path;
      for (const Candidate& candidate : open_) {
        if (candidate.path == path) needed_.push_back(candidate.place);
      }
      std::erase_if(open_, [&](const Candidate& candidate) { return candidate.path == path; });
    }
    std::ranges::sort(needed_);
    for (Index& place : needed_) place = edges_[place];
    return std::move(needed_);
  }

 private:
  struct Candidate {
    Index place = none;  // in the list
    Edge path = none;    // in the core
  };

  // Drops candidates from the back while they can be spared. Unless `floor` is none, the needed
  // edges are c-planar with the candidates before that place.
  void find_last_needed(Index floor) {
    constexpr Index usual_paths = 8;
    Index step = std::max(count_of(open_) / usual_paths, 1);
    while (!open_.empty()) {
      const Index below =
          std::ranges::lower_bound(open_, floor, {}, &Candidate::place) - open_.begin();
      if (floor != none && below >= count_of(open_) - 1) return;
      const Index kept =
          floor == none ? std::max(count_of(open_) - step, 0) : (below + count_of(open_)) / 2;
      if (is_c_planar_with(kept)) {
        floor = open_[kept].place;
      } else {
        open_.resize(kept);
        follow_core();
        step *= 2;
      }
    }
  }

  bool is_c_planar_with(Index count) {
    trial_.clear();
    for (Index i = 0; i < count; ++i) trial_.push_back(edges_[open_[i].place]);
    for (const Index place : needed_) trial_.push_back(edges_[place]);
    return tester_.c_planar(trial_);
  }

  void follow_core() {
    for (Index i = 0; i < count_of(open_); ++i) open_[i].path = tester_.core().path_of(i);
    std::erase_if(open_, [](const Candidate& candidate) { return candidate.path == none; });
  }

  Tester& tester_;
  std::span<const Edge> edges_;
  std::vector<Candidate> open_;
  std::vector<Index> needed_;  // places
  std::vector<Edge> trial_;
};

}  // namespace

std::vector<Edge> first_obstruction(Tester& tester, std::span<const Edge> edges, Index fitting,
                                    Index needed) {
  constexpr Index first_step = 16;
  for (Index step = std::max(first_step, fitting / 2); fitting < count_of(edges); step *= 2) {
    const std::span<const Edge> prefix = edges.first(std::min(fitting + step, count_of(edges)));
    if (!tester.c_planar(prefix)) return Shrinker(tester, prefix, needed).run(fitting);
    fitting = count_of(prefix);
  }
  return {};
}

}  // namespace cplanar
