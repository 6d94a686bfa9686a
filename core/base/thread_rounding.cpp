#include "core/base/parallel.h"

#include <cfenv>

namespace covaria {

void roundAsTheMainThread() {
#ifdef __MINGW32__
    // Windows starts a thread with the x87 unit at 53 bits, and MinGW's exp() and log() are computed on it.
    [[maybe_unused]] thread_local const int done = std::fesetenv(FE_DFL_ENV);
#endif
}

}  // namespace covaria
