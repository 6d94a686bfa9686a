#include "core/prepare/overlap.h"

#include "core/rows/timeline.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

namespace covaria::prepare {
namespace {

class Overlap {
public:
    explicit Overlap(Table& table)
        : table_(table), files_(table.columns.back()),
          columns_(std::span(table.columns).first(table.columns.size() - 1)),
          dropped_(table.rowCount(), false) {}

    void dropRepeatedStamps(Index stamps) {
        const std::vector<double> times = rows::stampsOf(table_, stamps).times;
        Indices order = indicesWhere(table_.rowCount(), [&](Index row) { return !std::isnan(times[row]); });
        std::ranges::stable_sort(order, {}, [&](Index row) { return times[row]; });
        const auto sharesStamp = [&](Index k) { return k > 0 && times[order[k]] == times[order[k - 1]]; };
        const Index repeats = std::ranges::count_if(firstIndices(std::ssize(order)), [&](Index k) {
            return sharesStamp(k) && sameFile(order[k], order[k - 1]);
        });
        for (const Column& column : columns_) {
            if (isLabel(column)) {
                labels_.push_back(&column);
            }
        }
        stampsIdentify_ = 20 * repeats < std::ssize(order);
        for (Index begin = 0, end = 1; begin < std::ssize(order); begin = end++) {
            while (end < std::ssize(order) && sharesStamp(end)) {
                ++end;
            }
            if (!sameFile(order[begin], order[end - 1])) {
                dropAmong(std::span(order).subspan(begin, end - begin));
            }
        }
        for (const auto& [file, twins] : twins_) {
            table_.warnings << (recordsOtherThings(twins)
                                    ? Tr::tr(
                                          "%1 has the same time stamps as an earlier file but other values, "
                                          "as another production line would, so the rows of both were kept.")
                                          .arg(file)
                                    : merge(file, twins));
        }
        Indices kept = firstIndices(table_.rowCount());
        if (std::erase_if(kept, [&](Index row) { return dropped_[row]; }) > 0) {
            table_ = table_.withRows(kept);
        }
    }

    void warnOfRepeatedRows() {
        for (Index start = 1; start < table_.rowCount(); ++start) {
            Index longest = 0;
            for (Index earlier = 0; !sameFile(start, start - 1) && earlier < start && longest < 5;
                 ++earlier) {
                Index length = 0;
                while (earlier + length < start && start + length < table_.rowCount() &&
                       agree(earlier + length, start + length)) {
                    ++length;
                }
                longest = std::max(longest, length);
            }
            if (longest >= 5) {
                table_.warnings << Tr::tr("The first %Ln {row|rows} of %1 repeat earlier ones. There are no "
                                          "time stamps to show whether the files overlap, so they were kept. "
                                          "Exclude them if they are the same rows.",
                                          nullptr, longest)
                                       .arg(files_.text(start));
            }
        }
    }

private:
    struct Twins {
        Index kept;
        Index repeat;
    };

    bool sameFile(Index one, Index other) const { return files_.values[one] == files_.values[other]; }

    static bool differ(const Column& column, Index one, Index other) {
        return std::islessgreater(column.values[one], column.values[other]);
    }

    bool agree(Index one, Index other) const {
        return std::ranges::none_of(columns_,
                                    [&](const Column& column) { return differ(column, one, other); });
    }

    /// Text, an identifier, or a number that stays the same throughout each file, as a line's does.
    bool isLabel(const Column& column) const {
        const auto changesInFile = [&](Index row) {
            return row > 0 && sameFile(row, row - 1) && differ(column, row, row - 1);
        };
        return column.kind == ColumnKind::Text || namedLikeIdentifier(column.name) ||
               std::ranges::none_of(firstIndices(table_.rowCount()), changesInFile);
    }

    /// Another line or batch at the same time is another row.
    bool haveSameLabels(Index one, Index other) const {
        return std::ranges::none_of(labels_,
                                    [&](const Column* column) { return differ(*column, one, other); });
    }

    /// The rows have one stamp, and are in the files' order.
    void dropAmong(std::span<const Index> rows) {
        Indices earlier;
        Indices unclaimed;
        for (Index k = 0; k < std::ssize(rows); ++k) {
            const Index row = rows[k];
            if (k > 0 && !sameFile(row, rows[k - 1])) {
                unclaimed = earlier;
            }
            auto twin = std::ranges::find_if(unclaimed, [&](Index kept) { return agree(kept, row); });
            if (twin == unclaimed.end() && stampsIdentify_) {
                twin = std::ranges::find_if(unclaimed, [&](Index kept) { return haveSameLabels(kept, row); });
            }
            if (twin == unclaimed.end()) {
                earlier.push_back(row);
            } else {
                twins_[files_.text(row)].push_back({*twin, row});
                unclaimed.erase(twin);
            }
        }
    }

    /// Whether most of a file overlaps, and yet half of its cells there differ.
    bool recordsOtherThings(const std::vector<Twins>& twins) const {
        Index differing = 0;
        for (const Column& column : columns_) {
            differing += std::ranges::count_if(
                twins, [&](Twins pair) { return differ(column, pair.kept, pair.repeat); });
        }
        const Index rows = std::ranges::count(files_.values, files_.values[twins.front().repeat]);
        return twins.size() >= 10 && 5 * std::ssize(twins) >= 4 * rows &&
               2 * differing >= std::ssize(twins) * (std::ssize(columns_) - 1);
    }

    /// The repeats fill the gaps of the rows that are kept. Returns the warning.
    QString merge(const QString& file, const std::vector<Twins>& twins) {
        const Index differing =
            std::ranges::count_if(twins, [&](Twins pair) { return !agree(pair.kept, pair.repeat); });
        QStringList names;
        for (Column& column : columns_) {
            if (std::ranges::any_of(twins,
                                    [&](Twins pair) { return differ(column, pair.kept, pair.repeat); })) {
                names << column.name;
            }
            for (const auto [kept, repeat] : twins) {
                column.values[kept] =
                    std::isnan(column.values[kept]) ? column.values[repeat] : column.values[kept];
                dropped_[repeat] = true;
            }
        }
        const QString warning =
            Tr::tr("%Ln {row|rows} of %1 {overlaps|overlap} an earlier file, and {counts|count} once.",
                   nullptr, std::ssize(twins))
                .arg(file);
        return differing == 0
                   ? warning
                   : warning + u' ' +
                         Tr::tr("In %Ln {row|rows} the values differ (%1), and the earlier file's were kept.",
                                nullptr, differing)
                             .arg(formatNames(names, 3));
    }

    Table& table_;
    const Column& files_;
    std::span<Column> columns_;
    std::vector<const Column*> labels_;
    std::vector<bool> dropped_;
    bool stampsIdentify_ = false;                  ///< Within a file, a stamp seldom has two rows.
    std::map<QString, std::vector<Twins>> twins_;  ///< By the file of the repeats.
};

}  // namespace

void countOverlapOnce(Table& table) {
    const std::optional<Index> stamps = rows::guessStamps(table, {});
    // Times of day and counts of seconds begin anew in each file.
    const auto isDate = [&](Index j) {
        return table.columns[j].kind == ColumnKind::DateTime && !table.columns[j].timeOnly;
    };
    if (stamps && std::ranges::any_of(rows::stampsOf(table, *stamps).columns, isDate)) {
        Overlap(table).dropRepeatedStamps(*stamps);
    } else {
        Overlap(table).warnOfRepeatedRows();
    }
}

}  // namespace covaria::prepare
