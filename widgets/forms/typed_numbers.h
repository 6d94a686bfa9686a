#pragma once

#include <QString>

#include <optional>

namespace covaria::widgets {

/// For a field that the user may edit: in their locale, without separators of thousands.
QString editableNumber(double value, int digits = 6);

/// With the locale's decimal mark or a point. Empty unless it is a number of ordinary size.
std::optional<double> typedNumber(const QString& text);

}  // namespace covaria::widgets
