#include "core/present/changes/change_views.h"

#include "core/base/statistics.h"
#include "core/document/row_plot.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"

#include <algorithm>
#include <cmath>

namespace covaria::present {
namespace {

constexpr Index mostMapped = 24;
constexpr Index mostPeriods = 120;

/// A column's mean level in each period, in the deviations of the reference.
std::vector<float> levelsByPeriod(const study::Watch& watch, Index term, Index periods) {
    std::vector<float> levels;
    for (Index period = 0; period < periods; ++period) {
        const Index first = period * watch.places() / periods;
        const Summary summary =
            summarize(columnOf(watch.reading.levels, term)
                          .subspan(first, (period + 1) * watch.places() / periods - first));
        levels.push_back(summary.count > 0 ? static_cast<float>(summary.mean / MapPlot::deviationsAtFull)
                                           : 0);
    }
    return levels;
}

}  // namespace

RowPlot scorePlot(const study::Watch& watch) {
    RowPlot plot = watch.time.trends(Tr::tr("How much each row differs from the reference period"));
    plot.y.push_back({Axis{Tr::tr("Score (alarm above 1)"), true},
                      toStdVector(watch.scores.scores.array().max(1e-3) + 0 * watch.scores.scores.array()),
                      {1}});
    const std::vector<double>& times = watch.time.track.values;
    if (watch.own.second > watch.own.first) {
        plot.bands.push_back(
            {times[watch.own.first], times[watch.own.second - 1], Hue::Green, Tr::tr("reference")});
    }
    for (const monitoring::Change& change : watch.changes) {
        // Many lines would hide the score.
        if (const bool leads = &change == &watch.leading(); leads || watch.changes.size() <= 6) {
            plot.guides.push_back({times[watch.searchedFrom + change.onset],
                                   leads ? watch.nameOf(change.origins.front()) : QString()});
        }
    }
    return thinned(plot);
}

MapPlot strayMap(const study::Watch& watch) {
    const Index periods = std::min(mostPeriods, watch.places());
    std::vector<std::vector<float>> levels;
    std::vector<double> claims;
    for (Index j = 0; j < watch.x.cols(); ++j) {
        levels.push_back(levelsByPeriod(watch, j, periods));
        claims.push_back(std::min(
            std::abs(std::ranges::max(levels.back(), {}, [](float level) { return std::abs(level); })),
            100.0F));
    }
    // The origins come first, in the order of their changes, and each with its followers.
    double rank = 1e6;
    const auto promote = [&](Index term) { claims[term] = std::max(claims[term], rank--); };
    for (const monitoring::Change& change : watch.changes) {
        for (const monitoring::ChangeOrigin& origin : change.origins) {
            promote(origin.column);
            std::for_each_n(origin.followers.begin(), std::min<std::size_t>(origin.followers.size(), 5),
                            promote);
        }
    }
    Indices shown = descendingOrder(watch.x.cols(), [&](Index j) { return claims[j]; });
    shown.resize(std::min(mostMapped, std::ssize(shown)));
    MapPlot map{Tr::tr("Level of each column over time"),
                Tr::tr("Standard deviations from the reference"),
                {},
                watch.time.track.axis.label,
                MapPlot::Scale::Deviations};
    for (const Index j : shown) {
        map.rows << watch.name(j);
        map.values.insert(map.values.end(), levels[j].begin(), levels[j].end());
    }
    for (Index period = 0; period < periods; ++period) {
        const Index place = period * watch.places() / periods;
        map.columns << (watch.time.stamped ? watch.time.stampAt(place).left(16)
                                           : formatCount(watch.time.sourceRows[place]));
    }
    return map;
}

RowPlot originPlot(const study::Watch& watch, const monitoring::ChangeOrigin& origin) {
    const Index j = origin.column;
    const Index onset = watch.searchedFrom + origin.span.onset;
    const Index reach = std::max<Index>(origin.span.end - origin.span.onset, 50);
    const Index first = std::max<Index>(onset - 2 * reach, 0);
    const Index count = std::min(onset + reach + reach / 4, watch.places()) - first;
    const views::TimeAxis time(watch.request.table, watch.rows.description.timeline,
                               {watch.time.rows.begin() + first, watch.time.rows.begin() + first + count});
    RowPlot plot = time.trends(Tr::tr("%1, before and after").arg(watch.name(j)));
    plot.y.push_back({Axis{Column{watch.name(j), watch.unit(j)}.label()},
                      toStdVector(watch.x.col(j).segment(first, count))});
    if (!origin.correlates.empty()) {
        const monitoring::Reference& plant = watch.reference.plant;
        plot.y.push_back({Axis{Tr::tr("Residual, given the other columns")},
                          toStdVector(watch.reading.conditionalResiduals.col(j).segment(first, count) *
                                      (plant.scales.deviations[j] / plant.relations.precision(j, j)))});
    }
    plot.guides.push_back({watch.time.track.values[onset], {}});
    return thinned(plot);
}

std::optional<GraphPlot> originGraph(const study::Watch& watch, const monitoring::Change& change) {
    const auto isOrigin = [&](Index j) {
        return std::ranges::count(change.origins, j, &monitoring::ChangeOrigin::column) > 0;
    };
    std::vector<correg::SubRegression> equations = watch.reference.plant.equations;
    std::erase_if(equations, [&](const correg::SubRegression& equation) {
        return !isOrigin(equation.response) && std::ranges::none_of(equation.predictors, isOrigin);
    });
    if (equations.empty()) {
        return std::nullopt;
    }
    GraphPlot graph =
        views::subRegressionGraph(watch.names, watch.reference.plant.scales.deviations, equations);
    graph.title = Tr::tr("The sub-regressions around the column where the change began");
    for (GraphPlot::Node& node : graph.nodes) {
        node.marked = isOrigin(watch.names.indexOf(node.name));
    }
    return graph;
}

BarPlot responseShares(const study::Watch& watch, const monitoring::ResponseShift& moved) {
    BarPlot plot{Tr::tr("What accounts for the shift of %1").arg(watch.reference.response.name),
                 Axis{Tr::tr("Part of the shift; lines are 95% intervals")},
                 {{{}, Hue::Blue}, {{}, Hue::Grey}, {{}, Hue::Orange}}};
    for (const auto& [driver, share] : study::sharesByTerm(watch, moved)) {
        plot.bars.push_back({driver, share.value, 0, {}, share.lower(), share.upper()});
    }
    std::ranges::stable_sort(plot.bars, std::greater(),
                             [](const BarPlot::Bar& bar) { return std::abs(bar.value); });
    plot.bars.push_back({Tr::tr("Unexplained"), moved.unexplained(), 1});
    plot.bars.push_back({Tr::tr("The whole shift"), moved.shift, 2});
    return plot;
}

}  // namespace covaria::present
