#include "formats/certificate.hpp"
#include "formats/native/certificate_words.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/native/native.hpp"
#include "formats/text/files.hpp"

namespace cplanar {
namespace {

class EvidenceWriter {
 public:
  EvidenceWriter(const Instance& instance, Emitter& out) : instance_(instance), out_(out) {}

  void operator()(const Saturation& saturation) {
    std::vector<Vertex> tails;
    tails.reserve(instance_.tails.size() + 2 * saturation.edges.size());
    tails = instance_.tails;
    for (const SaturatingEdge& edge : saturation.edges) tails.insert(tails.end(), {edge.u, edge.v});
    const DartNames darts(instance_, tails);
    out_.key("rotation").map(Emitter::block);
    for (Vertex v = 0; v < count_of(saturation.rotation); ++v) {
      out_.key(instance_.vertex_names[v]).list();
      for (const Dart d : saturation.rotation[v]) darts.write_neighbour(out_, d);
      out_.end();
    }
    out_.end().key("saturating_edges").list(Emitter::block);
    for (const SaturatingEdge& edge : saturation.edges) {
      out_.map();
      write_vertex("u", edge.u);
      write_vertex("v", edge.v);
      write_cluster(edge.cluster);
      out_.end();
    }
    out_.end();
  }

  void operator()(const NonPlanarRotation& /*evidence*/) {}

  void operator()(const SeparatingCycle& evidence) {
    const DartNames darts(instance_);
    write_cluster(evidence.cluster);
    out_.key("cycle").list(Emitter::block);
    for (const Dart d : evidence.cycle) {
      darts.write_keys(out_.map(), d);
      out_.end();
    }
    out_.end();
    write_vertex("left", evidence.left);
    write_vertex("right", evidence.right);
  }

  void operator()(const EnclosedVertex& evidence) {
    write_cluster(evidence.cluster);
    write_vertex("vertex", evidence.vertex);
  }

  void operator()(const Trace& trace) {
    write_parts("strands", trace.strands);
    out_.key("reductions").list(Emitter::block);
    for (const Trace::Reduction& step : trace.reductions) {
      out_.map().key(step.rule == Trace::Reduction::Rule::hub ? "hub" : "match");
      out_.integers(step.ports).end();
    }
    out_.end().key("bags").list(Emitter::block);
    for (const Trace::Bag& bag : trace.bags) {
      out_.map();
      if (!bag.ports.empty()) out_.key("ports").integers(bag.ports);
      if (!bag.children.empty()) out_.key("children").integers(bag.children);
      out_.key("nets").integers(bag.nets);
      write_lists("states", bag.states);
      out_.end();
    }
    out_.end();
  }

  void operator()(const Refutation& refutation) {
    out_.key("clusters").list();
    for (const Cluster c : refutation.clusters) out_.text(instance_.cluster_names[c]);
    out_.end();
    write_parts("segments", refutation.segments);
    out_.key("rounds").list(Emitter::block);
    for (const auto& round : refutation.rounds) {
      out_.list(Emitter::block);
      for (const Refutation::Step& step : round) {
        out_.map().key("rule").text(step_rules.at(static_cast<std::size_t>(step.rule)));
        if (!step.darts.empty()) out_.key("darts").integers(step.darts);
        if (!step.classes.empty()) write_lists("classes", step.classes);
        if (!step.paths.empty()) write_lists("paths", step.paths);
        if (!step.intervals.empty()) write_lists("intervals", step.intervals);
        out_.end();
      }
      out_.end();
    }
    out_.end();
  }

 private:
  void write_vertex(const char* key, Vertex v) { out_.key(key).text(instance_.vertex_names[v]); }

  void write_cluster(Cluster c) {
    if (c != root_cluster) out_.key("cluster").text(instance_.cluster_names[c]);
  }

  void write_lists(const char* key, const Lists& lists) {
    out_.key(key).list();
    for (Index i = 0; i < count_of(lists); ++i) out_.integers(lists[i]);
    out_.end();
  }

  void write_parts(const char* key, const std::vector<EdgePart>& parts) {
    const DartNames darts(instance_);
    out_.key(key).list(Emitter::block);
    for (const EdgePart& part : parts) {
      darts.write_keys(out_.map(), part.dart);
      write_cluster(part.cluster);
      out_.end();
    }
    out_.end();
  }

  const Instance& instance_;
  Emitter& out_;
};

// Growing the text by copies would double its memory.
std::size_t expected_bytes(const Certificate& certificate, const Instance& instance) {
  if (const auto* saturation = std::get_if<Saturation>(&certificate.evidence)) {
    return 16 * (instance.home.size() + saturation->rotation.items.size()) +
           64 * saturation->edges.size();
  }
  const auto* refutation = std::get_if<Refutation>(&certificate.evidence);
  return refutation != nullptr ? 160 * refutation->segments.size() : 0;
}

bool is_kuratowski(const Refutation& refutation) {
  return refutation.clusters.empty() && refutation.rounds.size() == 1 &&
         refutation.rounds[0].size() == 1 &&
         refutation.rounds[0][0].rule == Refutation::Step::Rule::kuratowski;
}

}  // namespace

const char* reason_name(const Certificate& certificate) {
  const Evidence& evidence = certificate.evidence;
  if (const auto* cycle = std::get_if<SeparatingCycle>(&evidence)) {
    return cycle->kind == SeparatingCycle::Kind::hole ? "hole" : "separator";
  }
  if (const auto* refutation = std::get_if<Refutation>(&evidence)) {
    return is_kuratowski(*refutation) ? "not-planar" : "refutation";
  }
  if (std::holds_alternative<NonPlanarRotation>(evidence)) return "rotation-not-planar";
  if (std::holds_alternative<EnclosedVertex>(evidence)) return "outer-face";
  return std::holds_alternative<Trace>(evidence) ? "trace" : "";
}

const char* scope_name(Scope scope) {
  return scope == Scope::given_embedding ? "given-embedding" : "any-embedding";
}

void emit_certificate(Emitter& out, const Certificate& certificate, const Instance& instance,
                      Emitter::Layout layout) {
  out.map(layout).key("format").text(certificate_format);
  out.key("verdict").text(certificate.c_planar() ? "c-planar" : "not-c-planar");
  if (!certificate.c_planar()) {
    out.key("scope").text(scope_name(certificate.scope));
    out.key("reason").text(reason_name(certificate));
  }
  std::visit(EvidenceWriter(instance, out), certificate.evidence);
  out.end();
}

std::string format_certificate(const Certificate& certificate, const Instance& instance,
                               const std::string& name) {
  Emitter out(syntax_for(name), expected_bytes(certificate, instance));
  emit_certificate(out, certificate, instance, Emitter::block);
  return out.finish();
}

void write_certificate(const std::string& path, const Certificate& certificate,
                       const Instance& instance) {
  write_file(path, format_certificate(certificate, instance, path));
}

}  // namespace cplanar
