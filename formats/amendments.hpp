// What the read options do to an instance of any format, once it is parsed.
#pragma once

#include <memory>
#include <string>

#include "formats/format.hpp"
#include "formats/lists/table.hpp"
#include "formats/native/yaml/yaml.hpp"
#include "formats/read.hpp"

namespace cplanar {

// Throws InputError if the options ask for --cluster-by: this format has no attributes.
void refuse_cluster_by(const ReadOptions& options, Format format, const std::string& name);

// Leaves only the root. Throws InputError if edges end at the clusters.
void clear_clusters(Instance& instance, const std::string& source);

class Amendments {
 public:
  // Reads the clusters file, if there is one. Throws InputError.
  explicit Amendments(const ReadOptions& options);

  // The options as a format's reader must see them: --cluster-by may be about the clusters file.
  const ReadOptions& for_reader() const { return for_reader_; }
  const std::string& clusters_bytes() const { return clusters_bytes_; }

  // Replaces the clusters and the embedding as the options ask, and checks the limits.
  // `source` stands for the instance in messages. Safe from several threads.
  Instance apply(Instance instance, Format format, const std::string& source) const;

 private:
  void replace_clusters(Instance& instance, Format format, const std::string& source) const;

  ReadOptions options_;
  ReadOptions for_reader_;
  std::string clusters_bytes_;
  std::unique_ptr<const YamlDocument> mapping_;  // the clusters file is one of these two
  std::unique_ptr<const Table> table_;
};

}  // namespace cplanar
