#pragma once

#include "core/data/table.h"
#include "core/document/plot.h"

namespace covaria::views {

struct TraceOverlay {
    XyPlot plot;
    QString note;  ///< How to read it.
};

/// The traces behind a joined column, each stretched so that its phases line up, with the band of the good
/// batches. They are coloured by the response, which may be null. `limits` are its specification, if it has
/// one, and either may be infinite. Throws a DataError if the column summarises no trace.
TraceOverlay traceOverlay(const Table& table, Index column, const Column* response,
                          std::optional<std::pair<double, double>> limits = std::nullopt);

}  // namespace covaria::views
