// A graph is its number of vertices, then each vertex's neighbours and a zero. The entries are
// bytes; after one leading zero byte they have two bytes, and after three they have four.
#include "formats/lists/planar_code.hpp"

#include <algorithm>
#include <cstdint>

#include "formats/lists/pairing.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

std::size_t entry_width(std::string_view start) {
  if (!start.starts_with('\0')) return 1;
  return start.starts_with(std::string_view("\0\0\0", 3)) ? 4 : 2;
}

std::uint32_t value_of(std::string_view entry, ByteOrder order) {
  std::uint32_t value = 0;
  for (std::size_t i = 0; i < entry.size(); ++i) {
    const std::size_t at = order == ByteOrder::little ? entry.size() - 1 - i : i;
    value = value << 8 | static_cast<unsigned char>(entry[at]);
  }
  return value;
}

void skip_headers(ByteStream& bytes, ByteOrder& order, const std::string& source) {
  constexpr std::size_t longest_header = 32;
  // Looking further ahead than needed would wait on a pipe.
  while (bytes.peek(1) == ">" && bytes.peek(planar_code_header.size()) == planar_code_header) {
    const std::string_view start = bytes.peek(longest_header);
    const std::size_t end = start.find("<<");
    const std::string_view word = start.substr(0, end).substr(planar_code_header.size());
    if (end == std::string_view::npos || (!word.empty() && word != " le" && word != " be")) {
      throw InputError(source + ": unknown header " + quote(start.substr(0, end)));
    }
    order = word.empty() ? ByteOrder::unknown : word == " le" ? ByteOrder::little : ByteOrder::big;
    bytes.skip(end + 2);
  }
}

class GraphAhead {
 public:
  explicit GraphAhead(ByteStream& bytes)
      : bytes_(bytes), width_(entry_width(bytes.peek(1)) == 1 ? 1 : entry_width(bytes.peek(3))) {}

  bool is_wide() const { return width_ > 1; }

  std::string take(ByteOrder order, const std::string& source) {
    if (const std::int64_t n = entry(0, order); n > limits::vertices) {
      throw InputError(source + ": " + past_limit(n, "vertices", limits::vertices));
    }
    const std::size_t entries = count_entries(order);
    if (entries == 0) throw InputError(source + ": the graph does not end; is the file cut off?");
    std::string graph(bytes_.peek(offset(entries)));
    bytes_.skip(graph.size());
    for (std::size_t i = 0; i < entries && order == ByteOrder::little; ++i) {
      std::reverse(graph.begin() + offset(i), graph.begin() + offset(i + 1));
    }
    return graph;
  }

 private:
  std::size_t offset(std::size_t i) const { return width_ - 1 + i * width_; }

  // -1 past the end.
  std::int64_t entry(std::size_t i, ByteOrder order) {
    const std::string_view ahead = bytes_.peek(offset(i + 1));
    if (ahead.size() < offset(i + 1)) return -1;
    return value_of(ahead.substr(offset(i)), order);
  }

  // 0 if the graph does not end within the file and the limits.
  std::size_t count_entries(ByteOrder order) {
    const std::int64_t n = entry(0, order);
    std::int64_t count = 1;
    for (std::int64_t lists = 0; lists < n; ++count) {
      const std::int64_t value = entry(count, order);
      if (value < 0 || count > n + 2 * limits::edges) return 0;
      if (value == 0) ++lists;
    }
    return n < 0 ? 0 : count;
  }

  ByteStream& bytes_;
  std::size_t width_;
};

// The graphs up to the next header, big-endian and end to end. Throws InputError unless all are
// sound in this order.
std::string all_graphs(ByteStream& bytes, ByteOrder order, const std::string& source) {
  std::string graphs;
  while (!bytes.peek(1).empty() && bytes.peek(planar_code_header.size()) != planar_code_header) {
    const std::string graph = GraphAhead(bytes).take(order, source);
    if (read_planar_code(graph, source).vertex_count() == 0) {
      throw InputError(source + ": a graph has no vertex");
    }
    graphs += graph;
  }
  return graphs;
}

// Programs that state no order use their machine's. The wrong one can fit a graph or two, so all
// that follows has a say.
ByteOrder guess_order(ByteStream& bytes, const std::string& source) {
  const std::string unstated = source + ": the header states no byte order, and ";
  const std::string_view rest = bytes.peek(limits::file_bytes + 1);
  if (rest.size() > limits::file_bytes) {
    throw InputError(unstated + "the rest is past the limit of " +
                     std::to_string(limits::file_bytes) + " bytes for finding it");
  }
  std::string causes;
  const auto attempt = [&](ByteOrder order, const char* name) -> std::optional<std::string> {
    try {
      std::string_view left = rest;
      ByteStream copy("", [&](char* buffer, std::size_t size) {
        const std::size_t count = left.copy(buffer, size);
        left.remove_prefix(count);
        return count;
      });
      return all_graphs(copy, order, name);
    } catch (const InputError& error) {
      causes.append(causes.empty() ? ": " : "; ").append(error.what());
      return std::nullopt;
    }
  };
  const std::optional<std::string> big = attempt(ByteOrder::big, "as big-endian");
  const std::optional<std::string> little = attempt(ByteOrder::little, "as little-endian");
  if (!big && !little) throw InputError(unstated + "neither fits the rest of the file" + causes);
  if (big && little && big != little) {
    throw InputError(unstated + "both fit; write `>>planar_code le<<` or `>>planar_code be<<`");
  }
  return big ? ByteOrder::big : ByteOrder::little;
}

// The rotation, with each list started as plantri would.
Rotation in_plantri_order(const Instance& instance, Rotation rotation) {
  std::vector<Dart> first_mention(instance.vertex_count(), none);
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    const auto begin = rotation.items.begin() + rotation.first[v];
    const auto end = rotation.items.begin() + rotation.first[v + 1];
    if (first_mention[v] != none)
      std::rotate(begin, std::find(begin, end, twin(first_mention[v])), end);
    for (const Dart d : rotation[v]) {
      if (first_mention[instance.head(d)] == none) first_mention[instance.head(d)] = d;
    }
  }
  return rotation;
}

bool reads_back(const Lists& neighbours, const Rotation& rotation, const std::string& name) {
  const std::vector<Index> mates = pair_slots(neighbours, name);
  for (Index slot = 0; slot < count_of(mates); ++slot) {
    if (rotation.items[mates[slot]] != twin(rotation.items[slot])) return false;
  }
  return mates.size() == rotation.items.size();
}

}  // namespace

std::optional<std::string> take_planar_code(ByteStream& bytes, ByteOrder& order,
                                            const std::string& source) {
  skip_headers(bytes, order, source);
  if (bytes.peek(1).empty()) return std::nullopt;
  GraphAhead graph(bytes);
  if (order == ByteOrder::unknown && graph.is_wide()) order = guess_order(bytes, source);
  return graph.take(order, source);
}

Instance read_planar_code(std::string_view graph, const std::string& source) {
  const std::size_t width = entry_width(graph);
  const std::uint32_t n = value_of(graph.substr(width - 1, width), ByteOrder::big);
  Instance instance;
  Lists neighbours;
  for (std::size_t at = 2 * width - 1; at < graph.size(); at += width) {
    const std::uint32_t value = value_of(graph.substr(at, width), ByteOrder::big);
    if (value > n) {
      throw InputError(source + ": unknown vertex " + std::to_string(value) +
                       " in the rotation of " + std::to_string(neighbours.size() + 1));
    }
    if (value > 0) {
      neighbours.items.push_back(static_cast<Vertex>(value) - 1);
      continue;
    }
    neighbours.close();
    instance.add_vertex(std::to_string(neighbours.size()));
  }
  const std::vector<Index> mates = pair_slots(neighbours, source);
  if (mates.size() != neighbours.items.size()) {
    throw InputError(source +
                     ": no way to pair the ends of its parallel edges and loops is planar");
  }
  Rotation rotation = neighbours;
  for (Index slot = 0; slot < count_of(mates); ++slot) {
    if (mates[slot] < slot) continue;
    rotation.items[slot] =
        2 * instance.add_edge(neighbours.items[mates[slot]], neighbours.items[slot]);
    rotation.items[mates[slot]] = twin(rotation.items[slot]);
  }
  instance.rotation = std::move(rotation);
  return instance;
}

std::string format_planar_code(const Instance& instance, const std::string& name) {
  const Index n = instance.vertex_count();
  if (n == 0) throw InputError(name + ": planar_code cannot hold a graph with no vertex");
  if (!instance.rotation) {
    throw InputError(name + ": planar_code needs a rotation, and the input has none");
  }
  const Rotation rotation = in_plantri_order(instance, *instance.rotation);
  Lists neighbours = rotation;
  for (Index& item : neighbours.items) item = instance.head(item);
  if (!reads_back(neighbours, rotation, name)) {
    throw InputError(name + ": planar_code cannot tell these parallel edges or loops apart");
  }
  const int width = n < 256 ? 1 : n < 65536 ? 2 : 4;
  std::string out = std::string(planar_code_header) + (width == 1 ? "<<" : " be<<");
  out.append(width - 1, '\0');
  const auto put_entry = [&](Index value) {
    for (int i = width - 1; i >= 0; --i) out += static_cast<char>(value >> 8 * i);
  };
  put_entry(n);
  for (Vertex v = 0; v < n; ++v) {
    for (const Vertex neighbour : neighbours[v]) put_entry(neighbour + 1);
    put_entry(0);
  }
  return out;
}

void append_planar_code(std::string& file, std::string_view next) {
  const auto header_size = [](std::string_view text) { return text.find("<<") + 2; };
  if (!file.empty()) {
    const std::size_t size = header_size(next);
    if (size > header_size(file)) file.replace(0, header_size(file), next.substr(0, size));
    next.remove_prefix(size);
  }
  file += next;
}

}  // namespace cplanar
