#include "solver/transform/editor.hpp"

#include "model/limits.hpp"

namespace cplanar {

Editor::Editor(Instance instance)
    : instance_(std::move(instance)),
      vertex_index_(instance_.vertex_names),
      cluster_index_(instance_.cluster_names, 1),
      first_(instance_.vertex_count(), none),
      next_(instance_.dart_count()),
      previous_(instance_.dart_count()) {
  instance_.positions.clear();
  instance_.bends.clear();
  instance_.boxes = {};
  instance_.looks = {};
  const Lists around = instance_.rotation ? *instance_.rotation : darts_by_vertex(instance_);
  for (const Dart d : around.items) insert_at_tail(d);
}

Index Editor::add_fresh(NameIndex& index, Names& names, const std::string& name) {
  std::string fresh = name;
  while (index.find(fresh) != none) fresh = name + "~" + std::to_string(++suffix_);
  return index.add(names, fresh);
}

Vertex Editor::add_vertex(const std::string& name, Cluster cluster) {
  instance_.home.push_back(cluster);
  first_.push_back(none);
  if (!instance_.vertex_labels.empty()) instance_.vertex_labels.add("");
  if (!instance_.stands_for.empty()) instance_.stands_for.push_back(none);
  return add_fresh(vertex_index_, instance_.vertex_names, name);
}

Cluster Editor::add_cluster(const std::string& name) {
  instance_.parent.push_back(root_cluster);
  if (!instance_.cluster_labels.empty()) instance_.cluster_labels.add("");
  return add_fresh(cluster_index_, instance_.cluster_names, name);
}

Dart Editor::add_edge(Vertex u, Vertex v) {
  const Edge e = instance_.add_edge(u, v);
  next_.resize(instance_.dart_count());
  previous_.resize(instance_.dart_count());
  return 2 * e;
}

void Editor::insert_before(Dart d, Dart later) {
  previous_[d] = previous_[later];
  next_[d] = later;
  next_[previous_[d]] = previous_[later] = d;
}

void Editor::insert_at_tail(Dart d) {
  Dart& first = first_[instance_.tail(d)];
  if (first == none) {
    first = next_[d] = previous_[d] = d;
  } else {
    insert_before(d, first);
  }
}

Dart Editor::split(Dart d, Vertex x, Vertex y) {
  const Vertex v = instance_.head(d);
  const Dart back = twin(d);
  const Dart rest = add_edge(y, v);
  insert_before(twin(rest), back);
  next_[twin(rest)] = next_[back];
  previous_[next_[back]] = twin(rest);
  if (first_[v] == back) first_[v] = twin(rest);
  instance_.tails[back] = x;
  insert_at_tail(back);
  insert_at_tail(rest);
  return rest;
}

Dart Editor::attach(Dart d, Vertex x) {
  const Dart added = add_edge(instance_.tail(d), x);
  insert_before(added, d);
  insert_at_tail(twin(added));
  return added;
}

Instance Editor::finish() {
  if (instance_.rotation) {
    Rotation rotation;
    for (const Dart first : first_) {
      for (Dart d = first; d != none; d = next_[d] == first ? none : next_[d]) {
        rotation.items.push_back(d);
      }
      rotation.close();
    }
    instance_.rotation = std::move(rotation);
  }
  check_limits(instance_, "the result");
  return std::move(instance_);
}

}  // namespace cplanar
