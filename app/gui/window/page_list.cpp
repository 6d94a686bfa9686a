#include "app/gui/window/page_list.h"

#include "core/text/tr.h"
#include "widgets/style/theme.h"

#include <QHeaderView>

namespace covaria::gui {
namespace {

Page* pageOf(const QTreeWidgetItem* item) {
    return item != nullptr ? item->data(0, Qt::UserRole).value<Page*>() : nullptr;
}

}  // namespace

PageList::PageList() {
    setObjectName("pages");
    setAccessibleName(Tr::tr("Pages"));
    setColumnCount(2);
    setHeaderHidden(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setMinimumSectionSize(widgets::space::page);
    setColumnWidth(1, widgets::space::page);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setAllColumnsShowFocus(true);
    setIndentation(widgets::space::medium + widgets::space::small);
    setFrameShape(QFrame::NoFrame);
    setFixedWidth(11 * fontMetrics().height() + widgets::space::medium);
    setTextElideMode(Qt::ElideMiddle);
    viewport()->setBackgroundRole(QPalette::Window);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (QWidget* page = pageOf(item)) {
            emit chosen(page);
        }
    });
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item) {
        if (pageOf(item) == nullptr && item->childCount() > 0) {
            setCurrentItem(item->child(0));
        }
    });
}

QTreeWidgetItem* PageList::groupOf(analyses::PageSpec::Stage stage) {
    const QStringList names{Tr::tr("Look at the data"), Tr::tr("Find the cause"), Tr::tr("Try models"),
                            Tr::tr("Decide"), Tr::tr("Prove the fix")};
    while (topLevelItemCount() < names.size()) {
        auto* group = new QTreeWidgetItem(this, {names[topLevelItemCount()]});
        QFont bold = font();
        bold.setBold(true);
        group->setFont(0, bold);
        group->setFlags(Qt::ItemIsEnabled);
        group->setFirstColumnSpanned(true);
        group->setTextAlignment(0, Qt::AlignLeft | Qt::AlignBottom);
        group->setSizeHint(0, {0, fontMetrics().height() + widgets::space::large});
    }
    for (int k = 0; k < topLevelItemCount(); ++k) {
        topLevelItem(k)->setHidden(topLevelItem(k)->childCount() == 0 && k != static_cast<int>(stage));
    }
    return topLevelItem(static_cast<int>(stage));
}

void PageList::insert(QTreeWidgetItem* parent, int place, Page* page) {
    auto* item = new QTreeWidgetItem({page->name()});
    item->setData(0, Qt::UserRole, QVariant::fromValue(page));
    item->setSizeHint(0, {0, fontMetrics().height() + widgets::space::medium + widgets::space::small});
    parent->insertChild(place < 0 ? parent->childCount() : place, item);
    parent->setExpanded(true);
}

void PageList::add(Page* page, const QWidget* next) {
    QTreeWidgetItem* group = groupOf(page->analysis().page.stage);
    insert(group, group->indexOfChild(itemOf(next)), page);
}

void PageList::addBelow(const QWidget* parent, Page* page) {
    insert(itemOf(parent), -1, page);
}

void PageList::remove(const QWidget* page) {
    delete itemOf(page);
}

QTreeWidgetItem* PageList::itemOf(const QWidget* page) const {
    for (QTreeWidgetItem* item : findItems({}, Qt::MatchContains | Qt::MatchRecursive)) {
        if (page != nullptr && pageOf(item) == page) {
            return item;
        }
    }
    return nullptr;
}

void PageList::markState(const QWidget* page, AnalysisPage::State state) {
    const QStringList marks{{}, "…", "▶", "✓", "↻", "!"};
    const QStringList meanings{Tr::tr("Not run yet"), Tr::tr("Waiting for its turn…"), Tr::tr("Running…"),
                               Tr::tr("Up to date"),  Tr::tr("Out of date"),           Tr::tr("Failed")};
    if (QTreeWidgetItem* item = itemOf(page)) {
        item->setText(1, marks[static_cast<int>(state)]);
        item->setToolTip(1, meanings[static_cast<int>(state)]);
        item->setData(1, Qt::AccessibleTextRole, item->toolTip(1));
    }
}

std::vector<Page*> PageList::pages() const {
    std::vector<Page*> all = mapped(findItems({}, Qt::MatchContains | Qt::MatchRecursive), pageOf);
    std::erase(all, nullptr);
    return all;
}

void PageList::choose(const QWidget* page) {
    setCurrentItem(itemOf(page));
}

void PageList::step(int places) {
    const std::vector<Page*> all = pages();
    if (isVisible() && !all.empty()) {
        const Index current = std::ranges::find(all, pageOf(currentItem())) - all.begin();
        choose(all[(current + places + std::ssize(all)) % std::ssize(all)]);
    }
}

QString PageList::freeName(const QString& family) const {
    QString name;
    for (int number = 1; name.isEmpty() || !findItems(name, Qt::MatchRecursive).isEmpty(); ++number) {
        name = family + u' ' + QString::number(number);
    }
    return name;
}

}  // namespace covaria::gui
