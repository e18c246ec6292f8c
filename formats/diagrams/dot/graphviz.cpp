#include "formats/diagrams/dot/graphviz.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <utility>

#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

std::mutex library_mutex;
std::string* captured = nullptr;  // guarded by the mutex; the callback takes no context

int capture(char* message) {
  captured->append(message);
  return 0;
}

int read_text(void* channel, char* buffer, int size) {
  std::string_view& rest = *static_cast<std::string_view*>(channel);
  const std::size_t count = rest.copy(buffer, size);
  rest.remove_prefix(count);
  return static_cast<int>(count);
}

// From "syntax error in line 3 near 'x'" to "name:3: syntax error near 'x'".
std::string placed(std::string_view message, const std::string& name) {
  constexpr std::string_view lead = " in line ";
  std::string cause = on_one_line(message.substr(0, message.find('\n')));
  const std::size_t start = cause.find(lead);
  if (start == std::string::npos) return name + ": " + cause;
  const std::size_t digits = start + lead.size();
  const std::size_t end = std::min(cause.find(' ', digits), cause.size());
  const std::string line = cause.substr(digits, end - digits);
  return name + ":" + line + ": " + cause.erase(start, end - start);
}

}  // namespace

GraphvizGraph::Messages::Messages() : handler(agseterrf(capture)), level(agseterr(AGWARN)) {
  captured = &text;
}

GraphvizGraph::Messages::~Messages() {
  agreseterrors();
  agseterr(level);
  agseterrf(handler);
  captured = nullptr;
}

GraphvizGraph::GraphvizGraph(const ScreenedDot& screened, const std::string& name,
                             const ReadOptions& options)
    : lock_(library_mutex) {
  static Agiodisc_t input{read_text, AgIoDisc.putstr, AgIoDisc.flush};
  static Agdisc_t discipline = AgDefaultDisc;
  discipline.io = &input;
  // Graphviz crashes if memory runs out, so find out now whether there is enough.
  void* volatile trial = std::malloc(screened.parser_bytes);
  if (trial == nullptr) throw std::bad_alloc();
  std::free(trial);
  std::string_view text = screened.text;
  agsetfile(nullptr);
  agreadline(screened.first_line);
  graph_.reset(agread(&text, &discipline));
  // Reading to the end also empties the scanner's buffer for the next file.
  Index graphs = graph_ ? 1 : 0;
  for (Agraph_t* next = nullptr; graph_ && (next = agread(&text, &discipline)) != nullptr;) {
    agclose(next);
    ++graphs;
  }

  const std::string said = std::exchange(messages_.text, "");
  const auto after = [&](std::string_view lead) {
    return said.substr(said.find(lead) + lead.size());
  };
  if (said.find("Error: ") != std::string::npos) {
    throw InputError(placed(after("Error: "), name));
  }
  if (graphs != 1) {
    throw InputError(name + ": the file holds " + std::to_string(graphs) + " graphs, not one" +
                     (graphs > 1 ? "; `cplanar batch` decides them all" : ""));
  }
  if (options.warn && said.find("Warning: ") != std::string::npos) {
    options.warn(placed(after("Warning: "), name));
  }
}

}  // namespace cplanar
