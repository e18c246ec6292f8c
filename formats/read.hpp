// Instances in, whatever their format. Failures throw InputError.
#pragma once

#include <optional>
#include <string>

#include "formats/warning.hpp"
#include "model/instance.hpp"

namespace cplanar {

struct ReadOptions {
  std::string format;  // empty: detected from the name and the content
  std::string
      cluster_by;  // a vertex attribute, or a column of the clusters file, that gives the clusters
  std::string clusters_file;  // a second file that holds the clusters
  bool from_drawing = false;  // take the rotation and the outer face from the coordinates
  WarningHandler warn;
  // The vertices of a large file need not keep its order, which makes all later work faster.
  bool may_renumber = false;
  bool match_labels = false;       // the clusters file lists vertices by label, not by name
  bool ignore_invisible = false;   // leave out the edges that a diagram does not show
  std::optional<bool> has_header;  // of an edge list; unset: judged from its first rows
  std::string encoding;            // of a table that is not Unicode; empty: Windows-1252
  bool warns_of_invisible = true;  // that they count
};

// `name` stands for the file in messages, and its extension suggests the format.
Instance parse_instance(std::string bytes, const std::string& name,
                        const ReadOptions& options = {});

// The path `-` is standard input.
Instance read_instance(const std::string& path, const ReadOptions& options = {});

}  // namespace cplanar
