#include "core/io/values/spellings.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QHash>

namespace covaria::io {

QString spellingWarning(const std::vector<Column>& columns) {
    constexpr Index mostCategories = 200;
    for (const Column& column : columns) {
        QHash<QString, QString> seen;
        for (const QString& level : column.levels.size() <= mostCategories ? column.levels : QStringList()) {
            QString key = level.normalized(QString::NormalizationForm_KC).toCaseFolded();
            key.chop(key.endsWith(u'.') ? 1 : 0);
            if (seen.contains(key)) {
                return Tr::tr("Column %1 has both %2 and %3, which count as two categories. Correct the "
                              "cells if they mean the same.")
                    .arg(quoted(column.name), quoted(seen[key]), quoted(level));
            }
            seen[key] = level;
        }
    }
    return {};
}

}  // namespace covaria::io
