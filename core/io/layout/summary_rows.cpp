#include "core/io/layout/summary_rows.h"

#include "core/io/layout/row_statistics.h"
#include "core/io/values/vocabulary.h"

#include <algorithm>
#include <map>

namespace covaria::io {
namespace {

class SummaryFinder {
    using Statistic = RowStatistics::Kind;

public:
    SummaryFinder(const RawSheet& sheet, const BodyProfile& body, Index first, Index end,
                  const std::set<Index>& strays)
        : sheet_(sheet), body_(body), labels_(sheet, body), strays_(strays), first_(first), end_(end) {}

    Indices find() {
        for (Index k = 0; k < std::min<Index>(3, std::ssize(body_.columns)); ++k) {
            addLabelled(body_.columns[k]);
        }
        addSubtotals();
        addClosingBlock();
        return {found_.begin(), found_.end()};
    }

private:
    /// Where "Max" or "Total" is an ordinary category, it is neither rare nor at the bottom.
    void addLabelled(Index column) {
        const bool amongValues = std::ranges::binary_search(body_.valueColumns, column);
        Indices rows;
        std::map<QString, Index> uses;
        for (Index row = first_ + 1; row < end_; ++row) {
            const RawCell cell = sheet_.cell(row, column);
            if (cell.isWord() &&
                (isSummaryLabel(sheet_.word(cell)) ||
                 (amongValues && labels_.isOdd(row) && mentionsSummary(sheet_.word(cell))))) {
                rows.push_back(row);
                ++uses[sheet_.text(cell)];
            }
        }
        Index bottom = end_;
        for (auto row = rows.rbegin(); row != rows.rend() && *row == bottom - 1; ++row) {
            bottom = *row;
        }
        const bool rare = 4 * std::ssize(rows) <= end_ - first_;
        for (const Index row : rows) {
            const QString label = sheet_.text(row, column);
            if (amongValues || (rare && label.endsWith("total", Qt::CaseInsensitive)) ||
                (row >= bottom && uses[label] == 1) ||
                (column == body_.columns.front() && labels_.isOdd(row))) {
                found_.insert(row);
            }
        }
    }

    bool isHinted(Index row) const { return labels_.isOdd(row) || mentionsSummary(labels_.textOf(row)); }

    /// The mean or the sum of the rows since the last summary, or of all above, and any odd row that follows
    /// it. The less a label suggests it, the better the numbers must match.
    void addSubtotals() {
        constexpr Index mostWithoutHints = 5000;
        RowStatistics recent(sheet_, body_, first_);
        RowStatistics all(sheet_, body_, first_);
        const auto rows = static_cast<double>(end_ - first_);
        const auto isSubtotal = [&](Index row) {
            const bool hinted = isHinted(row);
            if (!hinted && end_ - row > mostWithoutHints) {
                return false;
            }
            const double needed = hinted ? std::min(0.02, 5 / rows) : 0.002 / rows;
            const auto matches = [&](RowStatistics& above) {
                return std::min(above.chanceOfMatch(Statistic::Mean, row, row),
                                above.chanceOfMatch(Statistic::Sum, row, row)) < needed;
            };
            return matches(recent) || matches(all) ||
                   (found_.contains(row - 1) && (hinted || !all.couldBeObserved(row, row)));
        };
        for (Index row = first_ + 1; row < end_; ++row) {
            if (strays_.contains(row)) {
                all.skip(row);
                recent.skip(row);
            } else if (found_.contains(row) || (!labels_.isLikeObservation(row) && isSubtotal(row))) {
                found_.insert(row);
                recent.startAt(row + 1);
                all.skip(row);
            }
        }
    }

    /// Whether the rows from `start` on hold statistics of those above, and no observation.
    bool closesTheTable(Index start, RowStatistics& above) const {
        double evidence = 1;
        double least = 1;
        double greatest = 1;
        bool hinted = false;
        bool outlandish = false;
        for (Index row = start; row < end_; ++row) {
            if (labels_.isLikeObservation(row)) {
                return false;
            }
            const auto chanceOf = [&](Statistic kind) { return above.chanceOfMatch(kind, row, start); };
            const double chance = std::min({chanceOf(Statistic::Mean), chanceOf(Statistic::Sum),
                                            chanceOf(Statistic::Deviation), chanceOf(Statistic::Count)});
            const bool isExtreme = std::min(chanceOf(Statistic::Least), chanceOf(Statistic::Greatest)) < 0.02;
            const bool known = found_.contains(row) || strays_.contains(row);
            const bool labelled =
                labels_.isOdd(row) || (isSummaryLabel(labels_.textOf(row)) && !labels_.recurs(row, first_));
            if (!known && !labelled && !isExtreme && chance > 0.02) {
                if (above.couldBeObserved(row, start)) {
                    return false;
                }
                outlandish = true;
            }
            hinted = hinted || labelled;
            evidence *= found_.contains(row) ? 0 : chance;
            least = std::min(least, chanceOf(Statistic::Least));
            greatest = std::min(greatest, chanceOf(Statistic::Greatest));
        }
        // A plant that stops ends at its least values, so one extreme alone proves nothing.
        evidence *= hinted || std::max(least, greatest) < 1 ? least * greatest : 1;
        return evidence < (hinted ? 0.02 : 1e-4 * (outlandish ? 10 : 1));
    }

    void addClosingBlock() {
        RowStatistics above(sheet_, body_, first_);
        std::set<Index> skipped = strays_;
        skipped.insert(found_.begin(), found_.end());
        std::ranges::for_each(skipped, [&](Index row) { above.skip(row); });
        for (Index start = std::max(first_ + 3, end_ - tallestStrayBlock); start < end_; ++start) {
            // An outlier may be the last observation, so only a label or a match opens the block.
            const bool opens = isHinted(start) || found_.contains(start) || above.matchesAny(start, start);
            if (opens && closesTheTable(start, above)) {
                for (Index row = start; row < end_; ++row) {
                    found_.insert(row);
                }
                return;
            }
        }
    }

    const RawSheet& sheet_;
    const BodyProfile& body_;
    RowLabels labels_;
    const std::set<Index>& strays_;
    Index first_;
    Index end_;
    std::set<Index> found_;
};

}  // namespace

Indices findSummaryRows(const RawSheet& sheet, const BodyProfile& body, Index first, Index end,
                        const std::set<Index>& strays) {
    return SummaryFinder(sheet, body, first, end, strays).find();
}

}  // namespace covaria::io
