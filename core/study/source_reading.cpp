#include "core/study/source_reading.h"

#include "core/io/import.h"
#include "core/io/import_settings.h"
#include "core/views/source.h"

#include <QFileInfo>

namespace covaria::study {

Source readSource(const QString& path, const QVariantMap& settings, const RunContext& context,
                  Checksum checksum) {
    io::ImportOptions options = io::importOptionsOf(Settings(io::importOptionSpecs(), settings));
    options.typesMustExist = false;
    io::Import import = io::importFile(path, options, context);
    const QString place = path == "-" ? QString() : QFileInfo(path).absoluteFilePath();
    const QString sum =
        checksum == Checksum::Taken && !place.isEmpty() ? io::checksumOf({place}, context) : QString();
    return {Provenance{place, sum, settings, views::describeSource(import.facts)},
            std::make_shared<const Table>(std::move(import.table))};
}

}  // namespace covaria::study
