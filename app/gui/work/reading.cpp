#include "app/gui/work/reading.h"

#include "app/gui/work/preferences.h"
#include "core/data/stack.h"
#include "core/io/import_settings.h"
#include "core/project/project_file.h"
#include "core/text/tr.h"
#include "core/views/source.h"

#include <QFileInfo>

namespace covaria::gui {

ReadAttempt readWithSettings(OpenedData::Origin origin, const RunContext& context) {
    ReadAttempt attempt;
    origin.facts = {};
    try {
        const io::ImportOptions options =
            io::importOptionsOf(Settings(io::importOptionSpecs(), origin.settings));
        Table table = io::importTable(origin.source, options, origin.facts, context);
        attempt.data = OpenedData::of(std::move(table), views::describeSource(origin.facts));
    } catch (const std::runtime_error& error) {
        attempt.error = messageOf(error);
    }
    origin.shape = origin.settings.isEmpty() ? origin.facts.shape : origin.shape;
    if (attempt.data) {
        // Hashing takes as long as reading, and the import dialog reads at every change of a setting.
        const QDateTime changed = QFileInfo(origin.source.path).metadataChangeTime();
        if (std::exchange(origin.changed, changed) != changed || origin.checksum.isEmpty()) {
            origin.checksum = io::checksumOf(origin.source, context);
        }
        attempt.data->file = origin;
        attempt.data->checksum = origin.checksum;
    }
    attempt.origin = std::move(origin);
    return attempt;
}

ReadAttempt readAsRemembered(const io::DataSource& source, const RunContext& context) {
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
                       .arg(Settings(io::importOptionSpecs(), settings).asFlags());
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

std::vector<OpenedData> readAll(const QStringList& paths, const RunContext& context) {
    std::vector<OpenedData> files;
    for (const QString& path : paths) {
        if (project::isProjectName(path)) {
            throw dataError(Tr::tr("%1 is a project, and only tables can be appended or joined.").arg(path));
        }
        ReadAttempt attempt = readAsRemembered({QFileInfo(path).absoluteFilePath()},
                                               context.part(0, 1 / static_cast<double>(paths.size())));
        if (!attempt.data) {
            throw dataError(attempt.error);
        }
        files.push_back(std::move(*attempt.data));
    }
    return files;
}

ReadAttempt readSeveral(const QStringList& paths, const RunContext& context) {
    const std::vector<OpenedData> files = readAll(paths, context);
    const auto first = std::ranges::min_element(files, {}, [&](const OpenedData& file) {
        Index rows = 0;
        for (const OpenedData& other : files) {
            rows += continues(*file.table, *other.table) ? other.table->rowCount() : 0;
        }
        return rows;
    });
    ReadAttempt attempt{.data = *first};
    for (const OpenedData& file : files) {
        if (file.table != first->table) {
            attempt.others.push_back({file.provenance(), file.table});
        }
    }
    return attempt;
}

}  // namespace covaria::gui
