#include "core/study/idle_rows.h"

#include <set>

namespace covaria::study {
namespace {

/// Each fold must see the state in its training rows, so it has to return all through the record.
constexpr Index fewestIdleSpells = 5;
constexpr Index periodsOfRecord = 5;
constexpr Index fewestPeriodsWithIdling = 4;
/// Of the rows that have a response. A rarer state is an exception, and would only distort a model.
constexpr double leastIdleShare = 0.1;

bool isIdle(const rows::Stop& stop) {
    return stop.sign == rows::Stop::Sign::NearZero;
}

}  // namespace

bool idlesRegularly(const Rows& rows) {
    if (!rows.setsAside || !rows.roles.response) {
        return false;
    }
    const Column& response = rows.table.columns[*rows.roles.response];
    const Indices& order = rows.description.timeline.order;
    Indices periodOf(order.size());
    for (Index place = 0; place < std::ssize(order); ++place) {
        periodOf[order[place]] = place * periodsOfRecord / std::ssize(order);
    }
    Index spells = 0;
    Index idle = 0;
    std::set<Index> periods;
    for (const rows::Stop& stop : rows.description.stops) {
        const Index recorded =
            std::ranges::count_if(stop.rows, [&](Index row) { return !std::isnan(response.values[row]); });
        if (isIdle(stop) && recorded > 0) {
            ++spells;
            idle += recorded;
            periods.insert(periodOf[stop.rows.front()]);
        }
    }
    return spells >= fewestIdleSpells && std::ssize(periods) >= fewestPeriodsWithIdling &&
           static_cast<double>(idle) >=
               leastIdleShare * static_cast<double>(rows.table.rowCount() - response.missingCount());
}

PreparedData withIdleRows(const PreparedData& running, const RunContext& context) {
    PreparedData data = running;
    std::erase_if(data.rows.description.stops, isIdle);
    const Table& table = data.request.table;
    Design& design = data.design;
    const Response& response = design.response;
    const std::vector<double> y =
        valuesOfLevel(table.columns[data.rows.roles.response.value_or(0)],
                      response.inWords ? std::optional(response.classes[1]) : std::nullopt);
    design.rows = without(data.rows.kept(), [&](Index row) { return std::isnan(y[row]); });
    design.y = Eigen::Map<const Vector>(y.data(), std::ssize(y))(design.rows);
    design.x.resize(design.y.size(), design.terms.width());
    for (Index j = 0; j < design.x.cols(); ++j) {
        const std::vector<double> values =
            valuesOfLevel(table.columns[design.sources[j]], design.terms.column(j).level);
        design.x.col(j) = Eigen::Map<const Vector>(values.data(), std::ssize(values))(design.rows);
    }
    emptyCells(data.rows.emptied(), design.sources, design.rows, design.x);
    design.dependence =
        data.rows.description.dependenceOf(concatenated(std::vector{design.rows, design.unlabelledRows}));
    data.past = pastValuesOf(data.rows, design, data.request.settings, context);
    data.past.sampling.runsThroughIdling = true;
    return data;
}

}  // namespace covaria::study
