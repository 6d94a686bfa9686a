#include "core/io/text/aligned.h"

#include "core/io/import_limits.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/vocabulary.h"

#include <algorithm>
#include <utility>

namespace covaria::io {

namespace {

struct Piece {
    TextSpan span;
    std::string_view text;
};
using Pieces = std::vector<Piece>;

/// The stretches between runs of at least `gap` spaces: words for 1, and phrases for 2.
Pieces piecesOf(std::string_view line, Index gap) {
    Pieces pieces;
    Index position = 0;
    for (const char& c : line) {
        const bool continues = (static_cast<unsigned char>(c) & 0xC0U) == 0x80;
        position += continues ? 0 : 1;
        if (static_cast<unsigned char>(c) <= ' ') {
            continue;
        }
        if (pieces.empty() || position - 1 - pieces.back().span.to >= gap) {
            pieces.push_back({{position - 1, position}, {&c, 1}});
        }
        pieces.back().span.to = position;
        pieces.back().text = {&pieces.back().text.front(), &c + 1};
    }
    return pieces;
}

/// Negative for the distance between spans that do not meet.
Index overlap(const TextSpan& a, const TextSpan& b) {
    return std::min(a.to, b.to) - std::max(a.from, b.from);
}

Index nearestColumn(const std::vector<TextSpan>& columns, const TextSpan& span) {
    Index best = std::ranges::lower_bound(columns, span.from, {}, &TextSpan::to) - columns.begin();
    best = std::max<Index>(0, best - 1);
    for (Index k = best + 1; k < std::ssize(columns) && columns[k - 1].from < span.to; ++k) {
        best = overlap(columns[k], span) >= overlap(columns[best], span) ? k : best;
    }
    return best;
}

bool isNumber(const Piece& piece) {
    RawCell cell;
    return readPlainNumber(piece.text, true, cell) || parseNumber(piece.text).has_value();
}

bool looksLikeData(const Pieces& words) {
    const Index values = std::ranges::count_if(
        words, [](const Piece& word) { return isNumber(word) || parseDate(word.text); });
    return values > 0 && 3 * values >= std::ssize(words);
}

std::vector<TextSpan> unionOf(std::vector<TextSpan> spans) {
    std::ranges::sort(spans, {}, &TextSpan::from);
    std::vector<TextSpan> joined;
    for (const TextSpan& span : spans) {
        if (joined.empty() || span.from > joined.back().to) {
            joined.push_back(span);
        }
        joined.back().to = std::max(joined.back().to, span.to);
    }
    return joined;
}

/// Where wider gutters are the rule, one space joins a date to its time, or the words of a label.
std::vector<TextSpan> occupiedSpans(const std::vector<Pieces>& rows) {
    const auto wideGap = [](const Piece& a, const Piece& b) { return b.span.from - a.span.to > 1; };
    const bool padded = std::ranges::any_of(
        rows, [&](const Pieces& words) { return std::ranges::adjacent_find(words, wideGap) != words.end(); });
    std::vector<TextSpan> spans;
    for (const Pieces& words : rows) {
        for (Index k = 0; k < std::ssize(words); ++k) {
            const bool joins = padded && k > 0 && !wideGap(words[k - 1], words[k]) && !isNumber(words[k]) &&
                               !isNumber(words[k - 1]);
            spans.push_back({words[k].span.from - (joins ? 1 : 0), words[k].span.to});
        }
    }
    return unionOf(std::move(spans));
}

/// Each column's text, or nothing if two pieces land in one column and may not share it.
std::optional<std::vector<std::string_view>> place(const Pieces& pieces, const std::vector<TextSpan>& columns,
                                                   bool mayJoin) {
    std::vector<std::string_view> cells(columns.size());
    for (Index k = 0; k < std::ssize(pieces); ++k) {
        const Piece& piece = pieces[k];
        const Index column = nearestColumn(columns, piece.span);
        const auto reaches = [&](Index other) {
            return other >= 0 && other < std::ssize(columns) && overlap(columns[other], piece.span) > 0;
        };
        std::string_view& cell = cells[column];
        if (reaches(column - 1) || reaches(column + 1) ||
            (!cell.empty() && (!mayJoin || (isNumber(piece) && isNumber(pieces[k - 1]))))) {
            return std::nullopt;
        }
        cell = {cell.empty() ? piece.text.data() : cell.data(), piece.text.data() + piece.text.size()};
    }
    return cells;
}

/// By position if that is clear; then by count; and otherwise as it comes, like a title.
std::vector<std::string_view> cellsOf(std::string_view line, const std::vector<TextSpan>& columns) {
    const Pieces words = piecesOf(line, 1);
    std::optional<std::vector<std::string_view>> cells = place(words, columns, false);
    if (cells && words.size() == columns.size()) {
        return *cells;
    }
    const Pieces phrases = piecesOf(line, 2);
    if (phrases.size() > 1 || looksLikeData(words)) {
        cells = phrases.size() > 1 ? place(phrases, columns, false) : std::nullopt;
        cells = cells || phrases.size() == columns.size() ? cells : place(words, columns, true);
    }
    if (cells) {
        return *cells;
    }
    const bool byWord = phrases.size() != columns.size() &&
                        (words.size() == columns.size() || std::ranges::all_of(words, isNumber));
    return mapped(byWord ? words : phrases, &Piece::text);
}

void appendTabbed(std::string_view line, const std::vector<TextSpan>& columns, std::string& target) {
    const std::vector<std::string_view> cells = cellsOf(line, columns);
    for (Index k = 0; k < std::ssize(cells); ++k) {
        target.append(k > 0 ? "\t" : "").append(cells[k]);
    }
    target += '\n';
}

}  // namespace

std::optional<std::vector<TextSpan>> findAlignedColumns(std::string_view opening) {
    if (opening.find_first_of("\t\"") != std::string_view::npos) {
        return std::nullopt;
    }
    std::vector<std::string_view> lines;
    for (std::size_t end = 0; !opening.empty() && lines.size() < 2000;
         opening.remove_prefix(std::min(end + 1, opening.size()))) {
        end = std::min(opening.find('\n'), opening.size());
        if (!trimmed(opening.substr(0, end)).empty()) {
            lines.push_back(opening.substr(0, end));
        }
    }
    std::vector<Pieces> rows;
    std::string_view names;
    for (Index k = 0; k < std::ssize(lines); ++k) {
        if (Pieces words = piecesOf(lines[k], 1); looksLikeData(words)) {
            rows.push_back(std::move(words));
        } else if (2 * k <= std::ssize(lines) && rows.size() < 20 && !isStatusWord(trimmed(lines[k]))) {
            rows.clear();  // Those were a preamble.
            names = lines[k];
        }
    }
    std::vector<TextSpan> columns = occupiedSpans(rows);
    const auto fits = [&](const Pieces& words) { return place(words, columns, true).has_value(); };
    if (rows.size() < 2 || columns.size() < 2 || !std::ranges::all_of(rows, fits)) {
        return std::nullopt;
    }
    // A column that is still empty shows only by its name.
    if (const Pieces named = piecesOf(names, 2); named.size() > columns.size()) {
        std::vector<TextSpan> all = columns;
        for (const Piece& name : named) {
            if (overlap(columns[nearestColumn(columns, name.span)], name.span) < 0) {
                all.push_back(name.span);
            }
        }
        columns = unionOf(std::move(all));
    }
    return columns;
}

ByteSource tabbedAt(std::vector<TextSpan> columns, ByteSource source) {
    const auto tab = [columns = std::move(columns)](std::string_view& text, bool ended, std::string& target) {
        for (std::size_t end = 0; (end = text.find('\n')) < text.size(); text.remove_prefix(end + 1)) {
            appendTabbed(text.substr(0, end), columns, target);
        }
        if (ended) {
            appendTabbed(std::exchange(text, {}), columns, target);
        }
    };
    return rewritten(std::move(source), tab);
}

}  // namespace covaria::io
