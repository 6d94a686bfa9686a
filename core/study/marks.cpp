#include "core/study/marks.h"

#include "core/data/column_lists.h"
#include "core/prepare/derived_columns.h"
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
    return met.size() == 1 || met.contains(ProcessRole::Afterwards) ? *met.rbegin() : ProcessRole::None;
}

}  // namespace

OptionSpecs markOptionSpecs() {
    return {
        OptionSpec::columns("setting", Tr::tr("Set by the plant"),
                            Tr::tr("Columns that the plant chooses. They are never redundant, are named "
                                   "before their near copies, and are what a suggestion moves."))
            .asShared(),
        OptionSpec::columns("beforehand", Tr::tr("Measured beforehand"),
                            Tr::tr("Columns that are given, such as the raw material. They can be drivers, "
                                   "but follow no setting, and no suggestion moves them."))
            .asShared(),
        OptionSpec::columns("afterwards", Tr::tr("Measured afterwards"),
                            Tr::tr("Outcomes of the process. They are never drivers, no model reads them, "
                                   "and they explain only each other."))
            .asShared()};
}

QString markLabel(ProcessRole mark) {
    return QStringList{{},
                       Tr::tr("setting"),
                       Tr::tr("measured beforehand"),
                       Tr::tr("measured afterwards")}[static_cast<int>(mark)];
}

std::vector<ProcessRole> marksOf(const Table& table, const Settings& settings) {
    std::vector<ProcessRole> marks(table.columns.size(), ProcessRole::None);
    int position = 0;
    for (const OptionSpec& option : markOptionSpecs()) {
        const auto mark = static_cast<ProcessRole>(++position);
        for (const Index j : columnsNamed(table, settings.list(option.key))) {
            if (marks[j] != ProcessRole::None) {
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
        }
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
        } else if (ofColumns[j] != ProcessRole::None) {
            knowledge.stages.resize(ofColumns.size());
            knowledge.stages[j] = ofColumns[j] == ProcessRole::Beforehand ? -1 : 1;
        }
    }
}

}  // namespace covaria::study
