#pragma once

#include "app/gui/pages/page.h"
#include "widgets/document_view.h"
#include "widgets/plots/plot_view.h"
#include "widgets/tables/data_view.h"

class QHBoxLayout;

namespace covaria::gui {

class TableActions;

/// The table with its edits, a summary of the current column, and the choice of columns.
class DataPage : public Page {
    Q_OBJECT

public:
    explicit DataPage(Workspace& workspace);

    const TableActions& tableActions() const { return *actions_; }
    /// As buttons above the table.
    void offerActions(const QList<QAction*>& actions);
    /// Describes the order and the lots of the rows. The form overrules each guess.
    void run() override;

signals:
    /// The import settings, with these changes: in the dialog, or applied at once.
    void importSettingsRequested(const QVariantMap& changes);
    void rereadRequested(const QVariantMap& changes);

private:
    void forgetRowSettings();
    void showRemarks();
    void showRemedies();
    void showSummary();
    void showData();
    void showRoles();

    widgets::DataView* view_;
    QHBoxLayout* buttons_;
    QHBoxLayout* remedies_;
    widgets::DocumentView* remarks_;
    QLabel* facts_;
    widgets::PlotView* histogram_;
    TableActions* actions_;
    Document rowDescription_;
};

}  // namespace covaria::gui
