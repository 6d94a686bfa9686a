#pragma once

#include <QByteArray>
#include <QMap>

#include <functional>

namespace covaria::test {

/// Feeds any bytes to one parser. A DataError is a fine answer; a broken table or another exception escapes.
struct FuzzTarget {
    std::function<bool(const QByteArray&)> run;  ///< Whether the bytes were understood.
    QByteArrayList seeds;
};

const QMap<QByteArray, FuzzTarget>& fuzzTargets();

}  // namespace covaria::test
