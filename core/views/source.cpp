#include "core/views/source.h"

#include "core/io/import_settings.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace covaria::views {

QVariantMap guessedSettings(const io::SourceFacts& facts) {
    QVariantMap guesses{{"sheet", facts.sheet}, {"encoding", facts.encoding}};
    if (facts.separator) {
        guesses["separator"] = io::separatorKey(*facts.separator);
    }
    if (facts.decimalMark) {
        guesses["decimal"] = facts.decimalMark == io::DecimalMark::Point ? "point" : "comma";
    }
    if (facts.dateOrder) {
        guesses["date-order"] =
            QStringList{"day-first", "month-first", "year-first"}[static_cast<int>(*facts.dateOrder)];
    }
    if (facts.table > 0) {
        guesses["table"] = qlonglong{facts.table};
    }
    if (!facts.columns.isEmpty()) {
        guesses.insert({{"range", io::rangeText(facts.range)},
                        {"header-row", qlonglong{facts.headerRow}},
                        {"units-row", qlonglong{facts.unitsRow}},
                        {"data-row", qlonglong{facts.dataRow}}});
    }
    if (const std::optional<io::PivotOptions>& pivot = facts.pivot) {
        guesses.insert({{"pivot-tag", pivot->tag},
                        {"pivot-time", pivot->time},
                        {"pivot-value", pivot->value},
                        {"interval", pivot->interval > 0 ? io::intervalText(pivot->interval) : QString()}});
    }
    guesses.removeIf([](QVariantMap::iterator guess) { return guess->toString().isEmpty(); });
    return guesses;
}

QString describeSource(const io::SourceFacts& facts) {
    const Settings guesses(io::importOptionSpecs(), guessedSettings(facts));
    QStringList parts;
    for (const char* key : {"sheet", "encoding", "separator", "decimal", "date-order", "range", "interval"}) {
        if (guesses.given().contains(key)) {
            parts << labelled(guesses.spec(key).label, guesses.spec(key).describe(guesses.value(key)));
        }
    }
    if (facts.sheets.size() > 1) {
        parts.first() = Tr::tr("%1 (one of %2)").arg(parts.first(), formatCount(facts.sheets.size()));
    }
    return Tr::tr("Read as %1. %2.")
        .arg(facts.format == "text" ? Tr::tr("text") : facts.format, parts.join("; "));
}

QJsonObject sourceJson(const io::SourceFacts& facts) {
    const QJsonArray sentinels = jsonArray(facts.sentinels, [](const io::Sentinel& sentinel) {
        return QJsonObject{{"column", sentinel.column},
                           {"value", sentinel.value},
                           {"cells", static_cast<double>(sentinel.cells)}};
    });
    QJsonObject json{{"format", facts.format},
                     {"sheets", QJsonArray::fromStringList(facts.sheets)},
                     {"tables", QJsonArray::fromStringList(facts.tables)},
                     {"sentinels", sentinels}};
    const QVariantMap guesses = guessedSettings(facts);
    for (const QString key : {"sheet", "encoding", "separator", "decimal", "date-order", "range",
                              "header-row", "units-row", "data-row", "interval", "table"}) {
        json[QString(key).replace(u'-', u'_')] = QJsonValue::fromVariant(guesses.value(key));
    }
    return json;
}

}  // namespace covaria::views
