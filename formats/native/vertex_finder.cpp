#include "formats/native/vertex_finder.hpp"

#include <utility>

#include "model/errors.hpp"

namespace cplanar {

VertexFinder::VertexFinder(const Instance& instance, bool by_label, const WarningHandler& warn)
    : instance_(instance), by_label_(by_label), warn_(warn), names_(instance.vertex_names) {
  for (Vertex v = 0; v < count_of(instance.vertex_labels); ++v) {
    const Index label = label_index_.add(labels_, instance.vertex_label(v));
    if (label < count_of(first_)) {
      second_[label] = v;
    } else {
      first_.push_back(v);
      second_.push_back(none);
    }
  }
}

Vertex VertexFinder::find(std::string_view word, const std::function<std::string()>& place) {
  const Vertex named = names_.find(word);
  if (labels_.empty()) return named;
  const Index label = label_index_.find(word);
  const auto name = [&](Vertex v) { return quote(instance_.vertex_names[v]); };
  const auto about = [&] { return place() + ": " + quote(word) + " is the "; };
  if (by_label_) {
    if (label == none && named != none) {
      throw InputError(about() + "name of a vertex whose label is " +
                       quote(instance_.vertex_label(named)) + "; leave out --match-labels");
    }
    if (label != none && second_[label] != none) {
      throw InputError(about() + "label of both " + name(first_[label]) + " and " +
                       name(second_[label]));
    }
    return label == none ? none : first_[label];
  }
  if (label == none || (named != none && instance_.vertex_label(named) == word)) return named;
  if (named == none) {
    throw InputError(about() + "name of no vertex, but the label of " + name(first_[label]) +
                     "; --match-labels goes by labels");
  }
  if (warn_ && !std::exchange(warned_, true)) {
    warn_(about() + "name of the vertex labelled " + quote(instance_.vertex_label(named)) +
          ", which is taken, but also the label of " + name(first_[label]) +
          "; --match-labels goes by labels");
  }
  return named;
}

}  // namespace cplanar
