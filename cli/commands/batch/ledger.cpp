#include "cli/commands/batch/ledger.hpp"

#include "cli/frame/command.hpp"
#include "cli/frame/console.hpp"
#include "formats/text/files.hpp"

namespace cplanar::cli::batch {

void Ledger::enter(const std::vector<Result>& results) {
  std::string appended;
  for (const Result& result : results) {
    // A record promises its certificate, so that comes first.
    if (!result.certificate.empty()) {
      write_file(directory_ + "/" + certificate_name(result.index), result.certificate);
    }
    count(result.outcome);
    if (const auto line = lines_.extract(result.index)) {
      replacements_[line.mapped()] = result.record;
    } else {
      appended += result.record;
    }
  }
  if (std::chrono::steady_clock::now() >= next_replacement_) write_replacements();
  file_.append(appended);
  show_progress(summary());
}

void Ledger::write_replacements() {
  if (replacements_.empty()) return;
  const auto start = std::chrono::steady_clock::now();
  file_.replace_lines(replacements_);
  replacements_.clear();
  constexpr int work_for_each_writing = 20;
  next_replacement_ = start + work_for_each_writing * (std::chrono::steady_clock::now() - start);
}

std::string Ledger::summary() const {
  const std::int64_t errors = of(Outcome::bad_input) + of(Outcome::internal_failure);
  return std::to_string(of(Outcome::c_planar)) + " c-planar, " +
         std::to_string(of(Outcome::not_c_planar)) + " not, " +
         std::to_string(of(Outcome::undecided)) + " undecided, " + std::to_string(errors) +
         (errors == 1 ? " error" : " errors");
}

int Ledger::exit_status() const {
  if (of(Outcome::internal_failure) > 0) return status::internal_failure;
  return of(Outcome::bad_input) > 0 ? status::bad_input : status::yes;
}

}  // namespace cplanar::cli::batch
