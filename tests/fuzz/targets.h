#pragma once

#include <QByteArray>
#include <QMap>

#include <functional>

namespace covaria::test {

/// Feeds any bytes to one parser. A DataError is a fine answer; a broken table or another exception escapes.
struct FuzzTarget {
    std::function<void(const QByteArray&)> run;
    QByteArrayList seeds;
};

const QMap<QByteArray, FuzzTarget>& fuzzTargets();

}  // namespace covaria::test
