#include "core/study/trials/saved_trial.h"

#include "core/base/moments.h"
#include "core/base/statistics.h"
#include "core/stats/linear/surface.h"
#include "core/stats/missing/learning.h"

#include <cmath>

namespace covaria::study {

namespace {

using Part = experiments::Contrast::Part;

/// A file cannot hold an infinite bound, so a factor's line ends this many half ranges from its centre.
constexpr double farthestSetting = 1e6;

class TrialTerms {
public:
    explicit TrialTerms(const TrialReading& reading)
        : factors_(reading.factors), list_(reading.design.terms) {}

    Index termOf(Index factor) const {
        return std::ranges::find(list_.all(), factors_[factor].name, &Term::source) - list_.all().begin();
    }
    Index columnOf(Index factor) const { return list_.all()[termOf(factor)].columns.front(); }

    /// In the order of the design's codes.
    std::vector<double> scoresOf(const Part& part) const {
        return mapped(list_.codedLevels(list_.all()[termOf(part.factor)]), [&](const QString& level) {
            return part.scores[factors_[part.factor].levels.indexOf(level)];
        });
    }

    drivers::BasisFunction basisFunctionOf(const experiments::Contrast& contrast) const {
        drivers::BasisFunction function{contrast.parts.size() > 1 ? drivers::BasisFunction::Kind::Interaction
                                                                  : drivers::BasisFunction::Kind::Line};
        for (const Part& part : contrast.parts) {
            const TrialFactor& factor = factors_[part.factor];
            if (factor.isCategory()) {
                function.factors.push_back({{termOf(part.factor)},
                                            mapped(firstIndices(factor.levels.size()),
                                                   [](Index code) { return static_cast<double>(code); }),
                                            scoresOf(part)});
            } else {
                function.factors.push_back({{termOf(part.factor), -infinity, infinity, factor.centre}});
                function.scale /= factor.halfRange();
            }
        }
        return function;
    }

    /// A contrast as a sum of products of the design's columns.
    std::vector<linear::Surface::Piece> piecesOf(const experiments::Contrast& contrast,
                                                 double coefficient) const {
        std::vector<linear::Surface::Piece> pieces{{{}, coefficient}};
        for (const Part& part : contrast.parts) {
            for (const linear::Surface::Piece& earlier : std::exchange(pieces, {})) {
                for (const linear::Surface::Piece& own : piecesOf(part)) {
                    pieces.push_back({concatenated<linear::Ramp>({earlier.ramps, own.ramps}),
                                      earlier.coefficient * own.coefficient});
                }
            }
        }
        return pieces;
    }

private:
    std::vector<linear::Surface::Piece> piecesOf(const Part& part) const {
        const TrialFactor& factor = factors_[part.factor];
        const Index first = columnOf(part.factor);
        if (!factor.isCategory()) {
            return {
                {{{first, factor.decoded(-farthestSetting), factor.decoded(farthestSetting), factor.centre}},
                 1 / factor.halfRange()}};
        }
        const std::vector<double> scores = scoresOf(part);
        std::vector<linear::Surface::Piece> pieces{{{}, scores.front()}};
        for (Index code = 1; code < std::ssize(scores); ++code) {
            pieces.push_back({{{first + code - 1, 0, 1, 0}}, scores[code] - scores.front()});
        }
        return pieces;
    }

    const TrialFactors& factors_;
    const TermList& list_;
};

Fit fitOfTrial(const TrialReading& reading, const TrialTerms& terms) {
    Fit fit{reading.model.intercept, Vector::Zero(reading.design.terms.width())};
    linear::Surface surface;
    for (Index c = 0; const experiments::Contrast& contrast : reading.model.contrasts) {
        for (const linear::Surface::Piece& piece :
             terms.piecesOf(contrast, reading.model.coefficients[c++])) {
            if (piece.ramps.size() > 1) {
                surface.pieces.push_back(piece);
            } else if (piece.ramps.empty()) {
                fit.intercept += piece.coefficient;
            } else {
                fit.coefficients[piece.ramps[0].column] += piece.coefficient;
                fit.intercept -= piece.coefficient * piece.ramps[0].centre;
            }
        }
    }
    if (!surface.pieces.empty()) {
        fit.nonlinear.push_back(std::make_shared<linear::Surface>(std::move(surface)));
    }
    return fit;
}

/// Its last component makes up the total.
correg::SubRegression balanceOfMixture(const TrialReading& reading, const TrialTerms& terms) {
    const experiments::Mixture& mixture = reading.trial.mixture;
    const TrialFactor& last = reading.factors[mixture.components.back()];
    const Index others = mixture.weights.size() - 1;
    correg::SubRegression equation{
        terms.columnOf(mixture.components.back()), {}, last.centre, Vector(others), 1};
    for (const Index k :
         ascendingOrder(others, [&](Index i) { return terms.columnOf(mixture.components[i]); })) {
        const TrialFactor& component = reading.factors[mixture.components[k]];
        const double slope = -mixture.weights[k] * last.halfRange() / component.halfRange();
        equation.coefficients[std::ssize(equation.predictors)] = slope;
        equation.predictors.push_back(terms.columnOf(mixture.components[k]));
        equation.intercept -= slope * component.centre;
    }
    return equation;
}

}  // namespace

std::shared_ptr<const model::SavedModel>
savedModelOf(const TrialReading& reading, const capability::Limits& limits, const RunContext& context) {
    const Design& design = reading.design;
    const TrialTerms terms(reading);
    const bool isMixture = !reading.trial.mixture.components.empty();
    auto saved = std::make_shared<model::SavedModel>(
        model::SavedModel{"trial", "complete", design.response.name, design.response.unit, design.terms,
                          fitOfTrial(reading, terms)});
    // Single parts scatter about their run's mean as well. Without any error, nothing was explained.
    const double all = std::pow(summarize(spanOf(design.y)).deviation, 2);
    const double within =
        reading.averaged ? std::max(0.0, all - columnScales(reading.y).deviations.squaredNorm()) : 0;
    saved->margin = std::isfinite(reading.model.margin)
                        ? std::hypot(reading.model.margin, normalQuantile(0.975) * std::sqrt(within))
                        : normalQuantile(0.975) * std::sqrt(all);
    saved->gaps = missing::meanModel(design.x);
    validation::ApplicabilityDomain& domain = saved->domain.emplace(
        validation::learnDomain(design.x, isMixture ? std::vector{balanceOfMixture(reading, terms)}
                                                    : std::vector<correg::SubRegression>()));
    saved->outcome = design.response.inWords ? design.response.classes[1] : QString();
    saved->marks.resize(design.terms.width());
    saved->limits = limits;

    const std::size_t count = reading.factors.size();
    model::LeverModel levers{};
    levers.effects.basis = mapped(reading.model.contrasts, [&](const experiments::Contrast& contrast) {
        return terms.basisFunctionOf(contrast);
    });
    levers.effects.coefficients = reading.model.coefficients;
    levers.effects.covariance = reading.model.covariance;
    levers.standings.resize(count);
    levers.delays.resize(count);
    Indices drivers;
    for (Index f = 0; f < std::ssize(reading.factors); ++f) {
        const FactorVerdict& verdict = reading.verdicts[f];
        const Index term = terms.termOf(f);
        // No component of a mixture moves alone.
        if (verdict.verdict == drivers::Verdict::Driver || reading.trial.mixture.holds(f)) {
            levers.standings[term] = model::Standing::Driver;
            std::ranges::copy(design.terms.all()[term].columns, std::back_inserter(drivers));
        } else if (verdict.verdict == drivers::Verdict::NoEffect) {
            levers.standings[term] = model::Standing::NoEffect;
        } else if (verdict.hint) {
            levers.hints.push_back(term);
        }
        if (!reading.factors[f].isCategory() && std::ranges::count(domain.flags, terms.columnOf(f)) == 0) {
            domain.typical[terms.columnOf(f)] = reading.factors[f].centre;
        }
    }
    std::ranges::sort(drivers);
    std::ranges::for_each(drivers, [&](Index j) { saved->marks[j] = ProcessRole::Setting; });
    // The last component of a mixture follows the others.
    std::ranges::for_each(domain.equations, [&](const correg::SubRegression& equation) {
        saved->marks[equation.response] = ProcessRole::None;
    });
    saved->drivers = drivers;
    saved->levers = std::move(levers);
    saved->sample = model::sampleOfRows(*saved, reading.table, design, design.rows, context);
    return saved;
}

}  // namespace covaria::study
