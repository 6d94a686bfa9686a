#pragma once

#include "core/document/document.h"
#include "widgets/document_view.h"

#include <QWidget>

class QListWidget;

namespace covaria::gui {

/// The scenarios that were kept, side by side, and the list in which they are renamed, recalled and removed.
class ScenarioShelf : public QWidget {
    Q_OBJECT

public:
    ScenarioShelf();

    /// Those of the setting "scenario".
    void showLines(const QStringList& lines);
    void showComparison(Document comparison);
    /// One that no scenario has.
    QString freeName() const;

signals:
    void linesChanged(const QStringList& lines);
    void recalled(const QString& line);

private:
    QStringList lines_;
    QListWidget* list_;
    widgets::DocumentView* view_;
};

}  // namespace covaria::gui
