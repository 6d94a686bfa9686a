#pragma once

#include "core/project/project.h"

#include <QDateTime>

namespace covaria::gui {

/// A table after its edits, with all that takes a pass over it to learn.
struct WorkingTable : EditedTable {
    Edits edits;
    std::vector<Unusable> unusable;  ///< For each column.
    QString summary;

    static WorkingTable of(const std::shared_ptr<const Table>& source, Edits edits,
                           const RunContext& context = RunContext());
};

/// A table as it was read. It is made on a worker thread.
struct OpenedData {
    /// All that it takes to read the table again.
    struct Origin {
        io::DataSource source;
        QVariantMap settings;
        QString shape;  ///< As found with no settings; they are remembered under it.
        io::SourceFacts facts;
        QString checksum;
        QDateTime changed;  ///< The file's last change, when its checksum was taken.
    };

    std::optional<Origin> file;  ///< An example has none.
    std::shared_ptr<const Table> table = std::make_shared<Table>();
    QString origin;  ///< How the file was read, or what the example shows.
    QString checksum;
    WorkingTable opening{{table, table, {}}};  ///< With the edits that it was opened with.

    static OpenedData of(Table table, QString origin);
    static OpenedData of(const project::Project& project);
    Provenance provenance() const;
};

}  // namespace covaria::gui
