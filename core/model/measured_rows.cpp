#include "core/model/measured_rows.h"

#include "core/base/statistics.h"

#include <cmath>

namespace covaria::model {

MeasuredRows::MeasuredRows(const JointSpecification& specification, const Table& table)
    : specification_(specification) {
    for (const std::shared_ptr<const SavedModel>& member : specification.members()) {
        const RealRows ofTable = rowsOfTable(*member, table, {});
        const RealRows& rows = ofTable.sourceRows.empty() ? member->sample : ofTable;
        hasEveryClass_ = hasEveryClass_ && !(member->classes && ofTable.sourceRows.empty());
        QHash<Index, double>& values = values_.emplace_back();
        if (const std::optional<SavedModel::Classes>& classes = member->classes;
            classes && classes->good.isEmpty() && !ofTable.sourceRows.empty()) {
            std::ranges::for_each(table.sourceRows, [&](Index row) { values[row] = 0; });
        }
        for (Index k = 0; k < rows.response.size(); ++k) {
            values[rows.sourceRows[k]] = rows.response[k];
        }
    }
}

std::optional<bool> MeasuredRows::isGood(Index sourceRow) const {
    bool complete = true;
    for (const Index k : specification_.required()) {
        const double value = valueOf(k, sourceRow);
        const bool holds = predictsChance(*specification_.members()[k])
                               ? specification_.chanceOf(k, {value}) > 0.5
                               : specification_.limits(k).holds(value);
        if (!std::isnan(value) && !holds) {
            return false;
        }
        complete = complete && !std::isnan(value);
    }
    return complete ? std::optional(true) : std::nullopt;
}

double MeasuredRows::shareGood() const {
    const Indices& required = specification_.required();
    QList<Index> rows =
        required.empty() || !hasEveryClass_ ? QList<Index>() : values_[required.front()].keys();
    rows.removeIf([&](Index row) {
        return std::ranges::any_of(required, [&](Index k) { return std::isnan(valueOf(k, row)); });
    });
    return rows.isEmpty() ? missingValue
                          : shareWhere(rows, [this](Index row) { return isGood(row).value_or(false); });
}

}  // namespace covaria::model
