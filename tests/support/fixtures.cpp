#include "tests/support/fixtures.h"

#include "core/io/save_file.h"

#include <QFile>

namespace covaria::test {

io::Import importBytes(const QByteArray& bytes, const io::ImportOptions& options) {
    io::Import import;
    import.table = io::importTable({.name = "test.csv", .bytes = bytes}, options, import.facts, RunContext());
    return import;
}

Table tableOf(const QByteArray& bytes, const io::ImportOptions& options) {
    return importBytes(bytes, options).table;
}

QString cellsOf(const Table& table) {
    QStringList lines;
    for (Index row = -1; row < table.rowCount(); ++row) {
        QStringList cells;
        for (const Column& column : table.columns) {
            cells << (row < 0 ? column.label() : column.text(row));
        }
        lines << cells.join(u'|');
    }
    return lines.join(u'\n');
}

QString writeFile(const QString& path, const QByteArray& content) {
    io::saveFile(path, content);
    return path;
}

QByteArray readFile(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString sourcePath(const QString& relative) {
    return COVARIA_SOURCE_DIR "/" + relative;
}

QString sharedFile(const QString& relative) {
    const QString path = qEnvironmentVariable("COVARIA_DATA", sourcePath("../shared/data")) + u'/' + relative;
    return QFile::exists(path) ? path : QString();
}

}  // namespace covaria::test
