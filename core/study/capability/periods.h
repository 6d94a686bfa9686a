#pragma once

#include "core/rows/timeline.h"
#include "core/study/request.h"

namespace covaria::study {

OptionSpecs periodOptionSpecs();

/// Rows of one table that have the response, in time order.
struct Period {
    QString name;
    const Table* table = nullptr;
    Indices rows;
    std::vector<double> times;  ///< Of each row, if there are dates.

    const Column& column(const QString& columnName) const {
        return table->columns[table->indexOf(columnName)];
    }
};

/// The periods that the settings ask for, earliest first; or all rows as one.
struct PeriodList {
    /// Throws a UsageError if the settings contradict each other, and a DataError if a period has too few
    /// rows.
    PeriodList(const AnalysisRequest& request, Index response, const RunContext& context);

    std::shared_ptr<const Table> laterTable;
    std::vector<Period> periods;
    rows::Timeline timeline;  ///< Of the table at hand.
};

}  // namespace covaria::study
