#pragma once

#include "core/base/time_grid.h"
#include "core/data/sampling_interval.h"
#include "core/stats/drivers/drivers.h"

namespace covaria::model {

/// What Findings knows of moving one column.
enum class Standing {
    Unproven,
    Driver,
    Upstream,
    NoEffect,
    NearCopy,
    Companion,
    Consequence,
    Feedback,  ///< It is moved in answer to the process, or reacts to the response.
};

/// The change in the response's linear predictor, for each of some moves.
struct Gains {
    Vector values;
    Vector errors;  ///< Their standard errors.
};

/// What happens when a column is moved, as opposed to what is seen when it differs: the fit of the test of
/// drivers, and the paths into them. It counts the terms of a model that are not delayed, with one value for
/// each, as a Factor has.
struct LeverModel {
    /// Each unit of one term moves another by the slope.
    struct Link {
        Index from = 0;
        Index to = 0;
        double slope = 0;
        double error = 0;
    };

    /// Hidden grades, which the effects may read as one more term after all the others.
    struct Grades {
        Indices setPoints;
        Matrix centres;
        Vector deviations;
    };

    Family family;
    drivers::EffectModel effects;
    std::vector<Standing> standings;
    std::vector<Link> paths;   ///< Into drivers.
    std::vector<Link> copies;  ///< From a driver to its near copies, whose effects count as its own.
    Grades grades;
    std::vector<Lag> delays;  ///< Of each term: until a tenth, and nine tenths, of its effect have arrived.
    SamplingInterval sampling;
    Indices spreadDrivers;
    Indices hints;  ///< The terms that may well act, but that the data could not prove.

    /// Of each amount whose effect the data cannot tell: its rough slope on the linear predictor. `from` and
    /// `to` are both that term.
    std::vector<Link> unproven;

    bool isLever(Index term) const {
        return standings[term] == Standing::Driver || standings[term] == Standing::Upstream;
    }
    /// -1 without hidden grades.
    Index gradeOf(const Vector& values) const;

    /// Moves what lies downstream of each row's changes from the origin, but for the terms that are `held`.
    void follow(const Vector& origin, const Indices& held, Matrix& values) const;
    /// From each row of `origins` to that of `values`, which have followed. Only drivers count, and each row
    /// stays in the grade of its origin, unless one is given.
    Gains gains(const Matrix& origins, const Matrix& values, bool withErrors, Index grade = -1) const;
};

}  // namespace covaria::model
