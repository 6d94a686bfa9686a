#pragma once

#include "core/data/roles.h"
#include "core/io/import.h"

#include <QObject>
#include <QVariantMap>

#include <memory>

namespace covaria {

/// A table, with all that takes a pass over it to learn. It is made on the worker thread.
struct OpenedData {
    /// All that it takes to read the table again.
    struct Origin {
        DataSource source;
        QVariantMap settings;
        QString shape;  ///< As found with no settings; they are remembered under it.
        SourceFacts facts;
    };

    std::optional<Origin> file;  ///< An example has none.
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
    /// The settings that belong to the data rather than to a page, such as the expert's rules.
    const QVariantMap& sharedSettings() const { return shared_; }
    bool hasData() const { return table().columnCount() > 0; }
    QStringList columnNames() const;

    /// Whether analyses would explain with a column, were it not the response.
    bool isUsed(Index column) const;
    bool canBeUsed(Index column) const;

    void setData(OpenedData data, Roles roles);

    /// The same source, read another way. Columns keep their roles, and results go out of date.
    void replaceData(OpenedData data);

    void setResponse(std::optional<Index> column);
    void setUsed(const Indices& columns, bool used);
    void share(const QString& key, const QVariant& value);

signals:
    /// Another source was opened. dataChanged() follows.
    void sourceChanged();
    void dataChanged();
    void rolesChanged();
    void settingShared(const QString& key, const QVariant& value);

private:
    OpenedData data_;
    Roles roles_;
    QVariantMap shared_;
};

}  // namespace covaria
