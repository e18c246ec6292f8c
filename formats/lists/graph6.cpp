// Each character from '?' to '~' holds six bits. The number of vertices comes first.
#include "formats/lists/graph6.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "formats/text/text.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

constexpr char zero = '?';
constexpr char sparse_mark = ':';
constexpr char directed_mark = '&';

bool holds_bits(char c) { return c >= zero && c <= '~'; }

class BitReader {
 public:
  explicit BitReader(std::string_view text) : text_(text) {}

  std::int64_t left() const { return 6 * static_cast<std::int64_t>(text_.size()) - at_; }
  // Past the end, the bits are zero and left() is negative.
  std::int64_t take(int bits) {
    std::int64_t value = 0;
    for (; bits > 0; --bits, ++at_) {
      value = value << 1 | (left() > 0 ? (text_[at_ / 6] - zero) >> (5 - at_ % 6) & 1 : 0);
    }
    return value;
  }
  bool take_bit() {
    const auto at = static_cast<std::size_t>(at_++);
    return ((text_[at / 6] - zero) >> (5 - at % 6) & 1) == 1;
  }
  std::int64_t take_vertex_count() {
    if (!text_.starts_with('~')) return take(6);
    const bool longest = text_.starts_with("~~");
    take(longest ? 12 : 6);
    return take(longest ? 36 : 18);
  }
  bool has_just(std::int64_t bits) const { return left() >= bits && left() < bits + 6; }

 private:
  std::string_view text_;
  std::int64_t at_ = 0;
};

class BitWriter {
 public:
  explicit BitWriter(std::int64_t vertex_count) {
    const int bits = vertex_count < 63 ? 6 : vertex_count < 63 << 12 ? 18 : 36;
    put(-1, bits == 6 ? 0 : bits / 3);
    put(vertex_count, bits);
  }
  void put(std::int64_t value, int bits) {
    while (--bits >= 0) {
      if (spare == 0) text += zero;
      spare = (spare + 5) % 6;
      text.back() = static_cast<char>(text.back() + ((value >> bits & 1) << spare));
    }
  }

  std::string text;
  int spare = 0;  // bits in the last character
};

std::int64_t matrix_bits(std::int64_t n, bool directed) {
  return directed ? n * n : n * (n - 1) / 2;
}
int index_bits(Index n) { return n < 2 ? 0 : static_cast<int>(std::bit_width(n - 1U)); }

void add_edge(Instance& instance, Vertex u, Vertex v, const std::string& source) {
  if (instance.add_edge(u, v) < limits::edges) return;
  throw InputError(source + ": the edges are past the limit of " + std::to_string(limits::edges));
}

void read_matrix(BitReader& bits, bool directed, Instance& instance, const std::string& source) {
  const Index n = instance.vertex_count();
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < (directed ? n : v); ++u) {
      if (bits.take_bit()) add_edge(instance, directed ? v : u, directed ? u : v, source);
    }
  }
}

// Each item may step to the next vertex, and then jumps ahead or names an earlier neighbour.
void read_sparse(BitReader& bits, Instance& instance, const std::string& source) {
  const int width = index_bits(instance.vertex_count());
  for (std::int64_t v = 0; bits.left() > width;) {
    v += bits.take(1);
    const std::int64_t u = bits.take(width);
    if (u <= v && v < instance.vertex_count()) add_edge(instance, u, v, source);
    v = std::max(u, v);
  }
}

// As (larger end, smaller end), in order.
std::vector<std::pair<Vertex, Vertex>> sorted_edges(const Instance& instance) {
  std::vector<std::pair<Vertex, Vertex>> edges;
  for (Dart d = 0; d < instance.dart_count(); d += 2) {
    const Vertex u = instance.tail(d);
    edges.emplace_back(std::max(u, instance.head(d)), std::min(u, instance.head(d)));
  }
  std::ranges::sort(edges);
  return edges;
}

}  // namespace

std::string_view graph6_body(std::string_view line) {
  if (line.starts_with("\xef\xbb\xbf")) line.remove_prefix(3);
  line = trimmed(line);
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
    if (line.starts_with(header)) line.remove_prefix(header.size());
  }
  return line;
}

bool looks_like_graph6(std::string_view line) {
  std::string_view body = graph6_body(line);
  if (line.substr(0, body.data() - line.data()).ends_with("<<")) return true;
  const bool sparse = body.starts_with(sparse_mark);
  const bool directed = body.starts_with(directed_mark);
  if (sparse || directed) body.remove_prefix(1);
  if (body.empty() || !std::ranges::all_of(body, holds_bits)) return false;
  BitReader bits(body);
  const std::int64_t n = bits.take_vertex_count();
  return sparse || body[0] == '~' || bits.has_just(matrix_bits(n, directed));
}

Instance read_graph6(std::string_view body, const std::string& source) {
  const auto fail = [&](const std::string& cause) { throw InputError(source + ": " + cause); };
  if (body.starts_with(';'))
    fail("incremental sparse6 is not read; nauty's `copyg -s` converts it");
  const bool sparse = body.starts_with(sparse_mark);
  const bool directed = body.starts_with(directed_mark);
  if (sparse || directed) body.remove_prefix(1);
  if (const auto* bad = std::ranges::find_if_not(body, holds_bits); bad != body.end()) {
    fail("character " + std::to_string(bad - body.begin() + 1 + (sparse || directed)) +
         " of the line is not one that graph6 or sparse6 uses");
  }
  BitReader bits(body);
  const std::int64_t n = bits.take_vertex_count();
  if (n > limits::vertices) fail(past_limit(n, "vertices", limits::vertices));
  if (bits.left() < 0 || (!sparse && !bits.has_just(matrix_bits(n, directed)))) {
    fail("the line has the wrong length for " + std::to_string(n) + " vertices; is it cut off?");
  }
  Instance instance;
  instance.home.reserve(n);
  instance.tails.reserve(std::min(6 * n, 2 * bits.left()));
  for (Vertex v = 0; v < n; ++v) instance.add_vertex(std::to_string(v));
  if (sparse) {
    read_sparse(bits, instance, source);
  } else {
    read_matrix(bits, directed, instance, source);
  }
  return instance;
}

std::string format_graph6(const Instance& instance, const std::string& name) {
  const std::int64_t size = matrix_bits(instance.vertex_count(), false);
  if (size / 6 > limits::file_bytes) {
    throw InputError(name + ": graph6 would be past the limit on a file's size; sparse6 is not");
  }
  BitWriter bits(instance.vertex_count());
  std::int64_t written = 0;
  for (const auto& [v, u] : sorted_edges(instance)) {
    const std::int64_t place = matrix_bits(v, false) + u;
    if (u == v || place < written) {
      throw InputError(name + ": graph6 cannot hold loops or parallel edges; sparse6 can");
    }
    for (; written <= place; ++written) bits.put(written == place, 1);
  }
  for (; written < size; ++written) bits.put(0, 1);
  return bits.text + "\n";
}

std::string format_sparse6(const Instance& instance) {
  const Index n = instance.vertex_count();
  const int width = index_bits(n);
  BitWriter bits(n);
  Vertex current = 0;
  for (const auto& [v, u] : sorted_edges(instance)) {
    bits.put(v > current, 1);
    if (v > current + 1) bits.put(std::int64_t{v} << 1, width + 1);
    bits.put(u, width);
    current = v;
  }
  // Ones alone would read as a loop at the last vertex.
  if (n == 1 << width && current == n - 2 && bits.spare > width) bits.put(0, 1);
  bits.put(-1, bits.spare);
  return sparse_mark + bits.text + "\n";
}

}  // namespace cplanar
