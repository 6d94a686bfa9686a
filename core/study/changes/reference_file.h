#pragma once

#include "core/data/response.h"
#include "core/model/term_values.h"
#include "core/stats/monitoring/response_shift.h"

namespace covaria::study {

/// All that holding new rows against a reference needs. docs/formats.md describes its file.
struct SavedReference {
    QString source;  ///< The name of the table that it was learned from.
    TermList terms;
    monitoring::Reference plant;
    double falseAlarmRate = 0;
    Response response;  ///< Without a name if there was none.
    monitoring::ResponseReference ofResponse;
};

/// Both throw a DataError that names the file and the cause.
void saveReference(const SavedReference& reference, const QString& path);
SavedReference loadReference(const QString& path);

/// Whether a file holds JSON, rather than a table.
bool isSavedReference(const QString& path);

}  // namespace covaria::study
