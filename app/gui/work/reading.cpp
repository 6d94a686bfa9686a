#include "app/gui/work/reading.h"

#include "app/gui/work/preferences.h"
#include "core/io/import_settings.h"
#include "core/text/tr.h"
#include "core/views/source.h"

#include <QFileInfo>

namespace covaria {

ReadAttempt readWithSettings(OpenedData::Origin origin, const RunContext& context) {
    ReadAttempt attempt;
    origin.facts = {};
    try {
        const ImportOptions options = importOptionsOf(Settings(importOptionSpecs(), origin.settings));
        Table table = importTable(origin.source, options, origin.facts, context);
        attempt.data = OpenedData::of(std::move(table), describeSource(origin.facts));
    } catch (const std::runtime_error& error) {
        attempt.error = messageOf(error);
    }
    origin.shape = origin.settings.isEmpty() ? origin.facts.shape : origin.shape;
    if (attempt.data) {
        // Hashing takes as long as reading, and the import dialog reads at every change of a setting.
        const QDateTime changed = QFileInfo(origin.source.path).metadataChangeTime();
        if (std::exchange(origin.changed, changed) != changed || origin.checksum.isEmpty()) {
            origin.checksum = checksumOf(origin.source, context);
        }
        attempt.data->file = origin;
        attempt.data->checksum = origin.checksum;
    }
    attempt.origin = std::move(origin);
    return attempt;
}

ReadAttempt readAsRemembered(const DataSource& source, const RunContext& context) {
    ReadAttempt plain = readWithSettings({source}, context);
    const QVariantMap settings = preferences::importSettings(plain.origin.shape);
    if (settings.isEmpty()) {
        return plain;
    }
    context.advance(-1);
    OpenedData::Origin origin = plain.origin;
    origin.settings = settings;
    ReadAttempt remembered = readWithSettings(origin, context);
    if (remembered.data) {
        remembered.data->origin +=
            u' ' + Tr::tr("These settings were kept from the last file of the same shape: %1")
                       .arg(Settings(importOptionSpecs(), settings).asFlags());
        return remembered;
    }
    if (plain.data) {
        plain.data->origin +=
            u' ' +
            Tr::tr(
                "The settings kept from the last file of the same shape were not used, because they fail: %1")
                .arg(remembered.error);
    }
    return plain;
}

}  // namespace covaria
