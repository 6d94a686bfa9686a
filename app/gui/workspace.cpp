#include "app/gui/workspace.h"

namespace covaria {

OpenedData OpenedData::of(Table table, QString origin) {
    OpenedData data{.summary = table.summary(), .origin = std::move(origin)};
    for (const Column& column : table.columns) {
        data.unusable.push_back(whyUnusable(column));
    }
    data.table = std::make_shared<const Table>(std::move(table));
    return data;
}

QStringList Workspace::columnNames() const {
    QStringList names;
    for (const Column& column : table().columns) {
        names << column.name;
    }
    return names;
}

bool Workspace::canBeUsed(Index column) const {
    return data_.unusable[column] == Unusable::No || data_.unusable[column] == Unusable::Identifier;
}

bool Workspace::isUsed(Index column) const {
    return data_.unusable[column] == Unusable::No ? !roles_.ignored.contains(column)
                                                  : roles_.kept.contains(column);
}

void Workspace::setData(OpenedData data, Roles roles) {
    data_ = std::move(data);
    roles_ = std::move(roles);
    shared_.clear();
    emit sourceChanged();
    emit dataChanged();
    emit rolesChanged();
}

void Workspace::replaceData(OpenedData data) {
    const OpenedData old = std::exchange(data_, std::move(data));
    const auto carried = [&](const std::set<Index>& columns) {
        std::set<Index> found;
        for (const Index j : columns) {
            if (const std::optional<Index> now = table().find(old.table->columns[j].name)) {
                found.insert(*now);
            }
        }
        return found;
    };
    const std::optional<Index> response =
        roles_.response ? table().find(old.table->columns[*roles_.response].name) : std::nullopt;
    roles_ = {response && canBeResponse(table().columns[*response]) ? response : std::nullopt,
              carried(roles_.ignored), carried(roles_.kept)};
    emit dataChanged();
    emit rolesChanged();
}

void Workspace::setResponse(std::optional<Index> column) {
    if (std::exchange(roles_.response, column) != column) {
        emit rolesChanged();
    }
}

void Workspace::share(const QString& key, const QVariant& value) {
    if (std::exchange(shared_[key], value) != value) {
        emit settingShared(key, value);
    }
}

void Workspace::setUsed(const Indices& columns, bool used) {
    for (const Index column : columns) {
        if (canBeUsed(column)) {
            const bool usedByDefault = data_.unusable[column] == Unusable::No;
            std::set<Index>& exceptions = usedByDefault ? roles_.ignored : roles_.kept;
            if (used == usedByDefault) {
                exceptions.erase(column);
            } else {
                exceptions.insert(column);
            }
        }
    }
    emit rolesChanged();
}

}  // namespace covaria
