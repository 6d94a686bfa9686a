#pragma once

#include "core/model/prediction.h"

#include <cmath>

namespace covaria::model {

/// A specification of a model's response.
class SpecificationLimits {
public:
    /// Either may be infinite. A lower one that the response cannot pass counts as none.
    SpecificationLimits(const SavedModel& model, double lower, double upper);

    double lower() const { return lower_; }
    double upper() const { return upper_; }
    bool given() const { return given_; }
    bool holds(double value) const { return lower_ <= value && value <= upper_; }

    /// By the law that the estimate's interval stands for: a normal one, on a log scale of the root, and for
    /// a count a negative binomial.
    double shareOutside(const Estimate& estimate) const;

    /// The two limits as standard normal scores, which leave the same shares outside.
    std::pair<double, double> scores(const Estimate& estimate) const;

private:
    /// That of the share strictly below.
    double scoreBelow(double limit, const Estimate& estimate) const;

    double lower_;
    double upper_;
    bool given_;
    bool rooted_;
    bool counts_;
};

/// The predictions that a suggestion would be content with. Both ends are infinite alike if none would do.
struct Goal {
    double low = 0;
    double high = 0;

    /// The target, or anything beyond it as seen from the start: a tree may step over it.
    static Goal reaching(double target, double start);
    static Goal least() { return {-infinity, -infinity}; }
    static Goal greatest() { return {infinity, infinity}; }
    /// Four standard deviations inside both limits (a Cpk of 1.33), or else midway between them.
    static Goal within(const SpecificationLimits& limits, const Estimate& start);

    /// Lower is better. It is 0 once the goal is met, if it can be.
    double cost(double prediction) const;
    bool canBeMet() const { return low != high || std::isfinite(low); }
    bool isMetBy(double prediction) const { return low <= prediction && prediction <= high; }
};

}  // namespace covaria::model
