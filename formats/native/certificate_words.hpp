// The words that the readers and writers of proofs share.
#pragma once

#include <array>
#include <string_view>

namespace cplanar {

inline constexpr std::string_view certificate_format = "cplanar-certificate/1";
inline constexpr std::string_view repair_format = "cplanar-repair/1";
inline constexpr std::string_view planarization_format = "cplanar-planarization/1";

// In the order of LowerBound::Inequality::Rule.
inline constexpr std::array<std::string_view, 3> inequality_rules{"obstruction", "euler",
                                                                  "bipartite"};

// In the order of Refutation::Step::Rule.
inline constexpr std::array<std::string_view, 8> step_rules{
    "fix", "expand", "join", "shortcut", "torus", "theta", "pipe", "kuratowski"};

}  // namespace cplanar
