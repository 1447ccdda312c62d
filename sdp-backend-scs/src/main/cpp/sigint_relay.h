/* SCS installs its own SIGINT handler while it runs. A signal that arrives during setup, or after
 * its last check, never shows in the exit code. These functions let the caller pass it on. */
#include <signal.h>
#ifndef _WIN32
#include <dlfcn.h>
#endif

/* The flag is not in SCS's public header, and is absent if SCS was built without the handler. */
static inline int sigint_caught_by_scs() {
#ifdef _WIN32
  return 0;
#else
  static int (*flag)() = (int (*)())dlsym(RTLD_DEFAULT, "scs_is_interrupted");
  return flag && flag();
#endif
}

static inline void sigint_raise() { raise(SIGINT); }
