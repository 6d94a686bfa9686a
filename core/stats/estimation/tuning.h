#pragma once

#include "core/base/folds.h"
#include "core/stats/estimation/covariances.h"
#include "core/stats/estimation/estimator.h"

#include <optional>

namespace covaria::inline estimation {

/// A centred regression on some of the rows. Its moments have the divisor n.
struct Sample {
    Indices rows;
    Vector means;
    double responseMean = 0;
    double responseVariance = 0;
    Vector withResponse;
    Covariances covariances;

    Index size() const { return std::ssize(rows); }
    Index columns() const { return means.size(); }
    bool wide() const { return columns() >= size(); }
};

struct Path {
    Matrix coefficients;  ///< A column for each value.
    Vector intercepts;    ///< Empty if each fit passes through the sample's means.
};

/// Asks a solver for one fit at each value of its tuning parameter. The values start with the simplest model.
struct PathRequest {
    const Sample& sample;
    const Vector& values;
    Index exactAt = -1;  ///< The value to solve in full. The others need only predict well.
    const RunContext& context;
    const Path* before = nullptr;  ///< The same sample's fits at the values that these go on from.
};

/// One choice of a method's secondary settings, with the values to try for its main one.
struct Candidate {
    std::vector<double> settings;
    Vector values;
    std::function<Path(const PathRequest&)> solve;
};

struct TuningOptions {
    std::optional<double> given;  ///< The main setting, if cross-validation is not to choose it.
    Index folds = 10;
    FoldScheme scheme;
    bool wholePath = false;  ///< Also keeps the fit at every value, for a plot.
};

struct TuningCurve {
    std::vector<double> settings;
    Vector values;
    Vector errors;          ///< The mean squared error, or the family's deviance, per row.
    Vector standardErrors;  ///< Of each error, between folds.
};

struct TunedFit {
    Fit fit;
    double value = 0;
    std::vector<double> settings;
    std::vector<TuningCurve> curves;  ///< For each candidate; empty if there was nothing to choose.
    Index candidate = 0;
    Matrix path;  ///< If asked for: the coefficients at each value of the chosen curve.
};

/// Chooses a method's settings by cross-validation. Each fold's covariances are derived once, from those of
/// all the rows, and serve every candidate.
class Tuner {
public:
    Tuner(const Matrix& x, const Vector& y, const TuningOptions& options, const RunContext& context);

    const Sample& whole() const { return whole_; }

    /// An earlier candidate is kept unless a later one beats it by more than a standard error.
    TunedFit choose(std::vector<Candidate> candidates, Family family = {}) const;

private:
    Sample sampleWithout(const Indices& fold) const;
    Vector meanLosses(const Path& path, const Sample& sample, const Indices& fold, Family family) const;
    /// For each candidate, the error at each value (a row) in each fold (a column). Beyond least squares the
    /// later values cost the most, so the rows end once they are of no more use.
    std::vector<Matrix> foldErrors(const std::vector<Candidate>& candidates, const Folds& folds,
                                   Family family) const;

    const Matrix& x_;
    const Vector& y_;
    TuningOptions options_;
    RunContext context_;
    Sample whole_;
};

/// Falling from the penalty that just keeps every column out, by `perDecade` steps for each factor of ten.
Vector penaltyGrid(double largest, const Sample& sample, Index perDecade);

}  // namespace covaria::inline estimation
