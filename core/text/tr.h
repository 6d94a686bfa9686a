#pragma once

#include "core/base/errors.h"
#include "core/base/types.h"

#include <QCoreApplication>
#include <QString>

namespace covaria {

/// The project's one translation context. Put users' text in with a single multi-argument arg():
/// chained calls would expand a column named "%1".
struct Tr {
#ifdef COVARIA_SEEN_ONLY_BY_LUPDATE
    Q_DECLARE_TR_FUNCTIONS(Tr)  // Where lupdate loses track of a namespace, it takes this name too.
#else
    /// With a count, the English source spells both forms: "%Ln {row is|rows are} empty".
    static QString tr(const char* source, const char* disambiguation = nullptr, Index count = -1);
#endif
};

inline DataError dataError(const QString& message) {
    return DataError(message.toStdString());
}

inline UsageError usageError(const QString& message) {
    return UsageError(message.toStdString());
}

/// What to tell the user about any exception.
QString messageOf(const std::exception& error);

}  // namespace covaria
