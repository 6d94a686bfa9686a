#pragma once

#include "core/analyses/analysis.h"

namespace covaria::analyses {

/// For an output that is one file, and does not depend on the table.
inline OutputWriter fileWriter(const std::function<void(const QString& path)>& write) {
    return [write](const Table&, const QString& path, const RunContext&) {
        write(path);
        return QStringList(path);
    };
}

}  // namespace covaria::analyses
