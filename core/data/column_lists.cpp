#include "core/data/column_lists.h"

#include <algorithm>

namespace covaria::inline data {

QStringList splitNames(const QString& list, const QString& separators,
                       const std::function<bool(const QString&)>& isName) {
    Indices cuts{-1};
    for (Index i = 0; i <= list.size(); ++i) {
        if (i == list.size() || separators.contains(list[i])) {
            cuts.push_back(i);
        }
    }
    const auto between = [&](Index first, Index last) {
        return list.sliced(cuts[first] + 1, cuts[last] - cuts[first] - 1).trimmed();
    };
    QStringList names;
    for (Index first = 0; first + 1 < std::ssize(cuts);) {
        Index last = std::min(first + 8, std::ssize(cuts) - 1);
        while (last > first + 1 && !isName(between(first, last))) {
            --last;
        }
        names << between(first, last);
        first = last;
    }
    names.removeAll(QString());
    return names;
}

std::set<Index> columnsNamed(const Table& table, const QStringList& lists) {
    std::set<Index> columns;
    for (const QString& list : lists) {
        for (const QString& name :
             splitNames(list, ",", [&](const QString& text) { return table.find(text).has_value(); })) {
            columns.insert(table.indexOf(name));
        }
    }
    return columns;
}

}  // namespace covaria::inline data
