#include "core/data/renaming.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <utility>

namespace covaria::inline data {

void renameColumn(Table& table, Index column, const QString& name) {
    if (name.isEmpty()) {
        throw dataError(Tr::tr("A column needs a name."));
    }
    if (const std::optional<Index> other = table.find(name); other && other != column) {
        throw dataError(Tr::tr("The name %1 already stands for the column %2. Choose another.")
                            .arg(quoted(name), quoted(table.columns[*other].name)));
    }
    Column& own = table.columns[column];
    own.cells.formerNames << std::exchange(own.name, name);
}

void applyRenames(Table& table, const QStringList& entries, bool mustExist) {
    for (const QString& entry : entries) {
        if (!entry.contains(u'=')) {
            throw usageError(Tr::tr("Write %1 as the old name, an equals sign and the new name (--rename).")
                                 .arg(quoted(entry)));
        }
        // A name may itself hold the sign.
        Index cut = entry.indexOf(u'=');
        for (; cut >= 0 && !table.find(entry.first(cut).trimmed()); cut = entry.indexOf(u'=', cut + 1)) {
        }
        if (cut >= 0) {
            renameColumn(table, table.indexOf(entry.first(cut).trimmed()), entry.sliced(cut + 1).trimmed());
        } else if (mustExist && !table.find(entry.section(u'=', 1).trimmed())) {
            table.indexOf(entry.section(u'=', 0, 0).trimmed());
        }
    }
}

}  // namespace covaria::inline data
