#include "app/gui/pages/what_if/factor_card.h"

#include "core/text/format.h"
#include "widgets/forms/typed_numbers.h"
#include "widgets/plots/plot_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QSlider>

namespace covaria::gui {
namespace {

constexpr int sliderSteps = 200;

}  // namespace

FactorCard::FactorCard(const model::Factor& factor) : factor_(factor), plot_(new widgets::PlotView) {
    auto* controls = new QHBoxLayout;
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(plot_);
    layout->addLayout(controls);
    layout->addStretch();
    plot_->limitHeight(13 * fontMetrics().height());
    if (!factor.levels.isEmpty()) {
        levels_ = new QComboBox;
        levels_->setObjectName(factor.name);
        levels_->setAccessibleName(factor.name);
        levels_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        std::ranges::for_each(factor.levels,
                              [&](const QString& level) { levels_->addItem(printable(level)); });
        controls->addWidget(levels_);
        connect(levels_, &QComboBox::activated, this, &FactorCard::moved);
        return;
    }
    slider_ = new QSlider(Qt::Horizontal);
    slider_->setObjectName(factor.name);
    slider_->setAccessibleName(factor.name);
    slider_->setRange(0, sliderSteps);
    slider_->setPageStep(sliderSteps / 10);
    field_ = new QLineEdit;
    field_->setObjectName(factor.name);
    field_->setAccessibleName(factor.name);
    field_->setFixedWidth(fontMetrics().horizontalAdvance("-0.000000000") + widgets::space::medium);
    controls->addWidget(slider_, 1);
    controls->addWidget(field_);
    connect(slider_, &QSlider::valueChanged, this, [this](int step) {
        emit moved(std::lerp(factor_.low, factor_.high, static_cast<double>(step) / sliderSteps));
    });
    connect(field_, &QLineEdit::editingFinished, this, [this] {
        if (field_->isModified()) {
            field_->setModified(false);
            emit moved(widgets::typedNumber(field_->text()).value_or(field_->property("value").toDouble()));
        }
    });
}

void FactorCard::display(double value, Plot profile) {
    plot_->setPlot(std::move(profile));
    if (levels_) {
        levels_->setCurrentIndex(static_cast<int>(value));
        return;
    }
    const QSignalBlocker blocker(slider_);
    const double share =
        std::clamp((value - factor_.low) / std::max(factor_.high - factor_.low, 1e-300), 0.0, 1.0);
    if (!slider_->isSliderDown()) {
        slider_->setValue(static_cast<int>(std::lround(sliderSteps * share)));
    }
    if (!field_->isModified()) {
        field_->setText(factor_.figure(value).remove(QLocale().groupSeparator()));
        field_->setCursorPosition(0);
    }
    field_->setProperty("value", value);
}

}  // namespace covaria::gui
