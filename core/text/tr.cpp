#include "core/text/tr.h"

#include <QRegularExpression>

namespace covaria {

QString Tr::tr(const char* source, const char* disambiguation, Index count) {
    QString text = QCoreApplication::translate("Tr", source, disambiguation, static_cast<int>(count));
    if (count >= 0) {
        static const QRegularExpression forms(R"(\{([^{|}]*)\|([^{|}]*)\})");
        text.replace(forms, count == 1 ? "\\1" : "\\2");
    }
    return text;
}

QString messageOf(const std::exception& error) {
    QString detail = QString::fromUtf8(error.what());
    if (dynamic_cast<const DataError*>(&error) || dynamic_cast<const UsageError*>(&error)) {
        return detail;
    }
    if (dynamic_cast<const std::bad_alloc*>(&error)) {
        return Tr::tr("There is not enough memory. Close other programs, or use fewer rows or columns.");
    }
    if (dynamic_cast<const NumericalError*>(&error)) {
        return Tr::tr("A computation (%1) failed on this data. Look for columns with extreme values.")
            .arg(detail);
    }
    return Tr::tr("Covaria met an internal error: %1").arg(detail);
}

}  // namespace covaria
