#include "formats/diagrams/json/json_diagram.hpp"

#include "model/limits.hpp"

namespace cplanar {

std::string identifier(Value value, const char* what) {
  if (!value.is_list()) return std::string(value.text(what));
  std::string text = "(";
  for (std::vector open{value.items(what)}; !open.empty();) {
    if (open.back().size() == 0) {
      text += ')';
      open.pop_back();
      continue;
    }
    const Value item = *open.back();
    ++open.back();
    if (!text.ends_with('(')) text += ", ";
    if (item.is_list()) {
      text += '(';
      open.push_back(item.items(what));
    } else {
      const char* mark = item.is_json_string() ? "'" : "";
      text.append(mark).append(item.text(what)).append(mark);
    }
  }
  return text;
}

std::optional<Value> member(Value object, std::string_view key) {
  std::optional<Value> found;
  for (const auto [name, value] : object.entries("this")) {
    if (name.text("a key") != key) continue;
    if (found) name.fail("the key " + quote(key) + " is repeated");
    found = value;
  }
  return found && found->is_null() ? std::nullopt : found;
}

Value need_member(Value object, std::string_view key, const char* what) {
  if (!object.is_map()) object.fail(std::string(what) + " must be an object");
  const std::optional<Value> value = member(object, key);
  if (!value) object.fail(std::string(what) + " lacks the key " + quote(key));
  return *value;
}

std::vector<Value> member_items(Value object, std::string_view key) {
  std::vector<Value> items;
  if (const std::optional<Value> list = member(object, key)) {
    for (const Value item : list->items(quote(key).c_str())) items.push_back(item);
  }
  return items;
}

std::string_view member_text(Value object, std::string_view key) {
  const std::optional<Value> value = member(object, key);
  return value && value->is_scalar() ? value->text("a value") : "";
}

double member_number(Value object, std::string_view key, double fallback) {
  const std::optional<Value> value = member(object, key);
  return value ? value->number(quote(key).c_str()) : fallback;
}

// JSON has no defaults, so the limit on attributes need only keep names within 32 bits.
JsonDiagram::JsonDiagram(const std::string& file, const ReadOptions& read_options)
    : Diagram(file, read_options, limits::file_bytes / 4) {
  place_of = [this](Index node) { return origins_[node].place(); };
}

Index JsonDiagram::add(std::string_view name, Value origin, Index parent, bool is_group) {
  origins_.push_back(origin);
  return add_node(name, count_of(nodes), parent, is_group);
}

void JsonDiagram::set_attributes(Index node, Value object) {
  for (const auto [key, value] : object.entries("a node")) {
    const std::string_view name = key.text("a key");
    if (value.is_scalar()) {
      const std::string_view text = value.text("a value");
      const ValueType type = value.is_json_string()              ? ValueType::text
                             : text == "true" || text == "false" ? ValueType::boolean
                                                                 : ValueType::number;
      set_attribute(node, name, text, type);
    } else if (value.is_list() && (name == "pos" || name == options.cluster_by)) {
      set_attribute(node, name, value.extent() == 0 ? "" : identifier(value, "a value"),
                    ValueType::text);
    }
  }
}

}  // namespace cplanar
