// From a task to its record: one line of JSON.
#pragma once

#include <functional>

#include "api/solve.hpp"
#include "cli/commands/batch/tasks.hpp"
#include "formats/amendments.hpp"
#include "formats/native/emitter.hpp"

namespace cplanar::cli::batch {

enum class Outcome { c_planar, not_c_planar, undecided, bad_input, internal_failure };

struct Result {
  std::int64_t index = 0;
  Outcome outcome = Outcome::bad_input;
  std::string record;
  std::string certificate;  // empty if there is none to write
};

std::string certificate_name(std::int64_t index);

struct Settings {
  ReadOptions reading;
  SolveOptions solving;
  std::string certificates;  // their directory, or empty
  bool statistics = false;
};

class Recorder {
 public:
  explicit Recorder(Settings settings);

  const ReadOptions& reading() const { return amendments_.for_reader(); }

  // Whatever goes wrong with the instance ends up in the record. `know` hears the fields to echo,
  // if there are any, as one line for give_up().
  Result decide(Task task, const Limits& limits,
                const std::function<void(const std::string&)>& know) const;
  // For a task that could not be started or finished. `known` may be empty.
  Result give_up(const Task& task, Outcome outcome, const std::string& why,
                 std::string known) const;

  // The outcome in an earlier run's record. Throws InputError, with the cause alone, unless it is
  // about this task and the same question, and its certificate is where this run would put it.
  Outcome recall(const std::optional<Task>& task, std::string record) const;
  // Whether this may be a record that was cut off.
  static bool may_begin_record(std::string_view text);

 private:
  std::string digest(const Task& task) const;
  Instance parse(Task task, const std::function<void(Value)>& inspect) const;
  void require_certificate(std::int64_t index, Value record) const;
  void write_answer(const Instance& instance, const Answer& answer, Emitter& out,
                    Result& result) const;

  Settings settings_;
  Amendments amendments_;
  std::uint64_t question_hash_;
};

}  // namespace cplanar::cli::batch
