#pragma once

#include "core/io/import_settings.h"
#include "tests/support/fixtures.h"

namespace covaria::test {

inline io::Import readWith(const QByteArray& bytes, const QVariantMap& settings = {}) {
    return importBytes(bytes, io::importOptionsOf(Settings(io::importOptionSpecs(), settings)));
}

inline QString cellsWith(const QByteArray& bytes, const QVariantMap& settings = {}) {
    return cellsOf(readWith(bytes, settings).table);
}

inline QString warningsWith(const QByteArray& bytes, const QVariantMap& settings = {}) {
    return readWith(bytes, settings).table.warnings.join(u'\n');
}

}  // namespace covaria::test
