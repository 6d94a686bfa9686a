#pragma once

#include "core/stats/drivers/dictionary.h"
#include "core/stats/drivers/fitted_basis.h"

namespace covaria::drivers {

/// A score test, with the significance level that it must reach.
struct Proof {
    ScoreTest score;
    double level = 1;
    double zScore = score.zScore();

    double lead() const;
    void putInto(TermEvidence& evidence) const;
};

/// Compares the levels of a category, of lots or of numbered values. The arguments must outlive it.
class LevelStudy {
public:
    /// `longRun` may be null.
    LevelStudy(const FittedBasis& fitted, const FittedBasis* longRun, const Dictionary& dictionary,
               const RunContext& context)
        : fitted_(fitted), longRun_(longRun), dictionary_(dictionary), context_(context) {}

    /// Whether the fit reads a term mainly by its levels.
    bool applies(Index term) const;
    /// The joint test of a category, beside a fit that lacks it.
    Proof jointProof(Index term, const Adjusted& without) const;

    /// The evidence on a category that the fit leaves out.
    TermVerdict ofLeftOut(Index term) const;
    /// Adds the effects and the levels of a term in the fit, which has been tested. `without` lacks it.
    void describeSelected(Index term, const Adjusted& without, TermVerdict& verdict) const;

private:
    LevelVerdict tested(const BasisFunction& level, const Adjusted& adjusted) const;
    /// Where the term's level is none of those.
    Vector rowsOutside(Index term, const BasisFunctions& levels) const;
    LevelVerdict standingOut(const BasisFunction& level, const Vector& ordinary,
                             const Adjusted& without) const;
    void addOrdinaryLevels(Index term, const BasisFunctions& outlying, LevelComparison& comparison) const;

    const FittedBasis& fitted_;
    const FittedBasis* longRun_;
    const Dictionary& dictionary_;
    const RunContext& context_;
};

/// Where a term separates the outcomes, the curvature at the fit gives no interval. The score test does.
double marginByTest(double size, double margin, double zScore);

}  // namespace covaria::drivers
