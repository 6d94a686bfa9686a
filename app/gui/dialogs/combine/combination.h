#pragma once

#include "core/document/document.h"
#include "core/prepare/edited_table.h"

namespace covaria::gui {

/// What joining or appending some files would give. It is worked out on a worker thread.
struct Combination {
    static Combination byJoining(const std::shared_ptr<const Table>& source, const Edits& earlier,
                                 const Edits::Join& edit, const RunContext& context);
    static Combination byAppending(const std::shared_ptr<const Table>& source, Edits earlier,
                                   const std::vector<Source>& files, const RunContext& context);

    Document remarks;
    /// Of a join, only its keys and the new columns. Null if it fails.
    std::shared_ptr<const Table> preview;

    // The rest is of a join.
    QStringList firstColumns;
    QStringList secondColumns;
    std::vector<std::pair<QString, QString>> key;
    QVariantMap settings;  ///< Those that apply, with what was left open settled.
    QStringList idleKeys;  ///< Of the settings that do not apply.
    std::vector<std::int32_t> unmatchedRows;
};

}  // namespace covaria::gui
