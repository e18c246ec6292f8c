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

 private:
  std::unique_lock<std::mutex> lock_;
  std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph_{nullptr, agclose};
};

}  // namespace cplanar
