// Asks Linux for huge pages behind large matrices. With small pages, a long table's analysis spends half of
// its time in page faults, and the interface thread waits for the kernel's lock on the address space. Eigen
// calls malloc and offers no hook, so the linker's --wrap sends the programs' own calls here.

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>

namespace {

void* withHugePages(void* block, std::size_t bytes) {
    constexpr std::size_t least = std::size_t{4} << 20U;
    if (block != nullptr && bytes >= least) {
        // From the start of the page: advice on only a part would split the mapping, and realloc would copy.
        const std::size_t offset = reinterpret_cast<std::uintptr_t>(block) % getpagesize();
        madvise(static_cast<char*>(block) - offset, bytes + offset, MADV_HUGEPAGE);
    }
    return block;
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp, readability-identifier-naming)
extern "C" {

void* __real_malloc(std::size_t bytes);
void* __real_calloc(std::size_t count, std::size_t size);

void* __wrap_malloc(std::size_t bytes) {
    return withHugePages(__real_malloc(bytes), bytes);
}

/// The compiler turns malloc into this where zeros follow.
void* __wrap_calloc(std::size_t count, std::size_t size) {
    return withHugePages(__real_calloc(count, size), count * size);
}
}
// NOLINTEND(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp, readability-identifier-naming)
