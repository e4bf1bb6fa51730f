/* Integrates, draws three events, and evaluates me2 at each. An argument names a card. */
#include <caliburn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { count = 3 };

static void check(int status) {
  if (status == CALIBURN_OK) return;
  fprintf(stderr, "error: %s\n", caliburn_error());
  exit(status);
}

int main(int argc, char** argv) {
  caliburn_handle* handle;
  check(caliburn_open(argc > 1 ? argv[1] : NULL, "integration.accuracy=1e-2\nevents.count=3",
                      "mass(5,6) > 45", &handle));

  double sigma, error;
  check(caliburn_integrate(handle, &sigma, &error));
  fputs(caliburn_warnings(handle), stderr);
  printf("%s %.16e +- %.16e pb\n", caliburn_process(), sigma, error);

  caliburn_event events[count];
  check(caliburn_draw(handle, count, events));

  /* Without ISR, the beams are particles 1 and 2. The last four are particles 3 to 6. */
  double momenta[count][6][4], me2[count];
  for (int i = 0; i < count; ++i) {
    for (int k = 0; k < 6; ++k) {
      const caliburn_particle* particle = &events[i].particles[k < 2 ? k : events[i].size - 6 + k];
      memcpy(momenta[i][k], particle->momentum, sizeof momenta[i][k]);
    }
  }
  check(caliburn_me2(handle, count, &momenta[0][0][0], me2));
  for (int i = 0; i < count; ++i) printf("weight %.16e me2 %.16e\n", events[i].weight, me2[i]);

  caliburn_close(handle);
  return 0;
}
