#include "core/stats/grouping/clustering_lasso.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"

namespace covaria::grouping {
namespace {

constexpr double negligibleShare = 0.005;

struct Component {
    Indices columns;
    Spectrum spectrum;
};

/// The connected components of a structure matrix, each decomposed on its own.
std::vector<Component> componentsOf(const Matrix& structure, const RunContext& context) {
    std::vector<Component> components;
    std::vector<bool> reached(structure.cols(), false);
    for (Index first = 0; first < structure.cols(); ++first) {
        Indices columns = reached[first] ? Indices() : Indices{first};
        reached[first] = true;
        for (Index k = 0; k < std::ssize(columns); ++k) {
            for (Index j = first; j < structure.rows(); ++j) {
                if (!reached[j] && structure(j, columns[k]) != 0) {
                    reached[j] = true;
                    columns.push_back(j);
                }
            }
        }
        if (!columns.empty()) {
            context.throwIfCancelled();
            std::ranges::sort(columns);
            components.push_back({columns, positiveSpectrum(structure(columns, columns))});
        }
    }
    return components;
}

/// H = V √D V', without the eigenvalues below `least`.
Blend rootOf(const std::vector<Component>& components, double least) {
    Blend blend;
    for (const auto& [columns, spectrum] : components) {
        const Index kept = (spectrum.values.array() >= least).count();
        const Matrix half = spectrum.vectors.leftCols(kept) *
                            spectrum.values.head(kept).array().pow(0.25).matrix().asDiagonal();
        blend.blocks.push_back({columns, half * half.transpose()});
    }
    return blend;
}

Matrix structureOf(const Matrix& correlations, Index rows, const ClusteringOptions& clustering,
                   double least) {
    Matrix structure = Matrix::Zero(correlations.rows(), correlations.cols());
    for (const Indices& group : clustering.groups) {
        structure(group, group) = correlations(group, group);
    }
    if (clustering.groups.empty() && rows > 2) {
        const auto freedom = static_cast<double>(rows - 2);
        const double t = studentQuantile(1 - clustering.level / 2, freedom);
        structure = (correlations.array().abs() > std::max(least, t / std::sqrt(freedom + t * t)))
                        .select(correlations, 0);
    }
    structure.diagonal().setOnes();
    return structure;
}

}  // namespace

ClusteredFit fitClusteringLasso(const Matrix& x, const Vector& y, const ClusteringOptions& clustering,
                                const TuningOptions& options, const RunContext& context) {
    const bool supplied = clustering.structure.size() > 0;
    std::vector<double> thresholds{0.8, 0.5, 0};  // The sparsest first, which wins a tie.
    if (supplied || !clustering.groups.empty() || clustering.leastCorrelation) {
        thresholds = {supplied || !clustering.groups.empty() ? missingValue
                                                             : clustering.leastCorrelation.value_or(0)};
    }
    const auto columns = static_cast<double>(x.cols());
    const std::vector<double> shares =
        clustering.leastShare ? std::vector{*clustering.leastShare} : std::vector{0.5 / columns, 0.0};
    const Matrix correlations = supplied ? Matrix() : computeMoments(x, context).correlations;
    std::vector<Blend> blends(thresholds.size() * shares.size());
    parallelFor(std::ssize(thresholds), [&](Index m) {
        const std::vector<Component> components = componentsOf(
            supplied ? clustering.structure : structureOf(correlations, x.rows(), clustering, thresholds[m]),
            context);
        for (Index q = 0; q < std::ssize(shares); ++q) {
            blends[m * shares.size() + q] =
                rootOf(components, shares[q] * (supplied ? clustering.structure.trace() : columns));
        }
    });
    return fitBestBlend(Tuner(x, y, options, context), blends, negligibleShare, [&](Index k) {
        return std::vector{thresholds[k / shares.size()], shares[k % shares.size()]};
    });
}

}  // namespace covaria::grouping
