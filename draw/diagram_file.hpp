// A file that is to be laid out, and written again with all that it says.
#pragma once

#include <memory>
#include <string>

#include "draw/layout.hpp"
#include "formats/read.hpp"

namespace cplanar {

enum class LayoutFormat { svg, dot, elk };

// Its methods throw InputError.
class DiagramFile {
 public:
  // `name` is as for parse_instance(). Graphviz measures DOT.
  DiagramFile(std::string bytes, std::string name, ReadOptions options = {});
  DiagramFile(DiagramFile&& other) noexcept;
  DiagramFile& operator=(DiagramFile&& other) noexcept;
  ~DiagramFile();

  const Instance& instance() const;
  const Measures& measures() const;

  // The layout must be of this instance. DOT keeps its own style as DOT and as SVG, and ELK JSON
  // its other fields as ELK JSON. All else gets the default style.
  std::string format(const Layout& layout, LayoutFormat format) const;

 private:
  struct Contents;
  std::unique_ptr<Contents> contents_;
};

// The same for an instance that has no file. `name` is for messages.
std::string in_default_style(const Instance& instance, const Measures& measures,
                             const Layout& layout, LayoutFormat format, const std::string& name);

}  // namespace cplanar
