#pragma once

#include "core/data/table.h"
#include "core/stats/experiments/layout.h"

namespace covaria::study {

/// What a trial varies, in the user's units.
struct TrialFactor {
    QString name;
    QString unit;
    QStringList levels;  ///< Of a category, whose values are positions in this list.
    double low = 0;
    double high = 0;
    double centre = (low + high) / 2;  ///< It is coded 0. That of a mixture's component is its mean.

    bool isCategory() const { return !levels.isEmpty(); }
    double halfRange() const { return (high - low) / 2; }
    double coded(double value) const { return isCategory() ? value : (value - centre) / halfRange(); }
    double decoded(double setting) const { return isCategory() ? setting : centre + setting * halfRange(); }
    QString label() const { return Column{name, unit}.label(); }

    /// A value for people, without the unit.
    QString text(double value) const;

    /// Of a row, on the factor's own scale; missing for a gap or for a level that it lacks.
    double valueIn(const Column& column, Index row) const;
};

using TrialFactors = std::vector<TrialFactor>;

/// With the range, or the levels in alphabetical order, that those rows have.
TrialFactor factorOfColumn(const Column& column, const Indices& rows);

/// Those rows, coded. The columns are the factors' own, and have no gap there.
experiments::Layout layoutOfRows(const Table& table, const TrialFactors& factors, const Indices& rows);

/// The groups that a column puts those rows in, numbered from 0 in the order of its values or names. Its gaps
/// form one more.
Indices labelsOfRows(const Column& column, const Indices& rows);

}  // namespace covaria::study
