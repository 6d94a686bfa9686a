#pragma once

#include "core/base/matrix.h"
#include "core/data/table.h"

namespace covaria::test {

/// Its levels are the prefix and a number from 10 on, so that they sort as their codes do.
inline Column categoryOf(const QString& name, const QString& prefix, const Indices& codes) {
    return {.name = name,
            .kind = ColumnKind::Text,
            .values = mapped(codes, [](Index code) { return static_cast<double>(code); }),
            .levels = mapped<QList>(firstIndices(std::ranges::max(codes) + 1),
                                    [&](Index code) { return prefix + QString::number(10 + code); })};
}

inline Vector indicatorOf(const Indices& codes, Index level) {
    return Vector::NullaryExpr(std::ssize(codes), [&](Index row) { return codes[row] == level ? 1.0 : 0.0; });
}

}  // namespace covaria::test
