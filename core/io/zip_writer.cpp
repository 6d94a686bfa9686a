#include "core/io/zip_writer.h"

#include "core/base/errors.h"

#include <zip.h>

#include <memory>

namespace covaria::io {

QByteArray zipped(const ZipParts& parts, Compression compression, const RunContext& context) {
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_source_keep(memory.get());
    zip_t* archive = zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr);
    for (const auto& [name, content] : parts.asKeyValueRange()) {
        const auto index = zip_file_add(
            archive, name.constData(), zip_source_buffer(archive, content.constData(), content.size(), 0), 0);
        zip_set_file_compression(archive, index,
                                 compression == Compression::None ? ZIP_CM_STORE : ZIP_CM_DEFLATE, 4);
    }
    // No exception may pass through libzip.
    const auto isCancelled = [](zip_t*, void* state) {
        try {
            static_cast<const RunContext*>(state)->throwIfCancelled();
            return 0;
        } catch (const std::exception&) {
            return 1;
        }
    };
    RunContext watched = context;
    zip_register_cancel_callback_with_state(archive, isCancelled, nullptr, &watched);
    if (zip_close(archive) != 0) {
        zip_discard(archive);
        context.throwIfCancelled();
        require(false, "the archive can be written");
    }
    zip_stat_t stat;
    zip_source_stat(memory.get(), &stat);
    QByteArray bytes(static_cast<qsizetype>(stat.size), 0);
    zip_source_open(memory.get());
    zip_source_read(memory.get(), bytes.data(), stat.size);
    zip_source_close(memory.get());
    return bytes;
}

}  // namespace covaria::io
