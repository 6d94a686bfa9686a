#include "app/gui/pages/what_if/target_panel.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/typed_numbers.h"
#include "widgets/style/labels.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace covaria {

TargetPanel::TargetPanel() : target_(new QLineEdit), bounds_(new QTableWidget(0, 3)) {
    auto* suggest = new QPushButton(Tr::tr("Suggest the smallest change"));
    suggest->setObjectName("suggest");
    suggest->setToolTip(
        Tr::tr("Moves the ticked columns as little as possible, counted in standard deviations."));
    target_->setObjectName("target");
    target_->setAccessibleName(Tr::tr("Target"));
    target_->setToolTip(Tr::tr("The prediction to reach. For a yes/no response, a probability from 0 to 1."));
    bounds_->setObjectName("bounds");
    bounds_->setAccessibleName(Tr::tr("May move"));
    bounds_->setHorizontalHeaderLabels({Tr::tr("May move"), Tr::tr("From"), Tr::tr("To")});
    bounds_->verticalHeader()->hide();
    bounds_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("000000000"));
    bounds_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    bounds_->setTabKeyNavigation(false);
    bounds_->setWordWrap(false);
    bounds_->setTextElideMode(Qt::ElideMiddle);  // Tags often differ only at their ends.
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Target"), target_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(headingLabel(Tr::tr("Reach a target")));
    layout->addLayout(form);
    layout->addWidget(bounds_, 1);
    layout->addWidget(suggest);
    connect(suggest, &QPushButton::clicked, this, &TargetPanel::suggestionRequested);
    connect(target_, &QLineEdit::returnPressed, this, &TargetPanel::suggestionRequested);
}

void TargetPanel::offer(const Profiler& profiler, const Indices& drivers, const std::vector<Leeway>& chosen) {
    constexpr int most = 300;
    bounds_->setRowCount(0);
    for (const Index f : drivers) {
        const Factor& factor = profiler.factors()[f];
        const int row = bounds_->rowCount();
        if (!factor.levels.isEmpty() || row == most) {
            continue;
        }
        const auto known = std::ranges::find(chosen, f, &Leeway::factor);
        const Leeway leeway = known == chosen.end() ? Leeway{f, factor.low, factor.high} : *known;
        auto* name = new QTableWidgetItem(printable(factor.name));
        name->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsUserCheckable);
        name->setCheckState(known != chosen.end() || (chosen.empty() && row < 2) ? Qt::Checked
                                                                                 : Qt::Unchecked);
        name->setData(Qt::UserRole, qlonglong{f});
        name->setToolTip(plainToolTip(factor.name));
        bounds_->insertRow(row);
        bounds_->setItem(row, 0, name);
        bounds_->setItem(row, 1, new QTableWidgetItem(editableNumber(leeway.low)));
        bounds_->setItem(row, 2, new QTableWidgetItem(editableNumber(leeway.high)));
    }
}

double TargetPanel::target() const {
    const std::optional<double> target = typedNumber(target_->text());
    if (!target) {
        throw usageError(Tr::tr("Type the target as a number."));
    }
    return *target;
}

void TargetPanel::setTarget(double target) {
    target_->setText(editableNumber(target, 12));
}

std::vector<Leeway> TargetPanel::leeways() const {
    std::vector<Leeway> leeways;
    for (int row = 0; row < bounds_->rowCount(); ++row) {
        const QTableWidgetItem& name = *bounds_->item(row, 0);
        const std::optional<double> low = typedNumber(bounds_->item(row, 1)->text());
        const std::optional<double> high = typedNumber(bounds_->item(row, 2)->text());
        if (name.checkState() != Qt::Checked) {
            continue;
        }
        if (!low || !high || *low > *high) {
            throw usageError(Tr::tr("The bounds of %1 must be two numbers, the lower one first.")
                                 .arg(quoted(name.text())));
        }
        leeways.push_back({name.data(Qt::UserRole).toLongLong(), *low, *high});
    }
    return leeways;
}

}  // namespace covaria
