#include "core/present/what_if/specification.h"

#include "core/present/what_if/sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria {
namespace {

/// Over the model's real rows, each changed as the situation is from its origin.
double shareOfProductionOutside(const Profiler& profiler, const OperatingPoint& situation,
                                const SpecificationLimits& limits) {
    const RealRows& sample = profiler.model().sample;
    const Vector origin = profiler.originOf(situation).values;
    Matrix values(sample.values.rows(), origin.size());
    Vector terms = profiler.domain().typical;
    for (Index row = 0; row < values.rows(); ++row) {
        terms(sample.terms) = sample.values.row(row);
        values.row(row) = profiler.situationIn(terms).values;
    }
    for (Index f = 0; f < origin.size(); ++f) {
        const Factor& factor = profiler.factors()[f];
        const double value = situation.values[f];
        if (factor.levels.isEmpty()) {
            values.col(f) = (values.col(f).array() + value - origin[f])
                                .max(std::min(factor.low, value))
                                .min(std::max(factor.high, value));
        } else if (value != origin[f]) {
            values.col(f).setConstant(value);
        }
    }
    double sum = 0;
    for (const Estimate& estimate : profiler.estimates(values, {.linked = false})) {
        sum += limits.shareOutside(estimate);
    }
    return sum / static_cast<double>(values.rows());
}

}  // namespace

SpecificationLimits specificationOf(const SavedModel& model, const Settings& settings) {
    const double lower = settings.optionalNumber("lower-limit").value_or(-infinity);
    const double upper = settings.optionalNumber("upper-limit").value_or(infinity);
    const SpecificationLimits limits(model, lower, upper);
    if (limits.given() && model.fit.family.givesProbability()) {
        throw usageError(Tr::tr(
            "A yes/no response has no limits: its probability is the share itself. Ask for the least."));
    }
    if (lower > upper) {
        throw usageError(Tr::tr("The lower limit must not be above the upper limit."));
    }
    return limits;
}

QString describeShares(const Profiler& profiler, const OperatingPoint& situation,
                       const SpecificationLimits& limits, QJsonObject& json) {
    if (!limits.given()) {
        return {};
    }
    const SavedModel& model = profiler.model();
    const auto shareAt = [&](const OperatingPoint& one) {
        return limits.shareOutside(profiler.estimate(one));
    };
    const OperatingPoint origin = profiler.originOf(situation);
    const bool moved = !movesBetween(profiler, origin, situation).isEmpty();
    const auto beforeAndAfter = [&](double before, double after) {
        return moved ? Tr::tr("%1 before, and %2 after").arg(shareText(before), shareText(after))
                     : shareText(after);
    };
    QString sentence = Tr::tr("Out of specification, with every column held: %1.")
                           .arg(beforeAndAfter(shareAt(origin), shareAt(situation)));
    // A model with delays averages over rows, which the sample does not keep in order.
    if (!model.sample.sourceRows.empty() && situation.origin.size() == 0 && model.reach() == 0) {
        const double before = shareOfProductionOutside(profiler, origin, limits);
        const double after = shareOfProductionOutside(profiler, situation, limits);
        sentence += u' ' + Tr::tr("With the columns varying as they did in the data: %1.")
                               .arg(beforeAndAfter(before, after));
        json["production_out_of_specification"] = QJsonObject{{"before", before}, {"after", after}};
    }
    if (const Vector& real = model.sample.response; real.size() > 0) {
        const auto outside = std::ranges::count_if(real, [&](double value) { return !limits.holds(value); });
        const double share = static_cast<double>(outside) / static_cast<double>(real.size());
        sentence += u' ' + Tr::tr("In the real rows it was %1.").arg(formatPercent(share));
        json["measured_out_of_specification"] = share;
    }
    return sentence;
}

}  // namespace covaria
