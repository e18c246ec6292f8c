// The module `_core`, which knows vertices, edges and clusters by number. _core.pyi describes it.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <memory>

#include "api/verify.hpp"
#include "bindings/python/core/watch.hpp"
#include "formats/proof.hpp"
#include "formats/read.hpp"

namespace cplanar::python {

// An instance never changes, so results and threads share it.
struct Graph {
  explicit Graph(Instance made) : instance(std::make_shared<const Instance>(std::move(made))) {}

  std::shared_ptr<const Instance> instance;
};

// A file that was read, with the way to read it again.
struct Source {
  std::string bytes;
  std::string name;
  ReadOptions options;
};

struct Proof {
  Graph graph;
  std::shared_ptr<const AnyProof> proof;
};

// None, "given" or "any".
inline std::optional<Scope> scope_named(const std::optional<std::string>& word) {
  if (!word) return std::nullopt;
  return *word == "any" ? Scope::any_embedding : Scope::given_embedding;
}

inline std::string bytes_in(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

inline std::pair<std::vector<Index>, std::vector<Index>> arrays_of(const Lists& lists) {
  return {lists.first, lists.items};
}

void bind_graphs(nb::module_& module);
void bind_answers(nb::module_& module);
void bind_pictures(nb::module_& module);

}  // namespace cplanar::python
