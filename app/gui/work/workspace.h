#pragma once

#include "app/gui/work/job_queue.h"
#include "app/gui/work/opened_data.h"
#include "core/data/row_set.h"

namespace covaria::gui {

/// What a window is working on, and its history. A table never changes, so a running job can keep reading it.
class Workspace : public QObject {
    Q_OBJECT

public:
    /// Whether marks take their columns' new names, and are dropped with a column that is gone.
    enum class Marks { Stay, Follow };

    using QObject::QObject;

    const OpenedData& data() const { return *step_.data; }
    const WorkingTable& working() const { return working_; }
    /// As analyses see it.
    const Table& table() const { return *working_.analysed; }
    const std::shared_ptr<const project::Dataset>& dataset() const { return dataset_; }
    const Roles& roles() const { return step_.roles; }
    /// The same for as long as analyses would see the same table, and again after an undo.
    Index version() const { return step_.version; }
    /// The settings that belong to the data rather than to a page, such as the expert's rules.
    const QVariantMap& sharedSettings() const { return shared_; }
    bool hasData() const { return table().columnCount() > 0; }
    QStringList columnNames() const;

    /// Whether analyses would explain with a column, were it not the response.
    bool isUsed(Index column) const;
    bool canBeUsed(Index column) const;
    /// Why they would not unless the user keeps it.
    Unusable whySetAside(Index column) const;

    /// Starts afresh, without a history.
    void setData(OpenedData data, Roles roles);

    /// The same source read another way, or another export, with the edits that go with it. Columns keep
    /// their roles.
    void replaceData(OpenedData data, const Edits& edits, const QString& label, Marks marks);

    /// On a large table, an edit takes effect a moment later. One that fails changes nothing.
    void edit(const QString& label, const std::function<void(Edits&)>& change);
    void sortBy(const QString& column, bool descending);
    /// A transform takes over the role of its source. Any other column starts out ignored.
    void addColumn(const Column& column);
    /// With `place`, it takes the place of that addition.
    void setFormula(const Column& column, std::optional<Index> place, bool asResponse);
    /// It explains no other response. `then` is called once it has taken effect.
    void addResponse(const Column& column, const std::function<void()>& then);
    void excludeRows(const std::vector<std::int32_t>& sourceRows, bool excluded);

    /// The rows that are lit in the plots and the table, until the data changes.
    const std::shared_ptr<const RowSet>& selection() const { return selection_; }
    void select(std::vector<std::int32_t> sourceRows);

    /// In the place of the first.
    void setResponse(std::optional<Index> column);
    void setResponses(const Indices& columns);
    void setUsed(const Indices& columns, bool used);
    void share(const QString& key, const QVariant& value);
    /// Shares those settings as one step that can be undone.
    void mark(const QVariantMap& changes);

    JobQueue& jobs() { return applying_; }
    bool busy() const { return applying_.busy(); }
    /// What undo() or redo() would concern; empty if there is nothing.
    QString undoLabel() const { return past_.empty() || busy() ? QString() : step_.label; }
    QString redoLabel() const { return future_.empty() || busy() ? QString() : future_.back().label; }
    void undo() { travel(past_, future_); }
    void redo() { travel(future_, past_); }

signals:
    /// Another source was opened. dataChanged() follows.
    void sourceChanged();
    void dataChanged();
    /// Follows every change, once it has taken effect.
    void rolesChanged();
    void settingShared(const QString& key, const QVariant& value);
    void selectionChanged();
    void failed(const QString& message);

private:
    struct Step {
        std::shared_ptr<const OpenedData> data = std::make_shared<OpenedData>();
        Edits edits;
        Roles roles;
        Index version = 0;
        QString label;      ///< Of the change that led here.
        QVariantMap marks;  ///< The shared settings to put back on returning here.
    };

    /// `change` alters a copy of the present step. `assignRoles`, if given, then sets its roles on its own
    /// table.
    void advance(const QString& label, const std::function<void(Step&)>& change,
                 const std::function<void(Roles&, const Table&)>& assignRoles = {},
                 Marks marks = Marks::Stay);
    void changeRoles(const Roles& roles);
    /// Returns the values that they had.
    QVariantMap exchangeShared(const QVariantMap& changes);
    void travel(std::vector<Step>& from, std::vector<Step>& to);
    /// Calls `then` with the step's table, at once if that is cheap.
    void prepare(const Step& step, const std::function<void(WorkingTable)>& then);
    void updateDataset();
    void arrive(Step step, WorkingTable working);

    Step step_;
    WorkingTable working_ = step_.data->opening;
    std::shared_ptr<const project::Dataset> dataset_ = std::make_shared<project::Dataset>();
    std::vector<Step> past_;
    std::vector<Step> future_;
    std::deque<std::function<void()>> waiting_;  ///< Changes asked for while another was being applied.
    Index versions_ = 0;
    QVariantMap shared_;
    std::shared_ptr<const RowSet> selection_ = std::make_shared<RowSet>();
    JobQueue applying_;
};

}  // namespace covaria::gui
