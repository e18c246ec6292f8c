#include "bindings/python/core/parts.hpp"
#include "formats/amendments.hpp"
#include "formats/text/files.hpp"
#include "formats/write.hpp"
#include "model/errors.hpp"

namespace cplanar::python {
namespace {

using Texts = std::vector<std::string_view>;
using Warnings = std::vector<std::string>;

Names names_of(const Texts& texts) {
  Names names;
  for (const std::string_view text : texts) names.add(text);
  return names;
}

Texts texts_of(const Names& names) {
  Texts texts;
  texts.reserve(names.size());
  for (Index i = 0; i < count_of(names); ++i) texts.push_back(names[i]);
  return texts;
}

Graph made(const Texts& names, std::vector<Vertex> tails, std::vector<Cluster> home,
           std::vector<Cluster> parent, const Texts& cluster_names,
           std::optional<std::pair<std::vector<Index>, std::vector<Dart>>> rotation) {
  Instance instance;
  instance.vertex_names = names_of(names);
  instance.tails = std::move(tails);
  instance.home = std::move(home);
  instance.parent = std::move(parent);
  instance.cluster_names = names_of(cluster_names);
  if (rotation) instance.rotation = {std::move(rotation->first), std::move(rotation->second)};
  return Graph(std::move(instance));
}

Graph with_clusters(const Graph& graph, std::vector<Cluster> home, std::vector<Cluster> parent,
                    const Texts& names, const std::string& source) {
  Instance instance = *graph.instance;
  clear_clusters(instance, source);
  instance.home = std::move(home);
  instance.parent = std::move(parent);
  instance.cluster_names = names_of(names);
  return Graph(std::move(instance));
}

Graph with_looks(const Graph& graph, const Texts& labels, const Texts& edge_labels,
                 bool is_directed) {
  Instance instance = *graph.instance;
  instance.vertex_labels = names_of(labels);
  instance.looks.edge_labels = names_of(edge_labels);
  instance.looks.of_edges.assign(instance.edge_count(), {.has_head_arrow = is_directed});
  return Graph(std::move(instance));
}

std::tuple<Graph, Source, Warnings> read(const nb::bytes& path, const ReadOptions& options,
                                         const Watch& watch) {
  Source source{"", bytes_in(path), options};
  Instance instance;
  Warnings warnings;
  watch.run([&](const Limits& /*limits*/) {
    source.bytes = read_file(source.name);
    source.name = source_name(source.name);
    ReadOptions warning = options;
    warning.warn = [&](const std::string& message) { warnings.push_back(message); };
    instance = parse_instance(source.bytes, source.name, warning);
  });
  return {Graph(std::move(instance)), std::move(source), std::move(warnings)};
}

Warnings write(const Graph& graph, const nb::bytes& path, const std::string& format) {
  const std::string target = bytes_in(path);
  const nb::gil_scoped_release released;
  Warnings warnings;
  validate(*graph.instance);
  write_instance(target, *graph.instance, format,
                 [&](const std::string& message) { warnings.push_back(message); });
  return warnings;
}

}  // namespace

void bind_graphs(nb::module_& module) {
  nb::class_<Graph>(module, "Graph")
      .def_static("make", made, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(),
                  nb::arg().none())
      .def("with_clusters", with_clusters)
      .def("with_looks", with_looks)
      .def("write", write)
      .def("names", [](const Graph& graph) { return texts_of(graph.instance->vertex_names); })
      .def("labels", [](const Graph& graph) { return texts_of(graph.instance->vertex_labels); })
      .def("cluster_names",
           [](const Graph& graph) { return texts_of(graph.instance->cluster_names); })
      .def("tails", [](const Graph& graph) { return graph.instance->tails; })
      .def("home", [](const Graph& graph) { return graph.instance->home; })
      .def("parent", [](const Graph& graph) { return graph.instance->parent; })
      .def("is_directed", [](const Graph& graph) { return graph.instance->looks.has_arrows(); })
      .def("rotation", [](const Graph& graph) {
        const std::optional<Rotation>& rotation = graph.instance->rotation;
        return rotation ? std::optional(arrays_of(*rotation)) : std::nullopt;
      });
  nb::class_<Source>(module, "Source").def_ro("name", &Source::name);
  nb::class_<ReadOptions>(module, "ReadOptions")
      .def(nb::init<>())
      .def_rw("format", &ReadOptions::format)
      .def_rw("cluster_by", &ReadOptions::cluster_by)
      .def_rw("from_drawing", &ReadOptions::from_drawing)
      .def_rw("match_labels", &ReadOptions::match_labels)
      .def_rw("ignore_invisible", &ReadOptions::ignore_invisible)
      .def_rw("has_header", &ReadOptions::has_header, nb::arg().none())
      .def_rw("encoding", &ReadOptions::encoding)
      .def("set_clusters_file", [](ReadOptions& options, const nb::bytes& path) {
        options.clusters_file = bytes_in(path);
      });
  module.def("read", read);
  module.def("write_file", [](const nb::bytes& path, std::string_view text) {
    write_file(bytes_in(path), text);
  });
  module.def("quote", quote);
}

}  // namespace cplanar::python
