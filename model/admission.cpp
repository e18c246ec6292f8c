#include "model/admission.hpp"

#include "model/errors.hpp"
#include "model/limits.hpp"
#include "model/unicode.hpp"

namespace cplanar {

void admit(const Instance& instance, const std::string& source) {
  const auto require_text = [&](const Names& names, const char* what) {
    for (Index i = 0; i < count_of(names); ++i) {
      if (is_utf8(names[i])) continue;
      throw InputError(source + ": the " + what + " " + quote(names[i]) + " is not UTF-8");
    }
  };
  require_text(instance.vertex_names, "vertex name");
  require_text(instance.cluster_names, "cluster name");
  require_text(instance.vertex_labels, "label");
  require_text(instance.cluster_labels, "label");
  require_text(instance.looks.edge_labels, "label");
  check_limits(instance, source);
}

}  // namespace cplanar
