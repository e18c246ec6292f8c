#include "formats/native/certificate_words.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/native/native.hpp"
#include "formats/native/repair.hpp"
#include "formats/proof.hpp"
#include "model/sub_instance.hpp"

namespace cplanar {
namespace {

using Inequality = LowerBound::Inequality;

class RepairWriter {
 public:
  RepairWriter(Emitter& out, const Instance& instance)
      : out_(out), instance_(instance), darts_(instance) {}

  void write_items(const char* key, Deletion kind, const std::vector<Index>& items,
                   Emitter::Layout layout = Emitter::line) {
    out_.key(key).list(layout);
    for (const Index item : items) {
      if (kind == Deletion::edges) {
        darts_.write_edge(out_, item);
      } else {
        out_.text(instance_.vertex_names[item]);
      }
    }
    out_.end();
  }

  void write_inequality(const Inequality& inequality, const Restrictor& restrictor) {
    out_.map(Emitter::block)
        .key("rule")
        .text(inequality_rules.at(static_cast<std::size_t>(inequality.rule)));
    write_items("edges", Deletion::edges, inequality.edges);
    out_.key("clusters").list();
    for (const Cluster c : inequality.clusters) out_.text(instance_.cluster_names[c]);
    out_.end();
    if (inequality.rule == Inequality::Rule::obstruction) {
      const SubInstance part = restrictor.obstruction(inequality.edges, inequality.clusters);
      emit_certificate(out_.key("certificate"), inequality.certificate, part.instance,
                       Emitter::line);
    } else if (inequality.within != root_cluster) {
      out_.key("within").text(instance_.cluster_names[inequality.within]);
    }
    if (inequality.rule == Inequality::Rule::bipartite)
      write_items("side", Deletion::vertices, inequality.side);
    out_.end();
  }

  void write_part(const LowerBound::Part& part, Deletion deletion) {
    out_.map(Emitter::block).key("bound").integer(part.bound).key("unit").integer(part.unit);
    out_.key("tree").list(Emitter::block);
    for (const LowerBound::Node& node : part.tree) {
      out_.map();
      if (node.branch.empty()) {
        out_.key("sum").list();
        for (const auto& [inequality, multiplier] : node.sum)
          out_.integers(std::array{inequality, multiplier});
        out_.end();
      } else {
        write_items("branch", deletion, node.branch);
      }
      out_.end();
    }
    out_.end().end();
  }

 private:
  Emitter& out_;
  const Instance& instance_;
  DartNames darts_;
};

}  // namespace

void emit_lower_bound(Emitter& out, const LowerBound& bound, const Instance& instance,
                      Deletion deletion, Scope scope) {
  RepairWriter writer(out, instance);
  const Restrictor restrictor(instance, scope);
  out.key("lower_bound").integer(bound.value).key("inequalities").list(Emitter::block);
  for (const Inequality& inequality : bound.inequalities)
    writer.write_inequality(inequality, restrictor);
  out.end().key("parts").list(Emitter::block);
  for (const LowerBound::Part& part : bound.parts) writer.write_part(part, deletion);
  out.end();
}

const char* deletion_name(Deletion deletion) {
  return deletion == Deletion::edges ? "edges" : "vertices";
}

std::string format_proof(const RepairProof& proof, const Instance& instance,
                         const std::string& name) {
  Emitter out(syntax_for(name));
  out.map(Emitter::block).key("format").text(repair_format);
  out.key("scope").text(scope_name(proof.scope)).key("delete").text(deletion_name(proof.deletion));
  RepairWriter(out, instance).write_items("deleted", proof.deletion, proof.deleted, Emitter::block);
  const SubInstance rest = Restrictor(instance, proof.scope).rest(proof.deletion, proof.deleted);
  emit_certificate(out.key("rest"), proof.rest, rest.instance, Emitter::block);
  emit_lower_bound(out, proof.lower_bound, instance, proof.deletion, proof.scope);
  return out.end().finish();
}

}  // namespace cplanar
