#include "core/io/shapes/qualities.h"

#include "core/io/values/vocabulary.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace covaria::io {
namespace {

template <typename Test>
Indices rowsWhere(const Column& column, const Test& test) {
    const std::vector<double>& values = column.values;
    return indicesWhere(std::ssize(values),
                        [&](Index k) { return !std::isnan(values[k]) && test(values[k]); });
}

std::optional<Indices> badByWords(const Column& quality) {
    static const QRegularExpression goodWord(R"(^(good|bon(ne)?\b|gut\b|valid))",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression badWord("^(bad|mauvais|schlecht|invalid)",
                                            QRegularExpression::CaseInsensitiveOption);
    if (quality.levels.size() > 100 ||
        (!namedLikeQuality(quality.name) && quality.levels.filter(goodWord).isEmpty() &&
         (quality.levels.filter(badWord).isEmpty() || !quality.levels.contains("ok", Qt::CaseInsensitive)))) {
        return std::nullopt;
    }
    const std::vector<bool> bad = mapped(quality.levels, [&](const QString& level) {
        return level.contains(badWord) || (level != "-" && level.compare("none", Qt::CaseInsensitive) != 0 &&
                                           isStatusWord(level.toStdString()));
    });
    return rowsWhere(quality, [&](double level) { return bad[static_cast<Index>(level)]; });
}

/// In classic OPC, 192 is good and anything under 64 bad. In OPC UA, 0 is good and the top bit means bad.
std::optional<Indices> badByCodes(const Column& quality) {
    const auto most = [&](double code) {
        return 2 * std::ranges::count(quality.values, code) >
               std::ssize(quality.values) - quality.missingCount();
    };
    if (most(192)) {
        return rowsWhere(quality, [](double code) { return code < 64; });
    }
    const Indices failed = rowsWhere(quality, [](double code) { return code >= 0x1p31 || code < -0x1p30; });
    return most(0) && !failed.empty() ? std::optional(failed) : std::nullopt;
}

/// The column of numbers that it is named after, or else the one before it.
std::optional<Index> tagOf(const Table& table, Index quality) {
    const QString& name = table.columns[quality].name;
    for (Index length = name.size() - 1; length > 0; --length) {
        const QString stem = name.left(length);
        const auto found = name[length].isLetterOrNumber()
                               ? table.columns.end()
                               : std::ranges::find(table.columns, stem, &Column::name);
        if (found != table.columns.end() && found->kind == ColumnKind::Numeric) {
            return found - table.columns.begin();
        }
    }
    return quality > 0 && table.columns[quality - 1].kind == ColumnKind::Numeric ? std::optional(quality - 1)
                                                                                 : std::nullopt;
}

}  // namespace

bool namedLikeQuality(const QString& name) {
    static const QRegularExpression words(
        R"(quality|status|validity|qualité|qualität|(^|[ ._])(q|qual)( \(\d+\))?$)",
        QRegularExpression::CaseInsensitiveOption);
    return name.contains(words);
}

std::optional<Indices> badRows(const Column& quality) {
    if (quality.kind == ColumnKind::Text) {
        return badByWords(quality);
    }
    static const QRegularExpression asksIfGood("good|valid", QRegularExpression::CaseInsensitiveOption);
    if (quality.kind == ColumnKind::Boolean && quality.name.contains(asksIfGood) &&
        !quality.name.contains("invalid", Qt::CaseInsensitive)) {
        return rowsWhere(quality, [](double good) { return good == 0; });
    }
    return quality.kind == ColumnKind::Numeric && namedLikeQuality(quality.name) ? badByCodes(quality)
                                                                                 : std::nullopt;
}

void dropBadReadings(Table& table, QStringList& warnings) {
    struct Marked {
        Index tag;
        Index quality;
        Indices rows;
    };
    std::vector<Marked> marked;
    Index tags = 0;
    for (Index j = 0; j < table.columnCount(); ++j) {
        const std::optional<Indices> rows = badRows(table.columns[j]);
        if (const std::optional<Index> tag = rows ? tagOf(table, j) : std::nullopt; tag && rows) {
            marked.push_back({*tag, j, *rows});
        } else if (table.columns[j].kind == ColumnKind::Numeric) {
            ++tags;
        }
    }
    // One such column alone is more likely the product's quality, and the response.
    if (marked.size() < 2 || 2 * std::ssize(marked) < tags) {
        return;
    }
    Index dropped = 0;
    QStringList names;
    for (const auto& [j, quality, rows] : marked) {
        Column& tag = table.columns[j];
        const Index before = tag.missingCount();
        for (const Index row : rows) {
            tag.values[row] = missingValue;
        }
        if (const Index lost = tag.missingCount() - before; lost > 0) {
            dropped += lost;
            tag.cells.column = Cells::nowhere;
            names << quoted(table.columns[quality].name);
        }
    }
    if (dropped > 0) {
        warnings << badReadingsWarning(dropped, names);
    }
}

QString badReadingsWarning(Index count, const QStringList& qualities) {
    return Tr::tr("%Ln {reading|readings} marked as bad in %1 {was|were} left out (--keep-bad).", nullptr,
                  count)
        .arg(formatList(qualities));
}

}  // namespace covaria::io
