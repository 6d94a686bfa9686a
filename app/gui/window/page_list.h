#pragma once

#include "app/gui/pages/analysis_page.h"

#include <QTreeWidget>

namespace covaria::gui {

/// The names of the pages, grouped by what the user is doing, each with its state.
class PageList : public QTreeWidget {
    Q_OBJECT

public:
    PageList();

    /// At the end of its group, or before `next`.
    void add(Page* page, const QWidget* next = nullptr);
    void addBelow(const QWidget* parent, Page* page);
    void remove(const QWidget* page);
    void markState(const QWidget* page, AnalysisPage::State state);

    /// From the top.
    std::vector<Page*> pages() const;
    void choose(const QWidget* page);
    /// Chooses the next page, or with -1 the one before. The first follows the last.
    void step(int places);
    /// The family's name with the next number that no page has.
    QString freeName(const QString& family) const;

signals:
    void chosen(QWidget* page);

private:
    QTreeWidgetItem* itemOf(const QWidget* page) const;
    QTreeWidgetItem* groupOf(analyses::PageSpec::Stage stage);
    void insert(QTreeWidgetItem* parent, int place, Page* page);
};

}  // namespace covaria::gui
