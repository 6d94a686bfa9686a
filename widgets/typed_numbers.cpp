#include "widgets/typed_numbers.h"

#include <QLocale>

#include <cmath>

namespace covaria {

QString editableNumber(double value, int digits) {
    return QString::number(value, 'g', digits).replace(u'.', QLocale().decimalPoint());
}

std::optional<double> typedNumber(const QString& text) {
    bool valid = false;
    const double value = text.trimmed().replace(QLocale().decimalPoint(), ".").toDouble(&valid);
    return valid && std::abs(value) < 1e100 ? std::optional(value) : std::nullopt;
}

}  // namespace covaria
