#pragma once

#include "core/stats/drivers/adjusted.h"
#include "core/stats/drivers/drivers.h"

namespace covaria::drivers {

/// Asks a rough fit of the response which further terms it lacks, by score tests. A gap in such a term counts
/// as its mean.
class TermScreen {
public:
    TermScreen(const Matrix& x, const Vector& y, const RowDependence& dependence,
               const DriverOptions& options, const RunContext& context);
    TermScreen(const TermScreen&) = delete;
    TermScreen& operator=(const TermScreen&) = delete;

    /// What the fit leaves of the response, in each row.
    Vector gradient() const { return fit_.whitener.rowWeights(adjusted_->residuals()); }

    /// In the fit as it is. It is 0 for a term that is plainly of no use.
    double zScoreOf(const Vector& values) const;

    /// Takes the term into the fit if, with the noise learned again, its effect is worth having and passes at
    /// that level, and nearly does beside the `controls`.
    bool admit(const Vector& values, const std::vector<Vector>& controls, double level,
               const RunContext& context);

private:
    bool isWorthHaving(const Vector& values, double coefficient) const;

    GeneralizedMixedModel model_;
    Matrix columns_;
    MixedFit fit_;
    Allowances allowances_;
    std::unique_ptr<Adjusted> adjusted_;
};

/// Consecutive rows: from `first` up to, and not including, `end`.
struct Period {
    Index first = 0;
    Index end = 0;
};

/// The period in which the rows of a level differ most from the others around them, by a scan statistic. The
/// level must take turns with the others there, or it could not be told from a shift of the whole plant.
/// Empty if there is none.
Period periodOfLevel(const Vector& inLevel, const Vector& gradient);

/// Fewer could not be told from outliers.
inline constexpr Index fewestEmptyCells = 8;

/// Trying every period gives chance about as much as this many independent tries.
inline constexpr double triesPerPeriod = 500;

}  // namespace covaria::drivers
