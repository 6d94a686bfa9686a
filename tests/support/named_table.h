#pragma once

#include "core/base/matrix.h"
#include "core/simulation/examples.h"
#include "tests/support/plant_logs.h"

#include <QJsonArray>
#include <QJsonObject>

namespace covaria::test {

/// The named columns, four more that do nothing, and the response "y".
inline Table namedTable(const std::vector<std::pair<QString, Vector>>& named, const Vector& y,
                        Random& random) {
    Matrix x = slowColumns(y.size(), std::ssize(named) + 4, 0, random);
    for (Index j = 0; j < std::ssize(named); ++j) {
        x.col(j) = named[j].second;
    }
    Table table = simulation::numberedTable(x, y);
    for (Index j = 0; j < std::ssize(named); ++j) {
        table.columns[table.indexOf("x" + QString::number(j + 1))].name = named[j].first;
    }
    return table;
}

/// The columns in one list of a result, sorted.
inline QString columnsIn(const QJsonObject& json, const char* key) {
    QStringList names = mapped<QList>(json[key].toArray(),
                                      [](const auto& one) { return one.toObject()["column"].toString(); });
    names.sort();
    return names.join(u' ');
}

inline QJsonObject verdictOn(const QJsonObject& json, const QString& column) {
    for (const auto& verdict : json["verdicts"].toArray()) {
        if (verdict.toObject()["column"] == column) {
            return verdict.toObject();
        }
    }
    return {};
}

}  // namespace covaria::test
