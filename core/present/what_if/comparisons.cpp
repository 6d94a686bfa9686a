#include "core/present/what_if/comparisons.h"

#include "core/present/what_if/sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::present {
namespace {

using Format = ResultTable::Format;

QJsonValue valueJson(const model::Factor& factor, double value) {
    return factor.levels.isEmpty() ? QJsonValue(value) : QJsonValue(factor.text(value));
}

}  // namespace

Indices differingFactors(const model::Profiler& profiler, const std::vector<NamedPoint>& scenarios) {
    Indices candidates =
        concatenated(mapped(scenarios, [](const NamedPoint& one) { return one.point.chosen; }));
    std::ranges::copy(profiler.drivers(true), std::back_inserter(candidates));
    Indices differing;
    for (const Index f : candidates) {
        const auto figureIn = [&](const NamedPoint& one) {
            return profiler.factors()[f].figure(one.point.values[f]);
        };
        if (std::ranges::count(differing, f) == 0 &&
            std::ranges::count(scenarios, figureIn(scenarios[0]), figureIn) < std::ssize(scenarios)) {
            differing.push_back(f);
        }
    }
    return differing;
}

Document similarRowsView(const model::Profiler& profiler, const model::OperatingPoint& point,
                         const model::OperatingRegion& region, const model::RealRows& rows) {
    Document document;
    if (rows.sourceRows.empty()) {
        return document;
    }
    const model::SavedModel& model = profiler.model();
    const model::Estimate estimate = profiler.estimate(point);
    const std::optional<int> decimals =
        model.fit.family.givesProbability()
            ? 2
            : std::min(decimalsShowing((estimate.upper - estimate.lower) / 2, 2), 12);
    ResultTable table{Tr::tr("The real rows that are most like this scenario"),
                      {{Tr::tr("Row"), Format::Text},
                       {Column{model.response, model.unit}.label(), Format::Number,
                        Tr::tr("Predicted for the scenario, and measured in the real rows."), decimals}}};
    const auto addRow = [&](const QString& name, double response, const Vector& values) {
        table.rows.push_back({name, response});
        for (const Index f : region.factors()) {
            const model::Factor& factor = profiler.factors()[f];
            table.rows.back().push_back(factor.levels.isEmpty() ? ResultTable::Cell(values[f])
                                                                : factor.text(values[f]));
        }
    };
    for (const Index f : region.factors()) {
        const model::Factor& factor = profiler.factors()[f];
        table.fields.push_back({Column{factor.name, factor.unit}.label(),
                                factor.levels.isEmpty() ? Format::Number : Format::Text,
                                {},
                                std::min(decimalsShowing(factor.deviation, 3), 12)});
    }
    addRow(Tr::tr("Scenario"), estimate.prediction, point.values);
    for (Index row = 0; row < rows.values.rows(); ++row) {
        addRow(formatCount(rows.sourceRows[row]), rows.response[row], profiler.factorValuesIn(rows, row));
    }
    document.addTable(std::move(table));
    if (profiler.reach() > 0) {
        document.addNote(Tr::tr(
            "These rows come from the data that the model was fitted to. Because the model has delays, each "
            "value shown is an average of that column's earlier values, weighted as in the model."));
    }
    return document;
}

QJsonArray similarRowsJson(const model::Profiler& profiler, const model::OperatingRegion& region,
                           const model::RealRows& rows) {
    QJsonArray json;
    for (Index row = 0; row < std::ssize(rows.sourceRows); ++row) {
        const Vector all = profiler.factorValuesIn(rows, row);
        QJsonObject values;
        for (const Index f : region.factors()) {
            values[profiler.factors()[f].name] = valueJson(profiler.factors()[f], all[f]);
        }
        json.append(QJsonObject{{"row", static_cast<double>(rows.sourceRows[row])},
                                {"response", rows.response[row]},
                                {"values", values}});
    }
    return json;
}

Document scenariosView(const model::Profiler& profiler, const std::vector<NamedPoint>& scenarios,
                       const model::SpecificationLimits& limits) {
    const model::SavedModel& model = profiler.model();
    const QString response =
        Column{model.response, model.fit.family.givesProbability() ? Tr::tr("probability") : model.unit}
            .label();
    BarPlot plot{Tr::tr("Scenarios"), {Tr::tr("%1; lines are 95% intervals").arg(response)}};
    ResultTable table{Tr::tr("Side by side"), {{Tr::tr("Item"), Format::Text}}, {}, 24};
    table.rows = {{Tr::tr("Prediction")},
                  {Tr::tr("95% interval")},
                  {Tr::tr("Extrapolation")},
                  {Tr::tr("Out of specification")}};
    const Indices factors = differingFactors(profiler, scenarios);
    for (const Index f : factors) {
        table.rows.push_back({Column{profiler.factors()[f].name, profiler.factors()[f].unit}.label()});
    }
    for (const auto& [name, point] : scenarios) {
        const model::Estimate estimate = profiler.estimate(point);
        plot.bars.push_back({name, estimate.prediction, 0, {}, estimate.lower, estimate.upper});
        const auto [prediction, lower, upper] = estimateTexts(model, estimate);
        const bool known =
            extrapolationWarnings(profiler, point, model::OperatingRegion(profiler, point)).isEmpty();
        QStringList cells{prediction, Tr::tr("%1 to %2", "an interval").arg(lower, upper),
                          known ? Tr::tr("no") : Tr::tr("yes"), shareText(limits.shareOutside(estimate))};
        for (const Index f : factors) {
            cells << profiler.factors()[f].figure(point.values[f]);
        }
        table.fields.push_back({name, Format::Text});
        for (Index row = 0; row < cells.size(); ++row) {
            table.rows[row].emplace_back(cells[row]);
        }
    }
    if (!limits.given()) {
        table.rows.erase(table.rows.begin() + 3);
    }
    Document document;
    document.addPlots(std::move(plot));
    document.addTable(std::move(table));
    return document;
}

QJsonArray scenariosJson(const std::vector<NamedPoint>& scenarios,
                         const std::function<QJsonObject(const model::OperatingPoint&)>& figuresOf) {
    return jsonArray(std::span(scenarios).subspan(1), [&](const NamedPoint& one) {
        QJsonObject figures = figuresOf(one.point);
        figures["name"] = one.name;
        return figures;
    });
}

QJsonObject valuesJson(const model::Profiler& profiler, const model::OperatingPoint& point) {
    return jsonByName(mapped<QList>(profiler.factors(), &model::Factor::name),
                      [&](Index f) { return valueJson(profiler.factors()[f], point.values[f]); });
}

QJsonObject pointJson(const model::Profiler& profiler, const model::OperatingPoint& point,
                      const model::SpecificationLimits& limits) {

    const model::Estimate estimate = profiler.estimate(point);
    QJsonObject json{{"prediction", estimate.prediction},
                     {"lower", estimate.lower},
                     {"upper", estimate.upper},
                     {"values", valuesJson(profiler, point)}};
    if (limits.given()) {
        json["out_of_specification"] = limits.shareOutside(estimate);
    }
    return json;
}

}  // namespace covaria::present
