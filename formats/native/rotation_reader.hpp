#pragma once

#include "formats/native/document.hpp"
#include "model/instance.hpp"

namespace cplanar {

// Fills an empty instance's vertices, edges and rotation from the key `rotation`, by pairing the
// two mentions of each edge. Returns the index of the vertex names.
NameIndex read_rotation(Value rotation, Instance& instance, Index renumber_above);

}  // namespace cplanar
