#include "core/io/layout/row_statistics.h"

#include "core/base/power_of_ten.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace covaria::io {
namespace {

/// Half a unit of the last digit that is written.
double roundingOf(const RawCell& cell) {
    double unit = cell.hasMark() && cell.decimals() != scientificDecimals ? powerOfTen(-cell.decimals()) : 1;
    while (unit > 1e-12 && std::abs(std::remainder(cell.value, unit)) > 1e-6 * unit) {
        unit /= 10;
    }
    return 0.501 * unit + 1e-9 * std::abs(cell.value);
}

}  // namespace

RowStatistics::RowStatistics(const RawSheet& sheet, const BodyProfile& body, Index first)
    : sheet_(sheet), columns_(body.valueColumns) {
    startAt(first);
}

void RowStatistics::startAt(Index first) {
    sums_.assign(columns_.size(), {.end = first});
}

const RowStatistics::Sums& RowStatistics::sumsOf(Index position, Index end) {
    Sums& sums = sums_[position];
    for (; sums.end < end; ++sums.end) {
        if (const RawCell cell = sheet_.cell(sums.end, columns_[position]);
            cell.isNumber() && !std::ranges::binary_search(skipped_, sums.end)) {
            const double step = cell.value - sums.mean;
            sums.mean += step / ++sums.count;
            sums.squares += step * (cell.value - sums.mean);
            sums.leastRow = cell.value < sums.least ? sums.end : sums.leastRow;
            sums.greatestRow = cell.value > sums.greatest ? sums.end : sums.greatestRow;
            sums.least = std::min(sums.least, cell.value);
            sums.greatest = std::max(sums.greatest, cell.value);
        }
    }
    return sums;
}

double RowStatistics::chanceOfMatch(Kind kind, Index row, Index end) {
    double chance = 1;
    Index telling = 0;
    for (Index k = 0; k < std::ssize(columns_); ++k) {
        const RawCell cell = sheet_.cell(row, columns_[k]);
        if (!cell.isNumber()) {
            continue;
        }
        const Sums& sums = sumsOf(k, end);
        if (sums.count < (kind == Kind::Sum ? 4 : 3)) {
            continue;
        }
        const std::array statistics{sums.mean,
                                    sums.mean * sums.count,
                                    sums.least,
                                    sums.greatest,
                                    std::sqrt(sums.squares / (sums.count - 1)),
                                    sums.count};
        const double rounding = roundingOf(cell);
        if (std::abs(statistics[static_cast<int>(kind)] - cell.value) > rounding) {
            return 1;
        }
        // The centre point of a designed trial is a mean too, and nearly so is a value that is long held. A
        // lone value is its column's sum.
        const bool central =
            kind == Kind::Mean && (std::abs(sums.least + sums.greatest - 2 * sums.mean) < 1e-6 * rounding ||
                                   sheet_.cell(end - 1, columns_[k]).value == cell.value);
        const double range = sums.greatest - sums.least;
        const double beyond = std::max({0.0, cell.value - sums.greatest, sums.least - cell.value});
        if (!central && (kind != Kind::Sum || beyond > rounding) && range + beyond > 0) {
            chance *=
                std::min(1.0, beyond > rounding ? rounding / (50 * (range + beyond)) : 6 * rounding / range);
            ++telling;
        }
    }
    if (chance < 1 && (kind == Kind::Least || kind == Kind::Greatest) && repeatsAnExtremeRow(kind, row)) {
        return 1;
    }
    return telling >= 2 ? chance : std::max(chance, 1e-3);
}

bool RowStatistics::repeatsAnExtremeRow(Kind kind, Index row) const {
    return std::ranges::any_of(
        sums_.begin(), sums_.begin() + std::min<Index>(8, std::ssize(sums_)), [&](const Sums& sums) {
            const Index extreme = kind == Kind::Least ? sums.leastRow : sums.greatestRow;
            return std::ranges::all_of(columns_, [&](Index j) {
                return !sheet_.cell(row, j).isNumber() ||
                       sheet_.cell(row, j).value == sheet_.cell(extreme, j).value;
            });
        });
}

bool RowStatistics::matchesAny(Index row, Index end) {
    return std::ranges::any_of(
        std::array{Kind::Mean, Kind::Sum, Kind::Least, Kind::Greatest, Kind::Deviation, Kind::Count},
        [&](Kind kind) { return chanceOfMatch(kind, row, end) < 0.02; });
}

int RowStatistics::sideOf(Index row, Index end) {
    Index numbers = 0;
    Index above = 0;
    Index below = 0;
    Index beyond = 0;
    for (Index k = 0; k < std::ssize(columns_) && std::max(above, below) == numbers; ++k) {
        if (const RawCell cell = sheet_.cell(row, columns_[k]);
            cell.isNumber() && sumsOf(k, end).count >= 8) {
            ++numbers;
            above += cell.value >= sums_[k].greatest ? 1 : 0;
            below += cell.value <= sums_[k].least ? 1 : 0;
            beyond += cell.value > sums_[k].greatest || cell.value < sums_[k].least ? 1 : 0;
        }
    }
    if (numbers < 2 || std::max(above, below) < numbers || 2 * beyond <= numbers) {
        return 0;
    }
    return above == numbers ? 1 : -1;
}

bool RowStatistics::couldBeObserved(Index row, Index end) {
    return std::ranges::all_of(firstIndices(std::min<Index>(16, std::ssize(columns_))), [&](Index k) {
        const RawCell cell = sheet_.cell(row, columns_[k]);
        if (!cell.isNumber() || sumsOf(k, end).count < 6) {
            return true;
        }
        const double reach = std::max(sums_[k].greatest - sums_[k].least, 0.5 * std::abs(sums_[k].mean));
        return cell.value >= sums_[k].least - reach && cell.value <= sums_[k].greatest + reach;
    });
}

}  // namespace covaria::io
