#pragma once

namespace cplanar::drawing {

// Seconds past a time limit in which a drawing may still be finished.
inline constexpr double overtime = 0.5;

}  // namespace cplanar::drawing
