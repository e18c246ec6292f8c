#include "formats/diagrams/graphml/yworks.hpp"

#include "formats/text/text.hpp"

namespace cplanar {
namespace {

// Their y axis points down.
Point point_of(std::string_view x, std::string_view y) {
  return {parse_real(x.empty() ? "0" : x), 0.0 - parse_real(y.empty() ? "0" : y)};
}

Point point_of(std::string_view pair) {
  const std::size_t comma = pair.find(',');
  return point_of(pair.substr(0, comma), pair.substr(comma + 1));
}

Point or_zero(Point p) { return std::isnan(p.x + p.y) ? Point{} : p; }

bool is_caption(std::string_view name) {
  return name == "NodeLabel" || name == "EdgeLabel" || name == "Label.Text";
}

PortLocation port_location(const XmlElement& element) {
  const std::string_view name = element.name;
  PortLocation location;
  if (name == "GraphMLReference") {
    location.reference = element["ResourceKey"];
  } else if (name == "FreeNodePortLocationModelParameter") {
    const Point ratio = point_of(element.find("Ratio").value_or("0.5,0.5"));
    location = {{ratio.x - 0.5, ratio.y + 0.5}, point_of(element["Offset"])};
  } else if (name == "NodeScaledParameter") {
    location.share = point_of(element["Offset"]);
  } else if (const std::string_view member = element["Member"];
             name == "Static" && member.ends_with("Anchored")) {
    // Such as y:FreeNodePortLocationModel.NodeTopLeftAnchored.
    const auto has = [&](const char* side) { return member.find(side) != member.npos ? 0.5 : 0; };
    location.share = {has("Right") - has("Left"), has("Top") - has("Bottom")};
  } else {
    location.is_understood = false;
  }
  if (std::isnan(location.share.x + location.share.y + location.offset.x + location.offset.y)) {
    location.is_understood = false;
  }
  return location;
}

}  // namespace

void YworksReader::start(std::string_view key) {
  key_ = key;
  found_ = {};
  open_.assign(1, {"", key.ends_with("ViewState")});
}

void YworksReader::open(const XmlElement& element) {
  Open& parent = open_.back();
  const bool is_theirs = element.space.starts_with("http://www.yworks.com/");
  Open opened{is_theirs ? std::string(element.name) : ""};
  opened.is_hidden = parent.is_hidden || opened.name == "ViewState" ||
                     (parent.active != none && parent.active != parent.children);
  ++parent.children;
  if (opened.name == "Realizers") {
    const double active = parse_real(element["active"]);
    opened.active = active >= 0 && active < 1e9 ? static_cast<Index>(active) : 0;
  }
  if (key_ == "PortLocationParameter" && open_.size() == 1)
    found_.location = port_location(element);
  if (is_theirs && !opened.is_hidden) {
    read_node(element);
    read_edge(element, parent.name);
    if (const auto key = element.find_qualified("Key"); key && parent.name == "SharedData") {
      shared_[std::string(*key)] = port_location(element);
    }
  }
  open_.push_back(std::move(opened));
}

void YworksReader::read_node(const XmlElement& element) {
  const auto set_box = [&](const char* x, const char* y, const char* width, const char* height) {
    if (!element.find(x) || !std::isnan(found_.centre.x)) return;
    const Point corner = point_of(element[x], element[y]);
    const Point size = or_zero(point_of(element[width], element[height]));
    found_.centre = {corner.x + size.x / 2, corner.y + size.y / 2};
    found_.size = {size.x, -size.y};
  };
  if (element.name == "Geometry") set_box("x", "y", "width", "height");
  if (element.name == "RectD" && key_ == "NodeGeometry") set_box("X", "Y", "Width", "Height");
  if (element.name == "Label" && found_.caption.empty()) found_.caption = trimmed(element["Text"]);
  if (is_caption(element.name)) text_.clear();
}

void YworksReader::read_edge(const XmlElement& element, std::string_view parent) {
  if (element.name == "Path" && !found_.ports) {
    found_.ports = {or_zero(point_of(element["sx"], element["sy"])),
                    or_zero(point_of(element["tx"], element["ty"]))};
  }
  if (element.name == "Point" && parent == "Path") {
    found_.bends.push_back(point_of(element["x"], element["y"]));
  }
  if (element.name == "Bend" && key_ == "EdgeGeometry")
    found_.bends.push_back(point_of(element["Location"]));
  if (element.name == "Arrows")
    found_.arrows = {element["source"] != "none", element["target"] != "none"};
  if (element.name == "LineStyle") {
    const std::string_view colour = element["color"];
    found_.is_invisible = element["hasColor"] == "false" ||
                          (colour.size() == sizeof "#rrggbbaa" - 1 && colour.ends_with("00"));
  }
}

void YworksReader::text(std::string_view piece) {
  if (is_caption(open_.back().name)) text_ += piece;
}

void YworksReader::close() {
  if (is_caption(open_.back().name) && !open_.back().is_hidden && found_.caption.empty()) {
    found_.caption = trimmed(text_);
  }
  open_.pop_back();
}

PortLocation YworksReader::resolved(const PortLocation& location) const {
  if (location.reference.empty()) return location;
  const auto shared = shared_.find(location.reference);
  const bool is_found = shared != shared_.end() && shared->second.reference.empty();
  return is_found ? shared->second : PortLocation{.is_understood = false};
}

}  // namespace cplanar
