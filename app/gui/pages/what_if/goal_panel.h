#pragma once

#include "core/model/joint_model.h"
#include "core/model/suggestion.h"
#include "core/options/options.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QPlainTextEdit;
class QTableWidget;

namespace covaria::gui {

/// A goal and the specification, and the columns that may move to meet them, with their bounds.
class GoalPanel : public QWidget {
    Q_OBJECT

public:
    /// `specs` are those of What-if.
    explicit GoalPanel(const Settings& specs);

    /// Lists the drivers. Those that the settings move start out ticked, with their bounds.
    void offer(const model::Profiler& profiler, const Settings& settings);
    void showGoal(const Settings& settings);

    /// As settings of What-if. Both throw a UsageError that names the faulty field.
    QVariantMap limits();
    QVariantMap request(const model::Profiler& profiler);

signals:
    void suggestionRequested();
    void limitsChanged();

private:
    QLineEdit* addField(const OptionSpec& option);
    std::vector<model::FactorBounds> bounds() const;
    void offerMembers(const model::SavedModel& model, const Settings& settings);
    void showLimitsOfMember();

    struct TypedRow {
        Qt::CheckState ticked = Qt::Unchecked;
        QString low;
        QString high;
    };

    QMap<QString, TypedRow> typed_;  ///< By column. A bound that the user typed outlasts a change of model.
    // Of a joint model. The two fields then edit the specification of the response that is chosen.
    model::Models members_;
    QStringList specifications_;

    QFormLayout* form_;
    QComboBox* goal_;
    QComboBox* for_;
    QPlainTextEdit* wishes_;
    QLineEdit* target_;
    QLineEdit* lower_;
    QLineEdit* upper_;
    QTableWidget* bounds_;
    QCheckBox* extrapolates_;
};

}  // namespace covaria::gui
