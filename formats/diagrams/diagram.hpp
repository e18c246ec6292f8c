// What another tool's diagram says, before it becomes an instance.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "formats/diagrams/categories.hpp"
#include "formats/read.hpp"

namespace cplanar {

// Attributes for what these formats cannot say: the exact name and label, and a stand-in's cluster.
inline constexpr std::string_view label_attribute = "cplanarLabel";
inline constexpr std::string_view name_attribute = "cplanarName";
inline constexpr std::string_view stand_in_attribute = "cplanarStandsFor";

// A name as the value of such an attribute: never empty, and with %HEX; for each awkward character.
std::string encode_name(std::string_view name);

// Coordinates have the y axis up.
struct Diagram {
  // A vertex, or a group of nodes.
  struct Node {
    std::string name;
    Index line = 0;
    Index parent = none;
    bool is_group = false;
    std::string label;
    std::string alias;       // shown if there is no label
    Category category;       // the value of the attribute that --cluster-by names
    std::string stands_for;  // encoded
    Point centre{NAN, NAN};  // where it is drawn
    Point size;
    Point xy{NAN, NAN};  // from attributes, which need not be about a drawing
    Point pos{NAN, NAN};
    std::vector<BoxPort> ports;
    Look look;
  };
  struct End {
    Index node = none;
    Point port;                // from the node's centre
    Index port_number = none;  // in the node, or in the group that it stands in for
  };
  struct Link {
    std::array<End, 2> ends;
    std::vector<Point> bends;
    Look look;
    std::string label;
  };
  // For formats in which a group lists its vertices.
  struct Membership {
    Index vertex = none;
    Index group = none;
    Index line = 0;
  };

  Diagram(const std::string& file, const ReadOptions& read_options, std::size_t file_bytes);

  // Throws InputError.
  [[noreturn]] void fail(Index line, const std::string& cause) const;
  // Counts an attribute's bytes against their limit: a default is read again for every item.
  void spend(std::size_t bytes);
  Index add_node(std::string_view name, Index line, Index parent = none, bool is_group = false);
  // Takes from a node's attribute whatever is of use.
  void set_attribute(Index node, std::string_view key, std::string_view value,
                     ValueType type = ValueType::unknown);
  // If no node is drawn, takes all coordinates from the attributes x and y, or else all from pos.
  void fall_back_on_attributes();
  // False if the options take the clusters from elsewhere.
  bool keeps_groups() const { return options.cluster_by.empty() && options.clusters_file.empty(); }

  const std::string& source;
  const ReadOptions& options;
  std::function<std::string(Index)> place_of;  // for a reader whose `line` means something else
  std::int64_t bytes_left;
  std::vector<Node> nodes;
  std::vector<Link> links;
  std::vector<Membership> memberships;
  std::optional<Direction> direction;
  std::set<std::string, std::less<>> attribute_names;  // a sample, for messages
};

// Applies --cluster-by, and gives each edge that ends at a group its stand-in. Throws InputError.
Instance assemble(const Diagram& diagram);

}  // namespace cplanar
