// Writes YAML or JSON text from the same calls.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/index.hpp"

namespace cplanar {

enum class Syntax { yaml, json };

// JSON if the path ends in .json, else YAML.
Syntax syntax_for(const std::string& path);

class Emitter {
 public:
  // One item a line, or all on one line. All that is inside a line stays on it.
  enum Layout { block, line };

  explicit Emitter(Syntax syntax, std::size_t expected_bytes = 0);

  Emitter& map(Layout layout = line) { return open('{', layout); }
  Emitter& list(Layout layout = line) { return open('[', layout); }
  Emitter& end();
  Emitter& key(std::string_view name);
  Emitter& text(std::string_view value);
  Emitter& integer(std::int64_t value);
  Emitter& number(double value);
  Emitter& boolean(bool value) { return literal(value ? "true" : "false"); }
  Emitter& integers(std::span<const Index> values);  // as a list
  Emitter& literal(std::string_view value);          // as it is

  // The text, which ends in a line break.
  std::string finish();

 private:
  struct Level {
    char opener;
    bool block;
    bool empty;
  };
  Emitter& open(char opener, Layout layout);
  void start_item(bool is_block);
  void new_line(std::size_t depth);
  void put_text(std::string_view value);
  char* room(std::size_t bytes);
  void put(char c);
  void put(std::string_view text);

  bool yaml_;
  bool after_key_ = false;
  std::vector<Level> levels_;
  std::string out_;  // longer than what is written, so that most bytes need no check
  std::size_t size_ = 0;
};

}  // namespace cplanar
