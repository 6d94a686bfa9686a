#pragma once

#include "core/model/suggestion.h"

/// What-if's settings as the user types them. The readers throw an error that names the faulty line.
namespace covaria {

/// An operating point that is kept under a name, apart from any model.
struct KeptScenario {
    QString name;
    std::optional<Index> row;  ///< That it starts from.
    bool linked = true;
    QStringList lines;
};

/// `origin`, with the lines such as "A = 1.5" carried out.
OperatingPoint withLines(const Profiler& profiler, OperatingPoint origin, const QStringList& lines);
QStringList pointLines(const Profiler& profiler, const OperatingPoint& point);

/// From lines such as "A" or "A = 10..20".
std::vector<FactorBounds> readBounds(const Profiler& profiler, const QStringList& lines, bool linked);
QString boundsLine(const Profiler& profiler, const FactorBounds& range);

/// From "Name: row 17; unlinked; A = 1.5; B = 2", of which only the name is needed.
KeptScenario readScenario(const Profiler& profiler, const QString& line);
QString scenarioLine(const KeptScenario& scenario);
QString scenarioName(const QString& line);

}  // namespace covaria
