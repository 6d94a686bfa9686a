#pragma once

#include "core/data/roles.h"

#include <QObject>

#include <memory>

namespace covaria {

/// A table, with all that takes a pass over it to learn. It is made on the worker thread.
struct OpenedData {
    std::shared_ptr<const Table> table = std::make_shared<Table>();
    std::vector<Unusable> unusable;  ///< For each column.
    QString summary;
    QString origin;  ///< How the file was read, or what the example shows.

    static OpenedData of(Table table, QString origin);
};

/// What a window is working on. A table never changes, so a running job can keep reading it.
class Workspace : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const OpenedData& data() const { return data_; }
    const Table& table() const { return *data_.table; }
    const Roles& roles() const { return roles_; }
    bool hasData() const { return table().columnCount() > 0; }
    QStringList columnNames() const;

    /// Whether analyses would explain with a column, were it not the response.
    bool isUsed(Index column) const;
    bool canBeUsed(Index column) const;

    void setData(OpenedData data, Roles roles);
    void setResponse(std::optional<Index> column);
    void setUsed(const Indices& columns, bool used);

signals:
    void dataChanged();
    void rolesChanged();

private:
    OpenedData data_;
    Roles roles_;
};

}  // namespace covaria
