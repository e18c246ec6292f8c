// The graphs of a DOT file, one at a time and not yet parsed.
#pragma once

#include <optional>
#include <string>

#include "model/index.hpp"

namespace cplanar {

class DotGraphs {
 public:
  struct Graph {
    std::string bytes;
    Index line = 1;
  };

  // Throws InputError if the bytes are bad UTF-16.
  DotGraphs(std::string bytes, const std::string& name);

  bool are_several() const { return first_size_ < bytes_.size(); }
  // A file's only graph keeps all its bytes. Whatever is broken goes with the last.
  std::optional<Graph> next();

 private:
  std::string bytes_;
  std::size_t first_size_ = 0;
  std::size_t at_ = 0;
  Index line_ = 1;
};

}  // namespace cplanar
