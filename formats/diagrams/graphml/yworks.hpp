// What yEd and yFiles put into GraphML's <data>. Only the view that is shown counts.
#pragma once

#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "formats/diagrams/graphml/xml.hpp"
#include "model/instance.hpp"

namespace cplanar {

// Where yFiles puts a port on its node.
struct PortLocation {
  Point share;  // of the node's size, from its centre
  Point offset;
  std::string reference;  // the key of a shared location, which then counts instead
  bool is_understood = true;
};

// Coordinates have the y axis up.
struct Graphics {
  std::string caption;
  Point centre{NAN, NAN};
  Point size;
  std::optional<std::array<Point, 2>> ports;  // of an edge, from its ends' centres
  std::vector<Point> bends;
  bool is_invisible = false;
  std::optional<std::array<bool, 2>> arrows;  // at the source and at the target
  std::optional<PortLocation> location;       // of a port
};

class YworksReader : public XmlHandler {
 public:
  // The events that follow are the content of one <data> or <default>, whose key has this name.
  void start(std::string_view key);
  void open(const XmlElement& element) override;
  void text(std::string_view piece) override;
  void close() override;
  const Graphics& found() const { return found_; }

  // Follows its reference, if it has one.
  PortLocation resolved(const PortLocation& location) const;

 private:
  struct Open {
    std::string name;  // empty unless it is of yWorks
    bool is_hidden = false;
    Index active = none;  // the one child that is shown, if it matters
    Index children = 0;
  };

  void read_node(const XmlElement& element);
  void read_edge(const XmlElement& element, std::string_view parent);

  std::string key_;
  std::vector<Open> open_;
  std::string text_;
  Graphics found_;
  std::map<std::string, PortLocation> shared_;
};

}  // namespace cplanar
