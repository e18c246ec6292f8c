#include <algorithm>

#include "formats/certificate.hpp"
#include "formats/native/certificate_words.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/native/native.hpp"
#include "formats/native/texts_ahead.hpp"

namespace cplanar {
namespace {

std::vector<Index> read_integers(std::optional<Value> list, const char* what) {
  std::vector<Index> values;
  if (!list) return values;
  values.reserve(list->items(what).size());
  for (const Value item : list->items(what)) values.push_back(item.integer("an index"));
  return values;
}

Lists read_lists(std::optional<Value> list, const char* what) {
  Lists lists;
  if (!list) return lists;
  for (const Value inner : list->items(what)) {
    for (const Value item : inner.items("an entry"))
      lists.items.push_back(item.integer("an index"));
    lists.close();
  }
  return lists;
}

Trace::Reduction read_reduction(Value item) {
  const Fields fields(item, "a reduction", {"hub", "match"});
  const bool hub = fields.find("hub").has_value();
  if (hub == fields.find("match").has_value()) item.fail("a reduction is a `hub` or a `match`");
  return {hub ? Trace::Reduction::Rule::hub : Trace::Reduction::Rule::match,
          read_integers(fields.find(hub ? "hub" : "match"), "the ports")};
}

Trace::Bag read_bag(Value item) {
  const Fields fields(item, "a bag", {"ports", "children", "nets", "states"});
  return {read_integers(fields.find("ports"), "`ports`"),
          read_integers(fields.find("children"), "`children`"),
          read_integers(fields.need("nets"), "`nets`"),
          read_lists(fields.need("states"), "`states`")};
}

Refutation::Step read_step(Value item) {
  const Fields fields(item, "a step", {"rule", "darts", "classes", "paths", "intervals"});
  const Value rule = fields.need("rule");
  const auto* known = std::ranges::find(step_rules, rule.text("`rule`"));
  if (known == step_rules.end()) rule.fail("unknown rule " + quote(rule.text("`rule`")));
  return {static_cast<Refutation::Step::Rule>(known - step_rules.begin()),
          read_integers(fields.find("darts"), "`darts`"),
          read_lists(fields.find("classes"), "`classes`"),
          read_lists(fields.find("paths"), "`paths`"),
          read_lists(fields.find("intervals"), "`intervals`")};
}

class CertificateReader {
 public:
  CertificateReader(Value root, const Instance& instance)
      : root_(root), instance_(instance), resolver_(instance) {}

  Certificate read() {
    const Value format = header("format");
    if (format.text("`format`") != certificate_format) {
      format.fail("unknown certificate format " + quote(format.text("`format`")) +
                  "; this release reads " + std::string(certificate_format));
    }
    if (header("verdict").is_first_of("c-planar", "not-c-planar")) return {read_saturation()};
    const bool given = header("scope").is_first_of("given-embedding", "any-embedding");
    const Value reason = header("reason");
    Certificate certificate{read_rejection(reason),
                            given ? Scope::given_embedding : Scope::any_embedding};
    if (reason.text("`reason`") == "not-planar" && reason.text("") != reason_name(certificate)) {
      throw InvalidCertificate(reason.place() +
                               ": `not-planar` needs no clusters and one `kuratowski` step");
    }
    return certificate;
  }

 private:
  Value header(std::string_view name) const {
    for (const auto [key, value] : root_.entries("a certificate")) {
      if (key.text("a key") == name) return value;
    }
    root_.fail("a certificate needs the key " + quote(name));
  }

  Cluster cluster_or_root(const Fields& fields) const {
    const std::optional<Value> name = fields.find("cluster");
    return name && !name->is_absent() ? resolver_.cluster(*name) : root_cluster;
  }

  Saturation read_saturation() {
    const Fields fields(root_, "a certificate",
                        {"format", "verdict", "rotation", "saturating_edges"});
    Saturation saturation;
    tails_ = instance_.tails;
    const Value edges = fields.need("saturating_edges");
    TextsAhead ahead(edges, resolver_.vertex_index());
    for (const Value item : edges.items("`saturating_edges`")) {
      ahead.reach(item);
      const Fields edge(item, "a saturating edge", {"u", "v", "cluster"});
      const Vertex u = resolver_.vertex(edge.need("u"));
      const Vertex v = resolver_.vertex(edge.need("v"));
      saturation.edges.push_back({u, v, cluster_or_root(edge)});
      tails_.insert(tails_.end(), {u, v});
    }
    resolver_.use_edges(tails_);
    saturation.rotation = read_rotation(fields.need("rotation"));
    return saturation;
  }

  Rotation read_rotation(Value map) {
    std::vector<std::optional<Value>> lists(instance_.vertex_count());
    Vertex last = none;
    for (const auto [key, value] : map.entries("`rotation`")) {
      // Most certificates have the instance's order, which saves the look-up.
      const bool in_order =
          ++last < count_of(lists) && instance_.vertex_names[last] == key.text("a vertex");
      if (!in_order) last = resolver_.vertex(key);
      std::optional<Value>& list = lists[last];
      if (list) key.fail("the key " + quote(key.text("a key")) + " is repeated");
      list = value;
    }
    Rotation rotation;
    rotation.items.reserve(tails_.size());
    std::vector<bool> listed(tails_.size());
    TextsAhead ahead(map, resolver_.vertex_index());
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      const std::optional<Value>& list = lists[v];
      if (!list) {
        throw InvalidCertificate(map.place() + ": the rotation lacks the vertex " +
                                 quote(instance_.vertex_names[v]));
      }
      for (const Value item : list->items("a vertex's rotation")) {
        ahead.reach(item);
        const Dart d = resolver_.neighbour(v, item);
        const bool ends_loop = listed[d] && tails_[twin(d)] == v;
        rotation.items.push_back(ends_loop ? twin(d) : d);
        listed[d] = true;
      }
      rotation.close();
    }
    return rotation;
  }

  Evidence read_rejection(Value reason) {
    const std::string_view name = reason.text("`reason`");
    if (name == "hole") return read_cycle(SeparatingCycle::Kind::hole);
    if (name == "separator") return read_cycle(SeparatingCycle::Kind::separator);
    if (name == "trace") return read_trace();
    if (name == "refutation" || name == "not-planar") return read_refutation();
    if (name == "outer-face") {
      const Fields fields(root_, "this certificate",
                          {"format", "verdict", "scope", "reason", "cluster", "vertex"});
      return EnclosedVertex{resolver_.cluster(fields.need("cluster")),
                            resolver_.vertex(fields.need("vertex"))};
    }
    if (name != "rotation-not-planar") reason.fail("unknown reason " + quote(name));
    const Fields no_evidence(root_, "this certificate", {"format", "verdict", "scope", "reason"});
    return NonPlanarRotation{};
  }

  SeparatingCycle read_cycle(SeparatingCycle::Kind kind) {
    const Fields fields(
        root_, "this certificate",
        {"format", "verdict", "scope", "reason", "cluster", "cycle", "left", "right"});
    std::vector<Dart> cycle;
    for (const Value item : fields.need("cycle").items("`cycle`")) {
      cycle.push_back(resolver_.dart({item, "a dart", {"u", "v", "edge", "reversed"}}));
    }
    return {kind, resolver_.cluster(fields.need("cluster")), std::move(cycle),
            resolver_.vertex(fields.need("left")), resolver_.vertex(fields.need("right"))};
  }

  std::vector<EdgePart> read_parts(Value list, const char* what) {
    std::vector<EdgePart> parts;
    for (const Value item : list.items(what)) {
      const Fields fields(item, "a part of an edge", {"u", "v", "edge", "reversed", "cluster"});
      parts.push_back({resolver_.dart(fields), cluster_or_root(fields)});
    }
    return parts;
  }

  Trace read_trace() {
    const Fields fields(root_, "this certificate",
                        {"format", "verdict", "scope", "reason", "strands", "reductions", "bags"});
    Trace trace;
    trace.strands = read_parts(fields.need("strands"), "`strands`");
    for (const Value item : fields.need("reductions").items("`reductions`")) {
      trace.reductions.push_back(read_reduction(item));
    }
    for (const Value item : fields.need("bags").items("`bags`"))
      trace.bags.push_back(read_bag(item));
    return trace;
  }

  Refutation read_refutation() {
    const Fields fields(root_, "this certificate",
                        {"format", "verdict", "scope", "reason", "clusters", "segments", "rounds"});
    Refutation refutation;
    for (const Value name : fields.need("clusters").items("`clusters`")) {
      refutation.clusters.push_back(resolver_.cluster(name));
    }
    refutation.segments = read_parts(fields.need("segments"), "`segments`");
    for (const Value round : fields.need("rounds").items("`rounds`")) {
      auto& steps = refutation.rounds.emplace_back();
      for (const Value item : round.items("a round")) steps.push_back(read_step(item));
    }
    return refutation;
  }

  Value root_;
  const Instance& instance_;
  Resolver resolver_;
  std::vector<Vertex> tails_;  // of the augmented graph
};

}  // namespace

Certificate read_certificate(Value root, const Instance& instance) {
  try {
    return CertificateReader(root, instance).read();
  } catch (const UnknownName& error) {
    throw InvalidCertificate(error.what());
  }
}

}  // namespace cplanar
