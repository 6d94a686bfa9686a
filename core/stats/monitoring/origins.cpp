#include "core/stats/monitoring/origins.h"

#include "core/base/folds.h"
#include "core/base/statistics.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>

namespace covaria::monitoring {
namespace {

constexpr std::size_t mostOrigins = 120;
constexpr std::size_t mostAtOnce = 15;
/// Of two columns that move alike, the one that the other's sub-regression follows is the origin.
constexpr double preferenceForFree = 1.08;
constexpr double clearStep = 4;  // In standard deviations. A larger first step is abrupt in any series.

// Onsets this many rows in doubt may still join one change; fewer for a shift under `slightShift` deviations.
constexpr double mostOnsetDoubt = 25;
constexpr double mostDoubtOfSlight = 5;
constexpr double slightShift = 3;

// An event is a consequence of the origins so far if they leave little of it unexplained.
constexpr double leastExplainedShare = 0.5;     // Of a move,
constexpr double mostUnexplained = 0.7;         // or else what is left of it, in standard deviations.
constexpr double mostNoiseLeft = 1.4;           // As a factor on the usual noise,
constexpr double mostNoiseShareLeft = 0.6;      // or else as a share of the event's factor.
constexpr double mostPeriodError = 0.1;         // Periods this close are one oscillation's.
constexpr double leastCorrelationOfCalm = 0.5;  // A column this close to one that grew calm does so with it.
constexpr double followerShare = 0.25;          // Of its move, for a column to be listed under one origin.

constexpr double partnerShare = 0.4;     // Of the highest partial correlation, for a column to be named too.
constexpr double twinCorrelation = 0.9;  // From this partial correlation on, either column may be at fault,
constexpr double clearFaultRatio = 4;    // unless one moved so many times further.
constexpr double mostSlopeError = 0.4;   // A slope on its prediction further from 1 is a broken relation.

/// A sample of the rows from `first` up to `end`.
Indices sampleBetween(Index first, Index end) {
    return mapped(spreadRows(end - first, 1500), [&](Index k) { return first + k; });
}

/// A sample of the rows in which a shift has mostly arrived.
Indices rowsAfter(const Shift& span) {
    return sampleBetween(std::min((span.onset + 3 * span.settled) / 4, span.end - 1), span.end);
}

/// The first rows of a move, before the plant has answered it.
Shift startOf(Index onset, Index rows) {
    return {std::max<Index>(onset - 20, 0), onset, onset, std::min(onset + 3, rows)};
}

class Explanation {
public:
    Explanation(const Reference& reference, const Relations::Reading& reading, double earlierRows)
        : reference_(reference), reading_(reading), earlierRows_(earlierRows),
          precision_(reference.relations.precision),
          covariance_(precision_.llt().solve(Matrix::Identity(precision_.rows(), precision_.cols()))) {}

    double priorityOf(const Event& event) const {
        const Signal& signal = reference_.watched[event.signal];
        const bool free =
            std::ranges::count(reference_.equations, signal.column, &correg::SubRegression::response) == 0;
        // A calm explains nothing else, so it comes last.
        return event.kind == Event::Kind::Calm
                   ? 0
                   : std::abs(event.size) * (free && !signal.isResidual ? preferenceForFree : 1);
    }

    void take(const Event& event) {
        const Signal& signal = reference_.watched[event.signal];
        const Indices active = originsDuring(event.shift);
        const auto repeats = [&](Index k) {
            const ChangeOrigin& known = origins_[k];
            const bool covers = known.kind >= ChangeOrigin::Kind::Relation || event.kind != Event::Kind::Move;
            return known.column == signal.column && (covers || beginTogether(known.span, event.shift));
        };
        if (event.kind == Event::Kind::Freeze ||
            !(std::ranges::any_of(active, repeats) || isConsequence(event, active))) {
            addOrigin(event);
        }
    }

    std::vector<Change> changes() const {
        Indices order = firstIndices(std::ssize(origins_));
        // The residual of a column that has lost its relation shifts now one way and now the other.
        std::erase_if(order, [&](Index k) {
            const ChangeOrigin& later = origins_[k];
            return std::ranges::any_of(origins_, [&](const ChangeOrigin& broken) {
                return broken.kind == ChangeOrigin::Kind::Relation &&
                       later.kind == ChangeOrigin::Kind::Sensor &&
                       (broken.column == later.column || broken.alternative == later.column) &&
                       broken.span.onset <= later.span.onset && later.span.onset < broken.span.end;
            });
        });
        // The sharpest onsets date the changes, and a vaguer one joins the nearest that it may share. A
        // slight one could share almost any, so it must come close.
        std::ranges::stable_sort(order, {}, [&](Index k) {
            return std::pair(origins_[k].span.onsetError, origins_[k].span.onset);
        });
        std::vector<Change> changes;
        for (const Index k : order) {
            const Shift& span = origins_[k].span;
            const auto distance = [&](const Change& change) {
                return static_cast<double>(std::abs(change.onset - span.onset));
            };
            const double mostDoubt =
                std::abs(origins_[k].size) < slightShift ? mostDoubtOfSlight : mostOnsetDoubt;
            auto change = std::ranges::min_element(changes, {}, distance);
            if (change == changes.end() ||
                distance(*change) > 2 * std::max(change->onsetError, std::min(span.onsetError, mostDoubt))) {
                change = changes.insert(changes.end(), {span.onset, span.onsetError});
            }
            if (std::ranges::count(change->origins, origins_[k].column, &ChangeOrigin::column) == 0) {
                change->origins.push_back(origins_[k]);
            }
        }
        std::ranges::stable_sort(changes, {}, &Change::onset);
        for (Change& change : changes) {
            for (ChangeOrigin& origin : change.origins) {
                origin.initialStep = initialStepOf(origin.column, change.onset);
            }
            std::ranges::stable_sort(change.origins, std::greater(), [&](const ChangeOrigin& origin) {
                return std::pair(std::abs(origin.initialStep), std::abs(origin.size));
            });
        }
        return changes;
    }

private:
    /// How far a column moved at once, in standard deviations; 0 if that was in control.
    double initialStepOf(Index column, Index onset) const {
        const Signal& level = reference_.watched[column];
        const double initialStep = shiftOver(level.in(reading_), startOf(onset, reading_.levels.rows()), 0);
        return onset > 0 && std::abs(initialStep) > std::min(level.inControl.jumpLimit, clearStep)
                   ? initialStep
                   : 0;
    }

    static bool beginTogether(const Shift& one, const Shift& other) {
        return static_cast<double>(std::abs(one.onset - other.onset)) <=
               2 * std::min(one.onsetError, other.onsetError);
    }

    /// Those that may have caused a shift: they did not clearly begin later, and were not over long before.
    Indices originsDuring(const Shift& shift) const {
        Indices active = without(firstIndices(std::ssize(origins_)), [&](Index k) {
            const Shift& span = origins_[k].span;
            const Index over =
                span.returns || origins_[k].kind >= ChangeOrigin::Kind::Relation ? span.end : span.settled;
            return static_cast<double>(span.onset - shift.settled) > span.onsetError + shift.onsetError ||
                   over < shift.begin;
        });
        active.resize(std::min(active.size(), mostAtOnce));
        return active;
    }

    double covarianceOf(const Signal& one, const Signal& other) const {
        if (one.isResidual != other.isResidual) {
            return one.column == other.column ? 1 : 0;
        }
        return (one.isResidual ? precision_ : covariance_)(one.column, other.column);
    }

    /// The coefficients of this signal's regression on those of the origins.
    Vector weightsOn(const Signal& signal, const Indices& active) const {
        const Index count = std::ssize(active);
        Matrix among = Matrix::NullaryExpr(count, count, [&](Index a, Index b) {
            return covarianceOf(carriers_[active[a]], carriers_[active[b]]);
        });
        among.diagonal() *= 1.001;
        return among.llt().solve(
            Vector::NullaryExpr(count, [&](Index a) { return covarianceOf(carriers_[active[a]], signal); }));
    }

    /// The root mean square of its changes over `lag` rows, less what those weights on the origins give.
    double variationLeftOf(const Signal& signal, const Indices& active, const Vector& weights,
                           const Shift& span, Index lag) const {
        std::vector<double> squares;
        for (const Index row : rowsAfter(span)) {
            const auto change = [&](const Signal& one) {
                return one.in(reading_)[row] - one.in(reading_)[std::max<Index>(row - lag, 0)];
            };
            double left = change(signal);
            for (Index a = 0; a < weights.size(); ++a) {
                left -= weights[a] * change(carriers_[active[a]]);
            }
            squares.push_back(left * left);
        }
        return std::sqrt(summarize(squares).mean);
    }

    void addFollower(Index position, const Signal& signal) {
        ChangeOrigin& origin = origins_[position];
        if (!signal.isResidual && signal.column != origin.column &&
            std::ranges::count(origin.followers, signal.column) == 0) {
            origin.followers.push_back(signal.column);
        }
    }

    /// Whatever swings with one period is one oscillation, although a loop passes it on with a lag.
    bool followsVariation(const Event& event, const Indices& active, const Vector& weights) {
        const Signal& signal = reference_.watched[event.signal];
        const auto alike = std::ranges::find_if(active, [&](Index k) {
            return event.kind == Event::Kind::Calm
                       ? origins_[k].kind == ChangeOrigin::Kind::Calmer &&
                             std::abs(covarianceOf(carriers_[k], signal)) > leastCorrelationOfCalm
                       : std::abs(origins_[k].period - event.period) < mostPeriodError * event.period;
        });
        if (alike != active.end()) {
            addFollower(*alike, signal);
        }
        if (alike != active.end() || event.kind == Event::Kind::Calm) {
            return alike != active.end();
        }
        if (event.kind == Event::Kind::Oscillation) {
            const Index lag = std::lround(event.period / 2);
            return variationLeftOf(signal, active, weights, event.shift, lag) <
                   mostNoiseShareLeft * variationLeftOf(signal, active, {}, event.shift, lag);
        }
        return !(variationLeftOf(signal, active, weights, event.shift, 1) / signal.inControl.step >
                 std::max(mostNoiseLeft, mostNoiseShareLeft * event.size));
    }

    bool isConsequence(const Event& event, const Indices& active) {
        if (active.empty()) {
            return false;
        }
        const Signal& signal = reference_.watched[event.signal];
        const Vector weights = weightsOn(signal, active);
        if (event.kind != Event::Kind::Move) {
            return followsVariation(event, active, weights);
        }
        const double own = shiftOver(signal.in(reading_), event.shift, earlierRows_);
        Vector shares(weights.size());
        for (Index a = 0; a < shares.size(); ++a) {
            const double share =
                weights[a] * shiftOver(carriers_[active[a]].in(reading_), event.shift, earlierRows_) / own;
            shares[a] = std::isfinite(share) ? share : 0;
        }

        if (shares.sum() < leastExplainedShare &&
            (1 - shares.sum()) * std::abs(event.size) > mostUnexplained) {
            return false;
        }
        if (Index main = 0; shares.maxCoeff(&main) > followerShare) {
            addFollower(active[main], signal);
        }
        return true;
    }

    /// The slope of a column's changes on those that the other columns predict for it.
    double slopeOnPrediction(Index column, const Shift& span) const {
        std::vector<double> products;
        std::vector<double> squares;
        const auto predicted = [&](Index row) {
            return reading_.levels(row, column) -
                   reading_.conditionalResiduals(row, column) / precision_(column, column);
        };
        for (const Index row : rowsAfter(span)) {
            const Index before = std::max<Index>(row - 3, 0);
            const double change = predicted(row) - predicted(before);
            products.push_back(change * (reading_.levels(row, column) - reading_.levels(before, column)));
            squares.push_back(change * change);
        }
        return summarize(products).mean / summarize(squares).mean;
    }

    double partialCorrelation(Index one, Index other) const {
        return std::abs(precision_(one, other)) / std::sqrt(precision_(one, one) * precision_(other, other));
    }

    /// The residuals of two columns that only explain each other shift together. The one whose level moved is
    /// at fault.
    void settlePartners(ChangeOrigin& origin) const {
        const auto partnersOf = [&](Index column) {
            Indices others = firstIndices(precision_.cols());
            std::erase(others, column);
            const auto strength = [&](Index j) { return partialCorrelation(column, j); };
            std::ranges::stable_sort(others, std::greater(), strength);
            const double least = others.empty() ? 0 : partnerShare * strength(others[0]);
            std::erase_if(others, [&](Index j) { return strength(j) < least; });
            return others;
        };
        origin.correlates = partnersOf(origin.column);
        if (origin.correlates.empty() ||
            partialCorrelation(origin.column, origin.correlates[0]) < twinCorrelation) {
            return;
        }
        const Index twin = origin.correlates[0];
        const Index onset = origin.span.onset;
        // A controller soon moves further than what upset it.
        const bool abrupt = initialStepOf(origin.column, onset) != 0 || initialStepOf(twin, onset) != 0;
        const auto movedBy = [&](Index j) {
            return std::abs(shiftOver(columnOf(reading_.levels, j),
                                      abrupt ? startOf(onset, reading_.levels.rows()) : origin.span,
                                      abrupt ? 0 : earlierRows_));
        };
        const double own = movedBy(origin.column);
        const double other = movedBy(twin);
        const bool clear = origin.kind == ChangeOrigin::Kind::Sensor &&
                           std::max(own, other) > std::max(clearFaultRatio * std::min(own, other), 1.0);
        origin.alternative = clear ? -1 : twin;
        if (other > own && origin.kind == ChangeOrigin::Kind::Sensor) {
            origin.alternative = clear ? -1 : origin.column;
            origin.column = twin;
            origin.correlates = partnersOf(twin);
        }
    }

    void addOrigin(const Event& event) {
        if (origins_.size() == mostOrigins) {
            return;
        }
        using Kind = ChangeOrigin::Kind;
        const Signal& signal = reference_.watched[event.signal];
        ChangeOrigin origin{signal.isResidual ? Kind::Sensor : Kind::Setting, signal.column, event.shift,
                            event.size, event.shift.size()};
        if (event.kind == Event::Kind::Freeze) {
            origin.kind = Kind::Frozen;
        } else if (event.kind == Event::Kind::Noise) {
            const bool broken = signal.isResidual &&
                                std::abs(slopeOnPrediction(signal.column, event.shift) - 1) > mostSlopeError;
            origin.kind = broken ? Kind::Relation : Kind::Noisy;
        } else if (event.kind != Event::Kind::Move) {
            origin.kind = event.kind == Event::Kind::Calm ? Kind::Calmer : Kind::Oscillating;
            origin.period = event.period;
        }
        if (signal.isResidual) {
            settlePartners(origin);
            // The twin's conditional residual is this one, scaled by their entry in the precision.
            origin.shift /= precision_(origin.column, signal.column);
        }
        origin.shift = event.kind == Event::Kind::Move ? origin.shift : 0;
        carriers_.push_back({origin.column, signal.isResidual || event.kind == Event::Kind::Freeze});
        origins_.push_back(std::move(origin));
    }

    const Reference& reference_;
    const Relations::Reading& reading_;
    double earlierRows_;
    const Matrix& precision_;
    Matrix covariance_;
    std::vector<ChangeOrigin> origins_;
    std::vector<Signal> carriers_;  ///< For each origin, the signal through which it reaches the others.
};

}  // namespace

double shiftOver(std::span<const double> series, const Shift& span, double earlierRows) {
    const double after = summarize(elementsAt(series, rowsAfter(span))).mean;
    const Summary before = summarize(elementsAt(series, sampleBetween(span.begin, span.onset)));
    const Index length = span.onset - span.begin;
    const double share =
        static_cast<double>(length) / (static_cast<double>(length) + (span.begin == 0 ? earlierRows : 0));
    return after - (before.count > 0 ? share * before.mean : 0);
}

std::vector<Change> explainEvents(std::vector<Event> events, const Reference& reference,
                                  const Relations::Reading& reading, double earlierRows,
                                  const RunContext& context) {
    constexpr Index earliestKept = 150;
    constexpr Index largestKept = 500;
    Explanation explanation(reference, reading, earlierRows);
    const auto largestFirst = [&](std::span<Event> part) {
        std::ranges::stable_sort(part, std::greater(), [&](const Event& event) {
            return event.kind == Event::Kind::Freeze ? infinity : explanation.priorityOf(event);
        });
    };
    // After a severe fault everything moves, and by far more than what began it.
    std::ranges::stable_sort(events, {}, [](const Event& event) { return event.shift.onset; });
    const Index early = std::min(earliestKept, std::ssize(events));
    largestFirst(std::span(events).subspan(early));
    events.resize(std::min(std::ssize(events), early + largestKept));
    largestFirst(std::span(events).first(events.size() > mostOrigins + earliestKept ? early : events.size()));
    for (const Event& event : events) {
        explanation.take(event);
        context.advance(1 / static_cast<double>(events.size()));
    }
    return explanation.changes();
}

}  // namespace covaria::monitoring
