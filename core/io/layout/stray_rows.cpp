#include "core/io/layout/stray_rows.h"

#include "core/io/layout/row_statistics.h"
#include "core/io/layout/summary_rows.h"
#include "core/io/values/vocabulary.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <set>

namespace covaria::io {
namespace {

/// Each rule sees only what those before it have left.
class StrayFinder {
public:
    StrayFinder(const RawSheet& sheet, const BodyProfile& body, const Header& header)
        : sheet_(sheet), body_(body), header_(header), labels_(sheet, body), first_(header.firstData),
          end_(sheet.rowCount()) {}

    const std::set<Index>& found() const { return found_; }
    const RowLabels& labels() const { return labels_; }

    /// Returns the rows that are new.
    Indices add(Indices rows) {
        std::ranges::sort(rows);
        std::erase_if(rows, [&](Index row) { return !found_.insert(row).second; });
        for (; found_.contains(end_ - 1); --end_) {
        }
        for (; found_.contains(first_); ++first_) {
        }
        return rows;
    }

    /// Text below the last row of values, and all that follows an end marker.
    Indices footer() const {
        Index first = end_;
        for (Index row = end_ - 1; row > std::max(first_, end_ - tallestStrayBlock); --row) {
            if (isEndMarker(labels_.textOf(row)) && isSparse(row) &&
                (row + 1 == end_ || labels_.isOdd(row + 1) || isSparse(row + 1))) {
                first = row;
            }
        }
        // Words in the columns of values, below a blank line, are another matter.
        for (Index row = first - 1; row > std::max(first_, end_ - 1000) && lacksValues(row); --row) {
            if (sheet_.followsBlank(row) && shapeOf(sheet_, body_, row).texts > 0 &&
                !labels_.hasUsualCode(row)) {
                first = row;
            }
        }
        while (first > first_ + 1 && end_ - first < 100 && isFooterLine(first - 1)) {
            --first;
        }
        return indicesBetween(first, end_);
    }

    /// Lines that repeat the header or its preamble, and comments that start with '#'.
    Indices repeatsAndComments() const {
        const Index lead = body_.columns.front();
        const Index top = header_.names.value_or(header_.firstData);
        Indices rows;
        for (Index row = first_; row < end_; ++row) {
            const RawCell cell = sheet_.cell(row, lead);
            if (!cell.isWord()) {
                continue;
            }
            const std::string_view word = sheet_.word(cell);
            if (word.starts_with('#') && !isStatusWord(word) && lacksValues(row)) {
                rows.push_back(row);
            }
            for (Index above = top; above < header_.firstData; ++above) {
                const RawCell heading = sheet_.cell(above, lead);
                if (heading.isWord() && sheet_.word(heading) == word &&
                    haveSameText(sheet_, body_, row, above)) {
                    const Index preamble = above == top ? repeatedPreamble(row, top) : 0;
                    std::ranges::copy(indicesBetween(row - preamble, row + 1), std::back_inserter(rows));
                }
            }
        }
        return rows;
    }

    /// Specification limits, an instrument's zero and span, or statistics, between the names and the data.
    Indices limitsUnderTheHeader() const {
        const auto isLimit = [&](Index row) {
            return (isLimitLabel(labels_.textOf(row)) || isSummaryLabel(labels_.textOf(row))) &&
                   !labels_.hasUsualCode(row) && !labels_.recurs(row, first_) &&
                   (labels_.isOdd(row) || classify(sheet_, row, body_.columns.front()) != CellClass::Value);
        };
        Index end = first_;
        for (; end < std::min(end_ - 1, first_ + tallestStrayBlock) && (labels_.isOdd(end) || isLimit(end));
             ++end) {
        }
        const Index oddEnd = end;
        RowStatistics below(sheet_, body_, end);
        for (; end > first_; --end) {
            const Index row = end - 1;
            const bool replacesStamp = classify(sheet_, row, body_.columns.front()) == CellClass::Text &&
                                       holdsStamp(sheet_, (first_ + end_) / 2, body_.columns.front());
            if (isLimit(row) || replacesStamp || below.sideOf(row, end_) != 0 ||
                below.chanceOfMatch(RowStatistics::Kind::Count, row, end_) < 1e-2 ||
                below.chanceOfMatch(RowStatistics::Kind::Mean, row, end_) < 1e-3) {
                break;
            }
        }
        // Beside such rows, less is needed to tell another.
        while (end > first_ && end < oddEnd &&
               (holdsValues(body_.columns.front()) || below.matchesAny(end, end_) ||
                !below.couldBeObserved(end, end_))) {
            ++end;
        }
        return indicesBetween(first_, end);
    }

    /// The same without a telling label: a row of counts, or two rows that enclose all the rest.
    Indices unlabelledLimits() const {
        for (Index end = first_ + 1; end < std::min(end_, first_ + 5) && !labels_.isLikeObservation(end - 1);
             ++end) {
            RowStatistics below(sheet_, body_, end);
            const int side = body_.valueColumns.size() >= 3 ? below.sideOf(end - 1, end_) : 0;
            const auto opposes = [&](Index row) { return side * below.sideOf(row, end_) < 0; };
            if (below.chanceOfMatch(RowStatistics::Kind::Count, end - 1, end_) < 1e-4 ||
                (side != 0 && std::ranges::any_of(indicesBetween(first_, end - 1), opposes))) {
                return indicesBetween(first_, end);
            }
        }
        return {};
    }

    /// Notes, markers and titles: rows that have neither the label of an observation nor its values.
    Indices notes() const {
        Indices rows;
        const Index lead = body_.columns.front();
        const bool stamped = holdsStamp(sheet_, (first_ + end_) / 2, lead);
        ValueFinder values(sheet_, lead, body_.columns.back());
        for (Index row = first_; row < end_ && body_.typicalFill > 1; ++row) {
            // A number beside its caption, or a count of rows alone, is no observation in a log.
            const bool lacksStamp = stamped && isSparse(row) && !sheet_.cell(row, lead).isEmpty() &&
                                    classify(sheet_, row, lead) != CellClass::Status &&
                                    !holdsStamp(sheet_, row, lead);
            if (lacksStamp || (!values.anyIn(row) && !labels_.hasUsualCode(row) && isRemark(row))) {
                rows.push_back(row);
            }
        }
        return rows;
    }

    Indices summaries() const { return findSummaryRows(sheet_, body_, first_, end_, found_); }

private:
    /// How many lines above a repeated header start like those above the first one, in row `top`.
    Index repeatedPreamble(Index row, Index top) const {
        const Index lead = body_.columns.front();
        Index k = 1;
        while (k <= top && row - k >= first_ && classify(sheet_, top - k, lead) == CellClass::Text &&
               !labels_.hasUsualCode(row - k) &&
               sheet_.text(row - k, lead).left(4) == sheet_.text(top - k, lead).left(4)) {
            ++k;
        }
        return k - 1;
    }

    bool isSparse(Index row) const {
        const Index most = std::min<Index>(2, body_.typicalFill - 1);
        Index filled = 0;
        for (Index j = 0; j < sheet_.columnCount() && filled <= most; ++j) {
            filled += sheet_.cell(row, j).isEmpty() ? 0 : 1;
        }
        return filled <= most;
    }

    /// Of a row without values. With a usual label, it may be an observation whose readings are all missing.
    bool isRemark(Index row) const {
        const RowShape shape = shapeOf(sheet_, body_, row);
        const std::string_view text = labels_.textOf(row);
        const QString first = sheet_.text(row, body_.columns.front());
        if (text.empty()) {
            return first.size() > 3 && first.count(first.front()) == first.size() &&
                   first.front() != u'#';  // A ruled line.
        }
        const bool standsApart = shape.filled == 1 && (sheet_.fieldCount(row) == 1 ||
                                                       sheet_.followsBlank(row) || found_.contains(row + 1));
        if (labels_.isOdd(row) && (shape.texts > 0 || !first.isEmpty())) {
            return !first.isEmpty() || shape.filled < body_.typicalFill || std::ranges::count(text, ' ') >= 2;
        }
        return (standsApart && !labels_.recurs(row, first_)) ||
               (shape.filled < body_.typicalFill &&
                std::ranges::count(text, ' ') >= (shape.texts > 0 ? 1 : 3));
    }

    bool holdsValues(Index column) const { return std::ranges::binary_search(body_.valueColumns, column); }

    bool lacksValues(Index row) const {
        return body_.typicalFill > 1 && shapeOf(sheet_, body_, row).values == 0;
    }

    bool isFooterLine(Index row) const {
        const RowShape shape = shapeOf(sheet_, body_, row);
        const Index lead = body_.columns.front();
        if (classify(sheet_, row, lead) != CellClass::Text || shape.filled > 2) {
            return false;
        }
        // A row that has only its label so far is data. A sentence, or a line set apart, is not.
        const QString text = sheet_.text(row, lead);
        const bool setApart = sheet_.followsBlank(row) || text.count(u' ') >= 2 || text.contains(u':') ||
                              text.startsWith(u'*') || isEndMarker(text.toStdString()) ||
                              std::ranges::none_of(text, [](QChar c) { return c.isLetterOrNumber(); });
        if (shape.filled == body_.typicalFill) {
            return shape.values == 0 && holdsValues(lead) && setApart;
        }
        return shape.filled < body_.typicalFill &&
               (holdsValues(lead) || (setApart && shape.values == 0) || text.endsWith(u':'));
    }

    const RawSheet& sheet_;
    const BodyProfile& body_;
    const Header& header_;
    RowLabels labels_;
    std::set<Index> found_;
    Index first_;  ///< Of the rows that are left.
    Index end_;
};

}  // namespace

Indices findStrayRows(const RawSheet& sheet, const BodyProfile& body, const Header& header,
                      QStringList& warnings) {
    if (header.firstData >= sheet.rowCount() || body.valueColumns.empty()) {
        return {};
    }
    StrayFinder finder(sheet, body, header);
    const auto leaveOut = [&](const Indices& found, const std::function<QString(Index)>& warning) {
        const Indices rows = finder.add(found);
        QStringList texts;
        for (const Index row : rows) {
            const std::string_view label = finder.labels().textOf(row);
            texts << (label.empty() ? sheet.text(row, body.columns.front()) : QString::fromUtf8(label))
                         .left(60);
        }
        texts.removeAll(QString());
        texts.removeDuplicates();
        if (!rows.empty()) {
            warnings << warning(std::ssize(rows)).arg(rowList(sheet, rows)) +
                            (texts.isEmpty()
                                 ? QString()
                                 : u' ' + Tr::tr("{It begins|They begin} with %1.", nullptr, std::ssize(rows))
                                              .arg(formatNames(texts)));
        }
    };
    leaveOut(finder.footer(), [](Index n) {
        return Tr::tr("{Row|Rows} %1 {is|are} a footer, and {was|were} left out.", nullptr, n);
    });
    leaveOut(finder.repeatsAndComments(), [](Index n) {
        return Tr::tr("{Row|Rows} %1 {is a comment or a repeated header, and was|are comments or repeated "
                      "headers, and were} left out.",
                      nullptr, n);
    });
    const Indices limits = finder.limitsUnderTheHeader();
    leaveOut(limits.empty() ? finder.unlabelledLimits() : limits, [](Index n) {
        return Tr::tr(
            "{Row|Rows} %1 {holds|hold} limits or statistics rather than readings, and {was|were} left out.",
            nullptr, n);
    });
    leaveOut(finder.notes(), [](Index n) {
        return Tr::tr("{Row|Rows} %1 {is a note|are notes}, and {was|were} left out.", nullptr, n);
    });
    leaveOut(finder.summaries(), [](Index n) {
        return Tr::tr("{Row|Rows} %1 {holds|hold} totals or other summaries, and {was|were} left out.",
                      nullptr, n);
    });
    return {finder.found().begin(), finder.found().end()};
}

}  // namespace covaria::io
