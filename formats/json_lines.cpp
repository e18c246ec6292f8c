#include "formats/json_lines.hpp"

#include "formats/native/native.hpp"
#include "formats/text/encoding.hpp"
#include "model/errors.hpp"

namespace cplanar {

Instance JsonLineReader::parse(std::string line, const std::string& place,
                               const std::function<void(Value)>& inspect) const {
  // To the parser, every line is the first of a file.
  const auto placed = [&](std::string message) {
    if (message.starts_with(place + ":1:")) message.erase(place.size(), 2);
    return message;
  };
  try {
    line = to_utf8(std::move(line), place, [&](const std::string& message) {
      if (options_.warn) options_.warn(placed(message));
    });
    if (line.find('{') != line.find_first_not_of(" \t")) {
      throw InputError(place +
                       ": each line must be one JSON object, unless --from names another format");
    }
    const Document document(std::move(line), place);
    if (inspect) inspect(document.root());
    const Value root = document.root().find("instance").value_or(document.root());
    refuse_cluster_by(options_, Format::jsonl, place);
    return amendments_.apply(read_native(root), place);
  } catch (const InputError& error) {
    throw InputError(placed(error.what()));
  }
}

}  // namespace cplanar
