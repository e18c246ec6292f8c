// What the read options do to an instance of any format, once it is parsed.
#pragma once

#include <memory>
#include <string>

#include "formats/format.hpp"
#include "formats/native/yaml/yaml.hpp"
#include "formats/read.hpp"

namespace cplanar {

// Throws InputError if the options ask for --cluster-by: this format has no attributes.
void refuse_cluster_by(const ReadOptions& options, Format format, const std::string& name);

class Amendments {
 public:
  // Reads the clusters file, if there is one. Throws InputError.
  explicit Amendments(const ReadOptions& options);

  // Replaces the clusters and the embedding as the options ask, and checks the limits.
  // `source` stands for the instance in messages. Safe from several threads.
  Instance apply(Instance instance, const std::string& source) const;

 private:
  std::unique_ptr<const YamlDocument> clusters_;
  ReadOptions options_;
};

}  // namespace cplanar
