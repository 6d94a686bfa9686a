#include "core/io/workbook/zip_archive.h"

#include "core/io/import_limits.h"
#include "core/io/workbook/byte_cursor.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QIODevice>

#include <zip.h>

namespace covaria::io {
namespace {

DataError damagedArchive(const char* detail) {
    return damagedWorkbook(QString::fromUtf8(detail));
}

/// Lets libzip read from a Qt device, and so from any path or from memory.
zip_int64_t serveDevice(void* state, void* data, zip_uint64_t length, zip_source_cmd_t command) {
    QIODevice& device = *static_cast<QIODevice*>(state);
    switch (command) {
    case ZIP_SOURCE_OPEN:
        return device.seek(0) ? 0 : -1;
    case ZIP_SOURCE_READ:
        return device.read(static_cast<char*>(data), static_cast<qint64>(length));
    case ZIP_SOURCE_TELL:
        return device.pos();
    case ZIP_SOURCE_SEEK: {
        const zip_int64_t target =
            zip_source_seek_compute_offset(device.pos(), device.size(), data, length, nullptr);
        return target >= 0 && device.seek(target) ? 0 : -1;
    }
    case ZIP_SOURCE_STAT: {
        auto* stat = static_cast<zip_stat_t*>(data);
        zip_stat_init(stat);
        stat->size = device.size();
        stat->valid = ZIP_STAT_SIZE;
        return sizeof(zip_stat_t);
    }
    case ZIP_SOURCE_ERROR: {
        zip_error_t error;
        zip_error_init_with_code(&error, ZIP_ER_INCONS);
        return zip_error_to_data(&error, data, length);
    }
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_SEEKABLE;
    default:
        return 0;
    }
}

ZipArchive::Member memberOf(const zip_stat_t& stat, Index fileBytes) {
    return {QString::fromUtf8(stat.name),
            static_cast<Index>(std::min<zip_uint64_t>(stat.size, limits::unpackedBytes + 1)),
            static_cast<Index>(std::min<zip_uint64_t>(stat.comp_size, fileBytes))};
}

}  // namespace

ZipArchive::ZipArchive(QIODevice& device) : fileBytes_(device.size()) {
    zip_error_t error;
    zip_error_init(&error);
    const std::unique_ptr<zip_error_t, void (*)(zip_error_t*)> errorOwner(&error, zip_error_fini);
    zip_source_t* source = zip_source_function_create(serveDevice, &device, &error);
    zip_t* archive = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    if (!archive) {
        zip_source_free(source);
        throw damagedArchive(zip_error_strerror(&error));
    }
    archive_.reset(archive, zip_discard);
}

Index ZipArchive::locate(const QString& name) const {
    const zip_int64_t index = zip_name_locate(archive_.get(), name.toUtf8(), ZIP_FL_NOCASE);
    // Some Windows programs write backslashes.
    return index >= 0 ? index
                      : zip_name_locate(archive_.get(), name.toUtf8().replace('/', '\\'), ZIP_FL_NOCASE);
}

bool ZipArchive::contains(const QString& name) const {
    return locate(name) >= 0;
}

std::vector<ZipArchive::Member> ZipArchive::members() const {
    std::vector<Member> found;
    for (Index k = 0; k < std::min<Index>(zip_get_num_entries(archive_.get(), 0), limits::sheets); ++k) {
        if (zip_stat_t stat; zip_stat_index(archive_.get(), k, 0, &stat) == 0 && stat.size > 0) {
            found.push_back(memberOf(stat, fileBytes_));
        }
    }
    return found;
}

ByteSource ZipArchive::open(const QString& name, const RunContext& context, Trust trust) const {
    const Index index = locate(name);
    zip_stat_t stat;
    if (index < 0 || zip_stat_index(archive_.get(), index, 0, &stat) != 0) {
        throw dataError(Tr::tr("The workbook is damaged: its part %1 is missing.").arg(quoted(name)));
    }
    if (stat.encryption_method != ZIP_EM_NONE) {
        throw encryptedWorkbook();
    }
    if (trust == Trust::Foreign) {
        const Member member = memberOf(stat, fileBytes_);
        checkUnpackedSize(member.bytes, member.packedBytes);
    }
    zip_file_t* opened = zip_fopen_index(archive_.get(), index, 0);
    if (!opened) {
        throw damagedArchive(zip_strerror(archive_.get()));
    }
    const std::shared_ptr<zip_file_t> file(opened,
                                           [archive = archive_](zip_file_t* part) { zip_fclose(part); });
    return [file, context, size = stat.size, done = zip_uint64_t{0}](std::string& buffer) mutable {
        const std::size_t piece = std::min<zip_uint64_t>(1U << 18U, size + 1);
        const std::size_t before = buffer.size();
        buffer.resize(before + piece);
        const zip_int64_t count = zip_fread(file.get(), buffer.data() + before, piece);
        if (count < 0) {
            throw damagedArchive(zip_file_strerror(file.get()));
        }
        buffer.resize(before + count);
        done += count;
        if (done > size) {
            throw dataError(Tr::tr("The workbook is damaged: a part is larger than it declares."));
        }
        context.advance(static_cast<double>(count) / static_cast<double>(size + 1));
        return count > 0;
    };
}

}  // namespace covaria::io
