#pragma once

#include "core/analysis/regression.h"

namespace covaria {

/// What a fit says of each term, and how far that holds on other samples of the rows.
class Drivers {
public:
    /// `x` is the design's matrix with its gaps filled.
    Drivers(const Regression& regression, const Matrix& x, const LinearFit& fit,
            std::vector<SubRegression> equations);

    /// Fits again to random halves of the rows, by whole stretches if they drift.
    void resample(const std::function<LinearFit(const Matrix&, const Vector&, const RunContext&)>& refit,
                  const RunContext& context);

    /// Which columns drive the response, and which way.
    QString headline() const;
    /// For each main driver: by how much, and how steadily.
    QStringList details() const;
    /// A warning, if any effect is larger than the response could ever show.
    QString cancellation() const;
    QStringList standIns() const;
    QString irrelevant() const;
    BarPlot plot() const;
    ResultTable table() const;
    QJsonArray json() const;

private:
    /// For each term: the mean change in the prediction per standard deviation, and its mean size.
    std::pair<Vector, Vector> effectsOf(const LinearFit& fit) const;
    /// It raises the prediction in some rows and lowers it in others, so it has a size but no direction.
    bool actsBothWays(Index term) const { return std::abs(effects_[term]) < sizes_[term] / 2; }
    void rank();
    /// The drivers that the findings speak of one by one.
    std::span<const Index> named() const;
    QString name(Index term) const;
    QString amount(double effect) const;
    const SubRegression* equationOf(Index term) const;
    /// The term's correlation with each of its near copies, itself included, and 0 for the other terms.
    Vector nearCopiesOf(Index term) const;
    /// The driver that a term mostly follows, by its sub-regression or as its near copy; -1 if none.
    Index followed(Index term) const;
    /// A large effect in this fit, which other samples do not bear out.
    bool isUnsteady(Index term) const;

    const Regression& regression_;
    const Matrix& x_;
    std::vector<SubRegression> equations_;
    Vector deviations_;
    Matrix probes_;  ///< The rows over which effects are averaged.
    Vector probeDeviations_;
    Vector effects_;
    Vector sizes_;
    Matrix resampled_;     ///< The effects or, without a direction, the sizes: a row for each resample.
    Vector stability_;     ///< The share of the resamples with an effect the same way.
    Indices used_;         ///< Largest first.
    Indices drivers_;      ///< Those of them that are large and steady.
    Matrix driverCopies_;  ///< nearCopiesOf() the main drivers, a column each.
    bool steady_ = true;
};

}  // namespace covaria
