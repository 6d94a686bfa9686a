#pragma once

#include "core/base/matrix.h"
#include "core/data/table.h"

#include <QVariantMap>

#include <functional>

namespace covaria::simulation {

/// A simulated table to learn on. It is the same every time.
struct Example {
    QString key;
    QString title;
    QString summary;  ///< What it shows, planted truth included.
    QString response;
    std::function<Table()> generate;
    QVariantMap model;              ///< If any: the settings of the fit that it was made for.
    std::function<Table()> second;  ///< If any: a file to join to it.
};

/// With the columns x1, x2, ... and y.
Table numberedTable(const Matrix& x, const Vector& y);

std::vector<Example> examples();

/// Without columns, and with its rows numbered from 1.
Table tableWithRows(Index rows);

/// Throws a UsageError that lists the examples.
Example findExample(const QString& key);

}  // namespace covaria::simulation
