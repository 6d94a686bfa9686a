#pragma once

#include "core/stats/delays/history.h"
#include "core/stats/drivers/adjusted.h"
#include "core/stats/drivers/term_matrix.h"

/// What tells a lever from a column that only moves with the response.
namespace covaria::roles {

/// What the user knows of a term's place in the process.
struct Prior {
    bool set = false;      ///< The plant chooses it, freely or in answer to the process.
    bool given = false;    ///< It is known before any setting acts.
    Index stage = -1;      ///< Of the plant, if it is known.
    bool derived = false;  ///< It is an age or the like, and no instrument read it.

    bool isReading() const { return !set && !given; }
    bool precedes(const Prior& other) const {
        return (given && !other.given) || (stage >= 0 && stage < other.stage);
    }
    bool mayFollow(const Prior& other) const { return !set && !precedes(other); }
};

/// The rows that roles are read from. What it refers to must outlive it.
struct Plant {
    const drivers::TermMatrix& terms;
    const Vector& y;
    const RowDependence& dependence;
    std::vector<Prior> priors;  ///< Of each term.
    Indices grades;             ///< Of each row, or empty.
    delays::History history;    ///< Its reach is 0 if no delay is looked for.

    const Matrix& x() const { return terms.values; }
    /// Those that vary, and are not derived.
    Indices numericTerms() const;
    /// Whether it is a reading of many values, most of them measured. A switch or a trial's factor falls into
    /// groups by itself, and filled gaps follow the columns that filled them.
    bool isGauge(Index term) const;
};

/// Takes from any column what its grades, its lots and its neighbouring rows share, as far as one series has
/// that in it. Least squares on such columns is generalised least squares for that series.
class Prewhitening {
public:
    Prewhitening(const Plant& plant, const Vector& series, const RunContext& context);
    Prewhitening(const Prewhitening&) = delete;
    Prewhitening& operator=(const Prewhitening&) = delete;

    Vector operator()(const Vector& values) const { return adjusted_.ownPart(values); }
    /// The series itself, prewhitened.
    const Vector& own() const { return adjusted_.residuals(); }
    /// Of a column with the series, both prewhitened.
    double correlationOf(const Vector& values) const;
    /// The delay, up to the history's reach, at which another series goes most closely with this one.
    Index delayOf(const Vector& other, const delays::History& history) const;

private:
    Matrix columns_;
    drivers::MixedFit fit_;
    drivers::Adjusted adjusted_;
};

/// Each row gets the mean of the values in its group.
Vector groupMeans(const Vector& values, const Indices& labels);
/// The share of the values' variance that lies between the groups: the squared correlation ratio.
double shareBetween(const Vector& values, const Indices& labels);
/// A label for each different value, numbered from 0 in rising order.
Indices labelsOf(const Vector& values);

}  // namespace covaria::roles
