#include "core/data/labels.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>
#include <unordered_map>

namespace covaria::inline data {

namespace {

[[noreturn]] void refuseAsNumbers(const Column& column, const QStringList& labels) {
    throw dataError(
        Tr::tr("%1 was read as numbers, which cannot tell %2 from %3. Read it as text to keep them "
               "apart, or as numbers if they mean the same (--type).")
            .arg(quoted(column.name), quoted(labels[0]), quoted(labels[1])));
}

/// What a level is worth as a number, for a column that has lost its spellings.
QString asNumber(QString level) {
    bool valid = false;
    const double number = level.replace(u',', u'.').toDouble(&valid);
    return valid ? Column{.values = {number}}.text(0) : QString();
}

}  // namespace

QString looseLabel(const QString& text) {
    // A space between two numbers counts, and so do the zeros after a decimal mark.
    static const QRegularExpression padding(R"((?<![\d.,])0+(?=\d)|(?<!\d) | (?!\d))");
    static const QRegularExpression decimalComma(R"(^(\d+),(\d+)$)");
    static const QRegularExpression wholeNumber(R"(^(\d+)\.0+$)");
    return text.simplified()
        .toCaseFolded()
        .remove(padding)
        .replace(decimalComma, R"(\1.\2)")
        .replace(wholeNumber, R"(\1)");
}

bool namedLikeLabel(const QString& name) {
    static const QRegularExpression words(
        R"((^|[\s_.-])(id|no|nr|n°|number|numéro|serial|key|code|ref|lot|batch|coil|heat|order|part|sample|wafer)"
        R"(|recipe|recette|version|rev|revision|die|tool|mould|mold|cavity|#)\.?$|^(id|n°|lot|batch)[\s_.-]?(id|no|nr)$)"
        R"(|^(id|n°)[\s_.-]|(?-i:[a-z](I[Dd]|N[or])$))",
        QRegularExpression::CaseInsensitiveOption);
    return name.contains(words);
}

void requireDistinctLabels(const Column& column) {
    if (column.cells.confused.size() == 2) {
        refuseAsNumbers(column, column.cells.confused);
    }
}

Indices matchLevels(const Column& column, const QStringList& levels, QStringList& warnings) {
    const bool numeric = column.kind == ColumnKind::Numeric;
    QMultiHash<QString, Index> alike;
    for (Index k = 0; k < levels.size(); ++k) {
        alike.insert(numeric ? asNumber(levels[k]) : looseLabel(levels[k]), k);
    }
    QString respelling;
    const auto placeOf = [&](Index row) -> Index {
        const QString text = column.text(row);
        const QList<Index> near = alike.values(numeric ? asNumber(text) : looseLabel(text));
        if (numeric && near.size() > 1) {
            refuseAsNumbers(column, {levels[near[1]], levels[near[0]]});
        }
        if (const Index exact = levels.indexOf(text); exact >= 0 || near.size() != 1) {
            return exact;
        }
        if (respelling.isEmpty() && column.kind != ColumnKind::Boolean) {
            respelling = Tr::tr("In %1, categories were matched despite their spelling, such as %2 with %3.")
                             .arg(quoted(column.name), quoted(text), quoted(levels[near[0]]));
        }
        return near[0];
    };
    requireDistinctLabels(column);
    std::unordered_map<double, Index> known;
    Indices places(column.values.size(), -1);
    for (Index row = 0; row < std::ssize(places); ++row) {
        if (const double value = column.values[row]; !std::isnan(value)) {
            const auto [place, isNew] = known.try_emplace(value);
            places[row] = place->second = isNew ? placeOf(row) : place->second;
        }
    }
    if (!respelling.isEmpty()) {
        warnings << respelling;
    }
    return places;
}

}  // namespace covaria::inline data
