#include "app/gui/work/preferences.h"

#include "widgets/style/outlined_style.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>
#include <QStandardPaths>

namespace covaria::gui::preferences {

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void addRecentFile(const QString& path) {
    QStringList files = QStringList(QFileInfo(path).absoluteFilePath()) + recentFiles();
    files.removeDuplicates();
    QSettings().setValue("recentFiles", files.mid(0, 8));
}

QString lastFolder() {
    // A program that a menu starts has a working folder of no use, such as that of Windows itself.
    const QStringList files = recentFiles();
    return files.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
                           : QFileInfo(files.first()).path();
}

QVariantMap importSettings(const QString& shape) {
    return QJsonDocument::fromJson(QSettings().value("import/" + shape).toString().toUtf8())
        .object()
        .toVariantMap();
}

void setImportSettings(const QString& shape, const QVariantMap& settings) {
    if (shape.isEmpty()) {
        return;
    }
    if (settings.isEmpty()) {
        QSettings().remove("import/" + shape);
    } else {
        QSettings().setValue("import/" + shape, QString::fromUtf8(QJsonDocument::fromVariant(settings).toJson(
                                                    QJsonDocument::Compact)));
    }
}

QByteArray windowGeometry() {
    return QSettings().value("windowGeometry").toByteArray();
}

void setWindowGeometry(const QByteArray& geometry) {
    QSettings().setValue("windowGeometry", geometry);
}

QString language() {
    return QSettings().value("language").toString();
}

void setLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

bool darkTheme() {
    return QSettings()
        .value("darkTheme", QApplication::palette().color(QPalette::Window).lightness() < 128)
        .toBool();
}

void setDarkTheme(bool dark) {
    QSettings().setValue("darkTheme", dark);
    QApplication::setPalette(widgets::applicationPalette(dark));
}

void applyTheme() {
    const bool dark = darkTheme();
    QApplication::setStyle(new widgets::OutlinedStyle);
    QApplication::setPalette(widgets::applicationPalette(dark));
}

}  // namespace covaria::gui::preferences
