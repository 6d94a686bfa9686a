#include "core/present/what_if/sentences.h"

#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::present {
namespace {

constexpr double noveltySlack = 1.001;  ///< A novelty score must exceed the start's by this factor to warn.

/// Those that differ visibly, the furthest first.
Indices movedFactors(const model::Profiler& profiler, const Vector& from, const Vector& to,
                     Indices candidates) {
    const auto size = [&](Index f) {
        const model::Factor& factor = profiler.factors()[f];
        return factor.figure(from[f]) == factor.figure(to[f]) ? 0
                                                              : std::abs(to[f] - from[f]) / factor.deviation;
    };
    std::erase_if(candidates, [&](Index f) { return !(size(f) > 0); });
    std::ranges::stable_sort(candidates, std::greater(), size);
    return candidates;
}

/// Over the model's real rows, each changed as the operating point is from its origin.
double shareOfProductionOutside(const model::Profiler& profiler, const model::OperatingPoint& point,
                                const model::SpecificationLimits& limits) {
    const model::RealRows& sample = profiler.model().sample;
    const Vector origin = profiler.originOf(point).values;
    Matrix values(sample.values.rows(), origin.size());

    for (Index row = 0; row < values.rows(); ++row) {
        values.row(row) = profiler.factorValuesIn(sample, row);
    }
    const Matrix before = values;
    for (Index f = 0; f < origin.size(); ++f) {
        const model::Factor& factor = profiler.factors()[f];
        const double value = point.values[f];
        if (factor.levels.isEmpty()) {
            values.col(f) = (values.col(f).array() + value - origin[f])
                                .max(std::min(factor.low, value))
                                .min(std::max(factor.high, value));
        } else if (value != origin[f]) {
            values.col(f).setConstant(value);
        }
    }
    double sum = 0;
    for (const model::Estimate& estimate : profiler.estimatesAfter(before, values)) {
        sum += limits.shareOutside(estimate);
    }
    return sum / static_cast<double>(values.rows());
}

}  // namespace

std::array<QString, 3> estimateTexts(const model::SavedModel& model, const model::Estimate& estimate) {
    const auto text = [&](double value) {
        return model.fit.family.givesProbability()
                   ? formatPercent(value)
                   : formatRounded(value, (estimate.upper - estimate.lower) / 2);
    };
    return {text(estimate.prediction), text(estimate.lower), text(estimate.upper)};
}

QString predictionSentence(const model::SavedModel& model, const model::Estimate& estimate) {
    const auto [prediction, lower, upper] = estimateTexts(model, estimate);
    const bool probable = model.fit.family.givesProbability();
    return Tr::tr("%1 would be %2 (95% interval: %3 to %4).")
        .arg(probable && model.outcome.isEmpty() ? Tr::tr("The probability of %1").arg(quoted(model.response))
                                                 : model::predictedThing(model),
             withUnit(prediction, probable ? QString() : model.unit), lower, upper);
}

QString movesBetween(const model::Profiler& profiler, const model::OperatingPoint& start,
                     const model::OperatingPoint& end) {
    QStringList moves;
    for (const Index f : movedFactors(profiler, start.values, end.values, end.chosen)) {
        const model::Factor& factor = profiler.factors()[f];
        moves << Tr::tr("%1 from %2 to %3")
                     .arg(quoted(factor.name), factor.figure(start.values[f]), factor.text(end.values[f]));
    }
    return formatList(moves, 8);
}

QString followersSentence(const model::Profiler& profiler, const model::OperatingPoint& point) {
    const Indices others =
        indicesWhere(point.values.size(), [&](Index f) { return std::ranges::count(point.chosen, f) == 0; });
    QStringList parts;
    for (const Index f : movedFactors(profiler, profiler.originOf(point).values, point.values, others)) {
        const model::Factor& factor = profiler.factors()[f];
        parts << Tr::tr("%1 to %2", "a column moves to a value")
                     .arg(quoted(factor.name), factor.text(point.values[f]));
    }
    return parts.isEmpty() ? QString()
                           : Tr::tr("These linked columns change as a result: %1.").arg(formatList(parts, 3));
}

QStringList extrapolationWarnings(const model::Profiler& profiler, const model::OperatingPoint& point,
                                  const model::OperatingRegion& region) {
    const validation::ApplicabilityDomain& domain = profiler.domain();
    const model::SavedModel& model = profiler.model();
    const Vector row = profiler.designRows(point);
    QStringList outside;
    for (Index f = 0; const model::Factor& factor : profiler.factors()) {
        const double value = row[factor.columns[0]];
        // A value that was typed gets no slack, which could reach below zero.
        const double excess = std::ranges::count(point.chosen, f++) > 0
                                  ? std::abs(value - std::clamp(value, factor.low, factor.high))
                                  : 0;
        if (factor.levels.isEmpty() &&
            (excess > factor.deviation / 1000 || domain.extrapolates(factor.columns[0], value))) {
            outside << Tr::tr("%1 (seen from %2 to %3)")
                           .arg(quoted(factor.name), factor.figure(factor.low), factor.text(factor.high));
        }
    }
    QStringList unheld;
    for (const Index j : model.fit.columnsUsed()) {
        if (j >= model.terms.present() && domain.extrapolates(j, row[j]) && outside.isEmpty()) {
            unheld << quoted(profiler.factorOf(j).name);
        }
    }
    unheld.removeDuplicates();
    const QStringList broken = mapped<QList>(domain.brokenBy(row), [&](Index e) {
        return quoted(profiler.factorOf(domain.equations[e].response).name);
    });
    QStringList warnings;
    if (!outside.isEmpty()) {
        warnings << Tr::tr("This is an extrapolation: the data never reached this value of %1.")
                        .arg(formatList(outside, 3));
    }
    if (!unheld.isEmpty()) {
        warnings << Tr::tr("This is an extrapolation: in the data, this value of %1 was never held for long.")
                        .arg(formatList(unheld, 3));
    }
    if (!broken.isEmpty()) {
        warnings << Tr::tr("This is an extrapolation: the plant has never run this combination of values, "
                           "which breaks the usual relation (sub-regression) of %1 with other columns.")
                        .arg(formatList(broken, 3));
    }
    const double usual = std::max(1.0, region.noveltyScore(profiler.designRows(profiler.originOf(point))));
    if (warnings.isEmpty() && region.noveltyScore(row) > noveltySlack * usual) {
        warnings << Tr::tr("This is an extrapolation: each value occurs in the data, but this combination of "
                           "values hardly ever does.");
    }
    return warnings;
}

QString nonDriverWarning(const model::Profiler& profiler, const model::OperatingPoint& point) {
    QStringList names;
    for (const Index f :
         movedFactors(profiler, profiler.originOf(point).values, point.values, point.chosen)) {
        if (profiler.model().drivers && !profiler.factors()[f].drives) {
            names << profiler.factors()[f].name;
        }
    }
    return names.isEmpty() ? QString()
                           : Tr::tr("Findings does not name %1 as {a driver|drivers}. Moving {it|them} may "
                                    "change the prediction without changing the real process.",
                                    nullptr, names.size())
                                 .arg(formatNames(names, 3));
}

Indices unfeltDrivers(const model::Profiler& profiler, const model::OperatingPoint& point) {
    return without(profiler.drivers(point.linked), [&](Index f) {
        const model::Factor& factor = profiler.factors()[f];
        if (!factor.drives) {
            return true;
        }
        const Vector tried =
            Vector::LinSpaced(factor.levels.isEmpty() ? 21 : factor.levels.size(), factor.low, factor.high);
        const Vector linear = profiler.model().fit.linearPredictor(profiler.designAlong(point, f, tried));
        return linear.maxCoeff() - linear.minCoeff() > 1e-12 * linear.cwiseAbs().maxCoeff();
    });
}

QString unfeltSentence(const model::Profiler& profiler, const Indices& drivers) {
    const QStringList names = mapped<QList>(drivers, [&](Index f) { return profiler.factors()[f].name; });
    return names.isEmpty()
               ? QString()
               : Tr::tr("This prediction does not move with %1, though Findings names {it as a driver|them "
                        "as drivers}. Take {its effect|their effects} from Findings, not from here.",
                        nullptr, names.size())
                     .arg(formatNames(names, 3));
}

QString reversalSentence(const model::Profiler& profiler, const model::OperatingPoint& point) {
    const auto slopeOf = [&](Index f, bool linked) {
        model::OperatingPoint tried = point;
        tried.linked = linked;
        const double now = point.values[f];
        const double half = profiler.factors()[f].deviation / 2;
        const std::vector<model::Estimate> ends =
            profiler.estimatesAlong(tried, f, Eigen::Vector2d(now - half, now + half));
        return ends[1].prediction - ends[0].prediction;
    };
    QStringList names;
    for (const Index f : point.linked ? profiler.drivers(true) : Indices()) {
        const model::Factor& factor = profiler.factors()[f];
        if (factor.drives && factor.levels.isEmpty() && slopeOf(f, true) * slopeOf(f, false) < 0) {
            names << factor.name;
        }
    }
    return names.isEmpty()
               ? QString()
               : Tr::tr(
                     "The columns that follow %1 have a stronger, opposite effect here, so {its curve "
                     "slopes|their curves slope} the other way than if the other columns were held constant.",
                     nullptr, names.size())
                     .arg(formatNames(names, 3));
}

QString shareText(double share) {
    constexpr double least = 0.001;
    if (std::min(share, 1 - share) < least) {
        return share < least ? Tr::tr("under %1").arg(formatPercent(least))
                             : Tr::tr("over %1").arg(formatPercent(1 - least));
    }
    return formatPercent(share);
}

QString describeShares(const model::Profiler& profiler, const model::OperatingPoint& point,
                       const model::SpecificationLimits& limits, QJsonObject& json) {
    if (!limits.given()) {
        return {};
    }
    const model::SavedModel& model = profiler.model();
    const auto shareAt = [&](const model::OperatingPoint& one) {
        return limits.shareOutside(profiler.estimate(one));
    };
    const model::OperatingPoint origin = profiler.originOf(point);
    const bool moved = !movesBetween(profiler, origin, point).isEmpty();
    const auto beforeAndAfter = [&](double before, double after) {
        return moved ? Tr::tr("%1 before, and %2 after").arg(shareText(before), shareText(after))
                     : shareText(after);
    };
    QString sentence =
        Tr::tr("With every column held constant, the expected share out of specification is %1.")
            .arg(beforeAndAfter(shareAt(origin), shareAt(point)));
    // The runs of a trial do not show how the plant varies.
    if (model.isOfTrial()) {
        return sentence;
    }
    // A model with delays averages over rows, which the sample does not keep in order.
    if (!model.sample.sourceRows.empty() && point.origin.size() == 0 && model.reach() == 0) {
        const double before = shareOfProductionOutside(profiler, origin, limits);
        const double after = shareOfProductionOutside(profiler, point, limits);
        sentence += u' ' + Tr::tr("With the columns varying as they did in the data, it is %1.")
                               .arg(beforeAndAfter(before, after));
        json["production_out_of_specification"] = QJsonObject{{"before", before}, {"after", after}};
    }
    if (const Vector& real = model.sample.response; real.size() > 0) {
        const double share = shareWhere(real, [&](double value) { return !limits.holds(value); });
        sentence += u' ' + Tr::tr("In the real rows it was %1.").arg(formatPercent(share));
        json["measured_out_of_specification"] = share;
    }
    return sentence;
}

}  // namespace covaria::present
