#include "core/model/needed_columns.h"

#include "core/data/join_record.h"
#include "core/prepare/derived_columns.h"
#include "core/prepare/joins/join_options.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <ranges>

namespace covaria::model {
namespace {

/// The table's columns that are needed, and the sources of those that the table lacks.
QStringList wantedNames(const TermList& list, const Indices& needed, const Table& table) {
    QStringList names = mapped<QList>(needed, [&](Index j) { return list.of(j).source; });
    const Table derived{.columns = list.derived};
    for (const Column& column : std::views::reverse(list.derived)) {
        if (names.contains(column.name) && !table.find(column.name)) {
            for (const QString& source : prepare::sourcesOf(column.derivation.value_or(Derivation()))) {
                const std::optional<Index> j = derived.find(source);
                names << (j ? derived.columns[*j].name : source);
            }
        }
    }
    names.removeDuplicates();
    return names;
}

void requireSources(const TermList& list, QStringList absent, const Table& table) {
    absent.removeIf([&](const QString& name) {
        return table.find(name) || std::ranges::count(list.derived, name, &Column::name) > 0;
    });
    if (absent.isEmpty()) {
        return;
    }
    QString message = Tr::tr("%1 lacks %Ln {column|columns} that the model uses: %2.", nullptr, absent.size())
                          .arg(table.name, formatNames(absent, 12));
    for (const TermList::Join& join : list.joins) {
        if (std::ranges::any_of(absent, [&](const QString& name) {
                return join.columns.contains(name, Qt::CaseInsensitive);
            })) {
            message +=
                u' ' + Tr::tr("The model was fitted with a second file, %1. Join a file like it (%2).")
                           .arg(join.file, "--join FILE " +
                                               Settings(prepare::joinOptionSpecs(), join.settings).asFlags());
        }
    }
    throw dataError(message + u' ' + Tr::tr("If a column has another name now, rename it (--rename)."));
}

void checkJoins(const TermList& list, const QStringList& wanted, const Table& table, QStringList& warnings) {
    const std::vector<const JoinRecord*> made = joinsOf(table);
    for (std::size_t k = 0; made.size() == list.joins.size() && k < made.size(); ++k) {
        for (const QString& name : list.joins[k].columns) {
            if (const std::optional<Index> j = table.find(name);
                j && wanted.contains(name) && table.columns[*j].lineage.join == nullptr) {
                throw dataError(Tr::tr("The model takes %1 from the second file, but %2 has a column of that "
                                       "name too. Rename that one.")
                                    .arg(quoted(name), table.name));
            }
        }
        const auto differs = [&](const char* key) {
            return made[k]->settings.value(key) != list.joins[k].settings.value(key);
        };
        if (std::ranges::any_of(
                std::array{"window", "from", "offset", "summaries", "only", "phases", "phase-profile"},
                differs)) {
            warnings << Tr::tr("%1 was not joined in the same way as when the model was fitted (%2), so the "
                               "predictions may be wrong.")
                            .arg(made[k]->file,
                                 Settings(prepare::joinOptionSpecs(), list.joins[k].settings).asFlags());
        }
    }
}

}  // namespace

std::optional<Table> withDerivedColumns(const TermList& list, const Indices& needed, const Table& given,
                                        QStringList& warnings) {
    const QStringList wanted = wantedNames(list, needed, given);
    requireSources(list, wanted, given);
    checkJoins(list, wanted, given, warnings);
    std::optional<Table> extended;
    for (const Column& column : list.derived) {
        const Table& known = extended ? *extended : given;
        const bool isWanted = wanted.contains(column.name);
        if (!column.derivation || known.find(column.name)) {
            continue;
        }
        try {
            QStringList unheard;
            Column derived =
                prepare::derive(known, column.name, *column.derivation, isWanted ? warnings : unheard,
                                RunContext(), prepare::EarlierValues::Settled);
            (extended ? *extended : extended.emplace(given)).columns.push_back(std::move(derived));
        } catch (const DataError&) {
            if (isWanted) {
                throw;
            }
        }
    }
    return extended;
}

const TermList::Join* lackingJoin(const TermList& list, const Table& table) {
    const auto join = std::ranges::find_if(list.joins, [&](const TermList::Join& one) {
        return std::ranges::any_of(one.columns, [&](const QString& name) { return !table.find(name); });
    });
    return join == list.joins.end() ? nullptr : &*join;
}

}  // namespace covaria::model
