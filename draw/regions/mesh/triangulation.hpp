// Cutting the faces of a mesh into triangles with air links, and keeping those well shaped.
#pragma once

#include "draw/regions/mesh/mesh.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

// Ignores the coordinates. The mesh must be connected and simple, and stays simple.
void triangulate_simply(Mesh& mesh, Budget& budget);

// Every face must be strictly convex.
void triangulate_convex_faces(Mesh& mesh, Budget& budget);

// The mesh must be connected and drawn without crossings. Fails if a node lies within `tolerance`
// of a link that it has to pass.
bool triangulate_polygons(Mesh& mesh, double tolerance, Budget& budget);

// Raises the levels of air links until a cluster that holds two links of a triangle holds all.
void close_levels(Mesh& mesh);

// Flips links that are not solid until the triangulation is Delaunay.
void flip_to_delaunay(Mesh& mesh, Budget& budget);

// The least height of a triangle; negative if one runs clockwise.
double least_height(const Mesh& mesh);

}  // namespace cplanar::drawing
