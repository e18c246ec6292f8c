#include "checker/refutation/skeleton.hpp"

#include <algorithm>

namespace cplanar::checker {
namespace {

constexpr std::size_t bytes_per_dart = 6 * sizeof(Index);

std::vector<bool> kept_clusters(const Context& context, const std::vector<Cluster>& clusters) {
  std::vector<bool> kept(context.instance.cluster_count());
  kept[root_cluster] = true;
  for (const Cluster c : clusters) {
    if (kept[context.known_cluster(c)]) refuse("`clusters` repeats " + context.cluster(c));
    kept[c] = true;
  }
  return kept;
}

}  // namespace

// After the instance's vertices come two for each cluster: its pipe's inner end, then the outer
// one.
Skeleton::Skeleton(Context& context, const Refutation& refutation)
    : context_(context), clusters_(refutation.clusters) {
  const std::vector<bool> kept = kept_clusters(context, clusters_);
  Outlines outlines(context, kept);
  std::vector<Vertex> inner_end(kept.size(), none);
  partners_.assign(context.instance.vertex_count(), none);
  for (const Cluster c : clusters_) {
    inner_end[c] = count_of(partners_);
    partners_.insert(partners_.end(), {inner_end[c] + 1, inner_end[c]});
  }
  replaced_.resize(partners_.size());
  cut_edges(outlines, inner_end);
  darts_ = group_by(tails_, count_of(partners_));

  std::vector<bool> taken(edge_count());
  listed_.reserve(refutation.segments.size());
  for (Index i = 0; i < count_of(refutation.segments); ++i) {
    at("segment", i, [&] {
      listed_.push_back(segment(outlines, kept, refutation.segments[i]));
      require(!taken[edge_of(listed_[i])], "it is listed before");
      taken[edge_of(listed_[i])] = true;
    });
  }
}

// The segments of an edge are numbered, and their even darts run, along its even dart.
void Skeleton::cut_edges(Outlines& outlines, const std::vector<Vertex>& inner_end) {
  const Instance& graph = context_.instance;
  const Index dart_count = graph.dart_count() + 2 * outlines.crossing_count();
  context_.meter.make_room(dart_count, bytes_per_dart);
  tails_.reserve(dart_count);
  first_segment_.reserve(graph.edge_count() + 1);
  mates_.assign(dart_count, none);
  for (Dart d = 0; d < graph.dart_count(); d += 2) {
    const std::vector<Cluster>& route = outlines.route(d);
    context_.meter.spend(count_of(route));
    first_segment_.push_back(edge_count());
    tails_.push_back(graph.tail(d));
    for (Index i = 1; i < count_of(route); ++i) {
      const Vertex inner = inner_end[std::max(route[i - 1], route[i])];
      const bool leaving = route[i - 1] > route[i];
      set_mates(count_of(tails_), count_of(tails_) + 1);
      tails_.push_back(leaving ? inner : inner + 1);
      tails_.push_back(leaving ? inner + 1 : inner);
    }
    tails_.push_back(graph.head(d));
  }
  first_segment_.push_back(edge_count());
}

Dart Skeleton::first_dart(Dart instance_dart) const {
  const Edge e = edge_of(instance_dart);
  return instance_dart % 2 == 0 ? 2 * first_segment_[e] : 2 * first_segment_[e + 1] - 1;
}

Dart Skeleton::segment(const Outlines& outlines, const std::vector<bool>& kept,
                       EdgePart part) const {
  context_.meter.spend();
  const Dart d = context_.known_dart(part.dart);
  const Cluster c = context_.known_cluster(part.cluster);
  if (!kept[c]) refuse(context_.cluster(c) + " is not in `clusters`");
  const Index place = outlines.place(d, c);
  if (place == none) {
    refuse("the " + context_.edge(d) + " does not pass the region of " + context_.cluster(c));
  }
  return first_dart(d) + (d % 2 == 0 ? 2 * place : -2 * place);
}

Dart Skeleton::dart(Index number) const {
  const Index unlisted = first_segment_.back() - count_of(listed_);
  if (!in_range(number, 2 * (edge_count() - unlisted))) {
    refuse("dart " + std::to_string(number) + " does not exist at the start of the round");
  }
  const Edge e = edge_of(number);
  return e < count_of(listed_) ? listed_[e] ^ (number % 2) : number + 2 * unlisted;
}

Vertex Skeleton::partner(Vertex v) const {
  if (partners_[v] == none) refuse(name(v) + " has no pipe");
  return partners_[v];
}

std::string Skeleton::name(Vertex v) const {
  const Index end = v - context_.instance.vertex_count();
  if (end < 0) return context_.vertex(v);
  if (end >= 2 * count_of(clusters_)) return "a vertex that a step made";
  return (end % 2 == 0 ? "the inner vertex of " : "the outer vertex of ") +
         context_.cluster(clusters_[end / 2]);
}

Dart Skeleton::add_edge() {
  tails_.insert(tails_.end(), 2, none);
  mates_.insert(mates_.end(), 2, none);
  return count_of(tails_) - 2;
}

Vertex Skeleton::add_vertex(std::span<const Dart> darts) {
  context_.meter.spend(count_of(darts));
  context_.meter.make_room(darts_.items.size() + darts.size(), bytes_per_dart);
  for (const Dart d : darts) tails_[d] = vertex_count();
  darts_.add(darts);
  partners_.push_back(none);
  replaced_.push_back(false);
  return vertex_count() - 1;
}

void Skeleton::set_mates(Dart a, Dart b) {
  mates_[a] = b;
  mates_[b] = a;
}

void Skeleton::set_pipe(Vertex u, Vertex v) {
  partners_[u] = v;
  partners_[v] = u;
}

}  // namespace cplanar::checker
