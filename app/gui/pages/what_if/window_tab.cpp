#include "app/gui/pages/what_if/window_tab.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>

#include <cmath>

namespace covaria::gui {

WindowTab::WindowTab(const Settings& specs, QWidget* buttons)
    : axes_{new QComboBox, new QComboBox}, chance_(new QSpinBox), view_(new widgets::DocumentView) {
    auto* controls = new QHBoxLayout;
    const auto add = [controls](QWidget* control, const char* name, const QString& label) {
        control->setObjectName(name);
        control->setAccessibleName(label);
        controls->addWidget(new QLabel(label));
        controls->addWidget(control, 1);
    };
    add(axes_[0], "across", Tr::tr("Across"));
    add(axes_[1], "upwards", Tr::tr("Upwards"));
    add(chance_, "chance", specs.spec("chance").label);
    controls->addWidget(buttons);
    controls->setContentsMargins(widgets::space::medium, widgets::space::small, widgets::space::medium, 0);
    chance_->setRange(0, 99);
    chance_->setSuffix(QLocale().percent());
    chance_->setSpecialValueText(Tr::tr("Automatic"));
    chance_->setKeyboardTracking(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(controls);
    layout->addWidget(view_, 1);

    for (QComboBox* axis : axes_) {
        axis->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(axis, &QComboBox::activated, this, [this] {
            emit changed({{"axis", QStringList{axes_[0]->currentData().toString(),
                                               axes_[1]->currentData().toString()}}});
        });
    }
    connect(chance_, &QSpinBox::valueChanged, this, [this](int percent) {
        emit changed({{"chance", percent > 0 ? QVariant(percent / 100.0) : QVariant()}});
    });
}

void WindowTab::display(const model::Profiler& profiler, const present::WhatIfAnswer& answer,
                        const Settings& settings) {
    const Indices amounts = without(profiler.drivers(answer.point.linked),
                                    [&](Index f) { return !profiler.factors()[f].levels.isEmpty(); });
    for (std::size_t k = 0; k < axes_.size(); ++k) {
        axes_[k]->clear();
        std::ranges::for_each(amounts, [&](Index f) {
            axes_[k]->addItem(printable(profiler.factors()[f].name), profiler.factors()[f].name);
        });
        axes_[k]->setEnabled(!answer.axes.empty());
        axes_[k]->setCurrentIndex(
            answer.axes.empty() ? -1 : axes_[k]->findData(profiler.factors()[answer.axes[k]].name));
    }
    const QSignalBlocker quietly(chance_);
    chance_->setValue(static_cast<int>(std::lround(100 * settings.number("chance"))));
    view_->setDocument(answer.window);
}

}  // namespace covaria::gui
