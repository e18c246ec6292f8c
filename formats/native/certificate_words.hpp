// The words that the certificate reader and writer share.
#pragma once

#include <array>
#include <string_view>

namespace cplanar {

inline constexpr std::string_view certificate_format = "cplanar-certificate/1";

// In the order of Refutation::Step::Rule.
inline constexpr std::array<std::string_view, 8> step_rules{
    "fix", "expand", "join", "shortcut", "torus", "theta", "pipe", "kuratowski"};

}  // namespace cplanar
