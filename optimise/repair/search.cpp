#include "optimise/repair/search.hpp"

#include <algorithm>
#include <future>
#include <new>
#include <system_error>
#include <thread>

#include "optimise/repair/assistant.hpp"
#include "optimise/repair/bounding.hpp"
#include "optimise/repair/greedy.hpp"
#include "optimise/repair/mailbox.hpp"

namespace cplanar::repairing {
namespace {

constexpr std::int64_t longest_round = 50'000'000;

// The work from one note to the next, once so much is done.
std::int64_t round_at(std::int64_t work) {
  return std::clamp<std::int64_t>(work / 16, 1'000'000, longest_round);
}

// The latest of the other's notes that a search reads. The lag lets it run ahead without waiting.
std::int64_t horizon_at(std::int64_t work) { return work - 4 * round_at(work); }

void wait_briefly() { std::this_thread::sleep_for(std::chrono::microseconds(100)); }

class Search {
 public:
  Search(const Problem& problem, const RepairOptions& options)
      : problem_(problem),
        budget_(options.limits),
        memory_reserve_(options.limits.bytes / 4),
        allowance_(std::min(options.effort, 1e9) * 1e9),
        threads_(options.threads > 0 ? options.threads : std::thread::hardware_concurrency()),
        bounding_(problem, options.limits, "bound " + std::to_string(options.seed)),
        assistant_(problem, options.limits, std::to_string(options.seed)) {}

  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  ~Search() { dismiss_assistant(); }

  Found run() {
    std::string limit;
    try {
      start_greedily();
      start_assistant();
      if (!raise_bound()) limit = "no rule of the proof takes in the outer face here";
    } catch (const EffortSpent& spent) {
      limit = spent.what();
      bounding_has_ended_ = true;
      await_assistant(allowance_);
      read_results(allowance_);
    } catch (const LimitReached& reached) {
      limit = reached.what();
      read_results(allowance_);
    } catch (const std::bad_alloc&) {
      limit = "out of memory";
    }
    dismiss_assistant();
    if (assisting_.valid()) assisting_.get();
    std::vector<Variable> gone = best();
    if (problem_.weight_of(gone) == bounding_.bound()) limit.clear();
    return {std::move(gone), bounding_.groups().take_proof(), limit};
  }

 private:
  std::vector<Variable> best() const {
    return has_repair_ ? bounding_.best() : complement(greedy_.kept(), problem_.count());
  }

  void report(Index weight) const {
    budget_.report("deleting " + std::to_string(weight) + ", and at least " +
                   std::to_string(bounding_.bound()) + " must go");
  }

  // It leaves some time for a bound. A large graph gets as many tests as a small one would need.
  void start_greedily() {
    constexpr std::int64_t work_an_edge = 200'000;
    Oracle& oracle = assistant_.oracle();
    const double seconds_for_bound = budget_.seconds_left() / 4;
    const std::int64_t most =
        std::max(allowance_ / 4 * 3, work_an_edge * problem_.instance().edge_count());
    const Index total = problem_.weight_of(complement({}, problem_.count()));
    std::int64_t next_report = 0;
    greedy_.run([&] {
      if (oracle.work() >= next_report) {
        report(total - problem_.weight_of(greedy_.kept()));
        next_report = oracle.work() + longest_round;
      }
      return oracle.work() < most && budget_.seconds_left() >= seconds_for_bound;
    });
    bounding_.adopt(best());
    assistant_.brief({bounding_.best(), bounding_.settled()});
    has_repair_ = true;
    head_start_ = oracle.work();
    allowance_ = std::max(allowance_ - head_start_, head_start_ / 3) + longest_round / 10;
    bounding_.oracle().allow(allowance_);
    oracle.allow(head_start_ + allowance_);
  }

  void start_assistant() {
    try {
      if (threads_ > 1)
        assisting_ = std::async(std::launch::async, [this] { assist_until(allowance_); });
    } catch (const std::system_error&) {
      // Without a thread, the assistant works when its notes are due.
    }
  }

  void dismiss_assistant() {
    bounding_has_ended_ = true;
    assistant_.oracle().abandon();
  }

  // False if it cannot meet the repair.
  bool raise_bound() {
    constexpr Index most_idle_rounds = 100;
    Oracle& oracle = bounding_.oracle();
    for (Index idle_rounds = 0; idle_rounds < most_idle_rounds;) {
      budget_.require_memory(bounding_.groups().bytes());
      budget_.require_room_for(memory_reserve_);
      const std::int64_t round = round_at(oracle.work());
      idle_rounds = bounding_.work_until(oracle.work() + round) ? 0 : idle_rounds + 1;
      if (bounding_.is_optimal()) return true;
      if (idle_rounds > 0) oracle.spend(round);
      briefings_.post(oracle.work(),
                      {bounding_.best(), bounding_.settled(), bounding_.take_solutions()});
      const std::int64_t horizon = horizon_at(oracle.work());
      await_assistant(horizon);
      for (std::vector<Cut>& cuts : read_results(horizon)) bounding_.offer(std::move(cuts));
      report(problem_.weight_of(bounding_.best()));
    }
    return false;
  }

  // Adopts the lighter repairs, and returns the cuts.
  std::vector<std::vector<Cut>> read_results(std::int64_t horizon) {
    std::vector<std::vector<Cut>> cuts;
    while (auto results = results_.take(horizon)) {
      if (problem_.weight_of(results->gone) < problem_.weight_of(bounding_.best()))
        bounding_.adopt(results->gone);
      cuts.push_back(std::move(results->cuts));
    }
    return cuts;
  }

  std::int64_t assistant_work() { return assistant_.oracle().work() - head_start_; }

  void await_assistant(std::int64_t work) {
    if (!assisting_.valid()) return assist_until(work);
    while (!assistant_has_ended_ && assistant_work() <= work) wait_briefly();
  }

  void assist_until(std::int64_t work) {
    try {
      while (!assistant_has_ended_ && assistant_work() <= work) {
        const std::int64_t horizon = horizon_at(assistant_work());
        while (!bounding_has_ended_ && bounding_.oracle().work() <= horizon) wait_briefly();
        while (auto briefing = briefings_.take(horizon)) assistant_.brief(std::move(*briefing));
        Assistant::Results results = assistant_.work_for(round_at(assistant_work()));
        results_.post(assistant_work(), std::move(results));
      }
    } catch (const LimitReached&) {
      assistant_has_ended_ = true;  // the other search meets the same limit by itself
    } catch (const std::bad_alloc&) {
      assistant_has_ended_ = true;
    } catch (...) {
      assistant_has_ended_ = true;
      throw;
    }
  }

  const Problem& problem_;
  Budget budget_;
  std::size_t memory_reserve_;   // for the proof and its check
  std::int64_t allowance_;       // of work, for each of the two
  std::int64_t head_start_ = 0;  // the greedy search's work
  unsigned threads_;
  bool has_repair_ = false;  // whether the greedy search has ended
  Bounding bounding_;
  Assistant assistant_;
  Greedy greedy_{problem_, assistant_.oracle()};
  Mailbox<Assistant::Briefing> briefings_;
  Mailbox<Assistant::Results> results_;
  std::atomic<bool> bounding_has_ended_ = false;
  std::atomic<bool> assistant_has_ended_ = false;
  std::future<void> assisting_;
};

}  // namespace

Found search(const Problem& problem, const RepairOptions& options) {
  return Search(problem, options).run();
}

}  // namespace cplanar::repairing
