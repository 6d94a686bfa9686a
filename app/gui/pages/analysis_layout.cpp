#include "app/gui/pages/analysis_page.h"
#include "app/gui/pages/model_chooser.h"
#include "app/gui/pages/output_buttons.h"
#include "app/gui/pages/page_stack.h"
#include "core/text/tr.h"
#include "widgets/document_view.h"
#include "widgets/forms/options_form.h"
#include "widgets/forms/side_panel.h"
#include "widgets/section_bar.h"

#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>

namespace covaria::gui {
namespace {

/// What a page shows until it has a result.
QWidget* createInvitation(const QString& name, const QString& purpose, QPushButton* button) {
    auto* invitation = new QWidget;
    invitation->setAutoFillBackground(true);
    invitation->setBackgroundRole(QPalette::Base);
    auto* layout = new QVBoxLayout(invitation);
    layout->setContentsMargins(3 * widgets::space::page, 0, 3 * widgets::space::page, 0);
    layout->setSpacing(widgets::space::large);
    layout->addStretch(2);
    for (QLabel* label :
         {widgets::headingLabel(name, 1.5),
          static_cast<QLabel*>(new widgets::ParagraphLabel(Paragraph::Tone::Plain, purpose))}) {
        label->setAlignment(Qt::AlignHCenter);
        layout->addWidget(label);
    }
    layout->addWidget(button, 0, Qt::AlignHCenter);
    layout->addStretch(3);
    return invitation;
}

}  // namespace

void AnalysisPage::layOut() {
    stack_->addWidget(createInvitation(name(), analysis().purpose, invite_));
    stack_->addWidget(view_);
    auto* main = new QVBoxLayout;
    main->addWidget(banner_);
    main->addWidget(part_, 0, Qt::AlignLeft);
    part_->setObjectName("part");
    part_->setAccessibleName(Tr::tr("Response shown"));
    part_->setToolTip(Tr::tr(
        "Choose whether to see the overview, or the results for one response or one class of defect."));
    part_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    part_->setMaximumWidth(24 * fontMetrics().height());
    part_->hide();
    main->addWidget(new widgets::SectionBar(*view_));
    main->addWidget(stack_, 1);
    layOutControls(main);
    runButton_->setObjectName("run");
    cancelButton_->setObjectName("cancel");
    searchButton_->setObjectName("stopOrContinue");
    searchButton_->setVisible(analysis().searches);
    outputs_->setVisible(!analysis().outputs.empty());
    connect(invite_, &QPushButton::clicked, this, &AnalysisPage::run);
    connect(searchButton_, &QPushButton::clicked, this, &AnalysisPage::stopOrContinue);
    connect(runButton_, &QPushButton::clicked, this, &AnalysisPage::run);
    connect(cancelButton_, &QPushButton::clicked, this, [this] { jobs_.cancel(this); });
}

/// They go into a panel beside `main`. If every setting is an advanced one, the buttons go below it
/// instead, and the panel is shown only on request.
void AnalysisPage::layOutControls(QBoxLayout* main) {
    QVBoxLayout* panel = widgets::layOutWithPanel(*this, main, Tr::tr("Settings"));
    if (chooser_ != nullptr) {
        auto* row = new QFormLayout;
        row->addRow(Tr::tr("Model"), chooser_);
        panel->addLayout(row);
    }
    panel->addWidget(widgets::scrolling(form_), 1);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(runButton_);
    buttons->addWidget(cancelButton_);
    const bool folded = std::ranges::all_of(form_->specs(), &OptionSpec::advanced);
    (folded ? main : panel)->addLayout(buttons);
    QBoxLayout* others = folded ? static_cast<QBoxLayout*>(buttons) : panel;
    others->addWidget(searchButton_);
    others->addWidget(outputs_);
    if (!folded) {
        return;
    }
    qobject_cast<QBoxLayout*>(outputs_->layout())->setDirection(QBoxLayout::LeftToRight);
    auto* toggle = new QPushButton(Tr::tr("Settings"));
    toggle->setObjectName("advanced");
    toggle->setCheckable(true);
    buttons->setContentsMargins(0, widgets::space::small, widgets::space::medium, 0);
    buttons->setSpacing(widgets::space::medium);
    buttons->addStretch();
    buttons->addWidget(toggle);
    panel->parentWidget()->hide();
    connect(toggle, &QPushButton::toggled, panel->parentWidget(), &QWidget::setVisible);
}

}  // namespace covaria::gui
