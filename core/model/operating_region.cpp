#include "core/model/operating_region.h"

namespace covaria {

namespace {

constexpr Index mainDrivers = 6;
constexpr Index mostFactors = 12;

}  // namespace

OperatingRegion::OperatingRegion(const Profiler& profiler, const OperatingPoint& situation)
    : profiler_(profiler) {
    const RealRows& sample = profiler.model().sample;
    for (Index place = 0; const Index f : profiler.drivers(situation.linked)) {
        const Indices& terms = profiler.factors()[f].terms;
        const bool matters = place++ < mainDrivers || std::ranges::count(situation.chosen, f) > 0;
        if (matters && std::ssize(factors_) < mostFactors &&
            (sample.terms.empty() || sample.placesOf(terms).size() == terms.size())) {
            factors_.push_back(f);
            terms_.insert(terms_.end(), terms.begin(), terms.end());
        }
    }
    std::ranges::sort(terms_);
    envelope_ = Envelope(sample.values(Eigen::indexing::all, sample.placesOf(terms_)));
}

RealRows OperatingRegion::nearest(const Vector& terms, const Table& table, Index count) const {
    const SavedModel& model = profiler_.model();
    const RealRows& sample = model.sample;
    // A delayed response owes little to the values in its own row.
    const bool delayed = model.reach() > 0;
    if (delayed && sample.felt.size() == 0) {
        return {};
    }
    RealRows all = delayed ? RealRows() : rowsOfTable(model, table, terms_);
    if (std::ssize(all.sourceRows) < count) {
        all = {terms_, (delayed ? sample.felt : sample.values)(Eigen::indexing::all, sample.placesOf(terms_)),
               sample.response, sample.sourceRows};
    }
    const Indices rows =
        terms_.empty() ? Indices()
                       : nearestRows(all.values, terms(terms_), profiler_.domain().deviations(terms_), count);
    return {terms_, all.values(rows, Eigen::indexing::all), all.response(rows),
            elementsAt(all.sourceRows, rows)};
}

}  // namespace covaria
