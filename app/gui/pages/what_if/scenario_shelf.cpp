#include "app/gui/pages/what_if/scenario_shelf.h"

#include "core/present/what_if/lines.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/document_view.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>

namespace covaria::gui {

ScenarioShelf::ScenarioShelf() : list_(new QListWidget), view_(new widgets::DocumentView) {
    list_->setObjectName("scenarios");
    list_->setAccessibleName(Tr::tr("Scenarios"));
    list_->setToolTip(Tr::tr("Double-click a name to change it."));
    list_->setFixedWidth(9 * fontMetrics().height());
    auto* side = new QVBoxLayout;
    side->setContentsMargins(widgets::space::medium, widgets::space::medium, 0, widgets::space::medium);
    side->addWidget(list_);
    const auto addButton = [&](const char* name, const QString& text, const std::function<void(int)>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setEnabled(false);
        side->addWidget(button);
        connect(list_, &QListWidget::currentRowChanged, button,
                [button](int row) { button->setEnabled(row >= 0); });
        connect(button, &QPushButton::clicked, this, [this, act] { act(list_->currentRow()); });
    };
    addButton("recallScenario", Tr::tr("Go back to it"), [this](int row) { emit recalled(lines_[row]); });
    addButton("removeScenario", Tr::tr("Remove"),
              [this](int row) { emit linesChanged(lines_.first(row) + lines_.mid(row + 1)); });
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(side);
    layout->addWidget(view_, 1);
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        QStringList lines = lines_;
        QString& line = lines[list_->row(item)];
        const QString name = item->text().replace(u':', u' ').simplified();
        line = (name.isEmpty() ? present::scenarioName(line) : name) + u':' + line.section(u':', 1);
        // The list is still closing its editor, and must not be rebuilt under it.
        QMetaObject::invokeMethod(this, [this, lines] { emit linesChanged(lines); }, Qt::QueuedConnection);
    });
    showComparison({});
}

void ScenarioShelf::showLines(const QStringList& lines) {
    if (std::exchange(lines_, lines) == lines) {
        return;
    }
    list_->clear();
    for (const QString& line : lines) {
        auto* item = new QListWidgetItem(printable(present::scenarioName(line)));
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        list_->addItem(item);
    }
    list_->setCurrentRow(list_->count() - 1);
}

void ScenarioShelf::showComparison(Document comparison) {
    if (comparison.blocks.empty()) {
        comparison.addText(Tr::tr("Press “Keep this scenario” to save the current settings. The scenarios "
                                  "that you keep are compared here and in the report."));
    }
    comparison.title = Tr::tr("Scenarios");
    view_->setDocument(comparison);
}

QString ScenarioShelf::freeName() const {
    QString name;
    for (int number = 1; name.isEmpty() || !list_->findItems(name, Qt::MatchExactly).isEmpty(); ++number) {
        name = Tr::tr("Scenario %1").arg(number);
    }
    return name;
}

}  // namespace covaria::gui
