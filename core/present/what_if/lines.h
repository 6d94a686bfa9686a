#pragma once

#include "core/model/suggestion.h"

/// What-if's settings as the user types them. The readers throw an error that names the faulty line.
namespace covaria::present {

/// An operating point that is kept under a name, apart from any model.
struct KeptScenario {
    QString name;
    std::optional<Index> row;  ///< That it starts from.
    bool linked = true;
    QStringList lines;
};

/// `origin`, with the lines such as "A = 1.5" carried out.
model::OperatingPoint withLines(const model::Profiler& profiler, model::OperatingPoint origin,
                                const QStringList& lines);
QStringList pointLines(const model::Profiler& profiler, const model::OperatingPoint& point);

/// One that can be set.
Index factorNamed(const model::Profiler& profiler, const QString& name, bool linked);

/// From lines such as "A" or "A = 10..20".
std::vector<model::FactorBounds> readBounds(const model::Profiler& profiler, const QStringList& lines,
                                            bool linked);
QString boundsLine(const model::Profiler& profiler, const model::FactorBounds& range);

/// From "Name: row 17; unlinked; A = 1.5; B = 2", of which only the name is needed.
KeptScenario readScenario(const model::Profiler& profiler, const QString& line);
QString scenarioLine(const KeptScenario& scenario);
QString scenarioName(const QString& line);

}  // namespace covaria::present
