#include "core/data/row_numbers.h"

#include "core/text/format.h"

#include <algorithm>

namespace covaria::inline data {

std::vector<std::int32_t> numbersInFile(const Table& table, const Indices& rows) {
    std::vector<std::int32_t> numbers = mapped(rows, [&](Index row) { return table.sourceRows[row]; });
    std::ranges::sort(numbers);
    return numbers;
}

QString rowRanges(const Table& table, const Indices& rows) {
    const std::vector<std::int32_t> numbers = numbersInFile(table, rows);
    std::vector<std::pair<std::int32_t, std::int32_t>> runs;
    for (const std::int32_t number : numbers) {
        if (runs.empty() || number > runs.back().second + 1) {
            runs.emplace_back(number, number);
        }
        runs.back().second = number;
    }
    // Only a few are spelled out, so those are the longest.
    constexpr Index shown = 4;
    std::ranges::stable_sort(runs, std::greater(), [](const auto& run) { return run.second - run.first; });
    std::sort(runs.begin(), std::ssize(runs) > shown + 1 ? runs.begin() + shown : runs.end());
    QStringList ranges;
    for (const auto& [first, last] : runs) {
        ranges << (first == last ? QString::number(first)
                                 : QString::number(first) + u'–' + QString::number(last));
    }
    return formatList(ranges, shown);
}

}  // namespace covaria::inline data
