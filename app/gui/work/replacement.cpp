#include "app/gui/work/replacement.h"

#include "core/data/stack.h"
#include "core/io/import_settings.h"
#include "core/project/column_changes.h"
#include "core/project/sources.h"

#include <QFileInfo>

namespace covaria::gui {
namespace {

/// Reads the file as the join's own was read; nothing if that fails, or gives other columns.
std::optional<Source> asFileOf(const Edits::Join& join, const Table& first, const QString& path,
                               const RunContext& context) {
    try {
        const Source file = study::readSource(path, join.files.front().origin.settings, context);
        const bool belongs =
            continues(*join.files.front().table, *file.table) && !continues(first, *file.table);
        return belongs ? std::optional(file) : std::nullopt;
    } catch (const DataError&) {
        return std::nullopt;
    }
}

/// Gives a new file's columns their old names, or else notes those that it lacks and those that it brings.
void matchColumns(const Table& before, Source& file, const ColumnMatching& matching, ReadAttempt& attempt) {
    for (const QString& column : file.table->namesOf(firstIndices(file.table->columnCount()))) {
        const QString wanted = matching.oldNames.value_or(QMap<QString, QString>()).value(column);
        if (!wanted.isEmpty() && before.find(wanted) && !file.table->find(wanted)) {
            project::renameInFile(file, column, wanted);
        } else if (!before.find(column)) {
            attempt.freshColumns << column;
        }
    }
    for (const Column& column : before.columns) {
        attempt.lostColumns << (file.table->find(column.name) ? QStringList() : QStringList(column.name));
    }
}

bool mustAsk(const ReadAttempt& attempt, const ColumnMatching& matching) {
    const auto isMarked = [&](const QString& name) {
        return std::ranges::any_of(matching.marks, [&](const QVariant& value) {
            return !value.toStringList().filter(name, Qt::CaseInsensitive).isEmpty();
        });
    };
    return !matching.oldNames && !attempt.lostColumns.isEmpty() &&
           (!attempt.freshColumns.isEmpty() || std::ranges::any_of(attempt.lostColumns, isMarked));
}

}  // namespace

OpenedData withSource(OpenedData data, const Source& source) {
    data.table = source.table;
    data.opening = {{source.table, source.table, {}}};
    if (data.file) {
        data.file->settings = source.origin.settings;
    }
    return data;
}

ReadAttempt readReplacements(const project::Project& project, const OpenedData& present,
                             const QStringList& paths, const ColumnMatching& matching,
                             const RunContext& context) {
    const RunContext share = context.part(0, 0.7 / static_cast<double>(paths.size()));
    QStringList own = paths;
    std::vector<std::vector<Source>> joined(project.edits.joins.size());
    for (std::size_t k = 0; k < joined.size(); ++k) {
        own.removeIf([&](const QString& path) {
            const std::optional<Source> file =
                asFileOf(project.edits.joins[k], *project.table, path, share.part(0, 0));
            if (file) {
                joined[k].push_back(*file);
            }
            return file.has_value();
        });
    }
    ReadAttempt attempt{.data = present};
    Edits edits = own.isEmpty() ? project.edits : project.edits.forOtherRows();
    if (!own.isEmpty()) {
        attempt = readWithSettings(
            {io::DataSource{QFileInfo(own.takeFirst()).absoluteFilePath()}, project.source.settings}, share);
    }
    if (!attempt.data) {
        return attempt;
    }
    Source first{attempt.data->provenance(), attempt.data->table};
    matchColumns(*project.table, first, matching, attempt);
    attempt.data = withSource(*attempt.data, first);
    std::vector<Source*> staying;
    const auto replace = [&](std::vector<Source>& files, std::vector<Source> newer, const Table& before) {
        std::ranges::for_each(newer, [&](Source& file) { matchColumns(before, file, matching, attempt); });
        if (newer.empty()) {
            std::ranges::for_each(files, [&](Source& file) { staying.push_back(&file); });
        } else {
            files = std::move(newer);
        }
    };
    const std::vector<Source> appended = mapped(own, [&](const QString& path) {
        return study::readSource(path, io::settingsForSecondFile(project.source.settings), share);
    });
    replace(edits.appended, appended, *project.table);
    // Rows that stay keep their numbers, and with them their corrections.
    staying.resize(attempt.data->table == project.table ? 0 : staying.size());
    for (std::size_t k = 0; k < joined.size(); ++k) {
        replace(edits.joins[k].files, joined[k], *project.edits.joins[k].files.front().table);
    }
    attempt.lostColumns.removeDuplicates();
    attempt.freshColumns.removeDuplicates();
    if (mustAsk(attempt, matching)) {
        return attempt;
    }
    QStringList warnings = project::refreshSources(staying, share.part(0, 0));
    attempt.project = project::withOtherData(project, {attempt.data->provenance(), attempt.data->table},
                                             edits, warnings, context.part(0, 0.3));
    attempt.error = warnings.join(u' ');
    return attempt;
}

}  // namespace covaria::gui
