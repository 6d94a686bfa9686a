#pragma once

#include "core/analyses/analysis.h"
#include "core/io/table_writer.h"

namespace covaria::analyses {

/// For an output that is one file, and does not depend on the table.
inline OutputWriter fileWriter(const std::function<void(const QString& path)>& write) {
    return [write](const Table&, const QString& path, const RunContext&) {
        write(path);
        return QStringList(path);
    };
}

/// For one that is a table of its own.
inline OutputWriter tableWriter(const std::shared_ptr<const Table>& table) {
    return [table](const Table&, const QString& path, const RunContext& context) {
        io::writeTable(*table, path, context);
        return QStringList(path);
    };
}

}  // namespace covaria::analyses
