#pragma once

#include "core/present/what_if/answer.h"
#include "widgets/document_view.h"

#include <array>

class QComboBox;
class QSpinBox;

namespace covaria::gui {

/// The operating window of several responses, with the choice of its axes and of the chance that it keeps.
class WindowTab : public QWidget {
    Q_OBJECT

public:
    /// `specs` are those of What-if. It takes `buttons` over.
    WindowTab(const Settings& specs, QWidget* buttons);

    void display(const model::Profiler& profiler, const present::WhatIfAnswer& answer,
                 const Settings& settings);

signals:
    void changed(const QVariantMap& settings);

private:
    std::array<QComboBox*, 2> axes_;
    QSpinBox* chance_;
    widgets::DocumentView* view_;
};

}  // namespace covaria::gui
