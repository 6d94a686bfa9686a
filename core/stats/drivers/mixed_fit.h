#pragma once

#include "core/base/run_context.h"
#include "core/stats/drivers/whitener.h"
#include "core/stats/estimation/family.h"

#include <optional>

namespace covaria::drivers {

/// What is known of the noise around a fit.
struct Noise {
    Family family;
    Autoregression autoregression;
    VarianceComponents components;
};

struct MixedFit {
    Noise noise;
    Vector coefficients;
    Vector linear;  ///< Each row's linear predictor, with its lot's shift and the drift.
    Whitener whitener;
    Vector response;    ///< Whitened. With a link, it is the working response of Newton's method.
    Vector skewnesses;  ///< Of each row's own noise.
};

/// A regression whose rows may drift and come in lots. With a link it is fitted by penalised quasi-likelihood
/// (Breslow and Clayton 1993).
class GeneralizedMixedModel {
public:
    /// Without `filters` it keeps the lots, but takes no account of the order.
    GeneralizedMixedModel(Vector y, Family family, const RowDependence& dependence, bool filters,
                          const Seasonality& seasonality = {});
    /// Without lots, a link or a line that wanders, which makes it far quicker.
    static GeneralizedMixedModel autoregressive(Vector y, Indices stretches);

    /// The same model, whose fits take that noise as known. It learns as before if there is none, or if its
    /// random effects are of other kinds.
    GeneralizedMixedModel withKnown(const Noise* noise) &&;

    const Vector& y() const { return y_; }
    Family family() const { return family_; }
    const RandomEffects& effects() const { return effects_; }
    const std::vector<Indices>& lots() const { return lots_; }
    bool ordered() const { return !stretches_.empty(); }

    /// Whether the fit found that neighbouring rows share their noise.
    bool hasAutocorrelation(const MixedFit& fit) const;

    /// The first column is 1, and the others have a mean of 0 and a deviation of 1. It also learns the noise.
    MixedFit fit(const Matrix& columns, const MixedFit* start, const RunContext& context) const;

    /// The same, but with the noise of `start`.
    MixedFit refit(const Matrix& columns, const MixedFit& start, const RunContext& context) const;

private:
    /// If it does not learn, `start` may lend its whitener.
    MixedFit fitNormal(const Matrix& columns, Noise noise, const MixedFit* start, bool learns,
                       const RunContext& context) const;
    MixedFit fitWithLink(const Matrix& columns, Noise noise, const Vector* start, bool learns,
                         const RunContext& context) const;

    Vector y_;
    Family family_;
    Indices stretches_;
    std::vector<Indices> lots_;
    RandomEffects effects_;
    std::optional<Noise> known_;
};

}  // namespace covaria::drivers
