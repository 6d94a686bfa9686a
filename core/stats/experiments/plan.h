#pragma once

#include "core/stats/experiments/exchange.h"
#include "core/stats/experiments/polytope.h"

#include <optional>

namespace covaria::experiments {

struct PlanRequest {
    Indices levels;  ///< As a Layout has them.
    Order order = Order::Linear;
    Index blocks = 1;

    /// For each combination of the categories' levels.
    Index centrePoints = 0;

    Indices hardToChange;
    Index wholePlots = 0;            ///< If 0, it is chosen.
    bool minimisesVariance = false;  ///< I-optimal rather than D-optimal.
    Indices
        constrained;  ///< The amounts that the constraints weigh. They are all hard to change, or none is.
    std::vector<Constraint> constraints;
    Layout earlier;  ///< Runs that stay as they are. The new ones get blocks of their own.
};

struct Plan {
    enum class Kind { FullFactorial, RegularFraction, PlackettBurman, Optimal };

    Kind kind = Kind::Optimal;
    Layout layout;           ///< In the order in which it is to be run, after any earlier runs.
    Indices standardOrder;   ///< The place of each run before it was randomised.
    Index resolution = 0;    ///< Of a regular fraction; 7 stands for any more than 6.
    double determinant = 0;  ///< det(X'X / n)^(1 / p), in coded units. It is 0 if a term cannot be estimated.
};

class Planner {
public:
    explicit Planner(PlanRequest request);

    const PlanRequest& request() const { return request_; }

    /// Whether the constraints leave every factor room to move. Nothing else may be asked unless they do.
    bool isFeasible() const { return !polytope_.empty() && stuckFactors().empty(); }
    Indices stuckFactors() const;

    /// These count the earlier runs and the centre points.
    Index fewestRuns() const;
    Index fewestWholePlots() const;

    /// Sizes worth trying, in rising order. The first is the smallest that can also be judged.
    Indices usualSizes(Index most) const;

    Plan plan(Index runs, const RunContext& context) const;

private:
    bool isTwoLevel() const;
    Matrix centreRuns() const;
    Matrix pointsInRegion(Index count) const;
    std::vector<FactorGroup> groups() const;
    std::optional<Plan> orthogonalPlan(Index runs) const;
    Plan optimalPlan(Index runs, const RunContext& context) const;

    PlanRequest request_;
    Polytope polytope_;
    std::vector<Contrast>
        contrasts_;  ///< Without those that an equality, such as a mixture's sum, makes redundant.
};

}  // namespace covaria::experiments
