#include "core/stats/delays/lag_search.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/subset_search.h"

#include <algorithm>
#include <set>

namespace covaria::delays {
namespace {

constexpr Index mostSelected = 80;
/// A further delay of a column that is already in names no new driver, so it needs less proof.
constexpr double levelOfFurtherDelays = 0.005;
constexpr double levelOfFurtherShapes = 0.001;

class LagSearch {
public:
    LagSearch(const Matrix& x, const History& history, const drivers::GeneralizedMixedModel& model,
              const LagSearchOptions& options)
        : x_(x), history_(history), model_(model), options_(options), menu_(history.reach) {}

    LagSelection run(drivers::Selection start, const RunContext& context) {
        now_ = {start.basis, {}, drivers::columnsOf(start.basis, x_), {}, std::move(start.fit)};
        const double share = 1.0 / options_.mostRounds;
        int round = 0;
        for (bool changed = true; changed && round < options_.mostRounds; ++round) {
            const drivers::Adjusted adjusted(now_.fit, now_.columns);
            now_.prospects = scanLags(history_, options_.columns, menu_, adjusted, options_.level,
                                      context.part(round, share));
            changed = chooseAmong(shortlist(), adjusted, context);
            if (changed) {
                refit(context);
            }
        }
        context.advance(share * (options_.mostRounds - round));
        return std::move(now_);
    }

private:
    /// In rising order. It holds those that are in, then by turns their neighbours and the best prospects.
    std::vector<LagReading> shortlist() const {
        std::vector<LagReading> neighbours;
        for (const LagReading& reading : now_.readings) {
            std::ranges::copy(menu_.neighboursOf(reading), std::back_inserter(neighbours));
        }
        std::set<LagReading> list(now_.readings.begin(), now_.readings.end());
        const auto room = list.size() + std::clamp<std::size_t>(8'000'000 / x_.rows(), 40, 300);
        for (std::size_t k = 0; k < std::max(neighbours.size(), now_.prospects.size()) && list.size() < room;
             ++k) {
            if (k < neighbours.size()) {
                list.insert(neighbours[k]);
            }
            // What a column in the fit hides is far more than its residuals show.
            if (k < now_.prospects.size() && (now_.prospects[k].lead > -1.5 || k < 10)) {
                list.insert(now_.prospects[k].reading);
            }
        }
        return {list.begin(), list.end()};
    }

    /// Calls take(position, centred values) for readings in rising order. Each series is built once.
    void forEachReading(const std::vector<LagReading>& readings,
                        const std::function<void(Index, const Vector&)>& take) const {
        Indices firsts = firstIndices(std::ssize(readings));
        std::erase_if(firsts, [&](Index k) { return k > 0 && readings[k - 1].column == readings[k].column; });
        parallelFor(std::ssize(firsts), [&](Index group) {
            const Index column = readings[firsts[group]].column;
            const Vector plain = history_.winsorizedSeries(column);
            const Vector folded = plain.cwiseAbs();
            for (Index k = firsts[group]; k < std::ssize(readings) && readings[k].column == column; ++k) {
                const LagReading& reading = readings[k];
                const Vector values =
                    reading.lag == Lag() && !reading.folded
                        ? Vector(x_.col(column))
                        : lagged(reading.folded ? folded : plain, history_.timePoints, reading.lag);
                take(k, values.array() - values.mean());
            }
        });
    }

    /// What a whitened column of length 1 must gain, as its column's first and as a further one. Where the
    /// rows that it rests on are the noisy ones, it must gain more.
    std::pair<double, double> pricesOf(const Vector& column, const drivers::Adjusted& adjusted,
                                       std::pair<double, double> levels) const {
        const Vector left = adjusted.residuals() - column.dot(adjusted.residuals()) * column;
        const double unevenness = model_.family().isGaussian() ? column.cwiseProduct(left).squaredNorm() /
                                                                     adjusted.noiseVariance(left, 1)
                                                               : 1;
        const double skewness = std::abs(drivers::skewnessOfSum(column, now_.fit));
        const double freedom = now_.fit.whitener.strataOf(column).freedom;
        const auto priceAt = [&](double level) {
            const double t =
                drivers::studentOfZ(drivers::skewedOfZ(drivers::criticalZ(level), skewness), freedom);
            return t * t * std::max(unevenness, 1.0);
        };
        return {priceAt(levels.first), priceAt(std::max(levels.first, levels.second))};
    }

    std::pair<double, double> levelsOf(const LagReading& reading) const {
        if (reading.lag == Lag()) {
            return {options_.level, levelOfFurtherShapes};
        }
        const double share = menu_.shareOf(reading);
        return {options_.level * share, levelOfFurtherDelays * share};
    }

    /// Returns whether the choice changed.
    bool chooseAmong(const std::vector<LagReading>& readings, const drivers::Adjusted& adjusted,
                     const RunContext& context) {
        const Index first = std::ssize(now_.basis) + 1;
        const Index count = first + std::ssize(readings);
        Matrix whitened(now_.fit.whitener.size(), count);
        drivers::SubsetProblem problem{
            .squares = now_.fit.response.squaredNorm(),
            .rows = model_.family().isGaussian() ? static_cast<double>(x_.rows()) : 0,
            .products = [&](Index k) { return dotColumns(whitened, whitened.col(k)); },
            .owners = Indices(count, -1),
            .entryPrices = Vector::Zero(count),
            .shapePrices = Vector::Zero(count),
            .most = std::clamp<Index>(x_.rows() / 4, first, first + mostSelected)};
        const auto offer = [&](Index k, const Vector& values, Index owner, std::pair<double, double> levels) {
            const Vector column = now_.fit.whitener(values).normalized();
            whitened.col(k) = column;
            problem.owners[k] = owner;
            std::tie(problem.entryPrices[k], problem.shapePrices[k]) = pricesOf(column, adjusted, levels);
        };
        whitened.col(0) = now_.fit.whitener(now_.columns.col(0)).normalized();
        Indices members;
        for (const drivers::BasisFunction& function : now_.basis) {
            members.push_back(std::ssize(members) + 1);
            offer(members.back(), now_.columns.col(members.back()),
                  function.isInteraction() ? -1 : function.column(), {function.level, levelOfFurtherShapes});
        }
        forEachReading(readings, [&](Index k, const Vector& values) {
            offer(first + k, values, readings[k].column, levelsOf(readings[k]));
        });
        for (const LagReading& reading : now_.readings) {
            members.push_back(first + (std::ranges::lower_bound(readings, reading) - readings.begin()));
        }
        for (Index k = 0; k < std::ssize(members) && !model_.family().isGaussian(); ++k) {
            const double factor = adjusted.understatementOf(k + 1, now_.columns, model_.y());
            problem.entryPrices[members[k]] /= factor;
            problem.shapePrices[members[k]] /= factor;
        }
        problem.withResponse = dotColumns(whitened, now_.fit.response);
        Indices chosen = drivers::bestSubset(problem, members, context);
        std::ranges::sort(chosen);
        const auto isDelayed = [&](Index k) { return k >= first && readings[k - first].lag != Lag(); };
        // Without a delay, the start has already said all there is to say of the present.
        if (chosen == members || (!now_.basis.empty() && std::ranges::none_of(chosen, isDelayed) &&
                                  std::ranges::none_of(members, isDelayed))) {
            return false;
        }
        const drivers::BasisFunctions offered = std::exchange(now_.basis, {});
        now_.readings.clear();
        for (const Index k : chosen) {
            if (k < first) {
                now_.basis.push_back(offered[k - 1]);
            } else {
                now_.readings.push_back(readings[k - first]);
            }
        }
        return true;
    }

    void refit(const RunContext& context) {
        const Index first = std::ssize(now_.basis) + 1;
        now_.columns = drivers::columnsOf(now_.basis, x_);
        now_.columns.conservativeResize(Eigen::NoChange, first + std::ssize(now_.readings));
        now_.deviations.resize(std::ssize(now_.readings));
        forEachReading(now_.readings, [&](Index k, const Vector& values) {
            now_.deviations[k] = std::max(columnScales(values).deviations[0], 1e-300);
            now_.columns.col(first + k) = values / now_.deviations[k];
        });
        now_.fit = model_.fit(now_.columns, &now_.fit, context);
    }

    const Matrix& x_;
    const History& history_;
    const drivers::GeneralizedMixedModel& model_;
    const LagSearchOptions& options_;
    LagMenu menu_;
    LagSelection now_;
};

}  // namespace

Matrix LagSelection::columnsWithout(Index column) const {
    const Index first = std::ssize(basis) + 1;
    const Indices others = without(firstIndices(columns.cols()), [&](Index k) {
        return k >= first ? readings[k - first].column == column : k > 0 && basis[k - 1].reads(column);
    });
    return columns(Eigen::indexing::all, others);
}

LagSelection searchLags(const Matrix& x, const History& history, const drivers::GeneralizedMixedModel& model,
                        drivers::Selection start, const LagSearchOptions& options,
                        const RunContext& context) {
    return LagSearch(x, history, model, options).run(std::move(start), context);
}

}  // namespace covaria::delays
