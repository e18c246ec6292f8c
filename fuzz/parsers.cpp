// Every reader either refuses its input with an InputError or keeps its promises.
//
// The first line of an input is the file's name; the words `drawing`, `group` and `clusters` in it
// turn on --embedding drawing, --cluster-by group and --clusters. Then comes the instance. After a
// form feed may come a second file: the clusters, or else a certificate or a carving.
#include <sys/mman.h>
#include <unistd.h>

#include <array>

#include "checker/check.hpp"
#include "formats/diagrams/dot/dot_graphs.hpp"
#include "formats/graph_stream.hpp"
#include "formats/native/carving.hpp"
#include "formats/native/yaml/yaml.hpp"
#include "formats/proof.hpp"
#include "formats/read.hpp"
#include "formats/write.hpp"
#include "fuzz/harness/engines.hpp"
#include "fuzz/target.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"
#include "solver/carving/dual.hpp"

namespace cplanar::fuzz {
namespace {

// Removes the text before the first `mark`, and the mark, and returns that text.
std::string take_until(char mark, std::string_view& text) {
  const std::string_view taken = text.substr(0, text.find(mark));
  text.remove_prefix(std::min(text.size(), taken.size() + 1));
  return std::string(taken);
}

// The path of a file in memory, which holds the text until the next call.
std::string as_file(std::string_view text) {
  static const int file = memfd_create("clusters", 0);
  expect(ftruncate(file, 0) == 0 && pwrite(file, text.data(), text.size(), 0) == std::ssize(text),
         "cannot write the clusters file");
  return "/dev/fd/" + std::to_string(file);
}

// Counts whether `read` accepts its input.
template <class Read>
void attempt(const std::string& what, Read read) {
  const char* outcome = "read";
  try {
    read();
  } catch (const InputError&) {
    outcome = "refused";
  } catch (const InvalidCertificate&) {
    outcome = "refused";
  }
  process_tally().count(what, outcome);
}

// Writes it in one of the formats that hold clusters, and reads that back.
void expect_valid_and_writable(const Instance& instance, std::size_t choice) {
  constexpr std::array formats{Format::yaml, Format::json,    Format::dot,
                               Format::gml,  Format::graphml, Format::elk};
  const Format format = formats.at(choice % formats.size());
  const std::string name = std::string("written.") + format_name(format);
  try {
    validate(instance);
    bool lossy = false;
    const std::string text =
        format_instance(instance, format, name, [&](const std::string&) { lossy = true; });
    const Instance reread = parse_instance(text, name);
    // ELK's ports may take more stand-ins, or fewer.
    expect(lossy || (format == Format::elk && !instance.stands_for.empty()) ||
               (reread.vertex_count() == instance.vertex_count() &&
                reread.edge_count() == instance.edge_count() &&
                reread.cluster_count() == instance.cluster_count() &&
                crossing_count(reread) == crossing_count(instance)),
           name + " changes the instance with no warning");
  } catch (const InputError& error) {
    throw Finding(std::string("an instance that was read is not valid or not writable: ") +
                  error.what());
  }
}

void read_second_file(const Instance& instance, const std::string& text, const std::string& name) {
  attempt("certificate", [&] {
    const AnyProof proof = parse_proof(text, name, instance);
    if (const auto* drawing = std::get_if<PlanarizationProof>(&proof))
      check_planarization(instance, *drawing);
    for (const Scope scope : scopes_of(instance)) {
      if (const auto* certificate = std::get_if<Certificate>(&proof))
        check(instance, *certificate, scope);
      if (const auto* repair = std::get_if<RepairProof>(&proof))
        check_repair(instance, *repair, scope);
    }
  });
  if (!why_no_dual(instance).empty()) return;
  attempt("carving", [&] {
    const Faces faces(instance.rotation.value());
    const Carving carving = read_carving(YamlDocument(text, name).root(), instance, faces.face_of);
    expect(count_of(carving.joins) == std::max(faces.count(), 1) - 1, "a carving is not one tree");
  });
}

void read_stream(const std::string& text, const std::string& name, const ReadOptions& options) {
  if (detect_format(name, text, "") == Format::dot) {
    DotGraphs graphs(text, name);
    while (const auto graph = graphs.are_several() ? graphs.next() : std::nullopt) {
      attempt("a graph of a stream", [&] {
        expect_valid_and_writable(parse_instance(graph->bytes, name, options), text.size());
      });
    }
  }
  if (!GraphStream::recognises(name, text, options)) return;
  GraphStream stream(ByteStream(text), name, options);
  while (const auto record = stream.next()) {
    attempt("a graph of a stream",
            [&] { expect_valid_and_writable(stream.parse(*record), text.size()); });
  }
}

void read_everything(std::string_view input) {
  const std::string header = take_until('\n', input);
  const std::string text = take_until('\f', input);
  const auto asks = [&](const char* word) { return header.find(word) != std::string::npos; };
  const std::string name = header.substr(0, header.find(' '));
  const std::string native_name = name.ends_with(".json") ? "second.json" : "second.yaml";
  const ReadOptions options{.cluster_by = asks(" group") ? "group" : "",
                            .clusters_file = asks(" clusters") ? as_file(input) : "",
                            .from_drawing = asks(" drawing"),
                            .warn = [](const std::string& /*message*/) {}};
  attempt(format_name(detect_format(name, text, "")), [&] {
    read_stream(text, name, options);
    const Instance instance = parse_instance(text, name, options);
    expect_valid_and_writable(instance, text.size());
    if (!input.empty()) read_second_file(instance, std::string(input), native_name);
  });
}

}  // namespace
}  // namespace cplanar::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  cplanar::fuzz::read_everything({reinterpret_cast<const char*>(data), size});
  return 0;
}
