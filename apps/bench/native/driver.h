/* The part of a native driver that speaks to the benchmark: see src/contenders/protocol.ts. Valid as C and as C++. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
  int is_delaunay, dimension, count;
  double *coordinates;
} Input;

typedef struct {
  double milliseconds;
  size_t points, pieces;
  uint32_t checksum;
} Reply;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static uint32_t sum_of_words(const double *coordinates, int dimension) {
  uint32_t sum = 0, words[2];
  for (int k = 0; k < dimension; k++) {
    memcpy(words, coordinates + k, sizeof words);
    sum += words[0] + words[1];
  }
  return sum;
}

static int serve(int argc, char **argv, const char *version, Reply (*solve)(const Input *)) {
  if (argc != 5) return puts(version) < 0;
  Input input = {strcmp(argv[1], "delaunay") == 0, atoi(argv[2]), atoi(argv[3]), NULL};
  size_t length = (size_t)input.count * input.dimension;
  input.coordinates = (double *)malloc(length * sizeof(double));
  FILE *file = fopen(argv[4], "rb");
  if (!file || !input.coordinates || fread(input.coordinates, sizeof(double), length, file) != length) {
    fprintf(stderr, "Cannot read %s\n", argv[4]);
    return 1;
  }
  fclose(file);
  puts("{}");
  for (int calls; fflush(stdout) == 0 && scanf("%d", &calls) == 1;) {
    Reply reply = {0, 0, 0, 0};
    double total = 0;
    for (int call = 0; call < calls; call++) total += (reply = solve(&input)).milliseconds;
    printf("{\"milliseconds\":%.6f,\"points\":%zu,\"pieces\":%zu,\"checksum\":%u}\n", total / calls, reply.points,
           reply.pieces, reply.checksum);
  }
  return 0;
}
