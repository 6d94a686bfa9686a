#include "core/study/marks.h"

#include "core/data/column_lists.h"
#include "core/data/join_record.h"
#include "core/prepare/derived_columns.h"
#include "core/study/specifications.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::study {
namespace {

ProcessRole inheritedMark(const Table& table, const Derivation& derivation,
                          const std::vector<ProcessRole>& marks) {
    std::set<ProcessRole> met;
    for (const QString& name : prepare::sourcesOf(derivation)) {
        const std::optional<Index> source = table.find(name);
        met.insert(source ? marks[*source] : ProcessRole::None);
    }
    if (met.contains(ProcessRole::Afterwards)) {
        return ProcessRole::Afterwards;
    }
    return met.size() == 1 ? *met.begin() : ProcessRole::None;
}

}  // namespace

OptionSpecs markOptionSpecs() {
    return {
        OptionSpec::columns("setting", Tr::tr("Set by the plant"),
                            Tr::tr("Columns whose values the plant chooses. They are never treated as "
                                   "redundant, they are named as drivers in preference to their near copies, "
                                   "and they are the columns that a suggestion changes."))
            .asShared(),
        OptionSpec::columns(
            "beforehand", Tr::tr("Measured beforehand"),
            Tr::tr("Columns that are fixed before the process runs, such as properties of the raw material. "
                   "They can be drivers, but no setting affects them, and no suggestion changes them."))
            .asShared(),
        OptionSpec::columns("afterwards", Tr::tr("Measured afterwards"),
                            Tr::tr("Outcomes of the process. They are never drivers, and no model uses them. "
                                   "In a sub-regression, they can only explain other outcomes."))
            .asShared(),
        OptionSpec::columns(
            "controlled", Tr::tr("Moved in answer to the process"),
            Tr::tr("Columns that a controller or an operator adjusts to correct the process. This feedback "
                   "hides or reverses their effect, so only a trial can measure it."))
            .asShared(),
        OptionSpec::texts(
            "stage", Tr::tr("Stages of the plant"),
            Tr::tr("A stage and its columns, written “Oven = A, B”. Give the stages in the order of the "
                   "process. A column cannot affect the columns of an earlier stage."))
            .asShared(),
        specificationOption()};
}

QString markLabel(ProcessRole mark) {
    return QStringList{{},
                       Tr::tr("setting"),
                       Tr::tr("measured beforehand"),
                       Tr::tr("measured afterwards"),
                       Tr::tr("controlled")}[static_cast<int>(mark)];
}

PlantStages stagesOf(const Table& table, const QStringList& lines) {
    PlantStages stages{{}, Indices(table.columns.size(), -1)};
    for (const QString& line : lines) {
        const QString name = line.section(u'=', 0, 0).trimmed();
        const QString list = line.section(u'=', 1).trimmed();
        if (name.isEmpty() || list.isEmpty()) {
            throw usageError(
                Tr::tr("The stage %1 cannot be read. Write it as “Oven = A, B”.").arg(quoted(line)));
        }
        if (!stages.names.contains(name)) {
            stages.names << name;
        }
        for (const Index j : columnsNamed(table, {list})) {
            if (const Index earlier = std::exchange(stages.ofColumns[j], stages.names.indexOf(name));
                earlier >= 0 && earlier != stages.ofColumns[j]) {
                throw usageError(
                    Tr::tr("%1 is in two stages, %2 and %3. Keep one.")
                        .arg(quoted(table.columns[j].name), quoted(stages.names[earlier]), quoted(name)));
            }
        }
    }
    for (Index j = 0; j < table.columnCount(); ++j) {
        if (const std::optional<Derivation>& derivation = table.columns[j].derivation;
            derivation && stages.ofColumns[j] < 0) {
            for (const QString& name : prepare::sourcesOf(*derivation)) {
                const std::optional<Index> source = table.find(name);
                stages.ofColumns[j] = std::max(stages.ofColumns[j], source ? stages.ofColumns[*source] : -1);
            }
        }
    }
    return stages;
}

QStringList stageLines(const Table& table, const PlantStages& stages) {
    QStringList lines;
    for (Index stage = 0; stage < stages.names.size(); ++stage) {
        const QStringList names = mapped<QList>(
            indicesWhere(table.columnCount(), [&](Index j) { return stages.ofColumns[j] == stage; }),
            [&](Index j) { return table.columns[j].name; });
        if (!names.isEmpty()) {
            lines << stages.names[stage] + " = " + names.join(", ");
        }
    }
    return lines;
}

std::vector<ProcessRole> marksOf(const Table& table, const Settings& settings,
                                 std::optional<Index> response) {
    // A fault in the limits shows now, and not after a long analysis.
    specificationOf(table, 0, settings.list("spec"));
    std::vector<ProcessRole> marks(table.columns.size(), ProcessRole::None);
    for (const ProcessRole mark : realMarks) {
        for (const Index j : columnsNamed(table, settings.list(markKey(mark)))) {
            // What a controller moves is a setting too.
            if (marks[j] != ProcessRole::None &&
                (marks[j] != ProcessRole::Setting || mark != ProcessRole::Controlled)) {
                throw usageError(Tr::tr("%1 has two marks, %2 and %3. Keep one.")
                                     .arg(quoted(table.columns[j].name), quoted(markLabel(marks[j])),
                                          quoted(markLabel(mark))));
            }
            marks[j] = mark;
        }
    }
    for (Index j = 0; j < table.columnCount(); ++j) {
        if (const std::optional<Derivation>& derivation = table.columns[j].derivation;
            derivation && marks[j] == ProcessRole::None) {
            marks[j] = inheritedMark(table, *derivation, marks);
        } else if (marks[j] == ProcessRole::None) {
            marks[j] = marks[wholeSummaryOf(table, j)];
        }
    }
    const Indices stages = stagesOf(table, settings.list("stage")).ofColumns;
    for (Index j = 0; response && stages[*response] >= 0 && j < table.columnCount(); ++j) {
        marks[j] = stages[j] > stages[*response] ? ProcessRole::Afterwards : marks[j];
    }
    return marks;
}

Roles withoutOutcomes(Roles roles, const std::vector<ProcessRole>& marks) {
    for (Index j = 0; j < std::ssize(marks); ++j) {
        if (marks[j] == ProcessRole::Afterwards) {
            roles.ignored.insert(j);
        }
    }
    return roles;
}

void addMarks(const std::vector<ProcessRole>& ofColumns, correg::Knowledge& knowledge) {
    for (Index j = 0; j < std::ssize(ofColumns); ++j) {
        if (ofColumns[j] == ProcessRole::Setting) {
            knowledge.keptFree.push_back(j);
        } else if (ofColumns[j] == ProcessRole::Beforehand || ofColumns[j] == ProcessRole::Afterwards) {
            knowledge.stages.resize(ofColumns.size());
            knowledge.stages[j] = ofColumns[j] == ProcessRole::Beforehand ? -1 : 1;
        }
    }
}

}  // namespace covaria::study
