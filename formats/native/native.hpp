// cplanar's own instance format, in YAML or JSON. docs/formats.md specifies it.
#pragma once

#include <string>

#include "formats/native/document.hpp"
#include "formats/native/emitter.hpp"
#include "model/certificate.hpp"
#include "model/instance.hpp"

namespace cplanar {

// See ReadOptions for `may_renumber`.
Instance read_native(Value root, bool may_renumber = false);

// Throws as parse_certificate() does.
Certificate read_certificate(Value root, const Instance& instance);

// From a clusters file: a `clusters` mapping, under that key or alone.
void replace_clusters(Value root, Instance& instance);

// With Emitter::line, the text is one line of JSON Lines.
std::string format_native(const Instance& instance, Syntax syntax,
                          Emitter::Layout layout = Emitter::block);

}  // namespace cplanar
