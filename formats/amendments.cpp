#include "formats/amendments.hpp"

#include "formats/geometry/drawing.hpp"
#include "formats/native/clusters_reader.hpp"
#include "formats/text/files.hpp"
#include "model/admission.hpp"
#include "model/errors.hpp"

namespace cplanar {

void refuse_cluster_by(const ReadOptions& options, Format format, const std::string& name) {
  if (options.cluster_by.empty()) return;
  throw InputError(name + ": no vertex has the attribute " + quote(options.cluster_by) + ", as " +
                   format_name(format) + " files have none; --clusters takes a second file");
}

Amendments::Amendments(const ReadOptions& options) : options_(options) {
  if (options.match_labels && options.clusters_file.empty()) {
    throw InputError("--match-labels needs --clusters");
  }
  if (options.clusters_file.empty()) return;
  if (!options.cluster_by.empty()) throw InputError("give --cluster-by or --clusters, not both");
  clusters_ = std::make_unique<YamlDocument>(read_file(options.clusters_file),
                                             source_name(options.clusters_file), options.warn);
}

Instance Amendments::apply(Instance instance, const std::string& source) const {
  if (clusters_) {
    if (!instance.stands_for.empty()) {
      throw InputError(source + ": edges end at the file's clusters, so they cannot be replaced");
    }
    instance.home.assign(instance.home.size(), root_cluster);
    instance.parent = {none};
    instance.cluster_names = Instance().cluster_names;
    instance.cluster_labels = {};
    VertexFinder vertices(instance, options_.match_labels, options_.warn);
    read_clusters_file(clusters_->root(), vertices, instance);
  }
  admit(instance, source);
  if (options_.from_drawing) embed_as_drawn(instance, source);
  return instance;
}

}  // namespace cplanar
