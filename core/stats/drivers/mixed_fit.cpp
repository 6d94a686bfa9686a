#include "core/stats/drivers/mixed_fit.h"

#include "core/base/products.h"

namespace covaria::drivers {
namespace {

Vector linearOf(const Matrix& columns, const RandomEffects& effects, const Vector& solution) {
    Vector linear = combineColumns(columns, solution.head(columns.cols()));
    effects.design.addProduct(solution.tail(effects.design.cols()), linear);
    return linear;
}

/// Newton's method for the coefficients and shifts of a model with a link.
class Newton {
public:
    Newton(const Matrix& columns, const Vector& y, const RandomEffects& effects, const Noise& noise)
        : columns_(columns), y_(y), effects_(effects), noise_(noise),
          // Where a column parts the outcomes, this stops its effect at about 25 logits over its range.
          ridge_((columns.colwise().maxCoeff() - columns.colwise().minCoeff()).array().square() / 2500),
          solution_(Vector::Zero(columns.cols() + effects.design.cols())) {
        solution_[0] = noise.family.nullPredictor(y);
        linear_ = Vector::Constant(y.size(), solution_[0]);
    }

    const Vector& linear() const { return linear_; }
    Vector coefficients() const { return solution_.head(columns_.cols()); }

    /// The roots of the weights at a linear predictor, and the working response there.
    std::pair<Vector, Vector> workingAt(const Vector& linear) const {
        const Family& family = noise_.family;
        const Vector means = family.means(linear);
        return {family.weights(means).cwiseSqrt(),
                linear + (y_ - means).cwiseQuotient(family.slopes(means).cwiseMax(1e-7))};
    }

    MixedEquations equationsAt(const Vector& linear) const {
        const auto [roots, working] = workingAt(linear);
        return {roots.asDiagonal() * columns_, ridge_, effects_.design.filtered({roots}),
                roots.cwiseProduct(working), effects_.kinds};
    }

    /// Steps to the solution of the equations at `linear`, or as far towards it as helps. Returns the gain.
    double stepFrom(const Vector& linear) {
        const Vector move = equationsAt(linear).solve(noise_.components) - solution_;
        const Vector change = linearOf(columns_, effects_, move);
        const double before = lossAt(solution_, linear_);
        for (int halvings = 0; halvings < 12; ++halvings) {
            const double length = std::ldexp(1, -halvings);
            if (const double after = lossAt(solution_ + length * move, linear_ + length * change);
                after < before) {
                solution_ += length * move;
                linear_ += length * change;
                return before - after;
            }
        }
        return 0;
    }

    void converge(const RunContext& context) {
        for (Index k = 0; k < std::ssize(effects_.kinds); ++k) {
            if (noise_.components.ratios[k] == 0) {
                solution_.segment(columns_.cols() + effects_.kinds[k].first, effects_.kinds[k].count)
                    .setZero();
            }
        }
        linear_ = linearOf(columns_, effects_, solution_);
        for (int steps = 0; steps < 40 && stepFrom(Vector(linear_)) > 0.01; ++steps) {
            context.throwIfCancelled();
        }
    }

private:
    double lossAt(const Vector& solution, const Vector& linear) const {
        double loss =
            noise_.family.deviance(y_, linear) + ridge_.dot(solution.head(ridge_.size()).cwiseAbs2());
        for (Index k = 0; k < std::ssize(effects_.kinds); ++k) {
            if (const double ratio = noise_.components.ratios[k]; ratio > 0) {
                const RandomEffects::Kind& kind = effects_.kinds[k];
                loss += solution.segment(ridge_.size() + kind.first, kind.count).squaredNorm() / ratio;
            }
        }
        return loss;
    }

    const Matrix& columns_;
    const Vector& y_;
    const RandomEffects& effects_;
    const Noise& noise_;
    Vector ridge_;
    Vector solution_;
    Vector linear_;
};

}  // namespace

GeneralizedMixedModel::GeneralizedMixedModel(Vector y, Family family, const RowDependence& dependence,
                                             bool filters, const Seasonality& seasonality)
    : y_(std::move(y)), family_(family), stretches_(filters ? dependence.stretches : Indices()),
      lots_(dependence.lots), effects_(randomEffectsFor(dependence, y_.size(), filters, seasonality)) {}

GeneralizedMixedModel GeneralizedMixedModel::autoregressive(Vector y, Indices stretches) {
    GeneralizedMixedModel model(std::move(y), Family(), {}, false);
    model.stretches_ = std::move(stretches);
    return model;
}

GeneralizedMixedModel GeneralizedMixedModel::withKnown(const Noise* noise) && {
    if (noise != nullptr && noise->components.ratios.size() == std::ssize(effects_.kinds)) {
        known_ = *noise;
    }
    return std::move(*this);
}

bool GeneralizedMixedModel::hasAutocorrelation(const MixedFit& fit) const {
    double drift = 0;
    for (Index k = 0; k < std::ssize(effects_.kinds); ++k) {
        drift += effects_.kinds[k].ofLots ? 0 : fit.noise.components.freedoms[k];
    }
    return fit.noise.autoregression.order() > 0 || drift >= 2;
}

MixedFit GeneralizedMixedModel::fit(const Matrix& columns, const MixedFit* start,
                                    const RunContext& context) const {
    const Vector none = Vector::Zero(std::ssize(effects_.kinds));
    Noise noise = start ? start->noise : known_.value_or(Noise{family_, {}, {none, none}});
    return family_.isGaussian()
               ? fitNormal(columns, std::move(noise), start, !known_, context)
               : fitWithLink(columns, std::move(noise), start ? &start->linear : nullptr, !known_, context);
}

MixedFit GeneralizedMixedModel::refit(const Matrix& columns, const MixedFit& start,
                                      const RunContext& context) const {
    return family_.isGaussian() ? fitNormal(columns, start.noise, &start, false, context)
                                : fitWithLink(columns, start.noise, &start.linear, false, context);
}

MixedFit GeneralizedMixedModel::fitNormal(const Matrix& columns, Noise noise, const MixedFit* start,
                                          bool learns, const RunContext& context) const {
    const Vector centred = y_.array() - y_.mean();
    BandMatrix filter;
    Vector solution;
    for (int pass = 0; pass < 3; ++pass) {
        context.throwIfCancelled();
        filter = filterMatrix(noise.autoregression, stretches_, y_.size());
        const MixedEquations equations(filter * columns, Vector::Zero(columns.cols()),
                                       effects_.design.filtered(filter), filter * centred, effects_.kinds);
        if (learns && (pass > 0 || !ordered())) {
            equations.learn(noise.components, false);
        }
        solution = equations.solve(noise.components);
        if (!learns || !ordered() || pass == 2) {
            break;
        }
        // The autoregression is of all that the columns leave. The random effects then take what it misses.
        noise.autoregression =
            Autoregression(centred - combineColumns(columns, solution.head(columns.cols())), stretches_);
    }
    solution[0] += y_.mean();
    MixedFit fit{noise, solution.head(columns.cols()), linearOf(columns, effects_, solution),
                 start != nullptr && !learns ? start->whitener
                                             : Whitener(filter, effects_, noise.components)};
    fit.response = fit.whitener(centred);
    const Eigen::ArrayXd residuals = (filter * (y_ - fit.linear)).col(0);
    const double variance = residuals.square().mean();
    fit.skewnesses.setConstant(y_.size(), variance > 0 ? (residuals / std::sqrt(variance)).cube().mean() : 0);
    return fit;
}

MixedFit GeneralizedMixedModel::fitWithLink(const Matrix& columns, Noise noise, const Vector* start,
                                            bool learns, const RunContext& context) const {
    Newton newton(columns, y_, effects_, noise);
    if (start) {
        newton.stepFrom(*start);
    }
    newton.converge(context);
    for (int pass = 0; learns && pass < 3; ++pass) {
        const double used = static_cast<double>(columns.cols()) + noise.components.freedoms.sum();
        noise.family = noise.family.withFittedDispersion(
            y_, family_.means(newton.linear()), std::max(static_cast<double>(y_.size()) - used, 1.0));
        newton.equationsAt(newton.linear()).learn(noise.components, true);
        newton.converge(context);
        if (!family_.isMultiplicative() && noise.components.ratios.isZero(0)) {
            break;
        }
    }
    const auto [roots, working] = newton.workingAt(newton.linear());
    MixedFit fit{noise, newton.coefficients(), newton.linear(),
                 Whitener({roots}, effects_, noise.components)};
    fit.response = fit.whitener(working);
    fit.skewnesses = noise.family.skewnesses(family_.means(fit.linear));
    return fit;
}

}  // namespace covaria::drivers
