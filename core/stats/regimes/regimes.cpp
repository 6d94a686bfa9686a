#include "core/stats/regimes/regimes.h"

#include "core/base/folds.h"
#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/stats/estimation/covariances.h"
#include "core/stats/regimes/mm.h"

#include <algorithm>

namespace covaria::regimes {
namespace {

/// Gains in likelihood, per row, at which a run ends.
constexpr double roughly = 1e-4;
constexpr double closely = 2e-6;
constexpr double exactly = 1e-8;

/// Between the user's units and the algorithm's, in which covariates are uncorrelated with variance 1.
class Rescaling {
public:
    Rescaling(const Matrix& covariates, const Vector& y, RegimeData& data, const RunContext& context)
        : whitening_(covariates.cols(), 0), responseMean_(y.mean()) {
        const Moments moments = computeMoments(covariates, context);
        means_ = moments.scales.means;
        if (covariates.cols() > 0) {
            const Spectrum spectrum = positiveSpectrum(moments.correlations);
            const Index rank = (spectrum.values.array() > 1e-10).count();
            const Vector inverses =
                (moments.scales.deviations.array() > 0).select(moments.scales.deviations.cwiseInverse(), 0);
            whitening_ = inverses.asDiagonal() * spectrum.vectors.leftCols(rank) *
                         spectrum.values.head(rank).cwiseSqrt().cwiseInverse().asDiagonal();
        }
        data.covariates = (covariates.rowwise() - means_.transpose()) * whitening_;
        data.y = y.array() - responseMean_;
        const Vector residuals =
            data.y - combineColumns(data.covariates,
                                    dotColumns(data.covariates, data.y) / static_cast<double>(y.size()));
        unit_ = std::max(winsorizedDeviation(spanOf(residuals)), 1e-9 * data.y.cwiseAbs().maxCoeff());
        data.y /= unit_;
    }

    /// The slopes, then the effects.
    Vector inOwnUnits(const Vector& coefficients) const {
        const Index groups = coefficients.size() - whitening_.cols();
        Vector own(means_.size() + groups);
        own.head(means_.size()) = unit_ * combineColumns(whitening_, coefficients.head(whitening_.cols()));
        own.tail(groups) =
            unit_ * coefficients.tail(groups).array() + responseMean_ - own.head(means_.size()).dot(means_);
        return own;
    }

private:
    Vector means_;
    Matrix whitening_;
    double responseMean_;
    double unit_ = 1;
};

/// The starts race on a sample, which tells them apart as well as all the rows would.
RegimeRun bestRun(const RegimeData& data, const MmAlgorithm& whole, Index groups, Index starts,
                  const RunContext& context) {
    Indices rows = context.random().permutation(data.y.size());
    rows.resize(std::min(std::ssize(rows), std::max<Index>(4000, 20 * data.covariates.cols())));
    std::ranges::sort(rows);
    const MmAlgorithm sample(data, rows, context);
    std::vector<RegimeRun> runs(groups > 1 ? starts : 1);
    parallelFor(std::ssize(runs), [&](Index start) {
        Random random = context.part(start, 0).random();
        runs[start] = sample.run(sample.randomMemberships(groups, random), roughly, 100);
        runs[start].memberships.resize(0, 0);
        context.advance(1 / static_cast<double>(runs.size()));
    });
    const RegimeRun& best =
        *std::ranges::max_element(runs, {}, [](const RegimeRun& run) { return run.trace.back(); });
    RegimeRun run = whole.run(whole.assess(best.state).first, exactly, 1000);
    Indices order = firstIndices(groups);
    const Vector effects = whole.conclude(run.memberships).coefficients.tail(groups);
    std::ranges::stable_sort(order, {}, [&](Index k) { return effects[k]; });
    run.memberships = Matrix(run.memberships(Eigen::indexing::all, order));
    return run;
}

/// Of each row, under the groups refitted without it.
Vector heldOutLikelihoods(const RegimeData& data, const Matrix& memberships, const RunContext& context) {
    const Folds folds = foldsFor(data.y.size(), 4, {}, context.random());
    Vector likelihoods(data.y.size());
    parallelFor(std::ssize(folds), [&](Index fold) {
        const Indices rows = indicesOutside(folds[fold], data.y.size());
        const MmAlgorithm training(data, rows, context);
        const RegimeState state = training.conclude(
            training.run(memberships(rows, Eigen::indexing::all), closely, 100).memberships);
        likelihoods(folds[fold]) = MmAlgorithm(data, folds[fold], context).assess(state).second;
    });
    return likelihoods;
}

/// More groups must gain two standard errors, and enough to matter however many rows there are.
RegimeRun chooseGroups(const RegimeData& data, const MmAlgorithm& whole, const RegimeOptions& options,
                       RegimeResult& result, const RunContext& context) {
    const Index most = std::clamp<Index>(data.y.size() / 10, 1, options.maxGroups);
    result.gains.resize(most);
    result.gainErrors.resize(most);
    RegimeRun chosen;
    Vector ofOne;
    Vector ofChosen;
    for (Index groups = 1; groups <= most; ++groups) {
        RegimeRun run =
            bestRun(data, whole, groups, options.starts, context.part(groups, 1 / static_cast<double>(most)));
        const Vector likelihoods = heldOutLikelihoods(data, run.memberships, context);
        if (groups == 1) {
            ofOne = ofChosen = likelihoods;
        }
        result.gains[groups - 1] = (likelihoods - ofOne).mean();
        result.gainErrors[groups - 1] = standardErrorOfMean(spanOf(likelihoods - ofOne));
        const Vector gains = likelihoods - ofChosen;
        if (groups == 1 || gains.mean() > std::max(0.02, 2 * standardErrorOfMean(spanOf(gains)))) {
            chosen = std::move(run);
            ofChosen = likelihoods;
        }
    }
    return chosen;
}

/// Each resample starts from the fit's own memberships, so its groups keep their labels.
void addBootstrap(const RegimeData& data, const Rescaling& rescaling, Index resamples, RegimeResult& result,
                  const RunContext& context) {
    const Index p = result.slopes.size();
    const Index groups = result.memberships.cols();
    // Of very many rows a part tells the spread, which falls with the root of their number.
    const Index size = std::min(data.y.size(), std::max<Index>(10'000, 50 * p));
    const double shrinkage = std::sqrt(static_cast<double>(size) / static_cast<double>(data.y.size()));
    Matrix draws(resamples, p + 3 * groups);
    parallelFor(resamples, [&](Index resample) {
        Random random = context.part(resample, 0).random();
        Indices rows(size);
        std::ranges::generate(rows, [&] { return random.below(data.y.size()); });
        std::ranges::sort(rows);
        const MmAlgorithm algorithm(data, rows, context);
        const RegimeState state = algorithm.conclude(
            algorithm.run(result.memberships(rows, Eigen::indexing::all), closely, 100).memberships);
        const Vector own = rescaling.inOwnUnits(state.coefficients);
        draws.row(resample) << own.transpose(), own.tail(groups).transpose().array() - own[p],
            state.groups.proportions.transpose();
        context.advance(1 / static_cast<double>(resamples));
    });
    const Vector errors = Vector::NullaryExpr(
        draws.cols(), [&](Index j) { return shrinkage * summarize(columnOf(draws, j)).deviation; });
    result.slopeErrors = errors.head(p);
    result.effectErrors = errors.segment(p, groups);
    result.contrastErrors = errors.segment(p + groups, groups);
    result.proportionErrors = errors.tail(groups);
}

}  // namespace

RegimeResult fitRegimes(const Matrix& covariates, const Vector& y, const Matrix& recorded,
                        std::vector<Proxy> proxies, const RegimeOptions& options, const RunContext& context) {
    const double bandwidth = std::pow(static_cast<double>(y.size()), -0.2);
    RegimeData data{.positions = Matrix(y.size(), std::ssize(proxies)),
                    .residualStep = bandwidth / stepsPerBandwidth,
                    .family = options.parametric ? DensityKind::Gaussian : DensityKind::Kernel,
                    .loss = options.loss,
                    .twoStep = options.twoStep};
    for (Index j = 0; j < std::ssize(proxies); ++j) {
        proxies[j].fitGrid(recorded, bandwidth);
        data.positions.col(j) = proxies[j].positions(recorded);
    }
    data.proxies = proxies;
    const Rescaling rescaling(covariates, y, data, context);
    const MmAlgorithm whole(data, firstIndices(y.size()), context);

    RegimeResult result;
    const RunContext fitting = context.part(0, options.resamples > 1 ? 0.5 : 1);
    RegimeRun run = options.groups ? bestRun(data, whole, *options.groups, options.starts,
                                             fitting.part(*options.groups, 1))
                                   : chooseGroups(data, whole, options, result, fitting);
    const RegimeState state = whole.conclude(run.memberships);
    const Vector coefficients = rescaling.inOwnUnits(state.coefficients);
    result.slopes = coefficients.head(covariates.cols());
    result.regimes.proxies = std::move(proxies);
    result.regimes.groups = state.groups;
    result.regimes.effects = coefficients.tail(run.memberships.cols());
    result.memberships = std::move(run.memberships);
    result.trace = std::move(run.trace);
    result.settled = run.settled;
    if (options.resamples > 1) {
        addBootstrap(data, rescaling, options.resamples, result, context.part(1, 0.5));
    }
    return result;
}

}  // namespace covaria::regimes
