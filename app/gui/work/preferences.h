#pragma once

#include <QStringList>
#include <QVariantMap>

/// What Covaria remembers between runs.
namespace covaria::gui::preferences {

/// Latest first.
QStringList recentFiles();
void addRecentFile(const QString& path);
/// Where a file dialog starts.
QString lastFolder();

/// Those last used for a file of that shape. Safe on any thread.
QVariantMap importSettings(const QString& shape);
void setImportSettings(const QString& shape, const QVariantMap& settings);

QByteArray windowGeometry();
void setWindowGeometry(const QByteArray& geometry);

/// Such as "fr"; empty for the system's.
QString language();
void setLanguage(const QString& code);

/// Follows the system until the user chooses.
bool darkTheme();
void setDarkTheme(bool dark);

/// Gives the whole application its style and colours.
void applyTheme();

}  // namespace covaria::gui::preferences
