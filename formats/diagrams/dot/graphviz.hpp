// Graphviz's parser, which keeps its state in global variables.
#pragma once

#include <cgraph.h>

#include <memory>
#include <mutex>
#include <string>

#include "formats/diagrams/dot/dot_screening.hpp"
#include "formats/read.hpp"

namespace cplanar {

// A parsed graph. One exists at a time: other threads wait in the constructor.
class GraphvizGraph {
 public:
  // Throws InputError.
  GraphvizGraph(const ScreenedDot& screened, const std::string& name, const ReadOptions& options);

  Agraph_t* root() const { return graph_.get(); }
  // What Graphviz has said since it parsed the graph.
  const std::string& said() const { return messages_.text; }

 private:
  // Collects Graphviz's messages while it lives, and leaves the settings of a host program intact.
  struct Messages {
    Messages();
    Messages(const Messages&) = delete;
    Messages& operator=(const Messages&) = delete;
    ~Messages();

    std::string text;
    agusererrf handler;
    agerrlevel_t level;
  };

  std::unique_lock<std::mutex> lock_;
  Messages messages_;
  std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph_{nullptr, agclose};
};

}  // namespace cplanar
