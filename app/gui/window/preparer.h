#pragma once

#include "app/gui/dialogs/combine/combine_dialog.h"
#include "app/gui/dialogs/formula/formula_dialog.h"
#include "app/gui/dialogs/steps_dialog.h"

#include <QPointer>

class QAction;

namespace covaria::gui {

/// The actions that bring other files into the table, compute columns, list the edits and save the result.
class Preparer : public QObject {
    Q_OBJECT

public:
    Preparer(Workspace& workspace, JobQueue& jobs, QWidget* window);

    const QList<QAction*>& actions() const { return actions_; }

    /// Asks how to add these files: once for each set of them that has the same columns.
    void offer(const std::vector<Source>& files, std::optional<CombineDialog::Way> way = std::nullopt);

    void browseToSave();

signals:
    void failed(const QString& message);
    void written(const QString& path);
    /// The file is to be opened, and the others offered with it.
    void swapRequested(const covaria::Source& file, const std::vector<covaria::Source>& others);

private:
    struct Offered {
        std::vector<Source> files;
        CombineDialog::Way way;
    };

    void browse(CombineDialog::Way way);
    void read(const QStringList& paths, CombineDialog::Way way);
    void offerNext();
    void askToCombine(const Edits::Join& edit, CombineDialog::Way way, std::optional<Index> place);
    /// With `replaced`, the formula takes that step's place.
    void askForFormula(FormulaDialog::Purpose purpose, const Column& start = {},
                       const std::optional<EditStep>& replaced = std::nullopt);
    void listSteps();
    void change(const EditStep& step);

    Workspace& workspace_;
    JobQueue& jobs_;
    QWidget* window_;
    QList<QAction*> actions_;
    std::deque<Offered> waiting_;
    QPointer<CombineDialog> asking_;
};

}  // namespace covaria::gui
