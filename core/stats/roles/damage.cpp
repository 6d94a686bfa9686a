#include "core/stats/roles/damage.h"

#include "core/base/interpolation.h"
#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/stats/roles/partial_correlations.h"

#include <algorithm>
#include <cmath>

namespace covaria::roles {
namespace {

constexpr double leastDamagedShare = 0.05;
constexpr double mostDamagedShare = 0.7;
constexpr Index fewestDamagedRows = 10;
/// With fewer values or readings, a column is a setting that rests at them.
constexpr Index fewestReadings = 20;
/// A sensor's limit holds so many times the rows of any other value.
constexpr Index leastPile = 5;
/// In deviations of the measured values: how far the neighbours put the gaps to one side.
constexpr double leastLeanOfGaps = 0.5;
/// With a larger share of steps of the least size, a reading only repeats because it is rounded.
constexpr double mostLeastSteps = 0.3;

constexpr Index neighboursTried = 12;
constexpr Index mostNeighbours = 3;
constexpr double leastShareFromNeighbours = 0.15;
/// What is beyond doubt among many columns, and what would be enough to hint at an effect.
constexpr double zOfProof = 4;
constexpr double zOfBlame = 2;

struct Calibration {
    Indices neighbours;
    Vector expected;  ///< In every row.
};

class RecordCheck {
public:
    RecordCheck(const Plant& plant, const Prewhitening& ofResponse, const Vector& deviations, Index term)
        : plant_(plant), ofResponse_(ofResponse), deviations_(deviations), term_(term),
          values_(plant.x().col(term)),
          gaps_(plant.terms.unknown.size() > 0
                    ? Vector((plant.terms.unknown.col(term).array() > 0).cast<double>())
                    : Vector::Zero(values_.size())) {}

    std::optional<Damage> run() const {
        const Indices labels = labelsOf(values_(rowsWithout(gaps_)));
        if (labels.empty() || labelCount(labels) < fewestReadings) {
            return std::nullopt;
        }
        std::optional<Damage> damage = selectiveGaps();
        damage = damage ? damage : saturation(mapped(rowsByLabel(labels), [](const Indices& rows) {
            return std::ssize(rows);
        }));
        return damage || !plant_.dependence.ordered() || plant_.priors[term_].set ? damage : staleness();
    }

private:
    static Indices rowsWithout(const Vector& damaged) {
        return indicesWhere(damaged.size(), [&](Index row) { return damaged[row] == 0; });
    }

    static bool isSizeable(const Vector& damaged) {
        return damaged.sum() >= fewestDamagedRows && damaged.mean() >= leastDamagedShare &&
               damaged.mean() <= mostDamagedShare;
    }

    /// `view` gives the values of a column that the regression is learned from.
    Calibration calibrated(const std::function<Vector(const Vector&)>& view) const {
        const Vector closeness = correlationsWith(plant_.x(), deviations_, values_).cwiseAbs();
        Indices terms =
            without(descendingOrder(closeness.size(), [&](Index j) { return closeness[j]; }), [&](Index j) {
                return j == term_ || plant_.terms.scales[j] != drivers::TermScale::Numeric;
            });
        terms.resize(std::min(std::ssize(terms), neighboursTried));
        const Index target = std::ssize(terms);
        const PartialCorrelations correlations(mapped(concatenated<Index>({terms, {term_}}),
                                                      [&](Index j) -> Vector {
                                                          const Vector seen = view(plant_.x().col(j));
                                                          return seen.array() - seen.mean();
                                                      }),
                                               plant_.dependence.ordered());
        const Indices chosen =
            correlations.select(target, firstIndices(target), {}, zOfProof, mostNeighbours);
        if (correlations.rSquared(target, chosen) < leastShareFromNeighbours) {
            return {};
        }
        Calibration calibration{elementsAt(terms, chosen), Vector::Zero(values_.size())};
        const Vector slopes = correlations.slopes(target, chosen);
        for (Index k = 0; k < slopes.size(); ++k) {
            calibration.expected += slopes[k] * plant_.x().col(calibration.neighbours[k]);
        }
        return calibration;
    }

    /// Columns as the response feels them, at the delay of the first, and then the response.
    PartialCorrelations withResponse(const std::vector<Vector>& columns) const {
        const delays::History& history = plant_.history;
        const Index steps =
            history.reach > 0 ? ofResponse_.delayOf(history.seriesFrom(columns[0]), history) : 0;
        std::vector<Vector> felt = mapped(columns, [&](const Vector& column) {
            return ofResponse_(
                steps > 0 ? lagged(history.seriesFrom(column), history.timePoints, {steps, steps}) : column);
        });
        felt.push_back(ofResponse_.own());
        return {felt, plant_.dependence.ordered()};
    }

    /// Mends the damaged rows if the term acts in the intact ones, and its neighbours only seem to act in the
    /// others. The response then tells what the term was there, on the whole.
    Damage withBlameReturned(Damage damage, const Vector& damaged) const {
        const Indices intact = rowsWithout(damaged + gaps_);
        const Calibration calibration =
            calibrated([&](const Vector& column) -> Vector { return column(intact); });
        if (calibration.neighbours.empty()) {
            return damage;
        }
        const double level = values_(intact).mean();
        const Vector expected = calibration.expected.array() - calibration.expected(intact).mean();
        const Vector whereIntact = (values_.array() - level) * (1 - damaged.array());
        enum Column : Index { Intact, Neighbours, Damaged, Stand, Recorded, Response };
        const PartialCorrelations correlations =
            withResponse({whereIntact, expected, damaged, expected.cwiseProduct(damaged), values_});
        const double blame = correlations.slopes(Response, {Recorded, Neighbours})[1];
        const Vector apart = correlations.slopes(Response, {Intact, Neighbours, Damaged, Stand});
        if (correlations.zScore(Intact, Response, {Neighbours, Damaged, Stand}) > zOfProof &&
            correlations.zScore(Neighbours, Response, {Recorded}) > zOfBlame && blame * apart[Intact] > 0 &&
            (apart[Neighbours] / blame < 0.5 ||
             correlations.zScore(Neighbours, Response, {Intact, Damaged, Stand}) < zOfProof)) {
            const Vector slopes = correlations.slopes(Response, {Intact, Damaged, Stand});
            damage.neighbours = calibration.neighbours;
            damage.mended =
                (damaged.array() > 0)
                    .select(level + (slopes[1] + slopes[2] * expected.array()) / slopes[0], values_);
        }
        return damage;
    }

    std::optional<Damage> selectiveGaps() const {
        if (!isSizeable(gaps_)) {
            return std::nullopt;
        }
        const ColumnScales measured = columnScales(values_(rowsWithout(gaps_)));
        const double lean = (values_.dot(gaps_) / gaps_.sum() - measured.means[0]) / measured.deviations[0];
        if (std::abs(lean) < leastLeanOfGaps || std::abs(lean) * std::sqrt(gaps_.sum()) < zOfProof) {
            return std::nullopt;
        }
        return withBlameReturned({term_, Damage::Kind::SelectiveGaps, gaps_.mean(), lean > 0}, gaps_);
    }

    /// `counts` are those of the measured values, in rising order.
    std::optional<Damage> saturation(const Indices& counts) const {
        const bool high = counts.back() > counts.front();
        const Vector measured = values_(rowsWithout(gaps_));
        const double limit = high ? measured.maxCoeff() : measured.minCoeff();
        const Vector damaged = (values_.array() == limit).cast<double>();
        if (!isSizeable(damaged) || plant_.priors[term_].set ||
            std::max(counts.front(), counts.back()) <
                leastPile * *std::max_element(counts.begin() + 1, counts.end() - 1)) {
            return std::nullopt;
        }
        const Damage damage =
            withBlameReturned({term_, Damage::Kind::Saturated, damaged.mean(), high}, damaged);
        // A flow or an additive really is at 0 for much of the time.
        return limit != 0 || damage.mended.size() > 0 ? std::optional(damage) : std::nullopt;
    }

    /// Most of its readings are repeated, and not only one value that it rests at.
    bool isHeld(const Indices& fresh) const {
        if (std::ssize(fresh) < fewestReadings) {
            return false;
        }
        const Indices later = indicesBetween(1, std::ssize(fresh));
        const std::vector<double> steps =
            mapped(later, [&](Index k) { return std::abs(values_[fresh[k]] - values_[fresh[k - 1]]); });
        const double digit = std::ranges::min(steps);
        return shareWhere(later, [&](Index k) { return fresh[k] - fresh[k - 1] > 1; }) > 0.5 &&
               shareWhere(steps, [&](double step) { return step < 1.5 * digit; }) < mostLeastSteps;
    }

    /// The neighbours of a stale reading move before it does, which those of a stepped setting do not.
    std::optional<Damage> staleness() const {
        const Index count = values_.size();
        Indices fresh =
            indicesWhere(count, [&](Index row) { return row == 0 || values_[row] != values_[row - 1]; });
        const bool held = isHeld(fresh);
        fresh = held ? fresh : cornersOfStraightLines(spanOf(values_));
        const Index readings = std::ssize(fresh);
        if (readings < fewestReadings) {
            return std::nullopt;
        }
        Damage damage{term_, held ? Damage::Kind::Held : Damage::Kind::Interpolated,
                      1 - static_cast<double>(readings) / static_cast<double>(count)};
        const auto changesOf = [&](const Vector& column, Index early) -> Vector {
            return Vector::NullaryExpr(
                readings - 1, [&](Index k) { return column[fresh[k + 1] - early] - column[fresh[k]]; });
        };
        const Calibration calibration =
            calibrated([&](const Vector& column) { return changesOf(column, 0); });
        if (calibration.neighbours.empty() ||
            PartialCorrelations(std::vector{changesOf(calibration.expected, 1), changesOf(values_, 0)}, false)
                    .zScore(0, 1) < zOfProof) {
            return held ? std::nullopt : std::optional(damage);
        }
        const Vector own = values_ - calibration.expected;
        Vector mended = calibration.expected;
        for (Index k = 0; k < readings; ++k) {
            const Index end = k + 1 < readings ? fresh[k + 1] : count;
            const Index length = end - fresh[k];
            mended.segment(fresh[k], length) +=
                Vector::LinSpaced(length + 1, own[fresh[k]], own[end < count ? end : fresh[k]]).head(length);
        }
        // A setting that is adjusted now and then, in answer to its neighbours, acts just as it is recorded.
        const double asRecorded = withResponse({values_}).zScore(0, 1);
        if (asRecorded > std::max(zOfProof, withResponse({mended}).zScore(0, 1))) {
            return held ? std::nullopt : std::optional(damage);
        }
        damage.neighbours = calibration.neighbours;
        damage.mended = std::move(mended);
        return damage;
    }

    const Plant& plant_;
    const Prewhitening& ofResponse_;
    const Vector& deviations_;
    Index term_;
    Vector values_;
    Vector gaps_;
};

}  // namespace

std::vector<Damage> findDamage(const Plant& plant, const Prewhitening& ofResponse,
                               const RunContext& context) {
    const Indices terms = plant.numericTerms();
    const Vector deviations = columnScales(plant.x()).deviations;
    std::vector<std::vector<Damage>> found(terms.size());
    parallelFor(std::ssize(terms), [&](Index k) {
        context.throwIfCancelled();
        if (std::optional<Damage> damage = RecordCheck(plant, ofResponse, deviations, terms[k]).run()) {
            found[k].push_back(std::move(*damage));
        }
    });
    return concatenated(found);
}

}  // namespace covaria::roles
