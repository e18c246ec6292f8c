// What to measure. The help of cplanar-bench explains each field.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

namespace cplanar::bench {

struct Plan {
  std::set<std::string> sections;
  std::set<std::string> steps;
  std::set<std::string> families;
  std::set<std::int64_t> sizes;
  int runs = 1;
  int timeout = 0;
  std::string peer;
  int peer_timeout = 0;
  std::int64_t peer_largest = 0;
  std::string python;
  std::string python_script;
  std::string programs;
  std::string instances;
  std::string cases;
  std::vector<std::string> files;
  std::string work;
};

}  // namespace cplanar::bench
