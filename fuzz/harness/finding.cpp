#include "fuzz/harness/finding.hpp"

#include <cmath>
#include <set>

#include "formats/native/certificate_words.hpp"

namespace cplanar::fuzz {

void Tally::count_size(const ClusteredGraph& graph) {
  const Index n = graph.vertex_count();
  count("vertices", n < 10 ? "1 to 9" : n < 20 ? "10 to 19" : "20 or more");
}

void Tally::count_rules(const std::string& group, const Certificate& certificate) {
  std::set<std::string> rules;
  if (const auto* trace = std::get_if<Trace>(&certificate.evidence)) {
    for (const Trace::Reduction& step : trace->reductions) {
      const bool hub = step.rule == Trace::Reduction::Rule::hub;
      rules.insert(hub ? "hub" : "match of " + std::to_string(step.ports.size()));
    }
    for (const Trace::Bag& bag : trace->bags)
      rules.insert(bag.children.empty() ? "leaf" : "join of bags");
  }
  if (const auto* refutation = std::get_if<Refutation>(&certificate.evidence)) {
    for (const auto& round : refutation->rounds) {
      for (const Refutation::Step& step : round)
        rules.emplace(step_rules.at(static_cast<std::size_t>(step.rule)));
    }
  }
  for (const std::string& rule : rules) count(group, rule);
}

double Tally::share(const std::string& group, const std::string& kind) const {
  const auto kinds = groups_.find(group);
  if (kinds == groups_.end() || !kinds->second.contains(kind)) return 0;
  double total = 0;
  for (const auto& [name, count] : kinds->second) total += static_cast<double>(count);
  return static_cast<double>(kinds->second.at(kind)) / total;
}

std::string Tally::table() const {
  std::string text;
  for (const auto& [group, kinds] : groups_) {
    text.append(group).append(":\n");
    for (const auto& [kind, count] : kinds) {
      text.append("  ").append(kind).append(": ").append(std::to_string(count)).append(" (");
      text.append(std::to_string(std::lround(100 * share(group, kind)))).append("%)\n");
    }
  }
  return text;
}

}  // namespace cplanar::fuzz
