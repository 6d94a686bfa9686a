#include "app/gui/dialogs/typed_cell.h"

#include "core/io/values/date_text.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/typed_numbers.h"

namespace covaria::gui {

double typedValue(const Column& column, const QString& text) {
    const QString typed = text.trimmed();
    if (typed.isEmpty()) {
        return missingValue;
    }
    std::optional<double> value = widgets::typedNumber(typed);
    QString expected = Tr::tr("a number");
    if (column.kind == ColumnKind::Boolean) {
        const Index position = QStringList{"false", "true", "0", "1"}.indexOf(typed.toLower());
        value = position < 0 ? std::nullopt : std::optional<double>(position % 2);
        expected = Tr::tr("true or false");
    } else if (column.kind == ColumnKind::DateTime) {
        if (column.timeOnly) {
            value = io::parseTime(typed.toStdString());
        } else if (const auto readings = io::parseDate(typed.toStdString())) {
            value = readings->dayFirst;
        }
        expected =
            column.timeOnly ? Tr::tr("a time such as 14:30") : Tr::tr("a date such as 2026-03-31 14:30");
    }
    if (!value) {
        throw usageError(Tr::tr("The column %1 needs %2, but you typed %3.")
                             .arg(quoted(column.name), expected, quoted(typed)));
    }
    return *value;
}

}  // namespace covaria::gui
