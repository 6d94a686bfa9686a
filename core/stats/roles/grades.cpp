#include "core/stats/roles/grades.h"

#include "core/base/folds.h"
#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/stats/roles/valleys.h"

#include <algorithm>
#include <cmath>

namespace covaria::roles {
namespace {

constexpr Index mostRowsClustered = 3000;
constexpr Index mostTermsClustered = 60;

constexpr Index fewestRowsOfAGrade = 15;
constexpr Index rowsPerSmallestGrade = 100;

/// A set point has this share of its variance between the grades. It takes three: two could be a setting and
/// its reading.
constexpr double leastShareOfSetPoint = 0.7;
constexpr Index fewestSetPoints = 3;
/// A column helps to make one split from this share on, and no split rests on a single column.
constexpr double leastShareInSplit = 0.25;
/// A column counts as if at least this share of its variance lay within the two sides.
constexpr double leastShareWithin = 0.05;
constexpr Index startsOfSplit = 5;
constexpr int refinements = 4;

/// It allows for the search among directions and places.
constexpr double leastZOfValley = 4;
/// Lots that are too few to prove a valley still show two grades if nearly all variance lies between those.
constexpr double shareOfPlainSplit = 0.9;
constexpr Index fewestLotsOfPlainSplit = 8;
constexpr Index fewestChangeovers = 3;
/// A step across the split has so many times the mean square of any other. Drift gives about 2.
constexpr double leastAbruptness = 8;

Indices sidesOf(const Vector& projection, double cut) {
    return mapped(projection, [cut](double value) -> Index { return value > cut ? 1 : 0; });
}

class Bisection {
public:
    /// `x` has the candidate columns in all rows, and `sample` lists the rows that are clustered.
    Bisection(const Matrix& x, const RowDependence& dependence, const Indices& sample)
        : x_(x), dependence_(dependence),
          fewest_(std::max(fewestRowsOfAGrade, std::ssize(sample) / rowsPerSmallestGrade)) {}

    /// The two sides, or nothing.
    std::vector<Indices> split(const Indices& rows) const {
        if (std::ssize(rows) < 2 * fewest_) {
            return {};
        }
        Matrix x = x_(rows, Eigen::indexing::all);
        x = x(Eigen::indexing::all, columnScales(x).varying()).eval();
        columnScales(x).standardize(x);
        const std::vector<TwoMeans> alone =
            mapped(firstIndices(x.cols()), [&](Index j) { return twoMeansOf(x.col(j), fewest_); });
        Indices starts = descendingOrder(x.cols(), [&](Index j) { return alone[j].share; });
        starts.resize(std::min(x.cols(), startsOfSplit));
        Indices best;
        double deepest = leastZOfValley;
        for (const Index j : starts) {
            const Vector projection = discriminantFrom(x, x.col(j));
            const std::optional<Valley> valley = deepestValley(projection, fewest_);
            if (valley && valley->zScore > deepest && isReal(rows, x, projection, *valley)) {
                deepest = valley->zScore;
                best = sidesOf(projection, valley->cut);
            }
        }
        return best.empty()
                   ? std::vector<Indices>()
                   : mapped(rowsByLabel(best), [&](const Indices& side) { return elementsAt(rows, side); });
    }

private:
    /// Fisher's, as if the columns were independent within a side: a full covariance could part any rows.
    Vector discriminantFrom(const Matrix& x, Vector projection) const {
        for (int round = 0; round < refinements; ++round) {
            const TwoMeans parted = twoMeansOf(projection, fewest_);
            if (parted.share == 0) {
                break;
            }
            const Vector side = (projection.array() > parted.cut).cast<double>();
            const Vector correlations = correlationsWith(x, Vector::Ones(x.cols()), side);
            projection.setZero();
            for (Index j = 0; j < x.cols(); ++j) {
                if (const double share = correlations[j] * correlations[j]; share >= leastShareInSplit) {
                    projection += correlations[j] / std::max(1 - share, leastShareWithin) * x.col(j);
                }
            }
        }
        return projection;
    }

    bool isReal(const Indices& rows, const Matrix& x, const Vector& projection, const Valley& valley) const {
        const Indices sides = sidesOf(projection, valley.cut);
        const Indices parting = indicesWhere(
            x.cols(), [&](Index j) { return shareBetween(x.col(j), sides) >= leastShareInSplit; });
        const auto showsBetweenLots = [&](const Indices& all) {
            const Indices lots = renumbered(all, rows);
            const double share = static_cast<double>(labelCount(lots)) / static_cast<double>(rows.size());
            return intraclassCorrelation(spanOf(projection), lots).share < 0.5 ||
                   valley.zScore * std::sqrt(share) > leastZOfValley ||
                   (labelCount(lots) >= fewestLotsOfPlainSplit &&
                    shareBetween(projection, sides) > shareOfPlainSplit);
        };
        return parting.size() >= 2 && std::ranges::all_of(dependence_.lots, showsBetweenLots) &&
               (!dependence_.ordered() || changesOver(projection, sides, 1) ||
                changesOver(projection, sides, 8));
    }

    /// Whether the plant crosses abruptly, and often enough, seen over so many rows.
    static bool changesOver(const Vector& projection, const Indices& sides, Index span) {
        Eigen::Array2d squares = Eigen::Array2d::Zero();
        Eigen::Array2d counts = Eigen::Array2d::Zero();
        for (Index k = span; k < projection.size(); ++k) {
            const Index crosses = sides[k] == sides[k - span] ? 0 : 1;
            squares[crosses] += std::pow(projection[k] - projection[k - span], 2);
            ++counts[crosses];
        }
        return counts[1] >= static_cast<double>(fewestChangeovers * span) &&
               squares[1] * counts[0] > leastAbruptness * squares[0] * counts[1];
    }

    const Matrix& x_;
    const RowDependence& dependence_;
    Index fewest_;
};

/// With the labels as they are given, for those rows. It has none if they have too few set points.
Grades describedGrades(const Plant& plant, const Indices& terms, const Indices& rows, const Indices& labels) {
    const auto valuesOf = [&](Index j) -> Vector { return plant.x()(rows, j); };
    const std::vector<double> shares =
        mapped(terms, [&](Index j) { return shareBetween(valuesOf(j), labels); });
    Grades grades{
        labels,
        elementsAt(terms, without(descendingOrder(std::ssize(terms), [&](Index k) { return shares[k]; }),
                                  [&](Index k) { return shares[k] < leastShareOfSetPoint; }))};
    const Index count = std::ssize(grades.setPoints);
    if (count < fewestSetPoints) {
        return {};
    }
    const Indices firstRows = mapped(rowsByLabel(labels), [](const Indices& own) { return own.front(); });
    grades.centres.resize(std::ssize(firstRows), count);
    grades.deviations.resize(count);
    for (Index k = 0; k < count; ++k) {
        const Vector values = valuesOf(grades.setPoints[k]);
        const Vector means = groupMeans(values, labels);
        grades.centres.col(k) = means(firstRows);
        grades.deviations[k] =
            std::max(columnScales(values - means).deviations[0], 0.01 * columnScales(values).deviations[0]);
    }
    return grades;
}

}  // namespace

Index nearestGrade(const Matrix& centres, const Vector& deviations, const Vector& values) {
    Index nearest = 0;
    ((centres.rowwise() - values.transpose()).array().rowwise() / deviations.transpose().array())
        .square()
        .rowwise()
        .sum()
        .minCoeff(&nearest);
    return nearest;
}

Grades gradesNamedBy(const Plant& plant, Index category) {
    const Indices labels = labelsOf(plant.x().col(category));
    const Index count = labelCount(labels);
    return count > mostGrades || count * fewestRowsOfAGrade > plant.y.size()
               ? Grades()
               : describedGrades(plant, plant.numericTerms(), firstIndices(plant.y.size()), labels);
}

Grades findHiddenGrades(const Plant& plant, const RunContext& context) {
    const Indices all = firstIndices(plant.y.size());
    const Indices sample = spreadRows(plant.y.size(), mostRowsClustered);
    const Indices numeric = plant.numericTerms();
    std::vector<double> promise(numeric.size());
    parallelFor(std::ssize(numeric), [&](Index k) {
        promise[k] = plant.isGauge(numeric[k])
                         ? twoMeansOf(plant.x()(sample, numeric[k]), fewestRowsOfAGrade).share
                         : 0;
    });
    Indices places = without(descendingOrder(std::ssize(numeric), [&](Index k) { return promise[k]; }),
                             [&](Index k) { return promise[k] == 0; });
    places.resize(std::min(std::ssize(places), mostTermsClustered));
    const Indices terms = elementsAt(numeric, places);
    if (std::ssize(terms) < fewestSetPoints) {
        return {};
    }

    const Matrix x = plant.x()(sample, terms);
    const RowDependence dependence = plant.dependence.of(sample);
    const Bisection bisection(x, dependence, sample);
    std::vector<Indices> groups{firstIndices(x.rows())};
    for (Index k = 0; k < std::ssize(groups) && std::ssize(groups) < mostGrades;) {
        context.throwIfCancelled();
        if (const std::vector<Indices> sides = bisection.split(groups[k]); sides.empty()) {
            ++k;
        } else {
            groups[k] = sides[0];
            groups.push_back(sides[1]);
        }
    }
    Indices labels(sample.size());
    for (Index k = 0; k < std::ssize(groups); ++k) {
        std::ranges::for_each(groups[k], [&](Index row) { labels[row] = k; });
    }
    const Grades rough = describedGrades(plant, terms, sample, labels);
    if (rough.labels.empty()) {
        return {};
    }
    // A later row can only be placed by its set points, so these rows are too.
    std::vector<Indices> members =
        rowsByLabel(renumbered(mapped(all,
                                      [&](Index row) {
                                          return nearestGrade(rough.centres, rough.deviations,
                                                              plant.x()(row, rough.setPoints));
                                      }),
                               all));
    std::ranges::stable_sort(members, std::greater(), &Indices::size);
    labels.resize(all.size());
    for (Index k = 0; k < std::ssize(members); ++k) {
        std::ranges::for_each(members[k], [&](Index row) { labels[row] = k; });
    }
    return describedGrades(plant, rough.setPoints, all, labels);
}

}  // namespace covaria::roles
