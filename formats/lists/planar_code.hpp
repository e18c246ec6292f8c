// plantri's planar_code: binary rotations, with vertices named from 1. Failures throw InputError.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/text/byte_stream.hpp"
#include "model/instance.hpp"

namespace cplanar {

inline constexpr std::string_view planar_code_header = ">>planar_code";

// The next graph, big-endian. A header on the way sets `order`, and so does the first graph that
// needs one where none is stated: the stream is then read ahead to its end.
std::optional<std::string> take_planar_code(ByteStream& bytes, ByteOrder& order,
                                            const std::string& source);
Instance read_planar_code(std::string_view graph, const std::string& source);

std::string format_planar_code(const Instance& instance, const std::string& name);
// Adds what format_planar_code() gave to a file of such graphs. One header serves them all, as
// plantri's companions expect, and it states the byte order if any graph needs one.
void append_planar_code(std::string& file, std::string_view next);

}  // namespace cplanar
