#include "core/stats/monitoring/shifts.h"

#include "core/base/folds.h"
#include "core/base/statistics.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/monitoring/segments.h"

#include <algorithm>
#include <cmath>
#include <ranges>
#include <set>

namespace covaria::monitoring {
namespace {

constexpr Index shortestInterval = 8;
constexpr Index shortestExcursion = 12;  // Shorter ones that are large enough to tell are jumps.
/// So many deviations are beyond all that was seen, however few observations that was.
constexpr double grossShift = 5;
constexpr double leastTrimmedShare = 0.4;  // Of a shift in the mean. Outliers do not move a trimmed mean.
/// A reading that alternates does so up to this many times as much when it lies between two digits, and its
/// means are none the worse for that.
constexpr double mostDither = 2.5;
constexpr double rampLead = 10;  // In long-run variances, by which a ramp must fit better than a single step.
constexpr double rampSlack = 0.04;  // Of the gain of several steps, which a ramp in their place may lose.
constexpr double leastReturnShare = 0.5;  // Of a shift's size, for an earlier one to be what it undoes.
constexpr double mostReturnError = 0.4;   // Of that earlier size, by which the old level may be missed.

class ShiftFinder {
public:
    ShiftFinder(const Vector& values, const Vector& roughness, const ShiftSearch& search)
        : values_(values), search_(search), count_(values.size()), segments_(values, search.earlierRows),
          roughness_(roughness.size() > 0 ? std::optional(Segments(roughness, 0)) : std::nullopt) {}

    std::vector<Shift> run() {
        cutAtJumps();
        cutSeededIntervals();
        Indices cuts(cuts_.begin(), cuts_.end());
        cuts.insert(cuts.begin(), 0);
        cuts.push_back(count_);
        prune(cuts);
        relocate(cuts);
        // A brief burst of roughness is a spike, and no event.
        if (roughness_) {
            cuts = withExcursions(cuts);
        }
        prune(cuts);
        relocate(cuts);
        prune(cuts);
        return withoutReturns(shiftsAt(cuts));
    }

private:
    double noiseFactor(Index begin, Index end) const {
        const double factor = roughness_ && end > begin ? varianceFactorAt(roughness_->mean(begin, end)) : 1;
        return search_.longRun.autocorrelationTime < 1 ? std::max(factor / mostDither, 1.0) : factor;
    }

    Index firstCutAfter(Index begin) const {
        return begin == 0 && search_.earlierRows > 0 ? 0 : begin + shortestLevel;
    }

    /// A Bonferroni correction. Short intervals are many, and each gets that much less of the level.
    double criticalFor(Index length) const {
        const double tests = 4 * std::log2(static_cast<double>(count_) + 2) * static_cast<double>(count_) /
                             static_cast<double>(length);
        return drivers::studentOfZ(drivers::criticalZ(search_.level / tests),
                                   std::max(search_.observations, 8.0));
    }

    /// Above 1, the step is both significant and large enough to name.
    double meritOf(Index begin, Index cut, Index end, double critical) const {
        const double size = std::abs(segments_.mean(cut, end) - segments_.meanBefore(begin, cut));
        if (size < search_.least || jumps_.contains(cut)) {
            return size / search_.least;
        }
        const double early = noiseFactor(begin, cut);
        const double late = noiseFactor(cut, end);
        const double error =
            std::sqrt(early * search_.longRun.varianceOfMean(segments_.rowsBefore(begin, cut)) +
                      late * search_.longRun.varianceOfMean(static_cast<double>(end - cut)));
        const double gross = grossShift * search_.longRun.deviation * std::pow(early * late, 0.25);
        return size / std::max(std::min(critical * error, gross), search_.least);
    }

    void cutAtJumps() {
        for (Index place = 2; place + shortestLevel <= count_; ++place) {
            const double jump = std::abs(jumpAt(values_, place));
            if (jump > search_.jumpLimit && jump >= std::abs(jumpAt(values_, place + 1)) &&
                jump > search_.jumpLimit * std::sqrt(noiseFactor(std::max<Index>(place - 15, 0),
                                                                 std::min(place + 15, count_))) &&
                (jumps_.empty() || place - *jumps_.rbegin() >= shortestLevel)) {
                jumps_.insert(place);
            }
        }
        cuts_ = jumps_;
    }

    void cutSeededIntervals() {
        struct Seed {
            Index begin;
            Index cut;
            Index end;
            double gain;
        };
        std::vector<Seed> seeds;
        for (Index length = count_; length >= std::min(shortestInterval, count_); length /= 2) {
            const double critical = criticalFor(length);
            const Index stride = length / 8 + 1;
            for (Index start = 0; start + length / 2 < count_; start += length / 2) {
                const Index begin = std::min(start, count_ - length);
                const Index end = begin + length;
                const Index first = firstCutAfter(begin);
                const Index last = end - shortestLevel;
                Index cut = segments_.bestCut(begin, end, first, last, stride);
                if (first > last || meritOf(begin, cut, end, critical) < 0.5) {
                    continue;
                }
                cut = segments_.bestCut(begin, end, std::max(cut - stride, first),
                                        std::min(cut + stride, last));
                if (meritOf(begin, cut, end, critical) > 1) {
                    seeds.push_back({begin, cut, end, segments_.gainOfStep(begin, cut, end)});
                }
            }
        }
        std::ranges::stable_sort(seeds, std::greater(), &Seed::gain);
        for (const Seed& seed : seeds) {
            if (const auto next = cuts_.lower_bound(seed.begin + (seed.cut == 0 ? 0 : 1));
                next == cuts_.end() || *next >= seed.end) {
                cuts_.insert(seed.cut);
            }
        }
    }

    /// The stretch between `begin` and `end` that differs most from the rest of them, if it does beyond
    /// chance (Olshen et al. 2004). No single cut shows it, since each has ordinary rows on both sides.
    Indices excursionWithin(Index begin, Index end) const {
        Indices edges;
        double highest = 1;
        for (Index length = shortestExcursion; 4 * length <= end - begin; length += length / 2) {
            const double critical = criticalFor(length / 2);
            const auto others = static_cast<double>(end - begin - length);
            for (Index first = begin + shortestLevel; first + length + shortestLevel <= end;
                 first += length / 4) {
                const double size =
                    std::abs(segments_.mean(first, first + length) - segments_.mean(begin, end)) *
                    static_cast<double>(end - begin) / others;
                const double variance = search_.longRun.varianceOfMean(static_cast<double>(length)) +
                                        search_.longRun.varianceOfMean(others);
                if (const double merit = size / (critical * std::sqrt(variance));
                    merit > highest && size > search_.least &&
                    merit > highest * std::sqrt(noiseFactor(first, first + length))) {
                    highest = merit / std::sqrt(noiseFactor(first, first + length));
                    edges = {first, first + length};
                }
            }
        }
        return edges;
    }

    Indices withExcursions(const Indices& cuts) const {
        Indices all{0};
        for (std::size_t k = 1; k < cuts.size(); ++k) {
            std::ranges::copy(excursionWithin(cuts[k - 1], cuts[k]), std::back_inserter(all));
            all.push_back(cuts[k]);
        }
        return all;
    }

    double medianOf(Index first, Index last) const {
        return quantile(toStdVector(values_.segment(first, last - first)(spreadRows(last - first, 101))),
                        0.5);
    }

    /// Without a tenth at each end. The median of a coarse reading stays put until half of it has moved.
    double trimmedMeanOf(Index first, Index last) const {
        Vector sample = values_.segment(first, last - first)(spreadRows(last - first, 201));
        std::ranges::sort(std::span(sample.data(), sample.size()));
        const Index trimmed = std::min((sample.size() + 9) / 10, (sample.size() - 1) / 2);
        return sample.segment(trimmed, sample.size() - 2 * trimmed).mean();
    }

    bool lasts(Index begin, Index cut, Index end) const {
        const double before = segments_.rowsBefore(begin, cut) > 2 * static_cast<double>(cut - begin)
                                  ? 0
                                  : trimmedMeanOf(begin, cut);
        return (trimmedMeanOf(cut, end) - before) /
                   (segments_.mean(cut, end) - segments_.meanBefore(begin, cut)) >
               leastTrimmedShare;
    }

    /// The cuts lie between 0 and the count, which are listed too. Each pass drops those that fail, but never
    /// two neighbours, since either may hold once the other is gone.
    void prune(Indices& cuts) const {
        for (bool dropped = true; dropped;) {
            std::vector<double> merits(cuts.size(), infinity);
            for (std::size_t k = 1; k + 1 < cuts.size(); ++k) {
                const Index begin = cuts[k - 1];
                const Index end = cuts[k + 1];
                const bool roomy = cuts[k] >= firstCutAfter(begin) && end - cuts[k] >= shortestLevel;
                merits[k] = roomy ? meritOf(begin, cuts[k], end, criticalFor(end - begin)) : 0;
                merits[k] = merits[k] > 1 && !lasts(begin, cuts[k], end) ? 0.9 : merits[k];
            }
            Indices kept;
            for (std::size_t k = 0; k < cuts.size(); ++k) {
                if (merits[k] > 1 || merits[k] >= merits[k - 1] || merits[k] > merits[k + 1]) {
                    kept.push_back(cuts[k]);
                }
            }
            dropped = std::exchange(cuts, kept).size() > kept.size();
        }
    }

    void relocate(Indices& cuts) const {
        for (std::size_t k = 1; k + 1 < cuts.size(); ++k) {
            if (!jumps_.contains(cuts[k]) && cuts[k] > 0) {
                cuts[k] = segments_.bestCut(cuts[k - 1], cuts[k + 1],
                                            k == 1 ? firstCutAfter(0) : cuts[k - 1] + shortestLevel,
                                            cuts[k + 1] - shortestLevel);
            }
        }
    }

    Shift stepAt(const Indices& cuts, std::size_t k) const {
        const Index cut = cuts[k];
        const double before = k == 1 ? segments_.meanBefore(0, cut) : segments_.mean(cuts[k - 1], cut);
        return {cuts[k - 1], cut, cut, cuts[k + 1], before, segments_.mean(cut, cuts[k + 1])};
    }

    /// Of steps that all go one way.
    std::optional<Shift> asOneMove(const std::vector<Shift>& steps) const {
        const Index begin = steps.front().begin;
        const Index end = steps.back().end;
        const double mean = segments_.mean(begin, end);
        const auto gainOver = [&](Index first, Index last) {
            return static_cast<double>(last - first) * std::pow(segments_.mean(first, last) - mean, 2);
        };
        double ofSteps = gainOver(begin, steps.front().onset);
        std::ranges::for_each(steps, [&](const Shift& step) { ofSteps += gainOver(step.onset, step.end); });
        const double noise =
            std::pow(search_.longRun.deviation, 2) *
            std::min(search_.longRun.autocorrelationTime, static_cast<double>(end - begin) / 20);
        const Segments::Ramp ramp = segments_.bestRamp(begin, end);
        const double allowance =
            steps.size() == 1 ? -rampLead * noise
                              : rampSlack * ofSteps + 2 * noise * static_cast<double>(steps.size() - 1);
        if (ramp.gain + allowance < ofSteps) {
            return std::nullopt;
        }
        const Index onset = jumps_.contains(steps.front().onset) ? steps.front().onset : ramp.from;
        return Shift{begin, onset, std::max(ramp.to, onset), end, ramp.before, ramp.after};
    }

    /// In deviations, and in the direction of the shift.
    double movedAt(Index place, const Shift& shift, double level) const {
        return (values_[place] - level) / std::copysign(search_.longRun.deviation, shift.size());
    }

    /// A large move that curves draws a fitted step or ramp far ahead of itself, and ordinary variation may
    /// run into it. Returns the earliest that it can have begun, and the place where it is beyond doubt.
    std::pair<Index, Index> boundsOfOnset(const Shift& shift) const {
        const Index before = std::min<Index>(shift.onset - shift.begin, 200);
        const double level = before < 10 ? shift.before : medianOf(shift.onset - before, shift.onset);
        const double size = std::abs(shift.size()) / search_.longRun.deviation;
        Index plain = shift.onset;
        while (plain < shift.end && movedAt(plain, shift, level) < grossShift) {
            ++plain;
        }
        if (size < 1.5 * grossShift || plain == shift.end) {
            return {shift.onset, shift.onset};
        }
        const Index due = std::min(
            shift.onset + std::lround(grossShift / size * static_cast<double>(shift.settled - shift.onset)),
            count_ - 1);
        const bool onTime = std::abs(medianOf(due, std::min(due + 5, count_)) - level) >
                            grossShift / 2 * search_.longRun.deviation;
        Index shown = plain;
        while (shown > shift.onset && movedAt(shown - 1, shift, level) > grossShift / 2) {
            --shown;
        }
        return {onTime ? shift.onset : std::max(shift.onset, 2 * shown - plain), plain};
    }

    /// A large move has begun where the series first leaves its level for good.
    Shift withOnsetSettled(Shift shift) const {
        Index plain = shift.onset;
        if (shift.onset > 0 && !jumps_.contains(shift.onset)) {
            std::tie(shift.onset, plain) = boundsOfOnset(shift);
            shift.settled = std::max(shift.settled, shift.onset);
        }
        const double deviation = search_.longRun.deviation;
        const auto hasLeft = [&](Index place) {
            return movedAt(place, shift, shift.before) > grossShift / 2;
        };
        while (!jumps_.contains(shift.onset) && shift.onset > shift.begin && hasLeft(shift.onset - 1)) {
            --shift.onset;
        }
        const double blur = std::pow(deviation / shift.size(), 2) * 10 * search_.longRun.autocorrelationTime;
        const double slope = std::min(deviation / std::abs(shift.size()), 0.5) *
                             static_cast<double>(shift.settled - shift.onset);
        shift.onsetError = 2 + (jumps_.contains(shift.onset)
                                    ? 0
                                    : std::max(blur + slope, static_cast<double>(plain - shift.onset) / 2));
        return shift;
    }

    /// Whether the next step takes back that one, rather than all that led up to it. It is then an excursion,
    /// and not the end of a drift.
    bool isUndoneAlone(const Indices& cuts, std::size_t k) const {
        return k + 2 < cuts.size() &&
               std::abs(stepAt(cuts, k + 1).size() / stepAt(cuts, k).size() + 1) < mostReturnError;
    }

    std::vector<Shift> shiftsAt(const Indices& cuts) const {
        std::vector<Shift> shifts;
        for (std::size_t k = 1; k + 1 < cuts.size();) {
            std::vector<Shift> steps{stepAt(cuts, k++)};
            while (steps[0].onset > 0 && k + 1 < cuts.size() &&
                   stepAt(cuts, k).size() * steps[0].size() > 0 && !isUndoneAlone(cuts, k)) {
                steps.push_back(stepAt(cuts, k++));
            }
            std::optional<Shift> move = steps[0].onset > 0 ? asOneMove(steps) : std::nullopt;
            // A ramp that mostly lies before a brief excursion only joins it to some slighter move.
            if (move && steps.size() == 1 && isUndoneAlone(cuts, k - 1) &&
                3 * (move->end - steps[0].onset) < steps[0].onset - move->onset) {
                move.reset();
            }
            for (const Shift& shift : move ? std::vector{*move} : steps) {
                shifts.push_back(withOnsetSettled(shift));
            }
        }
        return shifts;
    }

    static std::vector<Shift> withoutReturns(const std::vector<Shift>& shifts) {
        std::vector<Shift> kept;
        for (const Shift& shift : shifts) {
            // Smaller moves may lie between a move and its return.
            const auto backwards = std::views::reverse(kept);
            const auto undone = std::ranges::find_if(backwards, [&](const Shift& earlier) {
                return std::abs(earlier.size()) > leastReturnShare * std::abs(shift.size()) &&
                       !earlier.returns;
            });
            if (undone != backwards.end() &&
                std::abs(shift.after - undone->before) < mostReturnError * std::abs(undone->size())) {
                undone->returns = true;
                undone->end = std::max(shift.onset, undone->settled + 1);
            } else {
                kept.push_back(shift);
            }
        }
        return kept;
    }

    const Vector& values_;
    const ShiftSearch& search_;
    Index count_;
    Segments segments_;
    std::optional<Segments> roughness_;
    std::set<Index> jumps_;
    std::set<Index> cuts_;
};

}  // namespace

std::vector<Shift> findShifts(const Vector& values, const Vector& roughness, const ShiftSearch& search) {
    return values.size() < shortestLevel ? std::vector<Shift>()
                                         : ShiftFinder(values, roughness, search).run();
}

}  // namespace covaria::monitoring
