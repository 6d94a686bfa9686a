#pragma once

#include "core/model/suggestion.h"

#include <QWidget>

class QLineEdit;
class QTableWidget;

namespace covaria {

/// A target, and the columns that may move to reach it, with their bounds.
class TargetPanel : public QWidget {
    Q_OBJECT

public:
    TargetPanel();

    /// The columns of `chosen` start out ticked, with its bounds.
    void offer(const Profiler& profiler, const Indices& drivers, const std::vector<Leeway>& chosen);

    /// Both throw a UsageError that names the faulty field.
    double target() const;
    std::vector<Leeway> leeways() const;
    void setTarget(double target);

signals:
    void suggestionRequested();

private:
    QLineEdit* target_;
    QTableWidget* bounds_;
};

}  // namespace covaria
