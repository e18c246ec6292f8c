#include "cli/commands/batch/records.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "formats/certificate.hpp"
#include "formats/json_lines.hpp"
#include "formats/parse.hpp"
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
std::uint64_t hash_of_question(const Settings& settings, const std::string& clusters) {
  const ReadOptions& reading = settings.reading;
  const bool any = settings.solving.scope == Scope::any_embedding;
  return hashed(std::string{any ? 'a' : '-', reading.from_drawing ? 'd' : '-'} +
                (reading.match_labels ? "\1" : "") + (reading.ignore_invisible ? "\2" : "") +
                (!reading.has_header   ? ""
                 : *reading.has_header ? "\3"
                                       : "\4") +
                (reading.encoding.empty() ? "" : "\5" + reading.encoding + "\5") +
                reading.cluster_by + "\n" + clusters);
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
void echo(Value wrapper, Emitter& out) {
  for (const char* key : {"id", "name"}) {
    const std::optional<Value> value = wrapper.find(key);
    if (!value || !value->is_scalar()) continue;
    const std::string_view text = value->text("a name");
    std::int64_t number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    if (!value->is_json_string() && std::to_string(number) == text) {
      out.key(key).integer(number);
    } else {
      out.key(key).text(text);
    }
  }
}

Emitter opening(const Task& task) {
  Emitter out(Syntax::json);
  out.map().key("index").integer(task.index).key("file").text(task.path);
  if (task.position > 0) {
    out.key(task.kind == Task::Kind::line ? "line" : "graph").integer(task.position);
  }
  return out;
}

std::string place_of(const Task& task) {
  const std::string number = std::to_string(task.position);
  return source_name(task.path) + (task.kind == Task::Kind::line ? ":" + number
                                   : task.position > 0           ? ": graph " + number
                                                                 : "");
}

void conclude(Outcome outcome, Emitter& out, Result& result) {
  result.outcome = outcome;
  out.key("verdict").text(verdict_words[static_cast<std::size_t>(outcome)]);
}

void conclude_without_verdict(Outcome outcome, const std::string& why, Emitter& out,
                              Result& result) {
  conclude(outcome, out, result);
  out.key(outcome == Outcome::undecided ? "limit" : "error");
  out.text(outcome == Outcome::internal_failure ? std::string(internal_prefix) + why : why);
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
      amendments_(settings_.reading),
      question_hash_(hash_of_question(settings_, amendments_.clusters_bytes())) {}

std::string Recorder::digest(const Task& task) const {
  return in_hex(hashed(task.text, question_hash_));
}

Instance Recorder::parse(Task task, const std::function<void(Value)>& inspect) const {
  if (task.kind == Task::Kind::unreadable) throw InputError(task.text);
  if (task.kind == Task::Kind::line) {
    const std::string place = place_of(task);
    return parse_json_line(std::move(task.text), place, amendments_, inspect);
  }
  const std::string name = source_name(task.path);
  if (task.kind == Task::Kind::graph) {
    return parse_graph({std::move(task.text), task.position}, task.format, name, amendments_);
  }
  return parse_file(std::move(task.text), name, amendments_, task.first_line).instance;
}

void Recorder::write_answer(const Instance& instance, const Answer& answer, Emitter& out,
                            Result& result) const {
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

Result Recorder::decide(Task task, const Limits& limits,
                        const std::function<void(const std::string&)>& know) const {
  Result result{task.index};
  Emitter out = opening(task);
  const std::string fingerprint = digest(task);
  const Task whence{task.kind, task.path, "", task.position};
  const auto inspect = [&](Value line) {
    if (!line.find("id") && !line.find("name")) return;
    echo(line, out);
    Emitter known(Syntax::json);
    echo(line, known.map());
    know(known.end().finish());
  };
  bool is_read = false;  // a reader names the place of a fault by itself
  try {
    const Instance instance = parse(std::move(task), inspect);
    is_read = true;
    SolveOptions options = settings_.solving;
    options.limits = limits;
    write_answer(instance, solve(instance, options), out, result);
  } catch (const InputError& error) {
    conclude_without_verdict(Outcome::bad_input,
                             (is_read ? place_of(whence) + ": " : "") + error.what(), out, result);
  } catch (const LimitReached& error) {
    conclude_without_verdict(Outcome::undecided, error.what(), out, result);
  } catch (const std::bad_alloc&) {
    conclude_without_verdict(Outcome::undecided, "out of memory", out, result);
  } catch (const std::exception& error) {
    conclude_without_verdict(Outcome::internal_failure, error.what(), out, result);
  }
  result.record = out.key("digest").text(fingerprint).end().finish();
  return result;
}

Result Recorder::give_up(const Task& task, Outcome outcome, const std::string& why,
                         std::string known) const {
  Result result{task.index};
  Emitter out = opening(task);
  if (!known.empty()) echo(Document(std::move(known), "record").root(), out);
  conclude_without_verdict(outcome, why, out, result);
  result.record = out.key("digest").text(digest(task)).end().finish();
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
    // An instance that was too long to hold was not hashed.
    const bool is_unread =
        field(root, "verdict") == "undecided" && field(root, "digest") == digest({});
    if (task && field(root, "index") == std::to_string(task->index) &&
        (is_unread || field(root, "digest") == digest(*task))) {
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
