#include "bench/harness/steps.hpp"

#include <functional>
#include <sstream>

#include "formats/native/document.hpp"

namespace cplanar::bench {
namespace {

// Once a measurement has taken this long, noise matters less than the wait.
constexpr double patience_seconds = 10;

using Judge = std::function<void(const Process&, Measurement&)>;

// The fastest run, or the first that goes wrong. `judge` sees those that end in time.
Measurement best_run(const Plan& plan, const std::function<Process()>& run, const Judge& judge) {
  Measurement best;
  double spent = 0;
  for (int runs = 1; runs <= plan.runs && spent < patience_seconds && best.ok(); ++runs) {
    const Process process = run();
    spent += process.seconds;
    Measurement latest{process.timed_out ? "timeout" : "ok", process.seconds, process.peak_bytes};
    if (latest.ok()) judge(process, latest);
    if (runs == 1 || !latest.ok() || latest.seconds < best.seconds) best = latest;
    best.runs = runs;
  }
  return best;
}

Measurement best_of_ours(const Plan& plan, const Words& words, const Judge& judge) {
  const auto run = [&] { return run_ours(plan, words); };
  return best_run(plan, run, judge);
}

std::string outcome_of(const Process& process, const std::vector<bool>& answers,
                       const std::vector<bool>& expected) {
  if (process.status != 0 || answers.size() != expected.size()) return "failed";
  return answers == expected ? "ok" : "wrong";
}

void read_statistics(const std::string& json, Measurement& measurement) {
  const Document document(json, "statistics.json");
  for (std::vector<Value> maps{document.root()}; !maps.empty();) {
    const Value map = maps.back();
    maps.pop_back();
    for (const auto [key, value] : map.entries("the statistics")) {
      const std::string_view name = key.text("a key");
      if (value.is_map()) maps.push_back(value);
      if (name == "solve_seconds") measurement.solve_seconds = value.number("a time");
      if (name == "check_seconds") measurement.check_seconds = value.number("a time");
      if (name == "carving_width") measurement.carving_width = value.integer("a width");
      if (name == "largest_table") measurement.largest_table = value.integer("a count");
    }
  }
}

}  // namespace

Process run_ours(const Plan& plan, Words words) {
  words[0] = plan.programs + "/" + words[0];
  return run_process(std::move(words), plan.timeout, plan.work + "/output");
}

Measurement time_command(const Plan& plan, const Words& words) {
  return best_of_ours(plan, words, [](const Process& process, Measurement& measurement) {
    if (process.status != 0) measurement.outcome = "failed";
  });
}

Measurement time_solve(const Plan& plan, const Words& words, bool c_planar) {
  return best_of_ours(plan, words, [&](const Process& process, Measurement& measurement) {
    if (process.status != 0 && process.status != 1) {
      measurement.outcome = process.status == 3 ? "undecided" : "failed";
    } else if ((process.status == 0) != c_planar) {
      measurement.outcome = "wrong";
    } else {
      read_statistics(process.output, measurement);
    }
  });
}

Measurement time_batch(const Plan& plan, const Words& words, const std::vector<bool>& c_planar) {
  return best_of_ours(plan, words, [&](const Process& process, Measurement& measurement) {
    std::vector<bool> answers;
    std::istringstream lines(process.output);
    for (std::string line; std::getline(lines, line);) {
      answers.push_back(line.find(R"("verdict": "c-planar")") != std::string::npos);
    }
    const bool gave_up = process.output.find(R"("verdict": "undecided")") != std::string::npos;
    measurement.outcome = gave_up ? "undecided" : outcome_of(process, answers, c_planar);
  });
}

Measurement time_census(const Plan& plan, const Words& words, Index yes, Index no) {
  return best_of_ours(plan, words, [&](const Process& process, Measurement& measurement) {
    const auto count = [&](std::string_view verdict) {
      Index found = 0;
      for (std::size_t at = 0; (at = process.output.find(verdict, at)) != std::string::npos; ++at)
        ++found;
      return found;
    };
    if (count(R"("c-planar")") != yes || count(R"("not-c-planar")") != no)
      measurement.outcome = process.status == 0 ? "wrong" : "failed";
  });
}

Measurement time_explain(const Plan& plan, const Words& words) {
  return best_of_ours(plan, words, [](const Process& process, Measurement& measurement) {
    if (process.status != 1) {
      measurement.outcome = process.status == 0 ? "wrong" : "failed";
    } else if (process.output.find(R"("minimal": true)") == std::string::npos) {
      measurement.outcome = "undecided";
    }
  });
}

Measurement time_other(const Plan& plan, const Words& words) {
  const auto run = [&] { return run_process(words, plan.peer_timeout, plan.work + "/output"); };
  return best_run(plan, run, [](const Process& process, Measurement& measurement) {
    if (process.status != 0) measurement.outcome = "failed";
  });
}

Measurement time_script(const Plan& plan, const Words& words) {
  const auto run = [&] { return run_process(words, plan.timeout, plan.work + "/output"); };
  return best_run(plan, run, [](const Process& process, Measurement& measurement) {
    if (!(std::istringstream(process.output) >> measurement.seconds)) {
      measurement.outcome = "failed";
    } else if (process.status != 0) {
      measurement.outcome = "wrong";
    }
  });
}

Measurement time_search(const Plan& plan, const Words& words, const char* key, Index optimum) {
  return best_of_ours(plan, words, [&](const Process& process, Measurement& measurement) {
    if (process.status != 0) {
      measurement.outcome = process.status == 3 ? "undecided" : "failed";
      return;
    }
    const Document document(process.output, "result.json");
    measurement.found = document.root().find(key).value().integer(key);
    measurement.lower_bound = document.root().find("lower_bound").value().integer("a bound");
    if (optimum != none && (optimum < measurement.lower_bound || optimum > measurement.found))
      measurement.outcome = "wrong";
  });
}

Measurement time_peer(const Plan& plan, bool any_embedding, const Words& files,
                      const std::vector<bool>& c_planar) {
  Words words{"sh", "-c", "exec " + plan.peer + " \"$@\"", "sh", any_embedding ? "free" : "fixed"};
  words.insert(words.end(), files.begin(), files.end());
  const auto run = [&] { return run_process(words, plan.peer_timeout, plan.work + "/output"); };
  return best_run(plan, run, [&](const Process& process, Measurement& measurement) {
    std::vector<bool> answers;
    std::istringstream lines(process.output);
    measurement.seconds = 0;
    for (const std::string& file : files) {
      std::string answer;
      double seconds = 0;
      if (!(lines.ignore(file.size()) >> answer >> seconds).ignore()) break;
      answers.push_back(answer == "yes");
      measurement.seconds += seconds;
    }
    measurement.outcome = outcome_of(process, answers, c_planar);
  });
}

}  // namespace cplanar::bench
