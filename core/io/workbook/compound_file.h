#pragma once

#include "core/io/byte_source.h"

#include <QMap>
#include <QString>

namespace covaria::io {

/// The container of xls files and of encrypted xlsx ones ([MS-CFB]), on a device that outlives it.
/// Every fault is thrown as a DataError, and nothing is read twice, however its chains loop.
class CompoundFile {
public:
    explicit CompoundFile(QIODevice& device);

    /// Among the streams at the top level, by a name in lower case.
    bool contains(const QString& name) const { return streams_.contains(name); }
    std::string read(const QString& name, const RunContext& context) const;

private:
    struct Stream {
        Index start = 0;
        Index size = 0;
    };

    std::string sector(Index number) const;
    std::string readChain(Index start, const RunContext& context = RunContext()) const;
    void readTable(std::string_view listed, Index nextList);
    void readDirectory(std::string_view directory);

    QIODevice& device_;
    Index sectorBytes_ = 0;
    Index sectors_ = 0;
    Indices table_;  ///< The sector that follows each.
    Index smallTableStart_ = 0;
    Stream smallStreams_;
    QMap<QString, Stream> streams_;
};

}  // namespace covaria::io
