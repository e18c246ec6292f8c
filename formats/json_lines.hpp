// JSON Lines: each line is an instance, or an object with one under `instance`.
#pragma once

#include <functional>
#include <string>

#include "formats/amendments.hpp"

namespace cplanar {

class JsonLineReader {
 public:
  // Throws InputError if the clusters file is bad.
  explicit JsonLineReader(const ReadOptions& options) : options_(options), amendments_(options) {}

  // `place` stands for the line in messages. `inspect`, if any, sees the whole object first.
  // Safe from several threads. Throws InputError.
  Instance parse(std::string line, const std::string& place,
                 const std::function<void(Value)>& inspect = {}) const;

 private:
  ReadOptions options_;
  Amendments amendments_;
};

}  // namespace cplanar
