#include "checker/trace/pieces.hpp"

#include <algorithm>

namespace cplanar::checker {
namespace {

// By cluster: whether a strand names it.
std::vector<bool> check_strands(Context& context, const std::vector<EdgePart>& strands) {
  const Instance& graph = context.instance;
  context.meter.make_room(2 * strands.size(), 3 * sizeof(Index));
  std::vector<bool> named(graph.cluster_count());
  for (Index i = 0; i < count_of(strands); ++i) {
    at("strand", i, [&] {
      const Dart d = context.known_dart(strands[i].dart);
      const Cluster c = context.known_cluster(strands[i].cluster);
      if (context.holds(c, graph.tail(d)) == context.holds(c, graph.head(d))) {
        refuse("the " + context.edge(d) + " does not cross the outline of " + context.cluster(c));
      }
      named[c] = true;
    });
  }
  return named;
}

}  // namespace

Pieces::Pieces(Context& context, const std::vector<EdgePart>& strands, const Lists& faces)
    : context_(context),
      strands_(strands),
      outlines_(context, check_strands(context, strands)),
      node_of_(2 * strands.size()),
      listed_(2 * strands.size()),
      newest_group_(context.instance.cluster_count(), none),
      sets_(count_of(strands)),
      nets_(strands.size()) {
  // No step can touch a face in which the trace mentions no port.
  std::vector<bool> mentioned(context.instance.edge_count());
  for (const EdgePart& strand : strands) mentioned[edge_of(strand.dart)] = true;
  std::vector<Index> first_node(context.instance.dart_count());
  for (Face f = 0; f < count_of(faces); ++f) {
    if (std::ranges::any_of(faces[f], [&](Dart d) -> bool { return mentioned[edge_of(d)]; })) {
      add_face(faces[f], first_node);
    }
  }
  locate_ports(first_node);
}

void Pieces::add_face(std::span<const Dart> darts, std::vector<Index>& first_node) {
  ++newest_piece_;
  const Index start = count_of(nodes_);
  for (const Dart d : darts) {
    const std::vector<Cluster>& route = outlines_.route(d);
    context_.meter.spend(count_of(route));
    context_.meter.make_room(nodes_.size() + route.size(), sizeof(Node) + sizeof(Group));
    first_node[d] = count_of(nodes_);
    for (Index i = 1; i < count_of(route); ++i) {
      const Index node = count_of(nodes_);
      nodes_.push_back({node - 1, node + 1, join_newest_piece(std::max(route[i - 1], route[i]))});
    }
  }
  link(count_of(nodes_) - 1, start);
}

void Pieces::locate_ports(const std::vector<Index>& first_node) {
  std::vector<bool> taken(nodes_.size());
  for (Index port = 0; port < count_of(node_of_); ++port) {
    context_.meter.spend();
    const Index region = outlines_.place(dart(port), cluster(port / 2));
    node_of_[port] = first_node[dart(port)] + (leaving(port) ? region : region - 1);
    if (taken[node_of_[port]]) refuse("strand " + std::to_string(port / 2) + " is listed before");
    taken[node_of_[port]] = true;
  }
}

bool Pieces::leaving(Index port) const {
  return context_.holds(cluster(port / 2), context_.instance.tail(dart(port)));
}

// Counts one more port of the cluster in the newest piece, and returns its group.
Index Pieces::join_newest_piece(Cluster c) {
  Index& newest = newest_group_[c];
  if (newest == none || groups_[newest].piece != newest_piece_) {
    context_.meter.make_room(groups_.size(), sizeof(Group));
    newest = count_of(groups_);
    groups_.push_back({newest_piece_, c});
  }
  ++groups_[newest].size;
  return newest;
}

void Pieces::link(Index node, Index next) {
  nodes_[node].next = next;
  nodes_[next].previous = node;
}

void Pieces::check_one_piece(std::span<const Index> ports) {
  require(!ports.empty(), "it has no ports");
  context_.meter.spend(count_of(ports));
  for (const Index port : ports) {
    const auto fail = [&](const char* why) { refuse("port " + std::to_string(port) + why); };
    if (!in_range(port, node_of_.size())) fail(" does not exist");
    if (nodes_[node_of_[port]].group == none) fail(" has been removed");
    if (listed_[port]) fail(" is listed twice");
    if (group(port).piece != group(ports[0]).piece) fail(" is in another piece than the first");
    listed_[port] = true;
  }
  for (const Index port : ports) listed_[port] = false;
}

std::vector<Index> Pieces::whole_clusters(std::span<const Index> ports) {
  check_one_piece(ports);
  for (const Index port : ports) ++group(port).listed;
  for (const Index port : ports) {
    if (group(port).listed != group(port).size) {
      refuse(context_.cluster(cluster(port / 2)) + " has more ports in the piece");
    }
  }
  for (const Index port : ports) group(port).listed = 0;
  std::vector<Index> order(ports.begin(), ports.end());
  std::ranges::sort(order, {}, [&](Index port) { return node_of_[port]; });
  std::rotate(order.begin(), std::ranges::find(order, ports[0]), order.end());
  return order;
}

Index Pieces::reduce(const Trace::Reduction& step) {
  const std::span<const Index> ports = step.ports;
  check_one_piece(ports);
  const Cluster c = cluster(ports[0] / 2);
  for (const Index port : ports) require(cluster(port / 2) == c, "its ports are of two clusters");
  const bool hub = step.rule == Trace::Reduction::Rule::hub;
  require(hub || ports.size() == 2 || ports.size() == 3, "a match has two or three ports");
  const bool one_of_two_partners = !hub && ports.size() == 3;
  const Index expected = one_of_two_partners ? 4 : count_of(ports);
  if (group(ports[0]).size != expected) {
    refuse(context_.cluster(c) + " has " + std::to_string(group(ports[0]).size) +
           " ports in the piece, not " + std::to_string(expected));
  }
  if (hub) return remove(ports);
  if (one_of_two_partners) check_forced(ports[0], ports[1], ports[2]);
  split(node_of_[ports[0]], node_of_[ports[1]]);
  return remove(ports.first(2));
}

void Pieces::check_forced(Index p, Index q, Index r) {
  require(leaving(q) != leaving(p) && leaving(r) != leaving(p),
          "the second and third ports must differ from the first in direction");
  const Index net = net_of_port(p);
  require(net_of_port(r) == net && ports_left(net) == 2,
          "the first and third ports are not the last two of one net");
}

// Cuts the cycle of nodes before p and before q. The shorter part becomes a new piece.
void Pieces::split(Index p, Index q) {
  const Index before_p = nodes_[p].previous;
  link(nodes_[q].previous, p);
  link(before_p, q);
  Index from_p = p;
  Index from_q = q;
  do {
    from_p = nodes_[from_p].next;
    from_q = nodes_[from_q].next;
  } while (from_p != p && from_q != q);
  const Index start = from_p == p ? p : q;
  ++newest_piece_;
  for (Index node = nodes_[start].next; node != start; node = nodes_[node].next) {
    context_.meter.spend(2);  // here, and in the race above
    Group& old = groups_[nodes_[node].group];
    --old.size;
    nodes_[node].group = join_newest_piece(old.cluster);
  }
}

// Also merges their nets.
Index Pieces::remove(std::span<const Index> ports) {
  for (const Index port : ports) {
    --group(port).size;
    Node& node = nodes_[node_of_[port]];
    link(node.previous, node.next);
    node.group = none;
    const Index a = net_of_port(ports[0]);
    const Index b = net_of_port(port);
    --nets_[b].ports;
    if (sets_.unite(a, b)) {
      nets_[sets_.find(a)] = {ports_left(a) + ports_left(b), strands_in(a) + strands_in(b)};
    }
  }
  return net_of_port(ports[0]);
}

}  // namespace cplanar::checker
