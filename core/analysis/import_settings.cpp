#include "core/analysis/import_settings.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace covaria {

OptionSpecs importOptionSpecs() {
    return {OptionSpec::text("sheet", Tr::tr("Sheet"),
                             Tr::tr("The sheet of a workbook. Default: the first with data."))};
}

ImportOptions importOptionsOf(const Settings& settings) {
    return {.sheet = settings.text("sheet")};
}

QString describeSource(const SourceFacts& facts) {
    if (!facts.sheet.isEmpty()) {
        return Tr::tr("Read from sheet %1 of this %2 workbook.").arg(quoted(facts.sheet), facts.format);
    }
    return Tr::tr("Read as %1 text.").arg(facts.encoding);
}

QJsonObject sourceJson(const SourceFacts& facts) {
    const auto orNull = [](const QString& text) { return text.isEmpty() ? QJsonValue() : text; };
    return {{"format", facts.format},
            {"sheet", orNull(facts.sheet)},
            {"sheets", QJsonArray::fromStringList(facts.sheets)},
            {"encoding", orNull(facts.encoding)}};
}

}  // namespace covaria
