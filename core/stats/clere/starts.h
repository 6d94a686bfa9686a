#pragma once

#include "core/stats/clere/chain.h"
#include "core/stats/clere/clere.h"

namespace covaria::clere {

/// The maximum-likelihood fit with one group, which needs no sampling.
ClereModel fitOneGroup(const RotatedData& data, bool sparse);

/// Makes the chains' starting points (Yengo et al. 2016, "Initialization").
class Starter {
public:
    /// All but x and y must outlive it.
    Starter(const Matrix& x, const Vector& y, const RotatedData& data, const ClereModel& oneGroup,
            const ClereOptions& options, const RunContext& context);

    /// A chain whose groups cut the first effects: as they are for start 0, and perturbed for the others.
    ClereChain chain(Index groups, Index start, Random& random) const;

private:
    const RotatedData& data_;
    const ClereModel& oneGroup_;
    const ClereOptions& options_;
    Vector effects_;
    double spread_;
};

}  // namespace covaria::clere
