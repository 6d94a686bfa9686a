#pragma once

#include "core/document/plot.h"
#include "core/model/profiler.h"
#include "widgets/plots/plot_view.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QSlider;

namespace covaria::gui {

/// One driver in the profiler: its curve, and the controls that set it.
class FactorCard : public QWidget {
    Q_OBJECT

public:
    explicit FactorCard(const model::Factor& factor);

    void display(double value, Plot profile);

signals:
    void moved(double value);

private:
    model::Factor factor_;
    widgets::PlotView* plot_;
    QSlider* slider_ = nullptr;  ///< With `field_` for numbers; otherwise `levels_`.
    QLineEdit* field_ = nullptr;
    QComboBox* levels_ = nullptr;
};

}  // namespace covaria::gui
