#pragma once

#include "core/io/byte_source.h"

#include <QStringList>

#include <memory>

struct zip;

namespace covaria::io {

/// A zip file on a device that outlives it. Every fault is thrown as a DataError.
class ZipArchive {
public:
    struct Member {
        QString name;
        Index bytes = 0;  ///< As it declares.
        Index packedBytes = 0;
    };

    explicit ZipArchive(QIODevice& device);

    /// Without folders and empty files.
    std::vector<Member> members() const;
    /// Names are compared without regard to case, as Excel does.
    bool contains(const QString& name) const;

    /// Covaria's own parts, such as a constant column, may swell as far as deflate allows.
    enum class Trust { Foreign, Own };

    /// Inflates one part as it is read, and refuses a foreign one that swells as no spreadsheet does.
    ByteSource open(const QString& name, const RunContext& context, Trust trust = Trust::Foreign) const;

private:
    Index locate(const QString& name) const;

    Index fileBytes_;
    std::shared_ptr<zip> archive_;
};

}  // namespace covaria::io
