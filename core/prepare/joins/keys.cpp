#include "core/prepare/joins/keys.h"

#include "core/data/labels.h"

#include <QHash>
#include <QSet>

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace covaria::prepare {
namespace {

/// The different texts of a column, and which of them each row has.
struct KeySpellings {
    KeySpellings(const Column& column, bool asAmounts) : ofRow(column.values.size(), -1) {
        std::unordered_map<double, Index> places;
        for (Index row = 0; row < std::ssize(ofRow); ++row) {
            if (const double value = column.values[row]; !std::isnan(value)) {
                const auto [place, isNew] = places.try_emplace(value, texts.size());
                ofRow[row] = place->second;
                if (isNew) {
                    texts << (asAmounts ? Column{.values = {value}}.text(0) : column.text(row));
                }
            }
        }
    }

    QStringList texts;
    Indices ofRow;
};

KeyCodes codesOfColumn(const Column& first, const Column& second) {
    // A thickness of 1.50 is one of 1.5, but lot 24.10 is not lot 24.1.
    const bool asAmounts = first.kind == ColumnKind::Numeric && second.kind == ColumnKind::Numeric &&
                           !namedLikeLabel(first.name) && !namedLikeLabel(second.name);
    const KeySpellings one(first, asAmounts);
    const KeySpellings other(second, asAmounts);
    // If both tables tell "a1" from "A1", these are two keys.
    const QSet<QString> inSecond(other.texts.begin(), other.texts.end());
    QHash<QString, Index> sharedSpellings;
    for (const QString& text : one.texts) {
        if (inSecond.contains(text)) {
            ++sharedSpellings[looseLabel(text)];
        }
    }
    KeyCodes codes{.count = 0};
    QHash<QString, std::pair<Index, QString>> known;
    const auto codesOf = [&](const KeySpellings& spellings) {
        Indices ofText;
        for (const QString& text : spellings.texts) {
            const QString loose = looseLabel(text);
            const QString key = sharedSpellings.value(loose) > 1 ? u' ' + text : loose;
            if (!known.contains(key)) {
                known[key] = {codes.count++, text};
            } else if (known[key].second != text) {
                codes.respellings.emplace_back(known[key].second, text);
            }
            ofText.push_back(known[key].first);
        }
        return mapped(spellings.ofRow, [&](Index text) { return text < 0 ? -1 : ofText[text]; });
    };
    codes.ofFirst = codesOf(one);
    codes.ofSecond = codesOf(other);
    return codes;
}

void refineCodes(KeyCodes& codes, const KeyCodes& further) {
    std::unordered_map<Index, Index> combinations;
    const auto combine = [&](Indices& own, const Indices& others) {
        std::ranges::transform(own, others, own.begin(), [&](Index code, Index other) {
            return std::min(code, other) < 0
                       ? -1
                       : combinations.try_emplace(code * further.count + other, std::ssize(combinations))
                             .first->second;
        });
    };
    combine(codes.ofFirst, further.ofFirst);
    combine(codes.ofSecond, further.ofSecond);
    codes.count = std::ssize(combinations);
    std::ranges::copy(further.respellings, std::back_inserter(codes.respellings));
}

}  // namespace

KeyCodes keyCodesOf(const Table& first, const Table& second, const std::vector<ColumnPair>& pairs) {
    KeyCodes codes{Indices(first.rowCount(), 0), Indices(second.rowCount(), 0)};
    for (const ColumnPair pair : pairs) {
        refineCodes(codes, codesOfColumn(first.columns[pair.first], second.columns[pair.second]));
    }
    return codes;
}

}  // namespace covaria::prepare
