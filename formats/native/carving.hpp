// Carvings of a dual graph in and out, in YAML or JSON. docs/paper.md specifies the format.
// `face_of` gives each dart its face, and numbers the faces in the order of their lowest darts.
#pragma once

#include <span>
#include <string>

#include "formats/native/document.hpp"
#include "model/carving.hpp"
#include "model/instance.hpp"

namespace cplanar {

// Throws InputError unless the document joins all faces of the instance into one binary tree.
Carving read_carving(Value root, const Instance& instance, std::span<const Face> face_of);

// JSON if `name` ends in .json, else YAML.
std::string format_carving(const Carving& carving, const std::string& name,
                           const Instance& instance, std::span<const Face> face_of);

}  // namespace cplanar
