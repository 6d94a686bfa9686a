#include "core/stats/grouping/blend.h"

#include "core/base/products.h"
#include "core/stats/linear/lasso.h"

namespace covaria::grouping {
namespace {

/// H' vector.
Vector mixed(const Blend& blend, const Vector& vector) {
    std::vector<double> values;
    for (const Blend::Block& block : blend.blocks) {
        std::ranges::copy(dotColumns(block.mix, Vector(vector(block.columns))), std::back_inserter(values));
    }
    return Eigen::Map<const Vector>(values.data(), std::ssize(values));
}

/// H theta.
Vector unmixed(const Blend& blend, const Vector& theta, Index columns, double negligible) {
    Vector beta = Vector::Zero(columns);
    Index first = 0;
    for (const Blend::Block& block : blend.blocks) {
        const auto part = theta.segment(first, block.mix.cols());
        if ((part.array() != 0).any()) {
            const Eigen::ArrayXd values = combineColumns(block.mix, part);
            beta(block.columns) = (values.abs() < negligible * values.abs().maxCoeff()).select(0, values);
        }
        first += block.mix.cols();
    }
    return beta;
}

Candidate blendedLasso(const Blend& blend, double negligible, const Sample& whole,
                       std::vector<double> settings) {
    const auto solve = [&blend, negligible](const PathRequest& request) {
        const Sample& sample = request.sample;
        const Vector withResponse = mixed(blend, sample.withResponse);
        const auto column = [&](Index j) {
            return mixed(blend, sample.covariances.times(unmixed(blend, Vector::Unit(withResponse.size(), j),
                                                                 sample.columns(), 0)));
        };
        const Matrix thetas =
            linear::lassoPath({withResponse, column, sample.size() - 1}, request.values, request.context);
        Path path{Matrix(sample.columns(), thetas.cols())};
        for (Index step = 0; step < thetas.cols(); ++step) {
            path.coefficients.col(step) = unmixed(blend, thetas.col(step), sample.columns(), negligible);
        }
        return path;
    };
    return {std::move(settings), linear::lassoPenalties(mixed(blend, whole.withResponse), whole), solve};
}

}  // namespace

ClusteredFit fitBestBlend(const Tuner& tuner, const std::vector<Blend>& blends, double negligible,
                          const std::function<std::vector<double>(Index)>& settingsOf) {
    ClusteredFit result{tuner.choose(mapped(firstIndices(std::ssize(blends)), [&](Index k) {
        return blendedLasso(blends[k], negligible, tuner.whole(), settingsOf(k));
    }))};
    for (const Blend::Block& block : blends[result.candidate].blocks) {
        if (block.columns.size() > 1 && (result.fit.coefficients(block.columns).array() != 0).any()) {
            result.clusters.push_back(block.columns);
        }
    }
    return result;
}

}  // namespace covaria::grouping
