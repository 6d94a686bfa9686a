#include "app/gui/navigator.h"

#include "app/gui/data_page.h"
#include "core/text/tr.h"
#include "widgets/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QStackedWidget>
#include <QTreeWidget>

#include <algorithm>

namespace covaria {
namespace {

QWidget* pageOf(const QTreeWidgetItem* item) {
    return item ? item->data(0, Qt::UserRole).value<QWidget*>() : nullptr;
}

QTreeWidgetItem* addItem(QTreeWidgetItem* parent, const QString& name, QWidget* page) {
    auto* item = new QTreeWidgetItem(parent, {name});
    item->setData(0, Qt::UserRole, QVariant::fromValue(page));
    item->setSizeHint(0, {0, item->treeWidget()->fontMetrics().height() + space::large});
    return item;
}

void markState(QTreeWidgetItem& item, AnalysisPage::State state) {
    const QStringList marks{{}, "…", "▶", "✓", "↻", "!"};
    const QStringList meanings{Tr::tr("Not run yet"), Tr::tr("Waiting for its turn…"), Tr::tr("Running…"),
                               Tr::tr("Up to date"),  Tr::tr("Out of date"),           Tr::tr("Failed")};
    item.setText(1, marks[static_cast<int>(state)]);
    item.setToolTip(1, meanings[static_cast<int>(state)]);
    item.setData(1, Qt::AccessibleTextRole, item.toolTip(1));
}

}  // namespace

QVariantMap corRegSettings() {
    return {{"model", "marginal"}};
}

Navigator::Navigator(Workspace& workspace, JobQueue& jobs)
    : workspace_(workspace), jobs_(jobs), list_(new QTreeWidget), stack_(new QStackedWidget),
      dataPage_(new DataPage(workspace)) {
    list_->setObjectName("pages");
    list_->setAccessibleName(Tr::tr("Pages"));
    list_->setColumnCount(2);
    list_->setHeaderHidden(true);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->header()->setMinimumSectionSize(space::page);
    list_->setColumnWidth(1, space::page);
    list_->setRootIsDecorated(false);
    list_->setItemsExpandable(false);
    list_->setAllColumnsShowFocus(true);
    list_->setIndentation(space::large);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setFixedWidth(10 * fontMetrics().height() + space::medium);
    list_->viewport()->setBackgroundRole(QPalette::Window);
    stack_->addWidget(dataPage_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(space::medium, 0, 0, 0);
    layout->setSpacing(space::medium);
    layout->addWidget(list_);
    layout->addWidget(stack_, 1);

    connect(list_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (QWidget* page = pageOf(item)) {
            stack_->setCurrentWidget(page);
            emit changed();
        }
    });
    connect(list_, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item) {
        if (item->childCount() > 0) {
            list_->setCurrentItem(item->child(0));
        }
    });
    connect(&workspace, &Workspace::sourceChanged, this, &Navigator::reset);
}

void Navigator::showSimulation() {
    if (!simulation_) {
        simulation_ = addPage(list_->invisibleRootItem(), Tr::tr("Simulate"), simulateAnalysis());
    }
    showPage(simulation_);
}

void Navigator::reset() {
    const std::vector<AnalysisPage*> old = analysisPages();
    stack_->setCurrentWidget(dataPage_);
    list_->clear();
    qDeleteAll(old);

    QTreeWidgetItem* root = list_->invisibleRootItem();
    addItem(root, Tr::tr("Data"), dataPage_);
    addPage(root, Tr::tr("Missing"), missingAnalysis());
    addPage(root, Tr::tr("Correlations"), structureAnalysis());
    models_ = addItem(root, Tr::tr("Models"), nullptr);
    models_->setFlags(Qt::ItemIsEnabled);
    addPage(root, Tr::tr("Compare"), compareAnalysis());
    addModel(Tr::tr("CorReg"), corRegSettings());
    addModel(Tr::tr("CLERE"), {{"method", "clere"}});
    showPage(dataPage_);
}

AnalysisPage* Navigator::addPage(QTreeWidgetItem* parent, const QString& name, Analysis analysis,
                                 const QVariantMap& settings) {
    auto* page = new AnalysisPage(name, std::move(analysis), settings, workspace_, jobs_);
    stack_->addWidget(page);
    QTreeWidgetItem* item = addItem(parent, name, page);
    connect(page, &AnalysisPage::responseNeeded, this, &Navigator::responseNeeded);
    connect(page, &AnalysisPage::filesWritten, this, &Navigator::filesWritten);
    connect(page, &AnalysisPage::stateChanged, this, [this, page, item] {
        markState(*item, page->state());
        emit changed();
    });
    return page;
}

AnalysisPage* Navigator::addModel(const QString& family, const QVariantMap& settings) {
    QString name;
    for (int number = 1; name.isEmpty() || !list_->findItems(name, Qt::MatchRecursive).isEmpty(); ++number) {
        name = family + u' ' + QString::number(number);
    }
    AnalysisPage* page = addPage(models_, name, fitAnalysis(), settings);
    models_->setExpanded(true);
    showPage(page);
    return page;
}

bool Navigator::showsModel() const {
    return list_->currentItem() != nullptr && list_->currentItem()->parent() != nullptr;
}

void Navigator::removeCurrentModel() {
    if (showsModel()) {
        const std::unique_ptr<QTreeWidgetItem> item(list_->currentItem());
        showPage(dataPage_);
        jobs_.cancel(pageOf(item.get()));
        delete pageOf(item.get());
    }
    emit changed();
}

std::vector<AnalysisPage*> Navigator::analysisPages() const {
    std::vector<AnalysisPage*> pages;
    for (QTreeWidgetItemIterator item(list_); *item; ++item) {
        if (auto* page = qobject_cast<AnalysisPage*>(pageOf(*item))) {
            pages.push_back(page);
        }
    }
    return pages;
}

AnalysisPage* Navigator::currentAnalysis() const {
    return qobject_cast<AnalysisPage*>(stack_->currentWidget());
}

void Navigator::showPage(const QWidget* page) {
    for (QTreeWidgetItemIterator item(list_); *item; ++item) {
        if (pageOf(*item) == page) {
            list_->setCurrentItem(*item);
        }
    }
}

void Navigator::runAll() {
    if ((!currentAnalysis() || currentAnalysis() == simulation_) && models_->childCount() > 0) {
        list_->setCurrentItem(models_->child(0));
    }
    std::vector<AnalysisPage*> pages = analysisPages();
    std::ranges::stable_partition(pages,
                                  [this](const AnalysisPage* page) { return page == currentAnalysis(); });
    for (AnalysisPage* page : pages) {
        if (page->state() != AnalysisPage::State::Current && page != simulation_) {
            page->run();
        }
    }
}

}  // namespace covaria
