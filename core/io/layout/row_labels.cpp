#include "core/io/layout/row_labels.h"

#include <algorithm>
#include <map>

namespace covaria::io {
namespace {

char kindOf(char c) {
    if (c >= '0' && c <= '9') {
        return '9';
    }
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c & 0x80) != 0 ? 'a' : c;
}

/// "K301-b" gives "a9-a".
std::string patternOf(std::string_view word) {
    std::string pattern;
    std::ranges::transform(word, std::back_inserter(pattern), kindOf);
    pattern.erase(std::ranges::unique(pattern).begin(), pattern.end());
    return pattern;
}

/// It runs on every row, so it builds no string.
bool follows(std::string_view word, std::string_view pattern) {
    std::size_t at = 0;
    for (const char kind : pattern) {
        const std::size_t start = at;
        for (; at < word.size() && kindOf(word[at]) == kind; ++at) {
        }
        if (at == start) {
            return false;
        }
    }
    return !pattern.empty() && at == word.size();
}

}  // namespace

RowLabels::RowLabels(const RawSheet& sheet, const BodyProfile& body)
    : sheet_(sheet),
      columns_(body.columns.begin(), body.columns.begin() + std::min<Index>(3, std::ssize(body.columns))) {
    if (columns_.empty()) {
        return;
    }
    holdsValues_ = !body.valueColumns.empty() && body.valueColumns.front() == columns_.front();
    // The middle of the table, away from headers and closing statistics.
    const Index first = sheet.rowCount() / 4;
    const Index end = sheet.rowCount() - first;
    std::map<std::string, Index> patterns;
    Index sampled = 0;
    Index filled = 0;
    for (Index row = first; row < end; row += 1 + (end - first) / 200, ++sampled) {
        const RawCell cell = sheet.cell(row, columns_.front());
        filled += cell.isEmpty() ? 0 : 1;
        if (cell.isWord()) {
            ++patterns[patternOf(sheet.word(cell))];
        }
    }
    filled_ = 3 * filled >= 2 * sampled;
    for (const auto& [pattern, count] : patterns) {
        if (3 * count >= 2 * sampled && count > 1 && pattern.find('9') != std::string::npos) {
            pattern_ = pattern;
        }
    }
}

bool RowLabels::isOdd(Index row) const {
    const RawCell cell = columns_.empty() ? RawCell() : sheet_.cell(row, columns_.front());
    if (!cell.isWord()) {
        return cell.isEmpty() && filled_;
    }
    if (follows(sheet_.word(cell), pattern_)) {
        return false;
    }
    return holdsValues_ ? classify(sheet_, cell) == CellClass::Text : !pattern_.empty();
}

bool RowLabels::hasUsualCode(Index row) const {
    return !pattern_.empty() && sheet_.cell(row, columns_.front()).isWord() &&
           follows(sheet_.word(sheet_.cell(row, columns_.front())), pattern_);
}

std::string_view RowLabels::textOf(Index row) const {
    for (const Index j : columns_) {
        if (classify(sheet_, row, j) == CellClass::Text) {
            return sheet_.word(sheet_.cell(row, j));
        }
    }
    return {};
}

bool RowLabels::recurs(Index row, Index first) const {
    const std::string_view text = textOf(row);
    ValueFinder values(sheet_, 0, sheet_.columnCount() - 1);
    for (Index other = first; other < std::min(first + 100, sheet_.rowCount()) && !text.empty(); ++other) {
        if (other != row && textOf(other) == text && values.anyIn(other)) {
            return true;
        }
    }
    return false;
}

}  // namespace covaria::io
