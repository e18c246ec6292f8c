// Faces and components.
#pragma once

#include "checker/context.hpp"
#include "checker/union_find.hpp"

namespace cplanar::checker {

// The darts of each face, in order. The rotation must list each dart once.
Lists trace_faces(const Rotation& rotation, Meter& meter);

// These are about the instance, and the last two need its rotation.
UnionFind components(Context& context);
Index component_count(Context& context);
bool rotation_is_planar(Context& context, const Lists& faces);
// The lowest cluster that holds every vertex of the stated outer face.
Cluster outer_face_cluster(Context& context);

}  // namespace cplanar::checker
