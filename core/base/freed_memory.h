#pragma once

namespace covaria {

/// Gives the system the small pieces that glibc would keep, although no large matrix can reuse them.
void returnFreedMemory();

}  // namespace covaria
