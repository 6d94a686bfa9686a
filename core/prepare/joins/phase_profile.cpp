#include "core/prepare/joins/phase_profile.h"

#include "core/base/folds.h"

#include <ranges>

namespace covaria::prepare {
namespace {

constexpr Index tracesThatStart = 5;
constexpr int alignmentRounds = 8;

/// Of what the most phases explain, a further one must explain this share.
constexpr double leastGainOfPhase = 0.05;

/// A tag has a course if equal parts of the batches explain this share of its variance, beyond twice what
/// chance gives.
constexpr double leastShareOfCourse = 0.1;

/// The ends of `count` segments with the least sum of squares (Bellman 1961).
Indices bestSegments(const Matrix& trace, Index count) {
    const Index length = trace.cols();
    Matrix sums = Matrix::Zero(trace.rows(), length + 1);
    for (Index t = 0; t < length; ++t) {
        sums.col(t + 1) = sums.col(t) + trace.col(t);
    }
    Matrix gains = Matrix::Constant(count + 1, length + 1, -infinity);
    std::vector<Indices> begins(count + 1, Indices(length + 1));
    gains(0, 0) = 0;
    for (Index end = 1; end <= length; ++end) {
        for (Index begin = 0; begin < end; ++begin) {
            const double gain =
                (sums.col(end) - sums.col(begin)).squaredNorm() / static_cast<double>(end - begin);
            for (Index k = 1; k <= count; ++k) {
                if (gains(k - 1, begin) + gain > gains(k, end)) {
                    gains(k, end) = gains(k - 1, begin) + gain;
                    begins[k][end] = begin;
                }
            }
        }
    }
    Indices ends(count, length);
    for (Index k = count - 1; k > 0; --k) {
        ends[k - 1] = begins[k + 1][ends[k]];
    }
    return ends;
}

struct PhaseMeans {
    Matrix profile;
    Vector explained;  ///< Each tag's sum of squares between the phases.
};

PhaseMeans phaseMeansOf(const std::vector<Matrix>& traces, const std::vector<Indices>& ends) {
    const Index count = std::ssize(ends.front());
    Matrix sums = Matrix::Zero(traces.front().rows(), count);
    Eigen::RowVectorXd lengths = Eigen::RowVectorXd::Zero(count);
    for (std::size_t batch = 0; batch < traces.size(); ++batch) {
        for (Index k = 0, begin = 0; k < count; begin = ends[batch][k++]) {
            sums.col(k) += traces[batch].middleCols(begin, ends[batch][k] - begin).rowwise().sum();
            lengths[k] += static_cast<double>(ends[batch][k] - begin);
        }
    }
    const Matrix profile = sums.array().rowwise() / lengths.array();
    return {profile, profile.cwiseProduct(sums).rowwise().sum()};
}

PhaseMeans bestPhaseMeans(const std::vector<Matrix>& traces, Index count, const RunContext& context) {
    PhaseMeans best;
    for (const Index start : spreadRows(std::ssize(traces), tracesThatStart)) {
        context.throwIfCancelled();
        PhaseMeans means = phaseMeansOf({traces[start]}, {bestSegments(traces[start], count)});
        for (int round = 0; round < alignmentRounds; ++round) {
            means = phaseMeansOf(traces, mapped(traces, [&](const Matrix& trace) {
                                     return alignToProfile(trace, means.profile);
                                 }));
        }
        if (best.profile.size() == 0 || means.explained.sum() > best.explained.sum()) {
            best = std::move(means);
        }
    }
    return best;
}

}  // namespace

Indices alignToProfile(const Matrix& trace, const Matrix& profile) {
    const Index count = profile.cols();
    Matrix costs = Matrix::Constant(count + 1, trace.cols() + 1, infinity);
    costs(0, 0) = 0;
    for (Index t = 0; t < trace.cols(); ++t) {
        for (Index k = 0; k < count; ++k) {
            costs(k + 1, t + 1) =
                std::min(costs(k, t), costs(k + 1, t)) + (trace.col(t) - profile.col(k)).squaredNorm();
        }
    }
    Indices ends(count, trace.cols());
    for (Index t = trace.cols() - 1, k = count - 1; k > 0 && t > 0; --t) {
        if (costs(k, t) <= costs(k + 1, t)) {
            ends[--k] = t;
        }
    }
    return ends;
}

Indices tagsWithCourse(const std::vector<Matrix>& traces) {
    Vector squares = Vector::Zero(traces.front().rows());
    for (const Matrix& trace : traces) {
        squares += trace.rowwise().squaredNorm();
    }
    const auto equalParts = [](const Matrix& trace) {
        return mapped(firstIndices(mostAlignedPhases),
                      [&](Index k) { return (k + 1) * trace.cols() / mostAlignedPhases; });
    };
    const Vector explained = phaseMeansOf(traces, mapped(traces, equalParts)).explained;
    const double least = leastShareOfCourse + 2 / static_cast<double>(traces.size());
    return indicesWhere(squares.size(), [&](Index k) { return explained[k] > least * squares[k]; });
}

Matrix learnProfile(const std::vector<Matrix>& traces, const RunContext& context) {
    const std::vector<PhaseMeans> tried = mapped(indicesBetween(2, mostAlignedPhases + 1), [&](Index count) {
        return bestPhaseMeans(traces, count, context);
    });
    const auto scoreOf = [&](const PhaseMeans& means) {
        return means.explained.sum() -
               leastGainOfPhase * tried.back().explained.sum() * static_cast<double>(means.profile.cols());
    };
    return std::ranges::max_element(tried, {}, scoreOf)->profile;
}

}  // namespace covaria::prepare
