#include <algorithm>

#include "formats/native/certificate_words.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/native/native.hpp"
#include "formats/native/repair.hpp"
#include "model/sub_instance.hpp"

namespace cplanar {
namespace {

using Inequality = LowerBound::Inequality;

std::vector<Index> read_items(Resolver& resolver, Deletion kind, Value list, const char* what) {
  std::vector<Index> items;
  for (const Value item : list.items(what)) {
    items.push_back(kind == Deletion::edges ? resolver.edge(item) : resolver.vertex(item));
  }
  return items;
}

Inequality::Rule read_rule(Value inequality) {
  const Fields any(inequality, "an inequality",
                   {"rule", "edges", "clusters", "certificate", "within", "side"});
  const Value rule = any.need("rule");
  const auto* known = std::ranges::find(inequality_rules, rule.text("`rule`"));
  if (known == inequality_rules.end()) rule.fail("unknown rule " + quote(rule.text("`rule`")));
  return static_cast<Inequality::Rule>(known - inequality_rules.begin());
}

LowerBound::Term read_term(Value pair) {
  auto numbers = pair.items("a term");
  if (numbers.size() != 2) pair.fail("a term is [inequality, multiplier]");
  const Index inequality = (*numbers).integer("an inequality's number");
  return {inequality, (*++numbers).integer("a multiplier")};
}

class BoundReader {
 public:
  BoundReader(const Instance& instance, Deletion deletion, Scope scope)
      : resolver_(instance), restrictor_(instance, scope), deletion_(deletion) {}

  Inequality read_inequality(Value item) {
    Inequality inequality{read_rule(item)};
    const bool obstruction = inequality.rule == Inequality::Rule::obstruction;
    const bool bipartite = inequality.rule == Inequality::Rule::bipartite;
    const char* const what = "this inequality";
    const Fields fields =
        obstruction ? Fields(item, what, {"rule", "edges", "clusters", "certificate"})
        : bipartite ? Fields(item, what, {"rule", "edges", "clusters", "within", "side"})
                    : Fields(item, what, {"rule", "edges", "clusters", "within"});
    inequality.edges = read_items(resolver_, Deletion::edges, fields.need("edges"), "`edges`");
    for (const Value name : fields.need("clusters").items("`clusters`")) {
      inequality.clusters.push_back(resolver_.cluster(name));
    }
    if (const auto name = fields.find("within"); name && !name->is_absent()) {
      inequality.within = resolver_.cluster(*name);
    }
    if (bipartite) {
      inequality.side = read_items(resolver_, Deletion::vertices, fields.need("side"), "`side`");
    }
    if (!obstruction) return inequality;
    const SubInstance part = restrictor_.obstruction(inequality.edges, inequality.clusters);
    inequality.certificate = read_certificate(fields.need("certificate"), part.instance);
    return inequality;
  }

  LowerBound::Part read_part(Value item) {
    const Fields fields(item, "a part", {"bound", "unit", "tree"});
    LowerBound::Part part{fields.need("bound").integer("`bound`"),
                          fields.need("unit").integer("`unit`")};
    for (const Value node : fields.need("tree").items("`tree`"))
      part.tree.push_back(read_node(node));
    return part;
  }

 private:
  LowerBound::Node read_node(Value item) {
    const Fields fields(item, "a node", {"branch", "sum"});
    const std::optional<Value> branch = fields.find("branch");
    if (branch.has_value() == fields.find("sum").has_value()) {
      item.fail("a node has exactly one of `branch` and `sum`");
    }
    LowerBound::Node node;
    if (!branch) {
      for (const Value pair : fields.need("sum").items("`sum`"))
        node.sum.push_back(read_term(pair));
      return node;
    }
    node.branch = read_items(resolver_, deletion_, *branch, "`branch`");
    if (node.branch.empty()) throw InvalidCertificate(item.place() + ": a branch needs an item");
    return node;
  }

  Resolver resolver_;
  Restrictor restrictor_;
  Deletion deletion_;
};

}  // namespace

LowerBound read_lower_bound(const Fields& fields, const Instance& instance, Deletion deletion,
                            Scope scope) {
  BoundReader reader(instance, deletion, scope);
  LowerBound bound{fields.need("lower_bound").integer("`lower_bound`")};
  for (const Value item : fields.need("inequalities").items("`inequalities`")) {
    bound.inequalities.push_back(reader.read_inequality(item));
  }
  for (const Value item : fields.need("parts").items("`parts`")) {
    bound.parts.push_back(reader.read_part(item));
  }
  return bound;
}

RepairProof read_repair(Value root, const Instance& instance) {
  const Fields fields(
      root, "the proof of a repair",
      {"format", "scope", "delete", "deleted", "rest", "lower_bound", "inequalities", "parts"});
  RepairProof proof;
  if (fields.need("scope").is_first_of("given-embedding", "any-embedding")) {
    proof.scope = Scope::given_embedding;
  }
  if (!fields.need("delete").is_first_of("edges", "vertices")) proof.deletion = Deletion::vertices;
  try {
    Resolver resolver(instance);
    proof.deleted = read_items(resolver, proof.deletion, fields.need("deleted"), "`deleted`");
    const SubInstance rest = Restrictor(instance, proof.scope).rest(proof.deletion, proof.deleted);
    proof.rest = read_certificate(fields.need("rest"), rest.instance);
    proof.lower_bound = read_lower_bound(fields, instance, proof.deletion, proof.scope);
  } catch (const UnknownName& error) {
    throw InvalidCertificate(error.what());
  }
  return proof;
}

}  // namespace cplanar
