#include "core/stats/delays/windows.h"

#include "core/base/folds.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/stats/delays/lag_search.h"
#include "core/stats/linear/lasso.h"

#include <algorithm>
#include <set>

namespace covaria::delays {
namespace {

constexpr double fineGrowth = 0.34;
constexpr double coarseGrowth = 1;
constexpr Index mostRowsForReach = 3000;
/// A needless term costs a model little, so the test is lenient.
constexpr double errorRateOfLags = 0.05;
constexpr double negligibleErrorRatio = 1.01;  ///< Fewer windows are worth that much error.

std::vector<LagReading> searchQuickly(const Matrix& x, const Vector& y, const Indices& stretches,
                                      const History& history, const RunContext& context) {
    const drivers::GeneralizedMixedModel model = drivers::GeneralizedMixedModel::autoregressive(y, stretches);
    return searchLags(x, history, model, {{}, model.fit(drivers::columnsOf({}, x), nullptr, context)},
                      {columnScales(x).varying(), errorRateOfLags / static_cast<double>(x.cols()), 3},
                      context)
        .readings;
}

/// The lasso on the first `columns` only.
Candidate lassoOnFirst(Index columns, const Sample& whole) {
    const double largest = whole.withResponse.cwiseAbs().maxCoeff();
    return {{}, geometricSteps(largest, 1e-3 * largest, 16), [columns](const PathRequest& request) {
                const Sample& sample = request.sample;
                const auto column = [&](Index j) -> Vector {
                    return sample.covariances.column(j).head(columns);
                };
                Path path{Matrix::Zero(sample.columns(), request.values.size())};
                path.coefficients.topRows(columns) =
                    linear::lassoPath({sample.withResponse.head(columns), column, sample.size() - 1},
                                      request.values, request.context);
                return path;
            }};
}

/// How many of the windows, from the latest on, help a lasso on held-out blocks.
Index windowsWorthHaving(const Matrix& x, const Vector& y, const History& history, const Indices& columns,
                         const std::vector<Lag>& windows, const RunContext& context) {
    const Indices rows = spreadRows(x.rows(), mostRowsForReach);
    const std::vector<TimePoint> timePoints = history.of(rows).timePoints;
    const Index count = std::ssize(columns);
    Matrix values(std::ssize(rows), count * (std::ssize(windows) + 1));
    values.leftCols(count) = x(rows, columns);
    parallelFor(count, [&](Index k) {
        const Vector series = history.seriesOf(columns[k]);
        for (Index w = 0; w < std::ssize(windows); ++w) {
            values.col(count * (w + 1) + k) = lagged(series, timePoints, windows[w]);
        }
    });
    ColumnScales scales = columnScales(values);
    scales.deviations = (scales.deviations.array() > 0).select(scales.deviations, 1);
    scales.standardize(values);
    const Vector response = y(rows);
    const Tuner tuner(values, response, {.folds = 5, .scheme = {.blocked = true}}, context);
    Indices tried;
    std::vector<Candidate> candidates;
    for (Index w = 0, next = 2; w < std::ssize(windows); ++w) {
        if (windows[w].to >= next || w + 1 == std::ssize(windows)) {
            tried.push_back(w + 1);
            candidates.push_back(lassoOnFirst(count * (w + 2), tuner.whole()));
            next = 2 * windows[w].to;
        }
    }
    if (!(tuner.whole().withResponse.norm() > 0)) {
        return tried.front();
    }
    const std::vector<TuningCurve> curves = tuner.choose(candidates).curves;
    const auto errorOf = [](const TuningCurve& curve) { return curve.errors.minCoeff(); };
    const double lowest = errorOf(std::ranges::min(curves, {}, errorOf));
    const auto enough = std::ranges::find_if(
        curves, [&](const TuningCurve& curve) { return errorOf(curve) <= negligibleErrorRatio * lowest; });
    return enough == curves.end() ? tried.front() : tried[enough - curves.begin()];
}

}  // namespace

std::vector<Lag> wideningWindows(Index reach, double growth) {
    std::vector<Lag> windows;
    for (Index from = 1; from <= reach; from = windows.back().to + 1) {
        const Index width = std::max<Index>(static_cast<Index>(growth * static_cast<double>(from)), 1);
        windows.push_back({from, std::min(from + width - 1, reach)});
    }
    return windows;
}

LagChoice chooseLags(const Matrix& x, const Vector& y, const Indices& stretches, const History& history,
                     Index room, Index memory, const RunContext& context) {
    LagChoice choice;
    std::set<Index> selected;
    std::set<DelayedTerm> terms;
    if (columnScales(y).deviations[0] > 0) {
        for (const LagReading& reading : searchQuickly(x, y, stretches, history, context.part(0, 0.6))) {
            selected.insert(reading.column);
            if (reading.lag != Lag() && std::ssize(terms) < room / 2) {
                terms.insert({reading.column, reading.lag});
            }
        }
    }
    choice.found.assign(terms.begin(), terms.end());

    const auto fits = [&](const Indices& columns, double growth) {
        return std::ssize(columns) * std::ssize(wideningWindows(history.reach, growth)) <= room;
    };
    Indices columns = columnScales(x).varying();
    if (!fits(columns, coarseGrowth)) {
        std::erase_if(columns, [&](Index j) { return terms.empty() || !selected.contains(j); });
    }
    while (!fits(columns, coarseGrowth)) {
        columns.pop_back();
    }
    const auto withWindows = [&](const std::vector<Lag>& windows) {
        for (const Index column : columns) {
            std::ranges::for_each(windows, [&](const Lag& lag) { terms.insert({column, lag}); });
        }
        return std::vector(terms.begin(), terms.end());
    };
    const double growth = fits(columns, fineGrowth) ? fineGrowth : coarseGrowth;
    std::vector<Lag> windows = wideningWindows(history.reach, growth);
    if (columns.empty()) {
        context.advance(0.4);
    } else {
        windows.resize(windowsWorthHaving(x, y, history, columns, windows, context.part(1, 0.4)));
    }
    choice.windows = withWindows(windows);
    choice.all = withWindows(wideningWindows(memory, growth));
    return choice;
}

}  // namespace covaria::delays
