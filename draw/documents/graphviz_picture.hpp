// A graph that has its positions, as `neato -n2` sees it.
#pragma once

#include <string>

#include "formats/diagrams/dot/dot_source.hpp"
#include "formats/diagrams/dot/graphviz.hpp"

namespace cplanar {

// One exists at a time. Its methods throw InputError.
class GraphvizPicture {
 public:
  GraphvizPicture(const DotSource& source, const std::string& name, const WarningHandler& warn);
  GraphvizPicture(const GraphvizPicture&) = delete;
  GraphvizPicture& operator=(const GraphvizPicture&) = delete;
  ~GraphvizPicture();

  Agraph_t* root() const { return graph_.root(); }
  std::string svg() const;

 private:
  const std::string& name_;
  GraphvizGraph graph_;
};

}  // namespace cplanar
