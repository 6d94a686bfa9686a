#pragma once

#include <QStringList>

/// What Covaria remembers between runs.
namespace covaria::preferences {

/// Latest first.
QStringList recentFiles();
void addRecentFile(const QString& path);

/// Follows the system until the user chooses.
bool darkTheme();
void setDarkTheme(bool dark);

/// Gives the whole application its style and colours.
void applyTheme();

}  // namespace covaria::preferences
