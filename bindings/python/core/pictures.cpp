#include "bindings/python/core/parts.hpp"
#include "draw/diagram_file.hpp"
#include "draw/draw.hpp"
#include "optimise/finishing.hpp"

namespace cplanar::python {
namespace {

using Box = std::tuple<double, double, double, double>;

struct Diagram {
  Graph graph;
  std::shared_ptr<const DiagramFile> file;  // null if there is no style to keep
  Measures measures;
  Layout layout;
};

std::pair<std::string, std::vector<std::string>> drawn(const Graph& graph,
                                                       const std::optional<std::string>& scope,
                                                       bool saturating_edges, bool keep_coordinates,
                                                       const Watch& watch) {
  Drawing drawing;
  watch.run([&](const Limits& limits) {
    const Answer answer = decided(*graph.instance, {.scope = scope_named(scope), .limits = limits});
    drawing = draw(*graph.instance, answer, {saturating_edges, keep_coordinates, limits});
  });
  return {std::move(drawing.svg), std::move(drawing.warnings)};
}

std::string drawn_with_crossings(const Graph& graph, double effort, std::uint64_t seed,
                                 unsigned threads, const Watch& watch) {
  Drawing drawing;
  watch.run([&](const Limits& limits) {
    const Planarization found =
        planarize(*graph.instance, {effort, seed, threads, share_of(limits, 0.5)});
    drawing = draw_with_crossings(*graph.instance, found, {.limits = limits});
  });
  return std::move(drawing.svg);
}

// Directions are numbered as in the enumeration.
Diagram laid_out(const Graph& graph, const Source* source, std::optional<int> direction,
                 double effort, std::uint64_t seed, unsigned threads, const Watch& watch) {
  Diagram diagram{graph};
  watch.run([&](const Limits& limits) {
    validate(*graph.instance);
    if (source != nullptr) {
      diagram.file = std::make_shared<DiagramFile>(source->bytes, source->name, source->options);
    }
    Measures& measures = diagram.measures;
    measures = diagram.file ? diagram.file->measures() : measure(*graph.instance);
    if (direction) {
      measures.direction = static_cast<Direction>(*direction);
      measures.is_directed = true;
    }
    diagram.layout = layout(diagram.file ? diagram.file->instance() : *graph.instance, measures,
                            {effort, seed, threads, limits});
  });
  return diagram;
}

std::string text_of(const Diagram& diagram, const std::string& word) {
  const nb::gil_scoped_release released;
  const LayoutFormat format = word == "svg"   ? LayoutFormat::svg
                              : word == "dot" ? LayoutFormat::dot
                                              : LayoutFormat::elk;
  if (diagram.file) return diagram.file->format(diagram.layout, format);
  return in_default_style(*diagram.graph.instance, diagram.measures, diagram.layout, format,
                          "layout");
}

template <class Parts>
std::vector<Box> boxes_of(const Parts& parts) {
  std::vector<Box> boxes;
  boxes.reserve(parts.size());
  for (const auto& part : parts)
    boxes.emplace_back(part.box.x, part.box.y, part.box.width, part.box.height);
  return boxes;
}

std::vector<std::vector<std::pair<double, double>>> routes_of(const Diagram& diagram) {
  std::vector<std::vector<std::pair<double, double>>> routes;
  for (const Layout::OfEdge& edge : diagram.layout.edges) {
    auto& route = routes.emplace_back();
    for (const Point point : edge.points) route.emplace_back(point.x, point.y);
  }
  return routes;
}

}  // namespace

void bind_pictures(nb::module_& module) {
  nb::class_<Diagram>(module, "Diagram")
      .def("text", text_of)
      .def("boxes", [](const Diagram& diagram) { return boxes_of(diagram.layout.vertices); })
      .def("frames", [](const Diagram& diagram) { return boxes_of(diagram.layout.clusters); })
      .def("routes", routes_of)
      .def("figures", [](const Diagram& diagram) {
        const Layout& placed = diagram.layout;
        return std::tuple(placed.crossings, placed.lower_bound, placed.bends(), placed.limit);
      });
  const auto arg = nb::arg();
  const auto or_none = nb::arg().none();
  module.def("draw", drawn, arg, or_none, arg, arg, arg);
  module.def("draw_with_crossings", drawn_with_crossings);
  module.def("layout", laid_out, arg, or_none, or_none, arg, arg, arg, arg);
}

}  // namespace cplanar::python
