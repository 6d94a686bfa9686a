#include "core/clere/clere.h"

#include "core/base/parallel.h"
#include "core/clere/sem.h"

#include <algorithm>
#include <mutex>

namespace covaria {
namespace {

ClereModel fitOneStart(const RotatedData& data, const ClereModel& oneGroup, Index groups,
                       const ClereOptions& options, const RunContext& context,
                       const std::function<void(const ClereTrace&)>& observer) {
    const auto semSweeps =
        static_cast<double>(options.burnIn * (options.sweeps - 1) + 2 * options.iterations);
    const double semShare = semSweeps / (semSweeps + static_cast<double>(options.samples * options.thin));
    Random random = context.random();
    ClereChain chain = randomStart(data, oneGroup, groups, options.sparse, random);
    ClereTrace trace = runSem(chain, options, context.part(0, semShare), observer);
    ClereModel model = samplePosterior(data, trace.mean(options.burnIn, options.iterations), chain.groupOf(),
                                       options, context.part(1, 1 - semShare));
    model.trace = std::move(trace);
    return model;
}

}  // namespace

void ClereOptions::validate() const {
    require(1 <= minGroups && minGroups <= maxGroups && maxGroups <= maxClereGroups, "CLERE's groups");
    require(0 <= burnIn && burnIn < iterations, "CLERE's burn-in must end before its last iteration");
    require(starts >= 1 && sweeps >= 1 && samples >= 1 && thin >= 1, "CLERE's counts must be positive");
}

double ClereModel::score(GroupCriterion criterion) const {
    if (criterion == GroupCriterion::Aic) {
        return aic;
    }
    return criterion == GroupCriterion::Bic ? bic : icl;
}

ClereResult fitClere(const Matrix& x, const Vector& y, const ClereOptions& options, const RunContext& context,
                     const TraceObserver& observer) {
    options.validate();
    const RotatedData data = rotate(x, y, context);
    require(data.responseVariance > 0 && data.eigenvalues.sum() > 0, "CLERE needs data that varies");
    const ClereModel oneGroup = fitOneGroup(data, options.sparse);

    const Index most = std::min(options.maxGroups, x.cols());
    const Index fewest = std::min(options.minGroups, most);
    ClereResult result;
    result.candidates.resize(most - fewest + 1);
    if (fewest == 1) {
        result.candidates.front() = oneGroup;
    }

    const Index fewestSampled = std::max<Index>(2, fewest);
    const Index chains = (most - fewestSampled + 1) * options.starts;
    Indices winningStart(result.candidates.size(), options.starts);
    std::mutex resultMutex;
    parallelFor(chains, [&](Index chain) {
        const Index groups = fewestSampled + chain / options.starts;
        const Index start = chain % options.starts;
        const RunContext part = context.part(groups, 1).part(start, 1 / static_cast<double>(chains));
        ClereModel model = fitOneStart(data, oneGroup, groups, options, part, [&](const ClereTrace& trace) {
            if (observer) {
                observer(start, trace);
            }
        });
        // Ties go to the earlier start, whichever thread ends first.
        const std::scoped_lock lock(resultMutex);
        ClereModel& best = result.candidates[groups - fewest];
        Index& bestStart = winningStart[groups - fewest];
        if (model.logLikelihood > best.logLikelihood ||
            (model.logLikelihood == best.logLikelihood && start < bestStart)) {
            best = std::move(model);
            bestStart = start;
        }
    });
    context.advance(chains == 0 ? 1 : 0);

    std::erase_if(result.candidates,
                  [](const ClereModel& model) { return !std::isfinite(model.logLikelihood); });
    if (result.candidates.empty()) {
        throw NumericalError("CLERE's likelihood");
    }
    const auto score = [&](const ClereModel& model) { return model.score(options.criterion); };
    result.chosen = std::ranges::min_element(result.candidates, {}, score) - result.candidates.begin();
    return result;
}

}  // namespace covaria
