#pragma once

#include "core/base/moments.h"
#include "core/stats/correg/mixture.h"

namespace covaria::correg {

/// All that scoring a structure needs to know of the data. Any number of searches can share it.
struct Evidence {
    Moments moments;
    std::vector<Mixture> mixtures;  ///< Without components for an inert column.
    Vector marginalBic;             ///< Of each column when it is free; missing if it is inert.
    /// What gaps, autocorrelation and lots add to the BIC of predictor -> response; empty without any.
    Matrix linkPrices;

    /// Whether a column is constant, or too seldom observed to tell anything of the others.
    bool isInert(Index column) const { return mixtures[column].components.empty(); }
};

/// One mixture per column, fitted to its observed cells.
std::vector<Mixture> fitMixtures(const Matrix& x, const RunContext& context);

/// x has no gaps.
Evidence gatherEvidence(const Matrix& x, const RunContext& context);

/// The BIC of a single Gaussian.
double gaussianBic(double rows, double variance);

}  // namespace covaria::correg
