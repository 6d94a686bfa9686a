#include "core/io/layout/stray_rows.h"

#include "core/io/values/vocabulary.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace covaria {
namespace {

class StrayFinder {
public:
    StrayFinder(const RawSheet& sheet, const BodyProfile& body, const Header& header)
        : sheet_(sheet), body_(body), header_(header) {}

    /// Lines that repeat a header row, and comments that start with '#'.
    Indices repeatsAndComments() const {
        const Index lead = body_.columns.front();
        const Index top = header_.names.value_or(header_.firstData);
        return wordRows(lead, [&](Index row, std::string_view word) {
            for (Index above = top; above < header_.firstData; ++above) {
                const RawCell heading = sheet_.cell(above, lead);
                if (heading.isWord() && sheet_.word(heading) == word && !body_.valueColumns.empty() &&
                    haveSameText(sheet_, body_, row, above)) {
                    return true;
                }
            }
            return word.starts_with('#') && !isStatusWord(word) && isRemark(row);
        });
    }

    /// Text below the last row of values.
    Indices footer() const {
        Index first = sheet_.rowCount();
        while (first > header_.firstData + 1 && sheet_.rowCount() - first < 100 && isFooterLine(first - 1)) {
            --first;
        }
        Indices rows = firstIndices(sheet_.rowCount() - first);
        std::ranges::for_each(rows, [&](Index& row) { row += first; });
        return rows;
    }

    /// `end` is where the footer starts.
    Indices totals(Index end) const {
        std::set<Index> rows;
        for (Index k = 0; k < std::min<Index>(3, std::ssize(body_.columns)) && !body_.valueColumns.empty();
             ++k) {
            const Indices labelled = labelledSummaries(body_.columns[k], end);
            rows.insert(labelled.begin(), labelled.end());
        }
        if (rows.empty() && sumsTheRowsAbove(end - 1)) {
            rows.insert(end - 1);
        }
        return {rows.begin(), rows.end()};
    }

private:
    template <typename Test>
    Indices wordRows(Index column, const Test& test) const {
        Indices rows;
        for (Index row = header_.firstData; row < sheet_.column(column).size(); ++row) {
            if (const RawCell cell = sheet_.cell(row, column);
                cell.isWord() && test(row, sheet_.word(cell))) {
                rows.push_back(row);
            }
        }
        return rows;
    }

    bool holdsValues(Index column) const { return std::ranges::binary_search(body_.valueColumns, column); }

    bool isRemark(Index row) const {
        return !body_.valueColumns.empty() && body_.typicalFill > 1 &&
               shapeOf(sheet_, body_, row).values == 0;
    }

    bool isFooterLine(Index row) const {
        const RowShape shape = shapeOf(sheet_, body_, row);
        const Index lead = body_.columns.front();
        if (body_.valueColumns.empty() || classify(sheet_, row, lead) != CellClass::Text ||
            shape.filled > 2) {
            return false;
        }
        // A row that has only its label so far is data. A sentence, or a line set apart, is not.
        const QString text = sheet_.text(row, lead);
        const bool setApart = sheet_.rowNumber(row) > sheet_.rowNumber(row - 1) + 1 ||
                              text.count(u' ') >= 2 || text.contains(u':') || text.startsWith(u'*') ||
                              std::ranges::none_of(text, [](QChar c) { return c.isLetterOrNumber(); });
        if (shape.filled == body_.typicalFill) {
            return shape.values == 0 && holdsValues(lead) && setApart;
        }
        return shape.filled < body_.typicalFill &&
               (holdsValues(lead) || (setApart && shape.values == 0) || text.endsWith(u':'));
    }

    /// Where "Max" or "Total" is an ordinary category, it is neither rare nor at the bottom.
    Indices labelledSummaries(Index column, Index end) const {
        Indices rows = wordRows(column, [&](Index row, std::string_view word) {
            return row < end && row > header_.firstData && isSummaryLabel(word);
        });
        if (holdsValues(column)) {
            return rows;
        }
        std::map<QString, Index> uses;
        for (const Index row : rows) {
            ++uses[sheet_.text(row, column)];
        }
        Index bottom = end;
        for (auto row = rows.rbegin(); row != rows.rend() && *row == bottom - 1; ++row) {
            bottom = *row;
        }
        const bool rare = 4 * std::ssize(rows) <= end - header_.firstData;
        std::erase_if(rows, [&](Index row) {
            const QString label = sheet_.text(row, column);
            const bool isTotal = label.endsWith("total", Qt::CaseInsensitive);
            return !(isTotal && rare) && (row < bottom || uses[label] > 1);
        });
        return rows;
    }

    /// A total without a label: each of its numbers, two at least, is the sum of its column.
    bool sumsTheRowsAbove(Index last) const {
        Index matches = 0;
        for (const Index j : body_.valueColumns) {
            const RawCell total = sheet_.cell(last, j);
            if (!total.isNumber()) {
                continue;
            }
            double sum = 0;
            Index terms = 0;
            for (Index row = header_.firstData; row < last; ++row) {
                const RawCell cell = sheet_.cell(row, j);
                sum += cell.isNumber() ? cell.value : 0;
                terms += cell.isNumber() && cell.value != 0 ? 1 : 0;
            }
            if (std::abs(sum - total.value) > 1e-6 * std::abs(sum)) {
                return false;
            }
            matches += terms >= 4 && sum != 0 ? 1 : 0;
        }
        return matches >= 2;
    }

    const RawSheet& sheet_;
    const BodyProfile& body_;
    const Header& header_;
};

}  // namespace

Indices findStrayRows(const RawSheet& sheet, const BodyProfile& body, const Header& header,
                      QStringList& warnings) {
    if (header.firstData >= sheet.rowCount()) {
        return {};
    }
    const StrayFinder finder(sheet, body, header);
    const Indices footer = finder.footer();
    const Indices totals = finder.totals(sheet.rowCount() - std::ssize(footer));
    Indices repeats = finder.repeatsAndComments();
    std::erase_if(repeats, [&](Index row) {
        return std::ranges::binary_search(footer, row) || std::ranges::binary_search(totals, row);
    });
    if (!repeats.empty()) {
        warnings << Tr::tr(
                        "{Row|Rows} %1 {is a comment or a repeated header, and was|are comments or repeated "
                        "headers, and were} left out.",
                        nullptr, std::ssize(repeats))
                        .arg(rowList(sheet, repeats));
    }
    if (!totals.empty()) {
        warnings << Tr::tr("{Row|Rows} %1 {holds|hold} totals or other summaries, and {was|were} left out.",
                           nullptr, std::ssize(totals))
                        .arg(rowList(sheet, totals));
    }
    if (!footer.empty()) {
        warnings << Tr::tr("{Row|Rows} %1 {is|are} a footer (%2), and {was|were} left out.", nullptr,
                           std::ssize(footer))
                        .arg(rowList(sheet, footer),
                             quoted(sheet.text(footer.front(), body.columns.front())));
    }
    Indices rows = repeats;
    rows.insert(rows.end(), totals.begin(), totals.end());
    rows.insert(rows.end(), footer.begin(), footer.end());
    std::ranges::sort(rows);
    return rows;
}

}  // namespace covaria
