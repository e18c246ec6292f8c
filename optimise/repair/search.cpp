#include "optimise/repair/search.hpp"

#include <algorithm>
#include <future>
#include <new>
#include <thread>

#include "model/errors.hpp"
#include "optimise/repair/bounding.hpp"
#include "optimise/repair/exchange.hpp"
#include "optimise/repair/greedy.hpp"

namespace cplanar::repairing {
namespace {

class Search {
 public:
  Search(const Problem& problem, const RepairOptions& options)
      : problem_(problem),
        budget_(options.limits),
        memory_reserve_(options.limits.bytes / 4),
        allowance_(std::min(options.effort, 1e9) * 1e9),
        threads_(options.threads > 0 ? options.threads : std::thread::hardware_concurrency()),
        bounding_(problem, options.limits, "bound " + std::to_string(options.seed)),
        exchange_(problem, options.limits, "exchange " + std::to_string(options.seed)),
        random_("cuts " + std::to_string(options.seed)) {}

  Found run() {
    std::string limit;
    try {
      start_greedily();
      limit = take_turns();
    } catch (const LimitReached& reached) {
      limit = reached.what();
    } catch (const std::bad_alloc&) {
      limit = "out of memory";
    }
    if (has_repair_ && bounding_.is_optimal()) limit.clear();
    return {best(), bounding_.groups().take_proof(), limit};
  }

 private:
  std::vector<Variable> best() const {
    if (!has_repair_) return complement(greedy_.kept(), problem_.count());
    const bool is_lighter =
        problem_.weight_of(exchange_.best()) < problem_.weight_of(bounding_.best());
    return is_lighter && !bounding_.is_optimal() ? exchange_.best() : bounding_.best();
  }

  void report(Index weight) const {
    budget_.report("deleting " + std::to_string(weight) + ", and at least " +
                   std::to_string(bounding_.bound()) + " must go");
  }

  // It leaves some time for a bound. A large graph gets as many tests as a small one would need.
  void start_greedily() {
    constexpr std::int64_t work_an_edge = 200'000;
    Oracle& oracle = exchange_.oracle();
    const double seconds_for_bound = budget_.seconds_left() / 4;
    const std::int64_t most =
        std::max(allowance_ / 4 * 3, work_an_edge * problem_.instance().edge_count());
    const Index total = problem_.weight_of(complement({}, problem_.count()));
    std::int64_t next_report = 0;
    const auto go_on = [&] {
      if (oracle.work() >= next_report) {
        report(total - problem_.weight_of(greedy_.kept()));
        next_report = oracle.work() + longest_round;
      }
      return oracle.work() < most && budget_.seconds_left() >= seconds_for_bound;
    };
    greedy_.run(go_on);
    bounding_.adopt(best());
    exchange_.adopt(bounding_.best());
    has_repair_ = true;
  }

  // Returns why it stopped short.
  std::string take_turns() {
    constexpr Index most_idle_rounds = 20;
    const std::int64_t head_start = exchange_.oracle().work();
    const std::int64_t most = std::max(allowance_ - head_start, head_start / 3) + longest_round;
    // A step may run past its round, but not far past the end.
    bounding_.oracle().allow(most + most / 8);
    exchange_.oracle().allow(head_start + most + most / 8);
    std::int64_t round = 2'000'000;
    Index idle_rounds = 0;
    for (std::int64_t work = 0; !bounding_.is_optimal();
         round = std::min(2 * round, longest_round)) {
      if (work >= most) throw EffortSpent();
      if (idle_rounds == most_idle_rounds)
        return "no rule of the proof takes in the outer face here";
      budget_.require_memory(bounding_.groups().bytes());
      budget_.require_room_for(memory_reserve_);
      work += round;
      idle_rounds = work_until(work, head_start + work) ? 0 : idle_rounds + 1;
      if (!bounding_.is_optimal()) share_results();
      report(problem_.weight_of(bounding_.best()));
    }
    return "";
  }

  // False if the bound cannot rise.
  bool work_until(std::int64_t on_bound, std::int64_t on_repair) {
    const std::vector<bool> settled = bounding_.settled();
    const std::vector<std::vector<Share>> solutions = bounding_.take_solutions();
    // If no thread can be had, this runs when it is waited for.
    const std::launch policy =
        threads_ > 1 ? std::launch::async | std::launch::deferred : std::launch::deferred;
    std::future<void> exchanging =
        std::async(policy, [&] { assist(on_repair, settled, solutions); });
    bool can_rise = true;
    try {
      can_rise = bounding_.work_until(on_bound);
    } catch (const EffortSpent&) {
      exchanging.get();  // or the result would depend on how far it has come
      throw;
    } catch (...) {
      exchange_.oracle().abandon();
      throw;
    }
    if (bounding_.is_optimal()) {
      exchange_.oracle().abandon();
    } else {
      exchanging.get();
    }
    return can_rise;
  }

  // The longer the local search has failed, the more of its time goes to cuts for the bound.
  void assist(std::int64_t until, const std::vector<bool>& settled,
              const std::vector<std::vector<Share>>& solutions) {
    Oracle& oracle = exchange_.oracle();
    const std::int64_t now = oracle.work();
    const double staleness =
        static_cast<double>(now - improved_at_) / static_cast<double>(now + longest_round);
    const auto cuts_until = now + static_cast<std::int64_t>(0.75 * staleness * staleness *
                                                            static_cast<double>(until - now));
    for (Index i = count_of(solutions) - 1; i >= 0 && oracle.work() < cuts_until;
         i -= 1 + random_.below(count_of(solutions) / 8 + 1)) {
      for (Cut& cut : separator_.cuts(solutions[i], nullptr)) cuts_.push_back(std::move(cut));
    }
    const Index before = problem_.weight_of(exchange_.best());
    exchange_.work_until(until, settled);
    if (problem_.weight_of(exchange_.best()) < before) improved_at_ = oracle.work();
  }

  void share_results() {
    const Index exchanged = problem_.weight_of(exchange_.best());
    const Index bounded = problem_.weight_of(bounding_.best());
    if (exchanged < bounded) bounding_.adopt(exchange_.best());
    if (bounded < exchanged) exchange_.adopt(bounding_.best());
    bounding_.offer(exchange_.take_cuts());
    bounding_.offer(std::exchange(cuts_, {}));
  }

  static constexpr std::int64_t longest_round = 50'000'000;

  const Problem& problem_;
  Budget budget_;
  std::size_t memory_reserve_;  // for the proof and its check
  std::int64_t allowance_;      // of work, for each of the two
  unsigned threads_;
  bool has_repair_ = false;  // whether the greedy search has ended
  Bounding bounding_;
  Exchange exchange_;
  Greedy greedy_{problem_, exchange_.oracle()};
  Random random_;
  Separator separator_{problem_, exchange_.oracle(), random_};
  std::vector<Cut> cuts_;
  std::int64_t improved_at_ = 0;
};

}  // namespace

Found search(const Problem& problem, const RepairOptions& options) {
  return Search(problem, options).run();
}

}  // namespace cplanar::repairing
