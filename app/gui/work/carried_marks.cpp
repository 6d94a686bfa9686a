#include "app/gui/work/carried_marks.h"

#include "core/data/column_lists.h"
#include "core/data/process_role.h"

namespace covaria::gui {

namespace {

QStringList presentNames(const QString& list, const Table& table) {
    QStringList names;
    for (const QString& name :
         splitNames(list, ",", [&](const QString& text) { return table.find(text).has_value(); })) {
        if (const std::optional<Index> j = table.find(name)) {
            names << table.columns[*j].name;
        }
    }
    return names;
}

/// Empty if none of its columns is left.
QString carriedEntry(const QString& key, const QString& entry, const Table& table) {
    if (key == "stage") {
        const QStringList names = presentNames(entry.section(u'=', 1), table);
        return names.isEmpty() ? QString() : entry.section(u'=', 0, 0).trimmed() + " = " + names.join(", ");
    }
    if (key == "spec") {
        const QStringList names = presentNames(entry.section(u'=', 0, -2), table);
        return names.isEmpty() ? QString() : names.first() + " = " + entry.section(u'=', -1).trimmed();
    }
    return presentNames(entry, table).join(u',');
}

}  // namespace

QVariantMap changesToMarks(const QVariantMap& shared, const Table& table) {
    QStringList lists{"stage", "spec"};
    std::ranges::for_each(realMarks, [&](ProcessRole mark) { lists << markKey(mark); });
    QVariantMap changes;
    for (const QString& key : lists + QStringList{"time", "group"}) {
        const QStringList entries = shared.value(key).toStringList();
        QStringList carried =
            mapped<QList>(entries, [&](const QString& entry) { return carriedEntry(key, entry, table); });
        if (carried != entries) {
            carried.removeAll(QString());
            const QVariant value = lists.contains(key) ? QVariant(carried) : QVariant(carried.value(0));
            changes[key] = carried.isEmpty() ? QVariant() : value;
        }
    }
    return changes;
}

}  // namespace covaria::gui
