// The input is one list of doubles: the number of points, their x and y, and then two point indexes for each edge.
#include "driver.h"
#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Triangulation = CGAL::Constrained_Delaunay_triangulation_2<Kernel, CGAL::Default, CGAL::Exact_predicates_tag>;

Reply solve(const Input *input) {
  const double *x = input->coordinates + 1, *end = input->coordinates + input->count;
  std::vector<Kernel::Point_2> points;
  std::vector<std::pair<size_t, size_t>> edges;
  for (; points.size() < input->coordinates[0]; x += 2) points.emplace_back(x[0], x[1]);
  for (; x < end; x += 2) edges.emplace_back(x[0], x[1]);

  // Given all the points and edges at once, CGAL sorts the points along a space-filling curve: its fastest way.
  double start = now();
  Triangulation triangulation;
  triangulation.insert_constraints(points.begin(), points.end(), edges.begin(), edges.end());
  return {now() - start, triangulation.number_of_vertices(), triangulation.number_of_faces(), 0};
}

int main(int argc, char **argv) { return serve(argc, argv, CGAL_VERSION_STR, solve); }
