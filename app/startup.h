#pragma once

#include <QString>

namespace covaria {

/// Names the application, so that its settings can be found. Qt's application must exist.
void startUp();

/// Sets the language of texts and numbers, if there is a translation. With no code it is the system's.
void chooseLanguage(const QString& code = {});

}  // namespace covaria
