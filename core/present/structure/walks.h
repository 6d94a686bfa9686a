#pragma once

#include "core/document/document.h"
#include "core/stats/correg/search_options.h"

#include <QElapsedTimer>

#include <mutex>

namespace covaria {

/// The criterion and the number of links along each walk, side by side. The winner stands out.
PlotRow walkPlots(const std::vector<WalkTrace>& traces, const QString& criterion, Index steps);

/// Shows the walks as they grow, a few times a second.
class LiveWalks {
public:
    LiveWalks(PreviewSink sink, QString criterion, const SearchOptions& options);

    /// May be called from any thread.
    void observe(Index start, const WalkTrace& trace);

private:
    PreviewSink sink_;
    QString criterion_;
    Index steps_;
    Index starts_;
    std::mutex mutex_;
    QElapsedTimer clock_;
    std::map<Index, WalkTrace> traces_;  ///< The latest few, and the best.
};

}  // namespace covaria
