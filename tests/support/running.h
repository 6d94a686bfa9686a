#pragma once

#include "core/analyses/catalogue.h"
#include "core/model/prediction.h"
#include "core/simulation/designs.h"
#include "core/simulation/examples.h"

#include <QJsonArray>

namespace covaria::test {

inline analyses::AnalysisResult runOn(const analyses::Analysis& analysis, const Table& table,
                                      const QString& response, const QVariantMap& settings = {},
                                      study::Depth depth = study::Depth::Figures) {
    const Roles roles{response.isEmpty() ? std::nullopt : std::optional(table.indexOf(response))};
    return analysis.run({table, roles, Settings(analysis.options, settings), depth});
}

inline QStringList writeOutput(const analyses::AnalysisResult& result, const QString& key, const Table& table,
                               const QString& path) {
    return result.writers.at(key)(table, path, RunContext());
}

inline Table simulatedTable(const simulation::Scenario& scenario, std::uint64_t seed = 1) {
    Random random(seed);
    const simulation::Simulated data = simulation::simulate(scenario, 0, random);
    return simulation::numberedTable(data.x, data.y);
}

inline QString findingOf(const analyses::AnalysisResult& result) {
    return result.document.texts(Paragraph::Tone::Finding).join(u'\n');
}

/// The share of the rows whose response lies within its predicted interval.
inline double coverageOf(const model::SavedModel& model, const Table& table) {
    const Table predicted = model::predictRows(model, table);
    const std::vector<double>& y = table.columns[table.indexOf(model.response)].values;
    const Index inside = std::ranges::count_if(firstIndices(table.rowCount()), [&](Index row) {
        return predicted.columns[1].values[row] <= y[row] && y[row] <= predicted.columns[2].values[row];
    });
    return static_cast<double>(inside) / static_cast<double>(table.rowCount());
}

inline QString warningsOf(const analyses::AnalysisResult& result) {
    return result.json["warnings"].toVariant().toStringList().join(u'\n');
}

}  // namespace covaria::test
