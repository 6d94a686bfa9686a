#include "core/stats/estimation/tuning.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/base/statistics.h"

namespace covaria::inline estimation {
namespace {

constexpr Index stepsPerStretch = 6;
// A path ends once its error has fallen and changes little over a stretch, or has risen from its lowest.
constexpr double fallenErrorRatio = 0.99;
constexpr double restingErrorChange = 5e-4;
constexpr double risenErrorRatio = 1.02;
constexpr double mostRowDeviance = 24;  ///< One confident mistake must not outweigh all other rows.

/// `fold` is empty, or the rows of `whole` that are to be left out.
Covariances covariancesOf(const Matrix& x, const Sample& sample, const Sample& whole, const Indices& fold,
                          const RunContext& context) {
    const auto n = static_cast<double>(sample.size());
    if (!Covariances::suitGram(x.rows(), x.cols())) {
        Matrix rows = x(sample.rows, Eigen::indexing::all);
        const ColumnScales scales = columnScales(rows);
        for (Index j = 0; j < rows.cols(); ++j) {
            rows.col(j) =
                (rows.col(j).array() - scales.means[j]) * (scales.deviations[j] > 0 ? 1 / std::sqrt(n) : 0);
        }
        return Covariances::ofRows(std::move(rows), context);
    }
    if (fold.empty()) {
        return Covariances::ofGram(crossProducts(x, sample.rows, sample.means, context) / n);
    }
    const Matrix& all = whole.covariances.stored();
    const Vector shift = sample.means - whole.means;
    Matrix gram =
        (static_cast<double>(whole.size()) * all - crossProducts(x, fold, whole.means, context)) / n;
    gram.noalias() -= shift * shift.transpose();
    for (Index j = 0; j < gram.cols(); ++j) {
        // A column that varies only inside the fold leaves nothing but rounding error.
        if (gram(j, j) <= 1e-10 * all(j, j)) {
            gram.col(j).setZero();
            gram.row(j).setZero();
        }
    }
    return Covariances::ofGram(std::move(gram));
}

Vector interceptsOf(const Path& path, const Sample& sample) {
    return path.intercepts.size() > 0
               ? path.intercepts
               : Vector(sample.responseMean - dotColumns(path.coefficients, sample.means).array());
}

double standardErrorOf(const Vector& folds) {
    return standardErrorOfMean(spanOf(folds));
}

Index lowestOf(const Vector& errors) {
    Index lowest = 0;
    for (Index k = 1; k < errors.size(); ++k) {
        lowest = errors[k] < errors[lowest] * (1 - 1e-12) ? k : lowest;
    }
    return lowest;
}

/// Whether the errors have clearly turned up, or have fallen and come to rest.
bool hasSettled(const Vector& errors) {
    const Index last = errors.size() - 1;
    const Index lowest = lowestOf(errors);
    const bool rests =
        last > 2 * stepsPerStretch && errors[last] < fallenErrorRatio * errors[0] &&
        std::abs(errors[last - stepsPerStretch] - errors[last]) < restingErrorChange * errors[last];
    return rests || (lowest + 3 <= last && errors[last] > risenErrorRatio * errors[lowest]);
}

}  // namespace

Tuner::Tuner(const Matrix& x, const Vector& y, const TuningOptions& options, const RunContext& context)
    : x_(x), y_(y), options_(options), context_(context) {
    require(x.rows() >= 2 && x.cols() >= 1 && options.folds >= 2, "tuning needs two rows and a column");
    whole_ = {firstIndices(x.rows()), columnScales(x).means, y.mean()};
    const Vector centred = y.array() - whole_.responseMean;
    const auto n = static_cast<double>(x.rows());
    whole_.responseVariance = centred.squaredNorm() / n;
    whole_.withResponse.resize(x.cols());
    for (Index j = 0; j < x.cols(); ++j) {
        whole_.withResponse[j] = ((x.col(j).array() - whole_.means[j]) * centred.array()).sum() / n;
    }
    whole_.covariances = covariancesOf(x, whole_, whole_, {}, context);
}

Sample Tuner::sampleWithout(const Indices& fold) const {
    Sample sample{indicesOutside(fold, x_.rows())};
    const Vector heldY = y_(fold).array() - whole_.responseMean;
    Vector heldSums = Vector::Zero(x_.cols());
    Vector heldProducts = Vector::Zero(x_.cols());
    for (Index j = 0; j < x_.cols(); ++j) {
        double sum = 0;
        double product = 0;
        for (Index k = 0; k < heldY.size(); ++k) {
            const double centred = x_(fold[k], j) - whole_.means[j];
            sum += centred;
            product += centred * heldY[k];
        }
        heldSums[j] = sum;
        heldProducts[j] = product;
    }
    const auto all = static_cast<double>(whole_.size());
    const auto n = static_cast<double>(sample.size());
    const Vector shift = -heldSums / n;
    const double responseShift = -heldY.sum() / n;
    sample.means = whole_.means + shift;
    sample.responseMean = whole_.responseMean + responseShift;
    sample.responseVariance = std::max(0.0, (all * whole_.responseVariance - heldY.squaredNorm()) / n -
                                                responseShift * responseShift);
    sample.covariances = covariancesOf(x_, sample, whole_, fold, context_);
    sample.withResponse =
        (sample.covariances.variances().array() > 0)
            .select((all * whole_.withResponse - heldProducts) / n - shift * responseShift, 0);
    return sample;
}

Vector Tuner::meanLosses(const Path& path, const Sample& sample, const Indices& fold, Family family) const {
    const Vector intercepts = interceptsOf(path, sample);
    Vector losses = Vector::Zero(intercepts.size());
    // Every step reads the same rows, so they are taken in stretches that stay in the cache.
    constexpr Index stretch = 256;
    for (Index first = 0; first < std::ssize(fold); first += stretch) {
        const Indices rows(fold.begin() + first, fold.begin() + std::min(first + stretch, std::ssize(fold)));
        const Matrix heldX = x_(rows, Eigen::indexing::all);
        const Vector heldY = y_(rows);
        for (Index step = 0; step < losses.size(); ++step) {
            const Vector linear =
                combineColumns(heldX, path.coefficients.col(step)).array() + intercepts[step];

            losses[step] += family.unitDeviances(heldY, linear)
                                .cwiseMin(family.givesProbability() ? mostRowDeviance : infinity)
                                .sum();
        }
    }
    losses /= static_cast<double>(fold.size());
    return losses.array().isNaN().select(infinity, losses);
}

std::vector<Matrix> Tuner::foldErrors(const std::vector<Candidate>& candidates, const Folds& folds,
                                      Family family) const {
    std::vector<Matrix> errors = mapped(
        candidates, [&](const Candidate& one) { return Matrix(one.values.size(), std::ssize(folds)); });
    const double share = 0.9 / static_cast<double>(candidates.size());
    std::vector<std::vector<Path>> latest(candidates.size(), std::vector<Path>(folds.size()));
    Indices open = firstIndices(std::ssize(candidates));
    for (Index first = 0; !open.empty(); first += stepsPerStretch) {
        const auto stepsOf = [&](Index c) {
            const Index left = errors[c].rows() - first;
            return family.isGaussian() ? left : std::min(left, stepsPerStretch);
        };
        const auto shareOf = [&](Index c, Index steps) {
            return share * static_cast<double>(steps) / static_cast<double>(candidates[c].values.size());
        };
        parallelFor(std::ssize(folds), [&](Index fold) {
            const Sample sample = sampleWithout(folds[fold]);
            parallelFor(std::ssize(open), [&](Index k) {
                const Index c = open[k];
                const Vector values = candidates[c].values.segment(first, stepsOf(c));
                Path path = candidates[c].solve(
                    {sample, values, -1, context_, first > 0 ? &latest[c][fold] : nullptr});
                errors[c].col(fold).segment(first, values.size()) =
                    meanLosses(path, sample, folds[fold], family);
                latest[c][fold] = family.isGaussian() ? Path() : std::move(path);
                context_.advance(shareOf(c, values.size()) / static_cast<double>(folds.size()));
            });
        });
        std::erase_if(open, [&](Index c) {
            const Index done = first + stepsOf(c);
            if (done < errors[c].rows() && hasSettled(errors[c].topRows(done).rowwise().mean())) {
                context_.advance(shareOf(c, errors[c].rows() - done));
                errors[c] = errors[c].topRows(done).eval();
            }
            return done == errors[c].rows();
        });
    }
    return errors;
}

TunedFit Tuner::choose(std::vector<Candidate> candidates, Family family) const {
    TunedFit tuned;
    Index best = 0;
    for (Candidate& candidate : candidates) {
        candidate.values = options_.given ? Vector::Constant(1, *options_.given) : candidate.values;
    }
    if (candidates.size() > 1 || candidates.front().values.size() > 1) {
        const Folds folds =
            foldsFor(y_.size(), options_.folds, options_.scheme, context_.part(0, 0).random());
        Vector shares(std::ssize(folds));
        std::ranges::transform(folds, shares.begin(), [&](const Indices& fold) {
            return static_cast<double>(fold.size()) / static_cast<double>(y_.size());
        });
        const std::vector<Matrix> errors = foldErrors(candidates, folds, family);
        for (Index c = 0; c < std::ssize(candidates); ++c) {
            candidates[c].values.conservativeResize(errors[c].rows());
            TuningCurve curve{candidates[c].settings, candidates[c].values, errors[c] * shares,
                              Vector(errors[c].rows())};
            for (Index step = 0; step < curve.errors.size(); ++step) {
                curve.standardErrors[step] = standardErrorOf(errors[c].row(step));
            }
            const Index lowest = lowestOf(curve.errors);
            const Vector gains = errors[tuned.candidate].row(best) - errors[c].row(lowest);
            if (c == 0 || gains.dot(shares) > standardErrorOf(gains)) {
                tuned.candidate = c;
                best = lowest;
            }
            tuned.curves.push_back(std::move(curve));
        }
    }
    const Candidate& chosen = candidates[tuned.candidate];
    const Vector values = options_.wholePath ? chosen.values : Vector(chosen.values.head(best + 1));
    Path path = chosen.solve({whole_, values, best, context_});
    tuned.fit = {interceptsOf(path, whole_)[best], path.coefficients.col(best), family};
    tuned.value = values[best];
    tuned.settings = chosen.settings;
    tuned.path = options_.wholePath ? std::move(path.coefficients) : Matrix();
    context_.advance(tuned.curves.empty() ? 1 : 0.1);
    return tuned;
}

Vector penaltyGrid(double largest, const Sample& sample, Index perDecade) {
    const Index decades =
        sample.wide() ? 2 : 5;  // Wide data is interpolated long before tall data is fitted.
    return geometricSteps(largest, largest * std::pow(10.0, -static_cast<double>(decades)),
                          decades * perDecade + 1);
}

}  // namespace covaria::inline estimation
