#include "core/stats/drivers/dictionary.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <functional>
#include <map>
#include <set>

namespace covaria::drivers {
namespace {

// The shares of the familywise error rate. A term's own functions have 90% of it.
constexpr double shareOfLines = 0.55;
constexpr double shareOfHinges = 0.25;  ///< A numbered term splits it with its levels.
constexpr double shareOfSteps = 0.1;
constexpr double shareOfLevels = 0.5;     ///< Of a category, one by one.
constexpr double shareOfJointTest = 0.4;  ///< Lots have no joint test, so their levels get this too.
constexpr double shareOfLeadingInteractions = 0.06;  ///< Among the terms that matter or nearly do.
constexpr double shareOfAllInteractions = 0.04;

/// Trying every place for a step gives chance about as much as this many independent tries.
constexpr double triesPerStep = 30;
constexpr Index fewestRowsBeyondKnot = 8;
/// A level of fewer rows could not be told from an outlier.
constexpr double fewestRowsOfALevel = 3;
constexpr std::size_t levelsPerRound = 4;
/// The product of filled values is not what a product would have been, and fits the imputation instead.
constexpr double mostGapsOfInteraction = 1.0 / 3;

// Whole numbers may be labels if they have few values, or if many are used about equally often. A rounded
// reading has a bell shape instead, whose evenness is near 0.55.
constexpr std::size_t mostValuesOfAnyUse = 12;
constexpr std::size_t mostValuesOfALabel = 128;
constexpr double leastEvenness = 0.7;  ///< Simpson's: the effective number of values over their number.

/// The fenced line first.
BasisFunctions linesAndHingesOf(const Matrix& x, Index column) {
    std::vector<double> sorted =
        toStdVector(x(Eigen::seq(0, Eigen::indexing::last, 1 + x.rows() / 20'000), column));
    std::ranges::sort(sorted);
    const Index count = std::ssize(sorted);
    const auto rank = [&](double share) { return std::lround(share * static_cast<double>(count - 1)); };
    const double reach = 1.5 * (sorted[rank(0.9)] - sorted[rank(0.1)]);
    const double lowFence = sorted[rank(0.1)] - reach;
    const double highFence = sorted[rank(0.9)] + reach;
    const double low = reach > 0 && x.col(column).minCoeff() < lowFence ? lowFence : -infinity;
    const double high = reach > 0 && x.col(column).maxCoeff() > highFence ? highFence : infinity;

    BasisFunctions basis;
    const auto add = [&](BasisFunction::Kind kind, double from, double to) {
        std::optional<BasisFunction> function =
            BasisFunction::scaled(kind, {{{column, from, to, sorted[rank(0.5)]}}}, x);
        if (function && std::ranges::count(basis, *function) == 0) {
            basis.push_back(std::move(*function));
        }
    };
    add(BasisFunction::Kind::Line, low, high);
    add(BasisFunction::Kind::Line, -infinity, infinity);
    for (const double share : {0.03, 0.1, 0.25, 0.5}) {
        const auto inner = [&](double knot) { return knot > sorted.front() && knot < sorted.back(); };
        if (rank(share) >= fewestRowsBeyondKnot && inner(sorted[rank(share)])) {
            add(BasisFunction::Kind::Hinge, low, sorted[rank(share)]);
        }
        if (rank(share) >= fewestRowsBeyondKnot && inner(sorted[rank(1 - share)])) {
            add(BasisFunction::Kind::Hinge, sorted[rank(1 - share)], high);
        }
    }
    return basis;
}

/// How many rows hold each value. Empty for a numeric term that cannot be a label.
std::map<double, double> countsOfLevels(const Eigen::Ref<const Vector>& values,
                                        const std::function<bool(Index)>& isFilled, TermScale scale) {
    std::map<double, double> counts;
    Index others = 0;
    std::set<double> fractions;  // One may stand for the rows before a delayed term's first reading.
    for (Index row = 0; row < values.size(); ++row) {
        if (const double value = values[row]; value != std::floor(value)) {
            ++others;
            if (!isFilled(row)) {
                fractions.insert(value);
            }
        } else if (scale == TermScale::Numeric || value >= 0) {
            ++counts[value];
        }
        if (scale == TermScale::Numeric &&
            (counts.size() > mostValuesOfALabel || fractions.size() > 1 || 4 * others > values.size())) {
            return {};
        }
    }
    double agreement = 0;
    for (const auto& [value, count] : counts) {
        agreement += std::pow(count / static_cast<double>(values.size() - others), 2);
    }
    const auto size = static_cast<double>(counts.size());
    const bool label = counts.size() > 2 &&
                       static_cast<double>(values.size()) >= fewestRowsBeyondKnot * size &&
                       (counts.size() <= mostValuesOfAnyUse || leastEvenness * size * agreement <= 1);
    return scale != TermScale::Numeric || label ? counts : std::map<double, double>();
}

}  // namespace

Dictionary::Dictionary(const Matrix& x, const DriverOptions& options)
    : x_(x), scales_(options.scales), furtherTerms_(options.furtherTerms), grades_(options.grades),
      familywiseErrorRate_(options.familywiseErrorRate),
      rates_(Vector::Constant(x.cols(), familywiseErrorRate_ / static_cast<double>(familySize()))),
      lines_(x.cols()), levels_(x.cols()) {
    scales_.resize(x.cols(), TermScale::Numeric);
    interacts_ = mapped(firstIndices(x.cols()), [&](Index j) {
        // A product would bring all the levels with it, and leave nothing to an age.
        const bool hidesAge =
            !options.derived.empty() && scales_[j] == TermScale::Nominal && levelsComeInTurn(x.col(j));
        // A derived flag lies within one level of its source, and a product of the two would only split its
        // effect.
        const bool isDerivedFlag = std::ranges::count(options.derived, j) > 0 &&
                                   (x.col(j).array() == 0 || x.col(j).array() == 1).all();
        return !hidesAge && !isDerivedFlag &&
               (options.unknown == nullptr ||
                (options.unknown->col(j).array() > 0).cast<double>().mean() <= mostGapsOfInteraction);
    });
    if (options.mostLenient.size() > 0) {
        rates_ = rates_.cwiseMin(options.mostLenient / shareOfLines);
    }
    std::vector<BasisFunctions> shapes(x.cols());
    parallelFor(x.cols(), [&](Index j) { shapes[j] = describe(j, options.unknown); });
    standing_ = concatenated(shapes);
    for (Index j = 0; j < x.cols(); ++j) {
        if (!shapes[j].empty()) {
            lines_[j] = mainEffects_.emplace_back(shapes[j].front());
        } else if (scales_[j] == TermScale::Nominal) {
            std::ranges::copy(levels_[j], std::back_inserter(mainEffects_));
        }
    }
}

BasisFunctions Dictionary::describe(Index term, const Matrix* unknown) {
    const TermScale scale = scales_[term];
    const std::map<double, double> counts = countsOfLevels(
        x_.col(term), [&](Index row) { return unknown != nullptr && (*unknown)(row, term) > 0; }, scale);
    const double ofHinges = counts.empty() ? shareOfHinges : shareOfHinges / 2;
    const double ofCodes = scale == TermScale::Lot ? shareOfLevels + shareOfJointTest : shareOfLevels;
    const auto rows = static_cast<double>(x_.rows());
    for (const auto& [value, count] : counts.size() > 1 ? counts : std::map<double, double>()) {
        BasisFunction& level = levels_[term].emplace_back(
            BasisFunction{BasisFunction::Kind::Level, {BasisFactor::indicator(term, value)}});
        level.factors[0].centre = count / rows;
        level.scale = rows / std::sqrt(count * (rows - count));
        level.level = rates_[term] * (scale == TermScale::Numeric ? ofHinges : ofCodes) /
                      static_cast<double>(counts.size());
    }
    BasisFunctions shapes = scale == TermScale::Numeric ? linesAndHingesOf(x_, term) : BasisFunctions();
    std::erase_if(shapes, [this](const BasisFunction& function) { return repeatsALevel(function); });
    for (BasisFunction& function : shapes) {
        const auto alike =
            static_cast<double>(std::ranges::count(shapes, function.kind, &BasisFunction::kind));
        function.level =
            rates_[term] * (function.kind == BasisFunction::Kind::Line ? shareOfLines : ofHinges) / alike;
    }
    return shapes;
}

bool Dictionary::repeatsALevel(const BasisFunction& function) const {
    const BasisFunctions& levels = levels_[function.column()];
    if (std::ssize(levels) <= mostValuesOfASetting || function.kind == BasisFunction::Kind::Line) {
        return false;
    }
    const linear::Ramp& ramp = function.factors[0];
    return ramp.high <= levels[1].factors[0].low || ramp.low >= levels[levels.size() - 2].factors[0].low;
}

double Dictionary::jointLevelOf(Index term) const {
    return rates_[term] * shareOfJointTest;
}

std::optional<BasisFunction> Dictionary::bestStep(Index column, const Vector& gradient,
                                                  const Vector& weights) const {
    if (!lines_[column]) {
        return std::nullopt;
    }
    const auto values = x_.col(column);
    const Indices order = ascendingOrder(x_.rows(), [&](Index row) { return values[row]; });
    const double total = weights.sum();
    double sum = 0;
    double weight = 0;
    double strongest = 0;
    Index best = 0;
    for (Index k = 0; k + fewestRowsBeyondKnot < x_.rows(); ++k) {
        sum += gradient[order[k]];
        weight += weights[order[k]];
        // The added weight keeps a few rows that tell nothing from winning.
        const double strength = sum * sum / (weight * (1 - weight / total) + 0.005 * total);
        if (k + 1 >= fewestRowsBeyondKnot && values[order[k]] < values[order[k + 1]] &&
            strength > strongest) {
            strongest = strength;
            best = k;
        }
    }
    const double low = values[order[best]];
    std::optional<BasisFunction> step =
        strongest > 0 ? BasisFunction::scaled(BasisFunction::Kind::Step,
                                              {{{column, low, values[order[best + 1]], low}}}, x_)
                      : std::nullopt;
    if (step) {
        step->level = rates_[column] * shareOfSteps / triesPerStep;
    }
    return step && !repeatsALevel(*step) ? step : std::nullopt;
}

BasisFunctions Dictionary::bestLevels(Index term, const Vector& gradient, const Vector& weights) const {
    const BasisFunctions& levels = levels_[term];
    if (levels.empty()) {
        return {};
    }
    const std::vector<double> values =
        mapped(levels, [](const BasisFunction& level) { return level.factors[0].low; });
    Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(std::ssize(levels));
    Eigen::ArrayXd information = sums;
    for (Index row = 0; row < x_.rows(); ++row) {
        if (const auto found = std::ranges::lower_bound(values, x_(row, term));
            found != values.end() && *found == x_(row, term)) {
            sums[found - values.begin()] += gradient[row];
            information[found - values.begin()] += weights[row];
        }
    }
    const Eigen::ArrayXd strengths =
        sums.square() / (information * (1 - information / weights.sum())).max(1e-300);
    Indices order = indicesWhere(sums.size(), [&](Index k) {
        return levels[k].factors[0].centre * static_cast<double>(x_.rows()) > fewestRowsOfALevel - 0.5;
    });
    std::ranges::stable_sort(order, std::greater(), [&](Index k) { return strengths[k]; });
    order.resize(std::min(order.size(), levelsPerRound));
    return elementsAt(levels, order);
}

BasisFunctions Dictionary::neighboursOf(const BasisFunction& hinge) const {
    std::vector<double> sorted = toStdVector(x_.col(hinge.column()));
    std::ranges::sort(sorted);
    const auto [knot, above] = hinge.threshold();
    const Index below = std::ranges::lower_bound(sorted, knot) - sorted.begin();
    const auto beyond = static_cast<double>(above ? x_.rows() - below : below);
    BasisFunctions neighbours;
    for (const double factor : {0.55, 0.7, 0.85, 1.2, 1.45, 1.8}) {
        const Index rows = std::lround(factor * beyond);
        if (rows < fewestRowsBeyondKnot || 4 * rows > 3 * x_.rows()) {
            continue;
        }
        BasisFactor ramp = hinge.factors[0];
        (above ? ramp.low : ramp.high) = sorted[above ? x_.rows() - rows : rows];
        std::optional<BasisFunction> moved =
            ramp.low < ramp.high ? BasisFunction::scaled(BasisFunction::Kind::Hinge, {ramp}, x_)
                                 : std::nullopt;
        if (moved && *moved != hinge && !repeatsALevel(*moved)) {
            // Each move gives chance another try.
            moved->level = hinge.level / 2;
            neighbours.push_back(std::move(*moved));
        }
    }
    return neighbours;
}

BasisFunctions Dictionary::interactionsOf(Indices terms, const BasisFunctions& selected) const {
    std::ranges::sort(terms);
    std::vector<BasisFactor> earlier;
    BasisFunctions products;
    for (const Index term : without(terms, [this](Index j) { return !interacts(j); })) {
        const std::optional<BasisFunction>& line = lines_[term];
        std::vector<BasisFactor> own = line ? line->factors : std::vector<BasisFactor>();
        for (const BasisFunction& function : selected) {
            using enum BasisFunction::Kind;
            const bool enters = function.kind == Hinge || function.kind == Step ||
                                (function.kind == Level && scales_[term] == TermScale::Nominal);
            if (enters && function.column() == term && own.size() < 3) {
                own.push_back(function.factors[0]);
            }
        }
        for (Index k = 0; k < std::ssize(earlier) * std::ssize(own); ++k) {
            if (auto product =
                    BasisFunction::scaled(BasisFunction::Kind::Interaction,
                                          {earlier[k / std::ssize(own)], own[k % std::ssize(own)]}, x_)) {
                products.push_back(std::move(*product));
            }
        }
        earlier.insert(earlier.end(), own.begin(), own.end());
    }
    for (BasisFunction& product : products) {
        product.level =
            familywiseErrorRate_ * shareOfLeadingInteractions / static_cast<double>(products.size());
    }
    return products;
}

std::optional<BasisFunction> Dictionary::interactionOf(Index one, Index other) const {
    if (!interacts(mainEffects_[one].column()) || !interacts(mainEffects_[other].column())) {
        return std::nullopt;
    }
    std::optional<BasisFunction> product = BasisFunction::scaled(
        BasisFunction::Kind::Interaction,
        {mainEffects_[std::min(one, other)].factors[0], mainEffects_[std::max(one, other)].factors[0]}, x_);
    if (const auto count = static_cast<double>(std::ssize(mainEffects_) + furtherTerms_); product) {
        product->level = familywiseErrorRate_ * shareOfAllInteractions / (count * (count - 1) / 2);
    }
    return product;
}

}  // namespace covaria::drivers
