#include "draw/documents/graphviz_svg.hpp"

#include <algorithm>
#include <array>

#include "draw/documents/graphviz_picture.hpp"
#include "draw/svg/text.hpp"
#include "formats/diagrams/graphml/xml.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

// These are written as they are.
void drop_markup(DotAttributes& attributes) {
  attributes.erase("stylesheet");
  for (auto& [key, value] : attributes) {
    if (key.ends_with("fontname") || key == "id" || key == "class" || key.ends_with("target") ||
        key == "layer" || key == "layers") {
      std::erase_if(value.text,
                    [](char c) { return c == '"' || c == '<' || c == '>' || c == '&'; });
    }
  }
}

// Graphviz leaves alone whatever looks like an entity, and control characters.
std::string as_xml(std::string_view svg) {
  std::string xml;
  while (!svg.empty()) {
    if (svg[0] != '&') {
      const char32_t code = take_character(svg);
      append_utf8(xml, xml_allows(code) ? code : replacement_character);
      continue;
    }
    constexpr std::size_t longest_entity = 12;
    const std::size_t end = svg.substr(0, longest_entity).find_first_of(";&<\"", 1);
    const std::size_t size = end != std::string_view::npos && svg[end] == ';' ? end + 1 : 1;
    const std::string meant = decode_entities(svg.substr(0, size));
    xml += meant == "-" ? "&#45;" : drawing::escaped(meant);  // it may stand in a comment
    svg.remove_prefix(size);
  }
  return xml;
}

bool runs_code(std::string_view url) {
  std::string bare = lower_case(url);
  std::erase_if(bare, [](char c) { return c >= 0 && c <= ' '; });
  return bare.starts_with("javascript:") || bare.starts_with("vbscript:") ||
         bare.starts_with("data:");
}

// Copies the elements that Graphviz has cause to write.
class Filter : public XmlHandler {
 public:
  void open(const XmlElement& element) override {
    constexpr std::array known{"svg",
                               "g",
                               "title",
                               "a",
                               "polygon",
                               "polyline",
                               "path",
                               "ellipse",
                               "text",
                               "tspan",
                               "textPath",
                               "image",
                               "defs",
                               "linearGradient",
                               "radialGradient",
                               "stop"};
    const bool is_kept =
        element.space == space && std::ranges::find(known, element.name) != known.end();
    if (is_kept) put(out, "<", element.name);
    if (open_.empty())
      put(out, " xmlns=\"", space, "\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
    open_.emplace_back(is_kept ? element.name : "");
    if (!is_kept) return;
    for (const char** pair = element.attributes; *pair != nullptr; pair += 2) {
      const std::string_view key = pair[0];
      const bool is_plain = std::ranges::all_of(key, [](char c) {
        return c == '-' || is_digit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
      });
      if (is_plain && !lower_case(key).starts_with("on") && key != "href") write(key, pair[1]);
    }
    if (const auto url = element.find_qualified("href"); url && !runs_code(*url))
      write("xlink:href", *url);
    if (const auto title = element.find_qualified("title")) write("xlink:title", *title);
    if (const auto blanks = element.find_qualified("space")) write("xml:space", *blanks);
    out += ">";
  }
  void text(std::string_view piece) override {
    if (piece != "\n" || !out.ends_with('\n'))
      out += piece == "\n" ? "\n" : drawing::escaped(piece);
  }
  void close() override {
    if (!open_.back().empty()) put(out, "</", open_.back(), ">");
    open_.pop_back();
  }

  std::string out = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

 private:
  static constexpr std::string_view space = "http://www.w3.org/2000/svg";

  void write(std::string_view key, std::string_view value) {
    put(out, " ", key, "=\"", drawing::escaped(value), "\"");
  }

  std::vector<std::string> open_;
};

}  // namespace

std::string svg_by_graphviz(DotSource source, const std::string& name) {
  for (DotSource::Graph& graph : source.graphs) drop_markup(graph.attributes);
  for (DotSource::Node& node : source.nodes) drop_markup(node.attributes);
  for (DotSource::Link& link : source.links) drop_markup(link.attributes);
  drop_markup(source.node_defaults);
  drop_markup(source.link_defaults);
  const std::string svg = GraphvizPicture(source, name, {}).svg();
  Filter filter;
  try {
    parse_xml(as_xml(svg), "SVG", filter, {});
  } catch (const InputError&) {
    throw InputError(
        name +
        ": Graphviz makes broken SVG of a name or a font in this file; write DOT with -o OUT.gv");
  }
  return filter.out + "\n";
}

}  // namespace cplanar
