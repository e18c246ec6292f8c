// The evidence for a repair. docs/repair-proofs.md gives each field its meaning and its rule.
// Nothing here is trusted: any number may be out of range.
#pragma once

#include <vector>

#include "model/certificate.hpp"

namespace cplanar {

enum class Deletion { edges, vertices };

// Every repair deletes at least so much.
struct LowerBound {
  struct Inequality {
    enum class Rule { obstruction, euler, bipartite };
    Rule rule = Rule::obstruction;
    std::vector<Edge> edges;
    std::vector<Cluster> clusters;  // that an obstruction keeps, or that the others contract
    Certificate certificate;        // of an obstruction; it has the numbers of the sub-instance
    Cluster within = root_cluster;  // the others contract all that is outside it
    std::vector<Vertex> side;       // of a bipartite graph
  };
  struct Term {
    Index inequality = none;
    Index multiplier = 0;
  };
  struct Node {
    std::vector<Index> branch;  // edges or vertices; none in a leaf
    std::vector<Term> sum;      // of a leaf
  };
  struct Part {
    Index bound = 0;
    Index unit = 1;
    std::vector<Node> tree;  // in preorder
  };
  Index value = 0;
  std::vector<Inequality> inequalities;
  std::vector<Part> parts;
};

struct RepairProof {
  Scope scope = Scope::any_embedding;
  Deletion deletion = Deletion::edges;
  std::vector<Index> deleted;  // edges or vertices
  Certificate rest;            // it has the numbers of the sub-instance
  LowerBound lower_bound;
};

}  // namespace cplanar
