// Instances out. Failures throw InputError.
#pragma once

#include <string>

#include "formats/format.hpp"
#include "formats/warning.hpp"
#include "model/instance.hpp"

namespace cplanar {

// The format that `stated` names, or else the path's extension, or else YAML.
Format output_format(const std::string& path, const std::string& stated);

// `name` stands for the file in messages. `warn` is told what the format cannot hold; with none
// to tell, any loss is an error.
std::string format_instance(const Instance& instance, Format format, const std::string& name,
                            const WarningHandler& warn = {});

// Throws InputError if write_instance() could never keep a rotation at this path.
void require_format_with_rotation(const std::string& path);

// In the format that output_format() chooses.
void write_instance(const std::string& path, const Instance& instance,
                    const std::string& format = "", const WarningHandler& warn = {});

}  // namespace cplanar
