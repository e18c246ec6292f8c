#include "cli/commands/batch/records.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "formats/certificate.hpp"
#include "formats/text/files.hpp"
#include "model/errors.hpp"

namespace cplanar::cli::batch {
namespace {

// By outcome.
constexpr std::array verdict_words{"c-planar", "not-c-planar", "undecided", "error", "error"};
constexpr std::string_view internal_prefix = "internal failure: ";

// FNV-1a, which is the same on every platform.
std::uint64_t hashed(std::string_view bytes, std::uint64_t hash = 0xcbf29ce484222325) {
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
  return hash;
}

// Of the options that can change a verdict. Limits and engines only decide whether one is reached.
std::uint64_t hash_of_question(const Settings& settings) {
  const ReadOptions& reading = settings.reading;
  const bool any = settings.solving.scope == Scope::any_embedding;
  return hashed(std::string{any ? 'a' : '-', reading.from_drawing ? 'd' : '-'} +
                (reading.match_labels ? "\1" : "") + (reading.ignore_invisible ? "\2" : "") +
                reading.cluster_by + "\n" +
                (reading.clusters_file.empty() ? "" : read_file(reading.clusters_file)));
}

std::string in_hex(std::uint64_t hash) {
  std::string digits(16, '0');
  for (auto digit = digits.rbegin(); hash != 0; hash /= 16)
    *digit++ = "0123456789abcdef"[hash % 16];
  return digits;
}

std::string_view field(Value record, std::string_view name) {
  const std::optional<Value> value = record.find(name);
  return value ? value->text("a field") : "";
}

// A whole number stays one.
void echo(Value wrapper, std::string_view key, Emitter& out) {
  const std::optional<Value> value = wrapper.find(key);
  if (!value || value->is_null() || value->is_map() || value->is_list()) return;
  const std::string_view text = value->text("a name");
  const bool quoted = *(text.data() - 1) == '"';  // JSON is parsed in place
  std::int64_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  if (!quoted && std::to_string(number) == text) {
    out.key(key).integer(number);
  } else {
    out.key(key).text(text);
  }
}

std::string place_of(const Task& task) {
  const std::string number = std::to_string(task.position);
  return source_name(task.path) + (task.kind == Task::Kind::line    ? ":" + number
                                   : task.kind == Task::Kind::graph ? ": graph " + number
                                                                    : "");
}

void conclude(Outcome outcome, Emitter& out, Result& result) {
  result.outcome = outcome;
  out.key("verdict").text(verdict_words[static_cast<std::size_t>(outcome)]);
}

void write_statistics(const Instance& instance, const Answer& answer, Emitter& out) {
  out.key("vertices").integer(instance.vertex_count()).key("edges").integer(instance.edge_count());
  out.key("engine").text(answer.statistics.engine).key("width").integer(answer.statistics.width);
  out.key("largest_table").integer(answer.statistics.largest_table);
  out.key("solve_seconds").number(answer.solve_seconds);
  out.key("check_seconds").number(answer.check_seconds);
}

}  // namespace

std::string certificate_name(std::int64_t index) { return std::to_string(index) + ".json"; }

Recorder::Recorder(Settings settings)
    : settings_(std::move(settings)),
      lines_(settings_.reading),
      question_hash_(hash_of_question(settings_)) {}

std::string Recorder::digest(const Task& task) const {
  return in_hex(hashed(task.text, question_hash_));
}

Instance Recorder::parse(Task task, Emitter& out) const {
  if (task.kind == Task::Kind::unreadable) throw InputError(task.text);
  if (task.kind == Task::Kind::line) {
    const std::string place = place_of(task);
    return lines_.parse(std::move(task.text), place, [&](Value line) {
      for (const char* key : {"id", "name"}) echo(line, key, out);
    });
  }
  if (task.kind == Task::Kind::graph) {
    return task.stream->parse({std::move(task.text), task.position});
  }
  return parse_instance(std::move(task.text), source_name(task.path), settings_.reading);
}

void Recorder::answer(Task task, Emitter& out, Result& result) const {
  const std::string place = place_of(task);
  const Instance instance = parse(std::move(task), out);
  Answer answer;
  try {
    answer = solve(instance, settings_.solving);
  } catch (const InputError& error) {
    throw InputError(place + ": " + error.what());
  }
  const std::optional<Certificate>& proof = answer.certificate;
  const std::string name = certificate_name(result.index);
  if (proof && !settings_.certificates.empty())
    result.certificate = format_certificate(*proof, instance, name);
  conclude(!proof              ? Outcome::undecided
           : proof->c_planar() ? Outcome::c_planar
                               : Outcome::not_c_planar,
           out, result);
  out.key("scope").text(scope_name(answer.scope));
  if (!proof) out.key("limit").text(answer.limit);
  if (proof && !proof->c_planar()) out.key("reason").text(reason_name(*proof));
  if (!result.certificate.empty()) {
    out.key("certificate")
        .text(name)
        .key("certificate_digest")
        .text(in_hex(hashed(result.certificate)));
  }
  if (settings_.statistics) write_statistics(instance, answer, out);
}

Result Recorder::decide(Task task) const {
  Result result{task.index};
  Emitter out(Syntax::json);
  out.map().key("index").integer(task.index).key("file").text(task.path);
  if (task.position > 0) {
    out.key(task.kind == Task::Kind::line ? "line" : "graph").integer(task.position);
  }
  const std::string fingerprint = digest(task);
  const auto give_up = [&](Outcome outcome, const std::string& why) {
    conclude(outcome, out, result);
    out.key(outcome == Outcome::undecided ? "limit" : "error").text(why);
  };
  try {
    answer(std::move(task), out, result);
  } catch (const InputError& error) {
    give_up(Outcome::bad_input, error.what());
  } catch (const LimitReached& error) {
    give_up(Outcome::undecided, error.what());
  } catch (const std::bad_alloc&) {
    give_up(Outcome::undecided, "out of memory");
  } catch (const std::exception& error) {
    give_up(Outcome::internal_failure, std::string(internal_prefix) + error.what());
  }
  result.record = out.key("digest").text(fingerprint).end().finish();
  return result;
}

void Recorder::require_certificate(std::int64_t index, Value record) const {
  const bool was_written = record.find("certificate").has_value();
  if (was_written == settings_.certificates.empty()) {
    throw InputError(std::string("this record was written ") + (was_written ? "with" : "without") +
                     " --certificates");
  }
  if (!was_written) return;
  const std::string path = settings_.certificates + "/" + certificate_name(index);
  const std::string_view stated = field(record, "certificate_digest");  // release 1.0 has none
  if (access(path.c_str(), R_OK) != 0 ||
      (!stated.empty() && stated != in_hex(hashed(read_file(path))))) {
    throw InputError(path + " is not this record's certificate; has --certificates changed?");
  }
}

Outcome Recorder::recall(const std::optional<Task>& task, std::string record) const {
  std::optional<Document> document;
  const auto* word = verdict_words.end();
  try {
    const Value root = document.emplace(std::move(record), "record").root();
    if (task && field(root, "index") == std::to_string(task->index) &&
        field(root, "digest") == digest(*task)) {
      word = std::ranges::find(verdict_words, field(root, "verdict"));
    }
  } catch (const InputError&) {
    document.reset();
  }
  if (!task || !document || word == verdict_words.end()) {
    throw InputError("this is no record of the same input, shard and input options");
  }
  if (field(document->root(), "error").starts_with(internal_prefix))
    return Outcome::internal_failure;
  const auto outcome = static_cast<Outcome>(word - verdict_words.begin());
  if (outcome <= Outcome::not_c_planar) require_certificate(task->index, document->root());
  return outcome;
}

bool Recorder::may_begin_record(std::string_view text) {
  constexpr std::string_view opening = R"({"index": )";
  return opening.starts_with(text.substr(0, opening.size()));
}

}  // namespace cplanar::cli::batch
