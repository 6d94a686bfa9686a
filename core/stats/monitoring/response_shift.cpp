#include "core/stats/monitoring/response_shift.h"

#include <algorithm>
#include <cmath>

namespace covaria {

ResponseReference learnResponse(const Vector& y, const Family& family, const Matrix& z,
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
    const Index most = std::clamp<Index>(600'000 / z.cols(), 1000, 10'000);
    const Indices rows(observed.rows.end() - std::min(most, std::ssize(observed.rows)), observed.rows.end());
    const Matrix recorded = z(rows, Eigen::indexing::all);
    const Matrix x = recorded.array().isNaN().select(0, recorded);
    const Vector values = y(rows);
    const DriverTest test =
        values.minCoeff() < values.maxCoeff()
            ? testDrivers(x, values, dependence.of(rows), {.family = family, .recorded = &recorded}, context)
            : DriverTest();
    reference.drivers = test.drivers();
    const Vector deviations = columnScales(x).deviations;
    for (const Index j : reference.drivers) {
        const IntervalEstimate& effect = test.columns[j].effect;
        reference.effects.push_back({effect.value / deviations[j], effect.margin / deviations[j]});
    }
    return reference;
}

double ResponseShift::unexplained() const {
    double left = shift;
    std::ranges::for_each(shares, [&](const IntervalEstimate& share) { left -= share.value; });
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

}  // namespace covaria
