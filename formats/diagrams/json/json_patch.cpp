#include "formats/diagrams/json/json_patch.hpp"

#include <algorithm>

#include "formats/native/emitter.hpp"

namespace cplanar {

void JsonPatch::set(Value object, const char* key, std::string json) {
  changes_[object.number_in_document()].emplace_back(key, std::move(json));
}

void JsonPatch::set(Value object, const char* key, double number) {
  std::string json = Emitter(Syntax::json).number(number).finish();
  json.pop_back();
  set(object, key, std::move(json));
}

std::string JsonPatch::applied_to(Value root) const {
  struct Open {
    Value container;
    Value::Range<Value> items;
    Value::Range<Value::Entry> entries;
  };
  Emitter out(Syntax::json);
  std::vector<Open> open;
  const auto write = [&](Value value) {
    constexpr std::size_t longest_line = 24;
    constexpr std::size_t deepest_block = 16;
    const auto layout = value.extent() > longest_line && open.size() < deepest_block
                            ? Emitter::block
                            : Emitter::line;
    if (value.is_map()) {
      out.map(layout);
      open.push_back({value, {value, 0}, value.entries("")});
    } else if (value.is_list()) {
      out.list(layout);
      open.push_back({value, value.items(""), {value, 0}});
    } else if (value.is_json_string()) {
      out.text(value.text(""));
    } else {
      out.literal(value.is_null() ? "null" : value.text(""));
    }
  };
  for (write(root); !open.empty();) {
    auto& [container, items, entries] = open.back();
    const auto changes = changes_.find(container.number_in_document());
    if (items.size() > 0) {
      const Value item = *items;
      ++items;
      write(item);
    } else if (entries.size() > 0) {
      const auto [key, value] = *entries;
      ++entries;
      const std::string_view name = key.text("");
      if (changes != changes_.end() &&
          std::ranges::any_of(changes->second,
                              [&](const auto& change) { return change.first == name; }))
        continue;
      out.key(name);
      write(value);
    } else {
      for (std::size_t i = 0; changes != changes_.end() && i < changes->second.size(); ++i) {
        const auto& [key, json] = changes->second[i];
        if (!json.empty()) out.key(key).literal(json);
      }
      out.end();
      open.pop_back();
    }
  }
  return out.finish();
}

}  // namespace cplanar
