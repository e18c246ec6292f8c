// cplanar's own instance format, in YAML or JSON. docs/formats.md specifies it.
#pragma once

#include <limits>
#include <string>

#include "formats/native/document.hpp"
#include "formats/native/emitter.hpp"
#include "model/certificate.hpp"
#include "model/instance.hpp"

namespace cplanar {

// An instance of more than `renumber_above` vertices is reordered in memory, which makes all later
// work faster. Every name, of a dart too, keeps its meaning.
Instance read_native(Value root, Index renumber_above = std::numeric_limits<Index>::max());

// Throws as parse_certificate() does.
Certificate read_certificate(Value root, const Instance& instance);
void emit_certificate(Emitter& out, const Certificate& certificate, const Instance& instance,
                      Emitter::Layout layout);

// With Emitter::line, the text is one line of JSON Lines.
std::string format_native(const Instance& instance, Syntax syntax,
                          Emitter::Layout layout = Emitter::block);

}  // namespace cplanar
