#include "core/data/join_record.h"

#include <algorithm>

namespace covaria::inline data {

std::vector<const JoinRecord*> joinsOf(const Table& table) {
    std::vector<const JoinRecord*> joins;
    for (const Column& column : table.columns) {
        if (const JoinRecord* join = column.lineage.join.get();
            join != nullptr && std::ranges::count(joins, join) == 0) {
            joins.push_back(join);
        }
    }
    return joins;
}

QStringList joinSentences(const Table& table) {
    return mapped<QList>(joinsOf(table), &JoinRecord::sentence);
}

const TraceSummary* traceSummaryOf(const Column& column) {
    const JoinRecord* join = column.lineage.join.get();
    return join != nullptr && join->summaries.contains(column.name) ? &join->summaries.at(column.name)
                                                                    : nullptr;
}

bool summarisesPhase(const Column& column) {
    const TraceSummary* summary = traceSummaryOf(column);
    return summary != nullptr && summary->phase >= 0;
}

QString tagOf(const Column& column) {
    const TraceSummary* summary = traceSummaryOf(column);
    return summary != nullptr && summary->tag >= 0
               ? column.lineage.join->traces.table->columns[summary->tag].name
               : column.name;
}

Index wholeSummaryOf(const Table& table, Index column) {
    const Column& own = table.columns[column];
    return summarisesPhase(own) ? table.find(own.roots().first()).value_or(column) : column;
}

}  // namespace covaria::inline data
