#include "app/gui/data_page.h"

#include "app/gui/side_panel.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/data_view.h"
#include "widgets/document_view.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

#include <algorithm>

namespace covaria {

DataPage::DataPage(Workspace& workspace)
    : workspace_(workspace), view_(new DataView), remedies_(new QHBoxLayout), remarks_(new DocumentView),
      search_(new QLineEdit), columns_(new QListWidget) {
    view_->setObjectName("dataTable");
    view_->horizontalHeader()->setContextMenuPolicy(Qt::CustomContextMenu);
    remarks_->fitToContent(11 * fontMetrics().height());

    auto* main = new QVBoxLayout;
    main->addWidget(remarks_);
    main->addLayout(remedies_);
    remedies_->setSpacing(space::medium);
    main->addWidget(view_, 1);
    addColumnChooser(*layOutWithPanel(*this, main, Tr::tr("Columns to explain with")));

    connect(view_->horizontalHeader(), &QWidget::customContextMenuRequested, this, &DataPage::showHeaderMenu);
    connect(&workspace, &Workspace::dataChanged, this, &DataPage::showData);
    connect(&workspace, &Workspace::rolesChanged, this, &DataPage::showRoles);
}

void DataPage::addColumnChooser(QLayout& panel) {
    search_->setObjectName("columnSearch");
    search_->setPlaceholderText(Tr::tr("Find a column"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    columns_->setObjectName("columns");
    columns_->setAccessibleName(Tr::tr("Columns to explain with"));
    columns_->setUniformItemSizes(true);
    columns_->setTextElideMode(Qt::ElideMiddle);
    columns_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    for (const bool used : {true, false}) {
        auto* button = new QPushButton(used ? Tr::tr("Use all") : Tr::tr("Use none"));
        button->setObjectName(used ? "useAll" : "useNone");
        button->setToolTip(Tr::tr("Applies to the columns that the search lists."));
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, used] {
            Indices listed = listedColumns();
            std::erase_if(listed,
                          [&](Index j) { return used && workspace_.data().unusable[j] != Unusable::No; });
            workspace_.setUsed(listed, used);
        });
    }
    panel.addWidget(search_);
    panel.addWidget(columns_);
    panel.addWidget(buttons);

    connect(search_, &QLineEdit::textChanged, this, [this](const QString& text) {
        for (int j = 0; j < columns_->count(); ++j) {
            columns_->setRowHidden(j,
                                   !workspace_.table().columns[j].name.contains(text, Qt::CaseInsensitive));
        }
    });
    connect(columns_, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
        workspace_.setUsed({columns_->row(item)}, item->checkState() == Qt::Checked);
    });
    connect(columns_, &QListWidget::currentRowChanged, this, [this](int column) {
        view_->scrollTo(view_->model()->index(std::max(0, view_->rowAt(0)), column));
    });
}

Indices DataPage::listedColumns() const {
    Indices listed = firstIndices(columns_->count());
    std::erase_if(listed, [this](Index j) { return columns_->isRowHidden(static_cast<int>(j)); });
    return listed;
}

void DataPage::showData() {
    const Table& table = workspace_.table();
    const QSignalBlocker blocker(columns_);
    columns_->clear();
    search_->clear();
    columns_->addItems(workspace_.columnNames());
    view_->setTable(workspace_.data().table);
    Document remarks{Tr::tr("How the file was read")};
    remarks.addNote(workspace_.data().origin);
    remarks.addParagraphs(Paragraph::Tone::Warning, table.warnings);
    remarks_->setDocument(remarks);
    showRemedies();
}

void DataPage::showRemedies() {
    while (const std::unique_ptr<QLayoutItem> item{remedies_->takeAt(0)}) {
        delete item->widget();
    }
    const std::optional<OpenedData::Origin>& file = workspace_.data().file;
    remedies_->setContentsMargins(0, file ? space::small : 0, 0, file ? space::small : 0);
    if (!file) {
        return;
    }
    const auto add = [this](const QString& name, const QString& text, auto signal,
                            const QVariantMap& changes) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        remedies_->addWidget(button);
        connect(button, &QPushButton::clicked, this,
                [this, signal, changes] { emit(this->*signal)(changes); });
    };
    add("importSettings", Tr::tr("Import settings…"), &DataPage::importSettingsRequested, {});
    QStringList codes;
    for (const Sentinel& sentinel : file->facts.sentinels) {
        codes << formatNumber(sentinel.value, 8);
    }
    codes.removeDuplicates();
    if (!codes.isEmpty()) {
        add("clearSentinels", Tr::tr("Treat %1 as missing").arg(formatList(codes, 3)),
            &DataPage::rereadRequested, {{"sentinels-missing", true}});
    }
    if (file->facts.pivot && file->facts.pivot->interval == 0) {
        add("offerPivot", Tr::tr("Pivot to one column per tag…"), &DataPage::importSettingsRequested,
            {{"pivot", true}});
    }
    remedies_->addStretch();
}

void DataPage::showRoles() {
    const std::optional<Index> response = workspace_.roles().response;
    const QSignalBlocker blocker(columns_);
    std::set<Index> unused;
    for (int j = 0; j < columns_->count(); ++j) {
        const QString remark =
            response == j ? Tr::tr("response") : unusableLabel(workspace_.data().unusable[j]);
        const QString name = printable(workspace_.table().columns[j].name);
        QListWidgetItem* item = columns_->item(j);
        item->setText(remark.isEmpty() ? name : Tr::tr("%1 (%2)", "a column and its role").arg(name, remark));
        item->setToolTip(plainToolTip(item->text()));
        item->setFlags(workspace_.canBeUsed(j) && response != j
                           ? Qt::ItemIsEnabled | Qt::ItemIsUserCheckable | Qt::ItemIsSelectable
                           : Qt::NoItemFlags);
        item->setCheckState(workspace_.isUsed(j) && response != j ? Qt::Checked : Qt::Unchecked);
        if (!workspace_.isUsed(j) && response != j) {
            unused.insert(j);
        }
    }
    view_->dataModel().setRoles(response, std::move(unused));
}

void DataPage::showHeaderMenu(const QPoint& point) {
    const int column = view_->horizontalHeader()->logicalIndexAt(point);
    if (column < 0) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(&workspace_, &Workspace::dataChanged, menu, &QMenu::close);
    menu->addAction(Tr::tr("Make it the response"), this, [this, column] { workspace_.setResponse(column); })
        ->setEnabled(canBeResponse(workspace_.table().columns[column]));
    const bool used = workspace_.isUsed(column);
    menu->addAction(used ? Tr::tr("Ignore it") : Tr::tr("Use it"), this,
                    [this, column, used] { workspace_.setUsed({column}, !used); })
        ->setEnabled(workspace_.canBeUsed(column));
    menu->popup(view_->horizontalHeader()->mapToGlobal(point));
}

}  // namespace covaria
