#pragma once

#include "core/model/joint_specification.h"

#include <QHash>

namespace covaria::model {

/// What was measured of each member's response, by the row's number in its file. It comes from the table if
/// that has the response, and else from the member's sample. A class counts 1 in its own rows, and 0 in all
/// others that have a class.
class MeasuredRows {
public:
    /// The specification must outlive it.
    MeasuredRows(const JointSpecification& specification, const Table& table);

    /// Missing if it is not known.
    double valueOf(Index member, Index sourceRow) const {
        return values_[member].value(sourceRow, missingValue);
    }

    /// Whether the row met every requirement; nothing if it failed none, but lacks a measurement.
    std::optional<bool> isGood(Index sourceRow) const;

    /// Of the rows that have every required measurement; missing if there is none.
    double shareGood() const;

private:
    const JointSpecification& specification_;
    std::vector<QHash<Index, double>> values_;
    bool hasEveryClass_ = true;  ///< The sample of one class lacks the rows of the others.
};

}  // namespace covaria::model
