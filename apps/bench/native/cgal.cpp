#include "driver.h"
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/convex_hull_3.h>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Points2 = std::vector<Kernel::Point_2>;
using Points3 = std::vector<Kernel::Point_3>;

template <class Point> uint32_t checksum_of(const Point &point) {
  return sum_of_words(&*point.cartesian_begin(), point.dimension());
}

Reply hull(const Points2 &points) {
  Points2 polygon;
  double start = now();
  CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(polygon));
  Reply reply{now() - start, polygon.size(), polygon.size(), 0};
  for (const auto &point : polygon) reply.checksum += checksum_of(point);
  return reply;
}

Reply hull(const Points3 &points) {
  CGAL::Surface_mesh<Kernel::Point_3> mesh;
  double start = now();
  CGAL::convex_hull_3(points.begin(), points.end(), mesh);
  Reply reply{now() - start, mesh.number_of_vertices(), mesh.number_of_faces(), 0};
  for (auto vertex : mesh.vertices()) reply.checksum += checksum_of(mesh.point(vertex));
  return reply;
}

template <class Simplices> void tally(const Simplices &simplices, int corners, Reply &reply) {
  for (auto simplex : simplices) {
    reply.pieces++;
    for (int k = 0; k < corners; k++) reply.checksum += checksum_of(simplex->vertex(k)->point());
  }
}

// Given a whole range, CGAL sorts it along a space-filling curve: its fastest way.
Reply delaunay(const Points2 &points) {
  double start = now();
  CGAL::Delaunay_triangulation_2<Kernel> triangulation(points.begin(), points.end());
  Reply reply{now() - start, triangulation.number_of_vertices(), 0, 0};
  tally(triangulation.finite_face_handles(), 3, reply);
  return reply;
}

Reply delaunay(const Points3 &points) {
  double start = now();
  CGAL::Delaunay_triangulation_3<Kernel> triangulation(points.begin(), points.end());
  Reply reply{now() - start, triangulation.number_of_vertices(), 0, 0};
  tally(triangulation.finite_cell_handles(), 4, reply);
  return reply;
}

Reply solve(const Input *input) {
  const double *x = input->coordinates;
  if (input->dimension == 2) {
    Points2 points;
    for (int i = 0; i < input->count; i++, x += 2) points.emplace_back(x[0], x[1]);
    return input->is_delaunay ? delaunay(points) : hull(points);
  }
  Points3 points;
  for (int i = 0; i < input->count; i++, x += 3) points.emplace_back(x[0], x[1], x[2]);
  return input->is_delaunay ? delaunay(points) : hull(points);
}

int main(int argc, char **argv) { return serve(argc, argv, CGAL_VERSION_STR, solve); }
