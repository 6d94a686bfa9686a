#include "widgets/forms/typed_numbers.h"

#include "core/options/options.h"

#include <QLocale>

namespace covaria::widgets {

QString editableNumber(double value, int digits) {
    return QString::number(value, 'g', digits).replace(u'.', QLocale().decimalPoint());
}

std::optional<double> typedNumber(const QString& text) {
    return ordinaryNumber(text.trimmed().replace(QLocale().decimalPoint(), "."));
}

}  // namespace covaria::widgets
