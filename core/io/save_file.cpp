#include "core/io/save_file.h"

#include "core/text/tr.h"

#include <QFileInfo>
#include <QSaveFile>

namespace covaria {

void saveFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    const auto writeTo = [&](QFileDevice& file, const std::function<bool()>& finish) {
        if (file.open(QIODevice::WriteOnly)) {
            write(file);
            // commit() alone can miss a disk that filled up on the last buffered write.
            if (file.error() == QFileDevice::NoError && file.flush() && finish()) {
                return;
            }
        }
        throw dataError(Tr::tr("Cannot write %1: %2").arg(path, file.errorString()));
    };
    // A pipe or a device must be written to, not replaced.
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        QFile stream(path);
        writeTo(stream, [] { return true; });
    } else {
        QSaveFile file(path);
        writeTo(file, [&] { return file.commit(); });
    }
}

QStringList numberedPaths(const QString& path, qsizetype count) {
    const QString suffix = QFileInfo(path).suffix();
    const QString extension = suffix.isEmpty() ? suffix : u'.' + suffix;
    QStringList paths;
    for (qsizetype k = 1; k <= count; ++k) {
        paths << path.chopped(extension.size()) + u'-' + QString::number(k) + extension;
        if (QFileInfo::exists(paths.last())) {
            throw dataError(
                Tr::tr("%1 exists already. Remove it, or choose another name.").arg(paths.last()));
        }
    }
    return paths;
}

void saveFile(const QString& path, const QByteArray& content) {
    saveFile(path, [&](QIODevice& device) { device.write(content); });
}

}  // namespace covaria
