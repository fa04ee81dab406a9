#include "driver.h"
#include <libqhull_r/libqhull_r.h>

/* Only qh_new_qhull is timed. Without an output file it triangulates, and prints nothing. */
static Reply solve(const Input *input) {
  char hull_options[] = "qhull Qt Pp", delaunay_options[] = "qhull d Qbb Qt Pp";
  qhT context, *qh = &context;
  Reply reply = {0, 0, 0, 0};
  qh_zero(qh, stderr);
  double start = now();
  int status = qh_new_qhull(qh, input->dimension, input->count, input->coordinates, False,
                            input->is_delaunay ? delaunay_options : hull_options, NULL, stderr);
  reply.milliseconds = now() - start;
  if (status != 0) exit(status);

  facetT *facet;
  vertexT *vertex, **vertexp;
  int dimension = input->dimension;
  FORALLvertices {
    reply.points++;
    if (!input->is_delaunay) reply.checksum += sum_of_words(vertex->point, dimension);
  }
  FORALLfacets {
    if (input->is_delaunay && facet->upperdelaunay) continue;
    reply.pieces++;
    if (!input->is_delaunay) continue;
    FOREACHvertex_(facet->vertices) reply.checksum += sum_of_words(vertex->point, dimension);
  }
  int unfreed_pieces, unfreed_bytes;
  qh_freeqhull(qh, !qh_ALL);
  qh_memfreeshort(qh, &unfreed_pieces, &unfreed_bytes);
  return reply;
}

int main(int argc, char **argv) { return serve(argc, argv, qh_version, solve); }
