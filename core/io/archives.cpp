#include "core/io/archives.h"

#include "core/io/import.h"
#include "core/io/import_limits.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QFileInfo>
#include <QTemporaryFile>

#include <zlib.h>

#include <algorithm>

namespace covaria::io {

namespace {

/// The fields that hold anything, if it is text. A decimal comma makes one count twice.
Index fieldsIn(std::string_view piece) {
    const auto ends = [](char c) {
        return static_cast<int>(c == ',') | static_cast<int>(c == ';') | static_cast<int>(c == '\t') |
               static_cast<int>(c == '\n');
    };
    int count = 0;
    for (std::size_t at = 1; at < piece.size(); ++at) {
        count += static_cast<int>(ends(piece[at]) > ends(piece[at - 1]));
    }
    return count;
}

std::unique_ptr<QIODevice> inTemporaryFile(const ByteSource& source) {
    auto file = std::make_unique<QTemporaryFile>();
    bool written = file->open();
    Index fields = 0;
    for (std::string piece; written && source(piece); piece.clear()) {
        // What is far too large is refused before it fills the disk.
        checkTableSize((fields += fieldsIn(piece)) / 2, 1);
        written = file->write(piece.data(), std::ssize(piece)) == std::ssize(piece);
    }
    if (!written || !file->flush()) {
        throw dataError(
            Tr::tr("It could not be unpacked into the temporary folder: %1").arg(file->errorString()));
    }
    return file;
}

/// A gzip file may hold several streams, end to end.
class Inflater {
public:
    Inflater(QIODevice& device, const RunContext& context) : source_(deviceBytes(device, context)) {
        constexpr int withGzipHeader = 16;
        if (inflateInit2(&stream_, MAX_WBITS + withGzipHeader) != Z_OK) {
            throw std::bad_alloc();
        }
    }
    ~Inflater() { inflateEnd(&stream_); }
    Q_DISABLE_COPY_MOVE(Inflater)

    bool next(std::string& piece) {
        if (stream_.avail_in == 0) {
            packed_.clear();
            source_(packed_);
            packedBytes_ += std::ssize(packed_);
            stream_.next_in = reinterpret_cast<Bytef*>(packed_.data());
            stream_.avail_in = static_cast<uInt>(packed_.size());
        }
        if (status_ == Z_STREAM_END) {
            // Some programs pad the file with zeros.
            if (stream_.avail_in == 0 || *stream_.next_in == 0) {
                return false;
            }
            inflateReset(&stream_);
        }
        piece.resize(1U << 18U);
        stream_.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream_.avail_out = static_cast<uInt>(piece.size());
        status_ = inflate(&stream_, Z_NO_FLUSH);
        if (status_ != Z_OK && status_ != Z_STREAM_END) {
            throw dataError(Tr::tr("The gzip archive is damaged, or was cut short."));
        }
        piece.resize(piece.size() - stream_.avail_out);
        checkUnpackedSize(unpackedBytes_ += std::ssize(piece), packedBytes_);
        return true;
    }

private:
    ByteSource source_;
    Index packedBytes_ = 0;
    Index unpackedBytes_ = 0;
    std::string packed_;
    z_stream stream_{};
    int status_ = Z_OK;
};

}  // namespace

std::unique_ptr<QIODevice> unpackGzip(QIODevice& device, const RunContext& context) {
    Inflater inflater(device, context);
    return inTemporaryFile([&](std::string& piece) {
        context.throwIfCancelled();
        return inflater.next(piece);
    });
}

std::unique_ptr<QIODevice> unpackMember(const ZipArchive& archive, const QString& name,
                                        const RunContext& context) {
    return inTemporaryFile(archive.open(name, context));
}

std::vector<ZipArchive::Member> tablesIn(const ZipArchive& archive) {
    std::vector<ZipArchive::Member> members = archive.members();
    Index unpacked = 0;
    Index packed = 0;
    const bool alone = members.size() == 1;
    std::erase_if(members, [&](const ZipArchive::Member& member) {
        // macOS adds a hidden twin of each file.
        const QFileInfo file(member.name);
        return !alone &&
               (file.fileName().startsWith(u'.') || !tableExtensions().contains(file.suffix().toLower()));
    });
    for (const ZipArchive::Member& member : members) {
        checkUnpackedSize(unpacked += member.bytes, packed += member.packedBytes);
    }
    std::ranges::sort(members, {}, &ZipArchive::Member::name);
    return members;
}

}  // namespace covaria::io
