#include "app/gui/pages/explore/selection_bar.h"

#include "core/text/tr.h"
#include "widgets/style/labels.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QPushButton>

namespace covaria::gui {

QString periodOfRows(const std::vector<std::int32_t>& rows) {
    return QString::number(rows.front()) + ".." + QString::number(rows.back());
}

SelectionBar::SelectionBar(Workspace& workspace)
    : workspace_(workspace), count_(new widgets::ParagraphLabel(Paragraph::Tone::Plain)),
      exclude_(new QPushButton), reference_(new QPushButton(Tr::tr("Take as the reference"))),
      ask_(new QPushButton(Tr::tr("What sets them apart?"))) {
    count_->setObjectName("selectionCount");
    exclude_->setObjectName("excludeSelection");
    reference_->setObjectName("takeAsReference");
    ask_->setObjectName("askAboutSelection");
    reference_->setToolTip(Tr::tr("Compares the other rows with the period that is selected in the trends."));
    ask_->setToolTip(
        Tr::tr("Adds a yes/no column that marks the selected rows, and analyses it as the response."));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(widgets::space::small, widgets::space::small, 0, widgets::space::small);
    layout->setSpacing(widgets::space::medium);
    layout->addWidget(count_, 1);
    for (QPushButton* button : {exclude_, reference_, ask_}) {
        layout->addWidget(button);
    }
    connect(exclude_, &QPushButton::clicked, this,
            [this] { workspace_.excludeRows(workspace_.selection()->rows(), !allExcluded()); });
    connect(reference_, &QPushButton::clicked, this,
            [this] { emit referenceChosen(periodOfRows(workspace_.selection()->rows())); });
    connect(ask_, &QPushButton::clicked, this, &SelectionBar::ask);
    connect(&workspace, &Workspace::selectionChanged, this, &SelectionBar::showSelection);
    showSelection();
}

void SelectionBar::selectPeriod(std::vector<std::int32_t> rows) {
    selectByValue(std::move(rows), {});
}

void SelectionBar::selectByValue(std::vector<std::int32_t> rows, const QStringList& columns) {
    pickedBy_ = columns;
    workspace_.select(std::move(rows));
}

bool SelectionBar::allExcluded() const {
    const std::set<std::int32_t>& excluded = workspace_.working().edits.excludedRows;
    return !excluded.empty() && std::ranges::all_of(workspace_.selection()->rows(),
                                                    [&](std::int32_t row) { return excluded.contains(row); });
}

void SelectionBar::showSelection() {
    const Index count = std::ssize(workspace_.selection()->rows());
    count_->setText(count == 0 ? Tr::tr("Drag over rows to select them.")
                               : Tr::tr("%Ln {row is|rows are} selected.", nullptr, count));
    exclude_->setText(count > 0 && allExcluded() ? Tr::tr("Include again") : Tr::tr("Exclude"));
    exclude_->setEnabled(count > 0);
    reference_->setEnabled(count > 0 && pickedBy_.isEmpty());
    ask_->setEnabled(count > 0 && count < workspace_.working().whole->rowCount());
}

void SelectionBar::ask() {
    const Table& table = *workspace_.working().whole;
    Column marker{.name = Tr::tr("Selected"), .kind = ColumnKind::Boolean};
    for (int number = 2; table.find(marker.name); ++number) {
        marker.name = Tr::tr("Selected") + u' ' + QString::number(number);
    }
    const RowSet& selected = *workspace_.selection();
    std::ranges::transform(table.sourceRows, std::back_inserter(marker.values),
                           [&](std::int32_t row) { return selected.contains(row) ? 1 : 0; });
    // The columns that the rows were picked by would explain them perfectly, and hide everything else.
    for (const QString& name : std::as_const(pickedBy_)) {
        const std::optional<Index> column = table.find(name);
        marker.lineage.roots << (column ? table.columns[*column].roots() : QStringList());
    }
    workspace_.addResponse(marker, [this] { emit questionAsked(); });
}

}  // namespace covaria::gui
