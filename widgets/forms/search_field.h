#pragma once

#include "core/text/tr.h"

#include <QLineEdit>

namespace covaria::widgets {

inline QLineEdit* columnSearchField() {
    auto* field = new QLineEdit;
    field->setPlaceholderText(Tr::tr("Find a column"));
    field->setAccessibleName(field->placeholderText());
    field->setClearButtonEnabled(true);
    return field;
}

}  // namespace covaria::widgets
