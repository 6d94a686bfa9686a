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

}  // namespace covaria::inline data
