#include "core/study/trials/proposal.h"

#include "core/base/statistics.h"
#include "core/text/format.h"

#include <algorithm>
#include <cmath>

namespace covaria::study {

namespace {

/// More would call for more runs than a first trial is usually given.
constexpr std::size_t mostProposedFactors = 7;
constexpr Index mostProposedLevels = 4;

/// Each end of a range leaves out this share of the rows.
constexpr double shareBeyondRange = 0.05;

/// A trial is not sized for an effect below this share of the largest.
constexpr double leastShareOfLargestEffect = 0.3;

std::pair<double, double> usualRange(const model::Profiler& profiler, const model::Factor& factor) {
    const model::RealRows& sample = profiler.model().sample;
    const double typical = profiler.domain().typical[factor.columns[0]];
    const double reach = normalQuantile(1 - shareBeyondRange) * factor.deviation;
    double low = std::max(factor.low, typical - reach);
    double high = std::min(factor.high, typical + reach);
    if (const Indices places = sample.placesOf(factor.columns);
        !places.empty() && sample.values.rows() > 0 && !profiler.model().isOfTrial()) {
        const std::vector<double> values = toStdVector(sample.values.col(places[0]));
        low = quantile(values, shareBeyondRange);
        high = quantile(values, 1 - shareBeyondRange);
    }
    if (!(high > low)) {
        return {factor.low, factor.high};
    }
    // Inwards, to round figures that an operator can set.
    const double step = roundStep((high - low) / 25);
    const auto tidy = [](double value) { return QString::number(value, 'g', 12).toDouble(); };
    return {tidy(step * std::ceil(low / step - 1e-9)), tidy(step * std::floor(high / step + 1e-9))};
}

Vector predictionsAlong(const model::Profiler& profiler, Index factor, const Vector& values) {
    return profiler.predictionsAt(profiler.designAlong(profiler.typical(), factor, values),
                                  profiler.typical());
}

TrialFactor trialFactorOf(const model::Profiler& profiler, Index f) {
    const model::Factor& factor = profiler.factors()[f];
    if (factor.levels.isEmpty()) {
        const auto [low, high] = usualRange(profiler, factor);
        return {factor.name, factor.unit, {}, low, high};
    }
    QStringList levels = factor.levels;
    if (levels.size() > mostProposedLevels) {
        // The lowest, the highest and the commonest.
        const Vector predictions =
            predictionsAlong(profiler, f, Vector::LinSpaced(levels.size(), 0, factor.high));
        const Indices order = ascendingOrder(levels.size(), [&](Index level) { return predictions[level]; });
        levels = QStringList{levels[order.front()], levels[order.back()], levels.front()};
        levels.removeDuplicates();
    }
    return {factor.name, factor.unit, levels, 0, static_cast<double>(levels.size() - 1)};
}

Index placeInModel(const model::Profiler& profiler, const QString& name) {
    const auto found = std::ranges::find(profiler.factors(), name, &model::Factor::name);
    return found == profiler.factors().end() ? -1 : found - profiler.factors().begin();
}

/// Over the model's real rows, with the trial's factors held.
double varianceFromOtherLevers(const model::Profiler& profiler, const Indices& tried) {
    const model::RealRows& sample = profiler.model().sample;
    const Vector typical = profiler.typical().values;
    const Matrix origins = typical.transpose().replicate(sample.values.rows(), 1);
    Matrix values = origins;
    for (Index row = 0; row < values.rows(); ++row) {
        values.row(row) = profiler.factorValuesIn(sample, row);
    }
    values(Eigen::indexing::all, tried) = origins(Eigen::indexing::all, tried);
    return values.rows() < 2 ? 0
                             : std::pow(summarize(mapped(profiler.estimatesAfter(origins, values),
                                                         &model::Estimate::prediction))
                                            .deviation,
                                        2);
}

}  // namespace

std::optional<TrialFactor> TrialProposal::factorNamed(const model::Profiler& profiler, const QString& name) {
    const Index f = placeInModel(profiler, name);
    return f < 0 ? std::nullopt : std::optional(trialFactorOf(profiler, f));
}

TrialFactors TrialProposal::factors(const model::Profiler& profiler) {
    const model::LeverModel* known = profiler.levers();
    if (known == nullptr) {
        return {};
    }
    const std::vector<model::Factor>& all = profiler.factors();
    const bool anySetting = std::ranges::count(all, ProcessRole::Setting, &model::Factor::mark) > 0;
    const Indices open = indicesWhere(std::ssize(all), [&](Index f) {
        return all[f].mark == ProcessRole::Controlled ||
               (all[f].mark == ProcessRole::Setting && all[f].standing != model::Standing::NoEffect);
    });
    Indices chosen;
    for (const Index f : concatenated<Index>({profiler.drivers(true), known->hints, open})) {
        // Where the user has marked the settings, the other columns are readings. So is one that something
        // upstream moves.
        const bool canBeSet =
            all[f].mark == ProcessRole::None
                ? !anySetting && std::ranges::count(known->paths, f, &model::LeverModel::Link::to) == 0
                : all[f].mark != ProcessRole::Beforehand;
        const bool isDerived =
            std::ranges::count(profiler.model().terms.derived, all[f].name, &Column::name) > 0;
        if (canBeSet && !isDerived && std::ranges::count(chosen, f) == 0 &&
            chosen.size() < mostProposedFactors) {
            chosen.push_back(f);
        }
    }
    return mapped(chosen, [&](Index f) { return trialFactorOf(profiler, f); });
}

TrialProposal::TrialProposal(const model::Profiler& profiler, const TrialFactors& tried)
    : ofSingleParts(profiler.model().fit.family.givesProbability()) {
    const model::LeverModel* known = profiler.levers();
    Indices places;
    std::vector<double> effects;
    Index delay = 0;
    for (const TrialFactor& factor : tried) {
        const Index f = placeInModel(profiler, factor.name);
        if (f < 0 || known == nullptr) {
            continue;
        }
        places.push_back(f);
        delay = std::max(delay, known->delays[f].to);
        if (const model::Factor& own = profiler.factors()[f];
            known->isLever(f) && own.levels.isEmpty() != factor.isCategory()) {
            const Vector heights =
                predictionsAlong(profiler, f,
                                 factor.isCategory() ? Vector::LinSpaced(own.levels.size(), 0, own.high)
                                                     : Vector::LinSpaced(3, factor.low, factor.high));
            effects.push_back(heights.maxCoeff() - heights.minCoeff());
            levers << factor.name;
            // The ends alone would miss an optimum between them.
            if (!factor.isCategory() && (heights[1] - heights[0]) * (heights[2] - heights[1]) < 0) {
                curved << factor.name;
            }
        } else if (profiler.model().isJoint() && own.drives) {
            levers << factor.name;
        }
    }
    if (!effects.empty() && std::ranges::max(effects) > 0) {
        effect = std::max(std::ranges::min(effects), leastShareOfLargestEffect * std::ranges::max(effects));
    }
    const model::Estimate typical = profiler.estimate(profiler.typical());
    const double ofModel = ofSingleParts
                               ? typical.prediction * (1 - typical.prediction)
                               : std::pow((typical.upper - typical.prediction) / normalQuantile(0.975), 2);
    noise = std::sqrt(ofModel +
                      (known == nullptr || ofSingleParts ? 0 : varianceFromOtherLevers(profiler, places)));
    wait = known != nullptr && delay > 0 ? known->sampling.text(static_cast<double>(delay)) : QString();
}

}  // namespace covaria::study
