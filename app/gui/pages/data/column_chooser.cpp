#include "app/gui/pages/data/column_chooser.h"

#include "app/gui/pages/data/mark_menu.h"
#include "core/study/marks.h"
#include "core/text/format.h"
#include "widgets/forms/search_field.h"
#include "widgets/style/labels.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>

namespace covaria::gui {

ColumnChooser::ColumnChooser(Workspace& workspace)
    : workspace_(workspace), search_(widgets::columnSearchField()), list_(new QListWidget) {
    search_->setObjectName("columnSearch");
    list_->setObjectName("columns");
    list_->setAccessibleName(Tr::tr("Columns to explain with"));
    list_->setUniformItemSizes(true);
    list_->setTextElideMode(Qt::ElideMiddle);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    auto* buttons = new QHBoxLayout;
    for (const bool used : {true, false}) {
        auto* button = new QPushButton(used ? Tr::tr("Use them") : Tr::tr("Ignore them"));
        button->setObjectName(used ? "useAll" : "useNone");
        button->setToolTip(Tr::tr("If several columns are selected, this applies to them. Otherwise it "
                                  "applies to every column that the list shows."));
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, used] {
            const Indices columns = without(
                targetColumns(), [&](Index j) { return used && workspace_.whySetAside(j) != Unusable::No; });
            workspace_.setUsed(columns, used);
        });
    }
    auto* mark = new QPushButton(Tr::tr("Mark as"));
    mark->setObjectName("markColumns");
    mark->setToolTip(
        Tr::tr("Tell Covaria whether the selected columns are set, controlled or measured, and at which "
               "stage of the process. This helps it to tell causes from consequences."));
    mark->setMenu(createMarkMenu(workspace, [this] { return selectedColumns(); }, mark));
    mark->setEnabled(false);
    connect(list_, &QListWidget::itemSelectionChanged, mark,
            [this, mark] { mark->setEnabled(!selectedColumns().empty()); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(search_);
    layout->addWidget(list_);
    layout->addLayout(buttons);
    layout->addWidget(mark);

    connect(search_, &QLineEdit::textChanged, this, [this](const QString& text) {
        for (int j = 0; j < list_->count(); ++j) {
            list_->setRowHidden(j, !names_[j].contains(text, Qt::CaseInsensitive));
        }
    });
    connect(list_, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
        workspace_.setUsed(item->isSelected() ? selectedColumns() : Indices{list_->row(item)},
                           item->checkState() == Qt::Checked);
    });
    connect(list_, &QListWidget::currentRowChanged, this, &ColumnChooser::columnChosen);
    connect(&workspace, &Workspace::dataChanged, this, &ColumnChooser::showColumns);
    connect(&workspace, &Workspace::rolesChanged, this, &ColumnChooser::showRoles);
    connect(&workspace, &Workspace::settingShared, this, &ColumnChooser::showRoles);
}

Indices ColumnChooser::selectedColumns() const {
    return without(firstIndices(list_->count()), [this](Index j) {
        const QListWidgetItem* item = list_->item(static_cast<int>(j));
        return item->isHidden() || !item->isSelected();
    });
}

Indices ColumnChooser::targetColumns() const {
    Indices listed = firstIndices(list_->count());
    std::erase_if(listed, [this](Index j) { return list_->isRowHidden(static_cast<int>(j)); });
    return selectedColumns().size() > 1 ? selectedColumns() : listed;
}

void ColumnChooser::showColumns() {
    if (std::exchange(names_, workspace_.columnNames()) != workspace_.columnNames()) {
        const QSignalBlocker blocker(list_);
        list_->clear();
        search_->clear();
        list_->addItems(names_);
    }
}

void ColumnChooser::showRoles() {
    const Indices responses = workspace_.roles().responses();
    const std::vector<ProcessRole> marks = givenMarks(workspace_);
    const study::PlantStages stages = givenStages(workspace_);
    const QSignalBlocker blocker(list_);
    for (int j = 0; j < std::min<Index>(list_->count(), std::ssize(marks)); ++j) {
        const bool isResponse = std::ranges::count(responses, j) > 0;
        QString remark = isResponse ? Tr::tr("response") : unusableLabel(workspace_.whySetAside(j));
        remark = remark.isEmpty() ? study::markLabel(marks[j]) : remark;
        if (const Index stage = stages.ofColumns[j]; stage >= 0) {
            remark += (remark.isEmpty() ? QString() : ", ") + printable(stages.names[stage]);
        }
        const QString name = printable(names_[j]);
        QListWidgetItem* item = list_->item(j);
        item->setText(remark.isEmpty() ? name : Tr::tr("%1 (%2)").arg(name, remark));
        item->setToolTip(widgets::plainToolTip(item->text()));
        item->setFlags(workspace_.canBeUsed(j) && !isResponse
                           ? Qt::ItemIsEnabled | Qt::ItemIsUserCheckable | Qt::ItemIsSelectable
                           : Qt::NoItemFlags);
        item->setCheckState(workspace_.isUsed(j) && !isResponse ? Qt::Checked : Qt::Unchecked);
    }
}

}  // namespace covaria::gui
