#include "draw/boxes/search.hpp"

#include <algorithm>
#include <cmath>
#include <future>
#include <limits>
#include <system_error>
#include <unordered_set>

#include "draw/boxes/appraisal.hpp"
#include "draw/boxes/changer.hpp"
#include "draw/boxes/compaction.hpp"
#include "draw/boxes/drafting.hpp"
#include "draw/boxes/embedding.hpp"
#include "model/errors.hpp"
#include "optimise/planarize/mover.hpp"

namespace cplanar::orthogonal {
namespace {

using planarizing::Drawing;
using planarizing::Kernel;

constexpr double infinity = std::numeric_limits<double>::infinity();

struct Found {
  Sketch sketch;
  double cost = infinity;
  std::string limit;
};

// The number of links, roughly.
double size_of(const Piece& piece) {
  const ClusterTree tree(piece.graph.parent);
  double size = count_of(piece.wires) + count_of(piece.blocks) + 2 * count_of(piece.crossings);
  for (Dart d = 0; d < piece.graph.dart_count(); ++d) {
    const Cluster home = piece.graph.home[piece.graph.tail(d)];
    size += tree.depth(home) - tree.depth(tree.lca(home, piece.graph.home[piece.graph.head(d)]));
  }
  return size;
}

// One run of simulated annealing.
class Run {
 public:
  Run(const Piece& piece, const Kernel& kernel, const std::string& seed, double seconds)
      : piece_(piece),
        kernel_(kernel),
        random_(seed),
        size_(size_of(piece)),
        seconds_(seconds),
        choices_(piece) {}

  void start(Budget& budget) {
    counted_ = budget.spent();
    restart(budget);
    if (best_.cost == infinity) throw InternalError("a piece has no skeleton");
  }

  void improve(const Limits& limits) {
    Budget budget(limits);
    counted_ = 0;
    try {
      for (Index i = 0; i < 8 && drawing_ && spent_ < 0.15 * seconds_; ++i) restart(budget);
      if (spent_ < seconds_) anneal(budget);
    } catch (const LimitReached& reached) {
      best_.limit = reached.what();
    }
  }

  Found& best() { return best_; }

 private:
  // An estimate from the steps, so that the result does not depend on the machine.
  void count_work(Budget& budget, double steps_a_link) {
    budget.spend(static_cast<std::int64_t>(steps_a_link * size_));
    spent_ += 9e-9 * static_cast<double>(budget.spent() - std::exchange(counted_, budget.spent()));
  }

  void restart(Budget& budget) {
    std::optional<Drawing> drawing;
    if (piece_.graph.edge_count() > 0) {
      constexpr double a_trial = 4e-6;
      const double trials =
          std::clamp(0.1 * seconds_ / (a_trial * size_), std::clamp(5000 / size_, 3.0, 40.0), 1e4);
      drawing = embed(piece_, kernel_, static_cast<Index>(trials), random_, budget);
      count_work(budget, 1000);
    }
    Choices choices(piece_);
    for (Index i = 0; i < 3 && (i == 0 || spent_ < seconds_); ++i) {
      choices.is_mirrored = i == 1;
      choices.keeps_layers = i < 2;
      if (accepts(drawing ? &*drawing : nullptr, choices, 0, infinity, budget)) drawing_ = drawing;
    }
  }

  // Makes the candidate the current one if it is less than `allowance` worse.
  bool accepts(const Drawing* drawing, const Choices& choices, double allowance,
               double shape_allowance, Budget& budget) {
    count_work(budget, 40);
    const std::optional<Skeleton> skeleton = skeleton_of(piece_, drawing, choices);
    if (!skeleton || (!is_new(*skeleton, choices) && shape_allowance < infinity)) return false;
    const Shape shape = shape_of(piece_, *skeleton, choices, solver_, budget);
    count_work(budget, 100);
    if (static_cast<double>(shape.cost - shape_cost_) > shape_allowance) return false;
    if (!is_new(*skeleton, shape, choices) && shape_allowance < infinity) return false;
    Sketch sketch = draft(piece_, *skeleton, shape, choices);
    compact(piece_, sketch, first_axis(piece_, choices), solver_, budget);
    count_work(budget, 300);
    const double cost = cost_of(piece_, sketch) + cost_of(choices);
    if (cost >= cost_ + allowance) return false;
    cost_ = cost;
    shape_cost_ = shape.cost;
    choices_ = choices;
    changer_.study(sketch);
    if (cost < best_.cost) best_ = {std::move(sketch), cost};
    return true;
  }

  static void mix(std::uint64_t& hash, const std::vector<Index>& numbers) {
    for (const Index number : numbers)
      hash = (hash ^ static_cast<std::uint32_t>(number)) * 0x100000001b3;
  }
  static std::uint64_t hash_of(const Skeleton& skeleton, const Choices& choices) {
    std::uint64_t hash = 0xcbf29ce484222325;
    mix(hash, skeleton.clockwise);
    mix(hash, choices.of_blocks);
    mix(hash, {skeleton.outer_face, choices.cuts_across});
    return hash;
  }
  bool is_new(const Skeleton& skeleton, const Choices& choices) {
    std::uint64_t hash = hash_of(skeleton, choices);
    mix(hash, choices.of_ends);
    mix(hash, {choices.fans_evenly, choices.keeps_layers});
    return seen_.insert(hash).second;
  }
  bool is_new(const Skeleton& skeleton, const Shape& shape, const Choices& choices) {
    std::uint64_t hash = hash_of(skeleton, choices);
    mix(hash, shape.headings);
    mix(hash, shape.turns);
    return seen_.insert(hash).second;
  }

  void anneal(Budget& budget) {
    std::optional<planarizing::Mover> mover;
    if (drawing_) mover.emplace(*drawing_, random_, budget);
    // A small piece has few sketches, and soon sees nothing new.
    const double most_tries = 1000 * seconds_ * std::pow(count_of(piece_.wires), 1.5);
    for (double tries = 0, progress = 0; progress < 1;
         progress = std::max(spent_ / seconds_, ++tries / most_tries)) {
      const double temperature = 45 * (1 - progress);
      const double allowance = -temperature * std::log(1 - random_.fraction());
      if (drawing_ && mover && random_.chance(45)) {
        const std::int64_t crossings = drawing_->cost();
        drawing_->mark();
        count_work(budget, 5);
        if (mover->move(0, crossings) && drawing_->cost() == crossings &&
            accepts(&*drawing_, choices_, allowance, 0.7 * bend_cost, budget)) {
          drawing_->release();
        } else {
          drawing_->roll_back();
        }
      } else {
        Choices choices = choices_;
        changer_.change(choices);
        accepts(drawing_ ? &*drawing_ : nullptr, choices, allowance, 6 * bend_cost, budget);
      }
    }
  }

  const Piece& piece_;
  const Kernel& kernel_;
  Random random_;
  Changer changer_{piece_, random_};
  TensionSolver solver_;
  double size_;
  double seconds_;
  double spent_ = 0;
  std::int64_t counted_ = 0;  // of the steps of the budget in use
  std::unordered_set<std::uint64_t> seen_;

  std::optional<Drawing> drawing_;  // unless the piece has only loops
  Choices choices_;
  double cost_ = infinity;
  std::int64_t shape_cost_ = 0;
  Found best_;
};

// A box with its notes below it.
Sketch lone_box(const Piece& piece) {
  Sketch sketch;
  Length y = 0;
  for (const Block& block : piece.blocks) {
    Rect& rect = sketch.rects.emplace_back();
    sketch.sizes.push_back(block.size);
    if (block.kind == Block::unused) continue;
    rect.set(0, -block.size[0] / 2, block.size[0]);
    rect.set(1, y, block.size[1]);
    y += block.size[1] + 2 * label_halo;
  }
  return sketch;
}

}  // namespace

Sketch best_sketch(const Piece& piece, const SearchOptions& options, Budget& finishing,
                   std::string& limit) {
  if (piece.wires.empty()) return lone_box(piece);
  const Kernel kernel = Kernel::unreduced(piece.graph);
  const std::string seed = std::to_string(options.seed);
  Run first(piece, kernel, seed, options.seconds / 2);
  Run second(piece, kernel, seed + " again", options.seconds / 2);
  const auto run_second = [&] {
    try {
      Budget budget(silent(options.limits));
      if (options.seconds == 0) return;
      second.start(budget);
      second.improve(silent(options.limits));
    } catch (const LimitReached& reached) {
      second.best().limit = reached.what();
    }
  };
  std::future<void> helper;
  try {
    helper =
        std::async(options.threads > 1 ? std::launch::async : std::launch::deferred, run_second);
  } catch (const std::system_error&) {
    helper = std::async(std::launch::deferred, run_second);
  }
  first.start(finishing);
  first.improve(options.limits);
  helper.get();
  for (Run* run : {&first, &second}) {
    if (!run->best().limit.empty()) limit = run->best().limit;
  }
  Sketch sketch =
      std::move((second.best().cost < first.best().cost ? second : first).best().sketch);
  try {
    TensionSolver solver;
    Budget budget(options.limits);
    polish(piece, sketch, solver, budget);
  } catch (const LimitReached& reached) {
    limit = reached.what();  // a pass that is cut short changes nothing
  }
  return sketch;
}

}  // namespace cplanar::orthogonal
