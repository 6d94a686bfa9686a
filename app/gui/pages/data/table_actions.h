#pragma once

#include "app/gui/work/workspace.h"
#include "core/project/column_changes.h"
#include "widgets/tables/data_view.h"

class QAction;

namespace covaria::gui {

/// What the user can do to the selected rows and to the current column.
class TableActions : public QObject {
    Q_OBJECT

public:
    /// The actions join the view's context menu.
    TableActions(Workspace& workspace, widgets::DataView& view);

    const QList<QAction*>& actions() const { return actions_; }

signals:
    void failed(const QString& message);
    void changeRequested(const covaria::project::ColumnChange& change);
    void whatIfRequested(covaria::Index sourceRow);

private:
    /// The action is offered while `applies` holds.
    QAction* add(const char* name, const QString& text, const std::function<bool()>& applies,
                 const std::function<void()>& act);
    void addRowActions();
    void addColumnActions();
    void addNameAndType();
    void addTransforms();
    const Column* currentColumn() const;
    std::vector<std::int32_t> selectedRows() const;
    void filter();
    void correct(Index row, Index column, const QString& text);
    void update() const;

    Workspace& workspace_;
    widgets::DataView& view_;
    QList<QAction*> actions_;
    std::vector<std::pair<QAction*, std::function<bool()>>> conditions_;
};

}  // namespace covaria::gui
