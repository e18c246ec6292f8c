#include "formats/native/planarization.hpp"

#include "formats/native/certificate_words.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/native/native.hpp"
#include "formats/native/repair.hpp"
#include "formats/proof.hpp"

namespace cplanar {
namespace {

void read_crossings(Value list, const Resolver& resolver, PlanarizationProof& proof) {
  NameIndex known(proof.names);
  for (const Value item : list.items("`crossings`")) {
    const Fields fields(item, "a crossing", {"name", "cluster"});
    const std::string_view name = fields.need("name").text("`name`");
    if (resolver.vertex_index().find(name) != none ||
        known.add(proof.names, name) < count_of(proof.clusters)) {
      throw InvalidCertificate(item.place() + ": the name " + quote(name) + " is taken");
    }
    const std::optional<Value> cluster = fields.find("cluster");
    proof.clusters.push_back(cluster && !cluster->is_absent() ? resolver.cluster(*cluster)
                                                              : root_cluster);
  }
}

void read_routes(Value list, Resolver& resolver, PlanarizationProof& proof) {
  const NameIndex crossings(proof.names);
  for (const Value item : list.items("`routes`")) {
    const Fields fields(item, "a route", {"edge", "through"});
    PlanarizationProof::Route& route = proof.routes.emplace_back();
    route.dart = resolver.listed_dart(fields.need("edge"));
    for (const Value name : fields.need("through").items("`through`")) {
      route.through.push_back(crossings.find(name.text("a crossing")));
      if (route.through.back() == none)
        throw InvalidCertificate(name.place() + ": unknown crossing " + quote(name.text("")));
    }
  }
}

}  // namespace

PlanarizationProof read_planarization(Value root, const Instance& instance) {
  const Fields fields(
      root, "the proof of a planarization",
      {"format", "crossings", "routes", "certificate", "lower_bound", "inequalities", "parts"});
  PlanarizationProof proof;
  try {
    Resolver resolver(instance);
    read_crossings(fields.need("crossings"), resolver, proof);
    read_routes(fields.need("routes"), resolver, proof);
    proof.certificate =
        read_certificate(fields.need("certificate"), planarized(instance, proof).instance);
    proof.lower_bound = read_lower_bound(fields, instance, Deletion::edges, Scope::any_embedding);
  } catch (const UnknownName& error) {
    throw InvalidCertificate(error.what());
  }
  return proof;
}

std::string format_proof(const PlanarizationProof& proof, const Instance& instance,
                         const std::string& name) {
  Emitter out(syntax_for(name));
  out.map(Emitter::block)
      .key("format")
      .text(planarization_format)
      .key("crossings")
      .list(Emitter::block);
  for (Index x = 0; x < count_of(proof.clusters); ++x) {
    out.map().key("name").text(proof.names[x]);
    if (proof.clusters[x] != root_cluster)
      out.key("cluster").text(instance.cluster_names[proof.clusters[x]]);
    out.end();
  }
  out.end().key("routes").list(Emitter::block);
  const DartNames darts(instance);
  for (const auto& [dart, through] : proof.routes) {
    darts.write_dart(out.map().key("edge"), dart);
    out.key("through").list();
    for (const Index x : through) out.text(proof.names[x]);
    out.end().end();
  }
  emit_certificate(out.end().key("certificate"), proof.certificate,
                   planarized(instance, proof).instance, Emitter::block);
  emit_lower_bound(out, proof.lower_bound, instance, Deletion::edges, Scope::any_embedding);
  return out.end().finish();
}

}  // namespace cplanar
