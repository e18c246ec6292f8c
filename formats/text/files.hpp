// Whole files in and out. The path `-` is a standard stream. Failures throw InputError.
#pragma once

#include <string>
#include <string_view>

namespace cplanar {

std::string read_file(const std::string& path);

// Replaces a regular file in one step: it has the old text or the new, whatever happens.
void write_file(const std::string& path, std::string_view text);

// Throws as write_file() would for want of permission or of a directory, and changes nothing.
void require_writable(const std::string& path);

// The path after following the links that its last part may be.
std::string final_target(const std::string& path);

// For messages: with control characters spelt out, and the middle of a long path left out.
std::string shown_path(std::string_view path);
// How messages name the input, or the output, at `path`.
std::string source_name(const std::string& path);
std::string target_name(const std::string& path);

// In lower case and with its dot; empty if there is none.
std::string extension_of(const std::string& path);

}  // namespace cplanar
