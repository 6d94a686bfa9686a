#include "core/project/column_changes.h"

#include "core/data/join_record.h"
#include "core/data/renaming.h"
#include "core/io/import.h"
#include "core/prepare/formula/formula.h"
#include "core/study/source_reading.h"

#include <algorithm>
#include <utility>

namespace covaria::project {

namespace {

/// The place of the join that brought the column, or -1.
Index joinOf(const Table& whole, Index column) {
    const std::vector<const JoinRecord*> joins = joinsOf(whole);
    const auto join = std::ranges::find(joins, whole.columns[column].lineage.join.get());
    return join == joins.end() ? -1 : join - joins.begin();
}

void retypeInFile(Source& file, const QString& column, ColumnKind kind, const RunContext& context) {
    const std::optional<Index> j = file.table->find(column);
    if (!j) {
        return;
    }
    // The file's own name outlasts any further renaming.
    const QString name = file.table->columns[*j].cells.formerNames.value(0, column);
    Provenance& origin = file.origin;
    QStringList types = origin.settings.value("type").toStringList();
    types.removeIf([&](const QString& entry) { return file.table->find(entry.section(u'=', 0, -2)) == j; });
    origin.settings["type"] = types << name + u'=' + kindKey(kind);
    if (!origin.path.isEmpty() && !origin.checksum.isEmpty() &&
        io::checksumOf({origin.path}, context) == origin.checksum) {
        const Source again =
            study::readSource(origin.path, origin.settings, context, study::Checksum::Skipped);
        if (const std::optional<Index> now = again.table->find(column);
            now && again.table->columns[*now].kind == kind &&
            again.table->sourceRows == file.table->sourceRows) {
            file.table = again.table;
            return;
        }
    }
    auto table = std::make_shared<Table>(*file.table);
    io::retypeColumn(*table, *j, kind);
    file.table = table;
}

void renameInEdits(Edits& edits, const Table& whole, Index column, const QString& name) {
    const auto inName = [&](QString& text) {
        text = !text.isEmpty() && whole.find(text) == column ? name : text;
    };
    const auto inDerivation = [&](Derivation& derivation) {
        inName(derivation.source);
        inName(derivation.stamps);
        if (!derivation.formula.isEmpty()) {
            derivation.formula = prepare::withColumnRenamed(derivation.formula, whole, column, name);
        }
    };
    for (Column& addition : edits.additions) {
        if (addition.name == whole.columns[column].name) {
            addition.cells.formerNames << std::exchange(addition.name, name);
        }
        std::ranges::for_each(addition.lineage.roots, inName);
        if (addition.derivation) {
            inDerivation(*addition.derivation);
        }
    }
    std::ranges::for_each(edits.conditions, inDerivation);
    std::ranges::for_each(edits.corrections, inName, &Edits::Correction::column);
    std::ranges::for_each(edits.filters, inName, &Edits::Filter::column);
    inName(edits.sortColumn);
}

}  // namespace

bool isReadFromFile(const Table& data, const Edits& edits, const Table& whole, Index column) {
    const auto holds = [&](const Source& file) {
        return file.table->find(whole.columns[column].name).has_value();
    };
    if (whole.columns[column].derivation) {
        return false;
    }
    if (const Index join = joinOf(whole, column); join >= 0) {
        return std::ranges::any_of(edits.joins[join].files, holds);
    }
    return data.find(whole.columns[column].name) || std::ranges::any_of(edits.appended, holds);
}

void renameInFile(Source& file, const QString& column, const QString& name) {
    if (const std::optional<Index> j = file.table->find(column)) {
        auto table = std::make_shared<Table>(*file.table);
        const QString entry = table->columns[*j].name + u'=' + name;
        renameColumn(*table, *j, name);
        file.table = table;
        file.origin.settings["rename"] = file.origin.settings.value("rename").toStringList() << entry;
    }
}

void changeColumn(const ColumnChange& change, const Table& whole, Source& data, Edits& edits,
                  const RunContext& context) {
    const QString& column = whole.columns[change.column].name;
    if (!change.kind) {
        Table headings = whole.withRows({});
        renameColumn(headings, change.column, change.name);
    }
    const auto apply = [&](Source& file) {
        if (change.kind) {
            retypeInFile(file, column, *change.kind, context);
        } else {
            renameInFile(file, column, change.name);
        }
    };
    if (isReadFromFile(*data.table, edits, whole, change.column)) {
        const Index join = joinOf(whole, change.column);
        std::ranges::for_each(join < 0 ? edits.appended : edits.joins[join].files, apply);
        if (join < 0) {
            apply(data);
        }
    }
    if (!change.kind) {
        renameInEdits(edits, whole, change.column, change.name);
    }
}

}  // namespace covaria::project
