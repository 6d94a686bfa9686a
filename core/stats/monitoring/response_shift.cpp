#include "core/stats/monitoring/response_shift.h"

#include "core/base/statistics.h"
#include "core/stats/missing/learning.h"

#include <algorithm>
#include <cmath>

namespace covaria::monitoring {

namespace {

drivers::IntervalEstimate differenceFromReference(const drivers::LevelComparison& comparison, Index code) {
    drivers::IntervalEstimate difference{0, 0};
    for (const drivers::LevelVerdict& level : comparison.levels) {
        if ((level.standsOut || comparison.othersDiffer) &&
            (level.value == 0 || level.value == static_cast<double>(code)) &&
            std::isfinite(level.effect.margin)) {
            const drivers::IntervalEstimate height = level.height().times(level.value == 0 ? -1 : 1);
            difference = {difference.value + height.value, std::hypot(difference.margin, height.margin)};
        }
    }
    return difference;
}

}  // namespace

ResponseReference learnResponse(const Vector& y, const Family& family, const Matrix& x,
                                const Vector& deviations, const Indices& termOfColumn,
                                const RowDependence& dependence, const RunContext& context) {
    const Observed observed(spanOf(y));
    ResponseReference reference{observed.values.mean(),
                                InControlModel::of(observed.values.array() - observed.values.mean())};
    if (reference.inControl.step == 0) {
        // Any lasting departure from a constant counts.
        reference.inControl.level.deviation = 1e-9 * (1 + std::abs(reference.mean));
        reference.inControl.jumpLimit = infinity;
        context.advance(1);
        return reference;
    }
    const Index most = std::clamp<Index>(600'000 / x.cols(), 1000, 10'000);
    const Indices rows(observed.rows.end() - std::min(most, std::ssize(observed.rows)), observed.rows.end());
    const Vector values = y(rows);
    if (values.minCoeff() == values.maxCoeff()) {
        return reference;
    }
    const Matrix recorded = x(rows, Eigen::indexing::all);
    const drivers::TermMatrix terms(recorded, termOfColumn, missing::meanModel(recorded), context);
    const drivers::DriverTest test = drivers::testDrivers(terms.values, values, dependence.of(rows),
                                                          drivers::optionsFor(terms, family), context);
    const Vector tested = columnScales(terms.values).deviations;
    const std::vector<Indices> columns = rowsByLabel(termOfColumn);
    for (const Index term : test.drivers()) {
        const drivers::TermVerdict& verdict = test.terms[term];
        const bool isCategory = columns[term].size() > 1;
        // A bad value among numbered ones has no slope to follow.
        for (const Index j : isCategory || verdict.comparison.levels.empty() ? columns[term] : Indices()) {
            reference.drivers.push_back(j);
            reference.effects.push_back(
                (isCategory ? differenceFromReference(verdict.comparison, j - columns[term].front() + 1)
                            : verdict.effect.times(1 / tested[term]))
                    .times(deviations[j]));
        }
    }
    return reference;
}

double ResponseShift::unexplained() const {
    double left = shift;
    std::ranges::for_each(shares, [&](const drivers::IntervalEstimate& share) { left -= share.value; });
    return left;
}

std::optional<ResponseShift> explainResponse(const ResponseReference& reference, const Vector& y,
                                             const Matrix& levels, const std::vector<Change>& changes,
                                             double earlierRows) {
    const Vector centred = y.array() - reference.mean;
    const std::vector<Shift> moves = movesOf(spanOf(centred), reference.inControl, earlierRows, 0.05);
    if (moves.empty()) {
        return std::nullopt;
    }
    const Shift span = std::ranges::max(moves, {}, [](const Shift& move) {
        return move.size() * move.size() * static_cast<double>(move.end - move.onset);
    });
    ResponseShift explained{span, shiftOver(spanOf(centred), span, earlierRows)};
    for (std::size_t k = 0; k < reference.drivers.size(); ++k) {
        const auto misleads = [&](const ChangeOrigin& origin) {
            return origin.column == reference.drivers[k] && origin.kind == ChangeOrigin::Kind::Sensor &&
                   origin.alternative < 0 && origin.span.onset > span.begin && origin.span.onset < span.end;
        };
        const bool faulty = std::ranges::any_of(
            changes, [&](const Change& change) { return std::ranges::any_of(change.origins, misleads); });
        const double moved = shiftOver(columnOf(levels, reference.drivers[k]), span, earlierRows);
        const double real = faulty || std::isnan(moved) ? 0 : moved;
        explained.shares.push_back(
            {real * reference.effects[k].value, std::abs(real) * reference.effects[k].margin});
    }
    return explained;
}

}  // namespace covaria::monitoring
