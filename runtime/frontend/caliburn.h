/* The C interface of one Caliburn process or sample, for C99 and C++. Later releases only add to
 * it. */
#ifndef CALIBURN_H
#define CALIBURN_H

/* NOLINTBEGIN(modernize-use-using, readability-identifier-naming): this is C. */

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What the functions that return int give. After a failure, caliburn_error() says why. */
enum { CALIBURN_OK = 0, CALIBURN_FAILURE = 1, CALIBURN_BAD_INPUT = 2 };

/* The process with one set of settings. Only one thread may use a handle at a time. */
typedef struct caliburn_handle caliburn_handle;

typedef struct caliburn_particle {
  double momentum[4]; /* E, px, py, pz in GeV, in the laboratory. */
  double mass;
  int32_t pdg_id;
  int32_t status; /* -1: beam, 1: outgoing, 2: resonance. */
  int32_t mother; /* The index, from 0, of the resonance that it comes from; else -1. */
  int32_t colour; /* 0, 501 or 502. */
  int32_t anticolour;
  int32_t helicity; /* Twice the helicity of a fermion; else 0. */
} caliburn_particle;

typedef struct caliburn_event {
  double weight; /* In pb; the mean over the events is the cross section. */
  double scale;  /* sqrt(s-hat) in GeV. */
  int64_t size;  /* The particles in use; the others are zero. */
  /* The two beams, any ISR photons, any resonances, and last the particles 3 to 6. */
  caliburn_particle particles[10];
} caliburn_event;

/* The final state of this library, such as "e-nebar-u-dbar", or its sample, such as "ww". */
const char* caliburn_process(void);

/* card is the path of a card. settings ("beams.sqrt_s=240") override it and cuts ("energy(3) > 1")
   add to it, one a line. Each of the three may be NULL or empty. On failure, *handle is NULL. */
int caliburn_open(const char* card, const char* settings, const char* cuts,
                  caliburn_handle** handle);

/* Does nothing for NULL. */
void caliburn_close(caliburn_handle* handle);

/* momenta holds count points of 24 numbers: E, px, py, pz of particles 1 to 6. */
int caliburn_me2(caliburn_handle* handle, size_t count, const double* momenta, double* me2);

/* Integrates on the first call; later ones repeat the result. */
int caliburn_integrate(caliburn_handle* handle, double* sigma_pb, double* error_pb);

/* The next count events of the setting events.count, after integrating if that is still to do. */
int caliburn_draw(caliburn_handle* handle, size_t count, caliburn_event* events);

/* The number of events to draw in all. With events.luminosity, this integrates first. */
int caliburn_event_count(caliburn_handle* handle, uint64_t* count);

/* The card's [[weight]] tables, counted from 0. The name lasts as long as the handle. */
size_t caliburn_weight_count(const caliburn_handle* handle);
const char* caliburn_weight_name(const caliburn_handle* handle, size_t index);

/* Like caliburn_integrate, into arrays with a number for each weight. */
int caliburn_integrate_weights(caliburn_handle* handle, double* sigma_pb, double* error_pb,
                               double* shift_error_pb);

/* Like caliburn_draw. weights gets a row for each event, with a number in pb for each weight. */
int caliburn_draw_with_weights(caliburn_handle* handle, size_t count, caliburn_event* events,
                               double* weights);

/* The warnings of the integration, one a line. The text lasts until the handle's next use. */
const char* caliburn_warnings(const caliburn_handle* handle);

/* The message of this thread's last failure. The text lasts until its next one. */
const char* caliburn_error(void);

#ifdef __cplusplus
}
#endif

/* NOLINTEND(modernize-use-using, readability-identifier-naming) */

#endif
