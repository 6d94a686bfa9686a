#pragma once

#include "core/base/run_context.h"
#include "core/data/table.h"

namespace covaria::gui {

/// What a formula that is being typed would give. It is worked out on a worker thread.
struct FormulaTrial {
    /// `column` has no name if the formula is a filter. It may read the table's first `readable` columns.
    static FormulaTrial of(const Table& table, const Column& column, Index readable,
                           const RunContext& context);

    /// The result, and the columns that it reads. Null if it fails.
    std::shared_ptr<const Table> preview;
    QString summary;
    QStringList warnings;  ///< Or the fault.
    Index faultPosition = 0;
    Index faultLength = 0;
    bool canExplain = false;
};

}  // namespace covaria::gui
