#include "core/model/operating_region.h"

namespace covaria::model {

namespace {

constexpr Index mainDrivers = 6;  ///< They count even if they were not moved.
constexpr Index mostFactors = 12;

}  // namespace

OperatingRegion::OperatingRegion(const Profiler& profiler, const OperatingPoint& point)
    : profiler_(profiler) {
    const RealRows& sample = profiler.model().sample;
    for (Index place = 0; const Index f : profiler.drivers(point.linked)) {
        const Indices& columns = profiler.factors()[f].columns;
        const bool matters = place++ < mainDrivers || std::ranges::count(point.chosen, f) > 0;
        if (matters && std::ssize(factors_) < mostFactors &&
            (sample.columns.empty() || sample.placesOf(columns).size() == columns.size())) {
            factors_.push_back(f);
            columns_.insert(columns_.end(), columns.begin(), columns.end());
        }
    }
    std::ranges::sort(columns_);
    using Shape = validation::Envelope::Shape;
    envelope_ = validation::Envelope(sample.values(Eigen::indexing::all, sample.placesOf(columns_)),
                                     profiler.model().isOfTrial() ? Shape::Ellipsoid : Shape::Neighbourhoods);
}

RealRows OperatingRegion::nearest(const Vector& x, const Table& table, Index count) const {
    const SavedModel& model = profiler_.model();
    const RealRows& sample = model.sample;
    // A delayed response owes little to the values in its own row.
    const bool delayed = profiler_.reach() > 0;
    if (delayed && sample.felt.size() == 0) {
        return {};
    }
    RealRows all = delayed ? RealRows() : rowsOfTable(model, table, columns_);
    if (std::ssize(all.sourceRows) < count) {
        all = {columns_,
               (delayed ? sample.felt : sample.values)(Eigen::indexing::all, sample.placesOf(columns_)),
               sample.response, sample.sourceRows};
    }
    const Indices rows = columns_.empty()
                             ? Indices()
                             : validation::nearestRows(all.values, x(columns_),
                                                       profiler_.domain().deviations(columns_), count);
    return {columns_, all.values(rows, Eigen::indexing::all), all.response(rows),
            elementsAt(all.sourceRows, rows)};
}

}  // namespace covaria::model
