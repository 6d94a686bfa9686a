#include "core/base/parallel.h"
#include "tests/fuzz/targets.h"

#include <QDir>
#include <QFile>

#include <cstdint>

// libFuzzer fixes these two names.
// NOLINTBEGIN(readability-identifier-naming)

/// Puts the seeds in the corpus, which is the first argument.
extern "C" int LLVMFuzzerInitialize(const int* argc, char*** argv) {
    if (*argc > 1 && QFileInfo((*argv)[1]).isDir()) {
        int number = 0;
        for (const QByteArray& seed : covaria::test::fuzzTargets()[COVARIA_FUZZ_TARGET].seeds) {
            if (QFile file(QDir((*argv)[1]).filePath("seed" + QString::number(++number)));
                file.open(QIODevice::WriteOnly)) {
                file.write(seed);
            }
        }
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const covaria::test::FuzzTarget target = covaria::test::fuzzTargets()[COVARIA_FUZZ_TARGET];
    covaria::withThreads(
        1, [&] { target.run(QByteArrayView(data, static_cast<qsizetype>(size)).toByteArray()); });
    return 0;
}

// NOLINTEND(readability-identifier-naming)
