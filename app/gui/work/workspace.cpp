#include "app/gui/work/workspace.h"

#include "app/gui/work/carried_marks.h"
#include "core/prepare/derived_columns.h"
#include "core/text/tr.h"

namespace covaria::gui {

QStringList Workspace::columnNames() const {
    return mapped<QList>(table().columns, [](const Column& column) { return column.name; });
}

Unusable Workspace::whySetAside(Index column) const {
    const Unusable reason = working_.unusable[column];
    return reason == Unusable::No && roles().isAkinToResponse(table(), column) ? Unusable::Akin : reason;
}

bool Workspace::canBeUsed(Index column) const {
    return whySetAside(column) == Unusable::No || canBeKept(whySetAside(column));
}

bool Workspace::isUsed(Index column) const {
    return !roles().ignored.contains(column) &&
           (whySetAside(column) == Unusable::No || roles().kept.contains(column));
}

void Workspace::setData(OpenedData data, Roles roles) {
    waiting_.clear();
    applying_.discard(this);
    past_.clear();
    future_.clear();
    shared_.clear();
    select({});
    working_ = data.opening;
    step_ = {std::make_shared<const OpenedData>(std::move(data)), working_.edits, std::move(roles),
             ++versions_};
    updateDataset();
    emit sourceChanged();
    emit dataChanged();
    emit rolesChanged();
}

void Workspace::prepare(const Step& step, const std::function<void(WorkingTable)>& then) {
    const std::shared_ptr<const Table> source = step.data->table;
    // A long formula is slow even on a table of modest size.
    const bool computes = prepare::hasFormulas(step.edits.additions) || !step.edits.conditions.empty() ||
                          !step.edits.sources().empty();
    if (step.edits.cellsWith(*source) < 1'000'000 && !computes) {
        then(WorkingTable::of(source, step.edits));
        return;
    }
    const auto work = [source, edits = step.edits](RunMonitor& monitor) {
        return WorkingTable::of(source, edits, RunContext(0, &monitor));
    };
    const auto done = [this, then](WorkingTable working, const JobQueue::Outcome& outcome) {
        if (outcome.succeeded()) {
            then(std::move(working));
        } else if (!outcome.cancelled) {
            emit failed(outcome.error);
        }
        while (!busy() && !waiting_.empty()) {
            const std::function<void()> next = waiting_.front();
            waiting_.pop_front();
            next();
        }
    };
    applying_.submit(this, Tr::tr("Applying the edits"), work, done);
}

void Workspace::updateDataset() {
    dataset_ = std::make_shared<const project::Dataset>(
        project::Dataset{working_.analysed, data().provenance(), working_.edits});
}

void Workspace::arrive(Step step, WorkingTable working) {
    if (step.version != version()) {
        select({});
    }
    step_ = std::move(step);
    working_ = std::move(working);
    step_.edits = working_.edits;
    updateDataset();
    emit dataChanged();
    emit rolesChanged();
}

void Workspace::advance(const QString& label, const std::function<void(Step&)>& change,
                        const std::function<void(Roles&, const Table&)>& assignRoles, Marks marks) {
    if (busy()) {
        waiting_.emplace_back([=, this] { advance(label, change, assignRoles, marks); });
        return;
    }
    Step next = step_;
    next.label = label;
    next.version = ++versions_;
    change(next);
    prepare(next, [this, next, assignRoles, marks](WorkingTable working) {
        Step step = next;
        step.roles = roles().carriedOver(table(), *working.analysed);
        if (assignRoles) {
            assignRoles(step.roles, *working.whole);
        }
        past_.push_back(step_);
        future_.clear();
        arrive(std::move(step), std::move(working));
        if (marks == Marks::Follow) {
            past_.back().marks = exchangeShared(changesToMarks(shared_, table()));
            emit rolesChanged();
        }
    });
}

void Workspace::travel(std::vector<Step>& from, std::vector<Step>& to) {
    if (from.empty() || busy()) {
        return;
    }
    prepare(from.back(), [this, &from, &to](WorkingTable working) {
        if (!from.empty()) {
            to.push_back(step_);
            Step step = std::move(from.back());
            from.pop_back();
            to.back().marks = exchangeShared(std::exchange(step.marks, {}));
            arrive(std::move(step), std::move(working));
        }
    });
}

void Workspace::replaceData(OpenedData data, const Edits& edits, const QString& label, Marks marks) {
    const auto change = [shared = std::make_shared<const OpenedData>(std::move(data)), edits](Step& step) {
        step.data = shared;
        step.edits = edits;
    };
    advance(label, change, {}, marks);
}

void Workspace::edit(const QString& label, const std::function<void(Edits&)>& change) {
    advance(label, [change](Step& step) { change(step.edits); });
}

void Workspace::sortBy(const QString& column, bool descending) {
    advance(Tr::tr("the sorting"), [=, this](Step& step) {
        step.edits.sortColumn = column;
        step.edits.descending = descending;
        step.version = version();
    });
}

void Workspace::addColumn(const Column& column) {
    const auto assignRoles = [column](Roles& roles, const Table& table) {
        const Index added = table.columnCount() - 1;
        const std::optional<Index> source =
            column.derivation ? table.find(column.derivation->source) : std::nullopt;
        if (Indices responses = roles.responses(); source && std::ranges::count(responses, *source) > 0) {
            std::ranges::replace(responses, *source, added);
            roles.setResponses(responses);
        } else if (!source || roles.ignored.contains(*source)) {
            roles.ignored.insert(added);
        }
        if (source) {
            roles.ignored.insert(*source);
        }
    };
    advance(
        Tr::tr("the new column"), [column](Step& step) { step.edits.additions.push_back(column); },
        assignRoles);
}

void Workspace::setFormula(const Column& column, std::optional<Index> place, bool asResponse) {
    const auto change = [column, place](Step& step) {
        Column& stored = place ? step.edits.additions[*place] : step.edits.additions.emplace_back();
        stored = column;
    };
    advance(Tr::tr("the formula"), change,
            [name = column.name, asResponse](Roles& roles, const Table& table) {
                if (asResponse) {
                    roles.setResponses(concatenated<Index>({{table.indexOf(name)}, roles.further}));
                }
            });
}

void Workspace::addResponse(const Column& column, const std::function<void()>& then) {
    advance(
        Tr::tr("the new column"), [column](Step& step) { step.edits.additions.push_back(column); },
        [this, then](Roles& roles, const Table& table) {
            roles.setResponses({table.columnCount() - 1});
            roles.ignored.insert(table.columnCount() - 1);
            QTimer::singleShot(0, this, then);
        });
}

void Workspace::select(std::vector<std::int32_t> sourceRows) {
    if (!sourceRows.empty() || !selection_->empty()) {
        selection_ = std::make_shared<const RowSet>(std::move(sourceRows));
        emit selectionChanged();
    }
}

void Workspace::excludeRows(const std::vector<std::int32_t>& sourceRows, bool excluded) {
    edit(excluded ? Tr::tr("the exclusion") : Tr::tr("the inclusion"), [=](Edits& edits) {
        for (const std::int32_t row : sourceRows) {
            if (excluded) {
                edits.excludedRows.insert(row);
            } else {
                edits.excludedRows.erase(row);
            }
        }
    });
}

void Workspace::changeRoles(const Roles& roles) {
    // While an edit is being applied, the roles belong to a table that is about to go.
    if (roles != step_.roles && !busy()) {
        past_.push_back(step_);
        future_.clear();
        step_.roles = roles;
        step_.label = Tr::tr("the choice of columns");
    }
    emit rolesChanged();
}

void Workspace::setResponse(std::optional<Index> column) {
    if (column != roles().response) {
        setResponses(column ? concatenated<Index>({{*column}, roles().further}) : roles().further);
    }
}

void Workspace::setResponses(const Indices& columns) {
    Roles changed = roles();
    changed.setResponses(columns);
    changeRoles(changed);
}

void Workspace::share(const QString& key, const QVariant& value) {
    if (std::exchange(shared_[key], value) != value) {
        emit settingShared(key, value);
    }
}

QVariantMap Workspace::exchangeShared(const QVariantMap& changes) {
    QVariantMap before;
    for (const auto& [key, value] : changes.asKeyValueRange()) {
        before[key] = shared_.value(key);
        share(key, value);
    }
    return before;
}

void Workspace::mark(const QVariantMap& changes) {
    if (const QVariantMap before = exchangeShared(changes); before != changes && !busy()) {
        past_.push_back(step_);
        past_.back().marks = before;
        future_.clear();
        step_.label = Tr::tr("the mark");
        emit rolesChanged();
    }
}

void Workspace::setUsed(const Indices& columns, bool used) {
    Roles changed = roles();
    for (const Index column : columns) {
        if (canBeUsed(column)) {
            const bool usedByDefault = whySetAside(column) == Unusable::No;
            std::set<Index>& exceptions = usedByDefault ? changed.ignored : changed.kept;
            changed.ignored.erase(column);
            changed.kept.erase(column);
            if (used != usedByDefault) {
                exceptions.insert(column);
            }
        }
    }
    changeRoles(changed);
}

}  // namespace covaria::gui
