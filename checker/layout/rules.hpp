// The rules of layout.hpp, in order. Each relies on those before it, and throws InvalidCertificate.
#pragma once

#include "checker/context.hpp"
#include "checker/layout/scene.hpp"

namespace cplanar::checker::geometry {

void read_parts(Scene& scene, const Measures& measures);  // completes the scene
void check_nesting(const Scene& scene);
void check_routes(const Scene& scene);
void check_clearance(const Scene& scene);
void check_borders(const Scene& scene);
void check_contacts(const Scene& scene);
void check_labels(const Scene& scene);
void check_crossing_count(const Scene& scene);

}  // namespace cplanar::checker::geometry
