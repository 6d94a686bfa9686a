#pragma once

#include "core/base/row_dependence.h"
#include "core/stats/correg/structure.h"

#include <functional>
#include <optional>

namespace covaria::correg {

enum class Prior {
    Hierarchical,  ///< BIC_H
    Uniform,       ///< BIC_U, without the prior's constant.
};

/// What becomes of a link that would break the uncrossing rule (Théry 2015, §5.3.4).
enum class Crossing { Relax, Reject };

/// The links that one step of the walk may toggle (§5.3.2 and §5.3.3).
enum class Strategy {
    Column,        ///< Those into one random column.
    RowAndColumn,  ///< Those into it and out of it.
    Random,        ///< Some, drawn at random.
    All,
};

/// §5.3.5
enum class Pruning { None, Lasso, RSquared, FTest };

/// One start's progress, thinned to a few hundred points.
struct WalkTrace {
    std::vector<double> steps;
    std::vector<double> bics;
    std::vector<double> links;
    double finalBic = missingValue;  ///< After the descent and the cleaning.
};

/// Called from the thread that runs the start, whenever its trace has grown.
using WalkObserver = std::function<void(Index start, const WalkTrace&)>;

struct SearchOptions {
    Index starts = 10;        ///< Independent walks; the best structure of any wins.
    Index steps = 1000;       ///< Per walk.
    Index maxPredictors = 8;  ///< Per sub-regression; never more than a third of the rows.
    std::optional<Index> maxRedundant;
    Prior prior = Prior::Hierarchical;
    double priorWeight = 1;  ///< Below 1 for a first, lenient search.
    Crossing crossing = Crossing::Relax;
    Strategy strategy = Strategy::Column;
    Index candidates = 20;          ///< Links per step, for Strategy::Random.
    std::optional<Index> patience;  ///< A walk ends after this many steps without a better structure.
    bool descends = true;
    bool cleans = true;
    Pruning pruning = Pruning::None;
    double minimumR2 = 0.5;
    double testLevel = 0.001;
    std::optional<Structure> origin;  ///< Where every walk begins, in place of a correlation-based start.
    WalkObserver observer;
    RowDependence dependence;     ///< Of the rows that are searched.
    std::vector<double> effects;  ///< If not empty: each column's size as a driver, for freeDrivers().
};

}  // namespace covaria::correg
