// Families of instances whose answers are known. docs/benchmarks.md describes each.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/instance.hpp"

namespace cplanar {

struct Family {
  std::string name;
  bool c_planar = false;  // at every size, in the given embedding and in any
  std::string summary;
};

// These are connected, and have a rotation.
const std::vector<Family>& families();
const std::vector<Family>& families_without_rotation();

// Throws InputError if there is no such family.
const Family& find_family(const std::string& name);

// A simple instance of about that many vertices, numbered at random so that their order
// gives no hint. The same arguments give the same instance on every platform.
// Throws InputError if there is no such family or the size is past the limits.
Instance generate_family(const std::string& name, Index vertices, std::uint64_t seed = 1,
                         bool with_rotation = true);

}  // namespace cplanar
