#include "formats/json_lines.hpp"

#include "formats/parse.hpp"
#include "formats/text/encoding.hpp"
#include "model/errors.hpp"

namespace cplanar {

Instance parse_json_line(std::string line, const std::string& place, const Amendments& amendments,
                         const std::function<void(Value)>& inspect) {
  const WarningHandler& warn = amendments.for_reader().warn;
  // To the parser, every line is the first of a file.
  const auto placed = [&](std::string message) {
    if (message.starts_with(place + ":1:")) message.erase(place.size(), 2);
    return message;
  };
  try {
    line = to_utf8(std::move(line), place, [&](const std::string& message) {
      if (warn) warn(placed(message));
    });
    if (line.find('{') != line.find_first_not_of(" \t")) {
      throw InputError(place +
                       ": each line must be one JSON object, unless --from names another format");
    }
    const Document document(std::move(line), place);
    if (inspect) inspect(document.root());
    const Value root = document.root().find("instance").value_or(document.root());
    return parse_document(root, Format::jsonl, place, amendments).instance;
  } catch (const InputError& error) {
    throw InputError(placed(error.what()));
  }
}

}  // namespace cplanar
