#include "app/gui/pages/what_if/goal_panel.h"

#include "core/present/what_if/answer.h"
#include "core/present/what_if/lines.h"
#include "core/study/specifications.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/typed_numbers.h"
#include "widgets/style/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QListView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

#include <cmath>

namespace covaria::gui {
namespace {

/// Invalid if the field is empty.
QVariant numberInField(const QLineEdit& field) {
    const std::optional<double> number = widgets::typedNumber(field.text());
    if (!number && !field.text().trimmed().isEmpty()) {
        throw usageError(Tr::tr("%1 must be a number.").arg(quoted(field.accessibleName())));
    }
    return number ? QVariant(*number) : QVariant();
}

bool canMove(const model::Factor& factor) {
    return factor.mark != ProcessRole::Beforehand && factor.mark != ProcessRole::Controlled;
}

/// Those that the settings move, or else the plant's own settings, or else the first two drivers.
std::vector<model::FactorBounds> tickedAtFirst(const model::Profiler& profiler, const Settings& settings) {
    const bool linked = settings.flag("link");
    std::vector<model::FactorBounds> ticked;
    try {
        ticked = present::readBounds(profiler, settings.list("move"), linked);
    } catch (const std::runtime_error&) {
        ticked.clear();  // They were chosen for another model.
    }
    std::erase_if(ticked, [&](const model::FactorBounds& range) {
        return std::ranges::count(profiler.drivers(linked), range.factor) == 0;
    });
    ticked = ticked.empty() ? present::settingsToMove(profiler, linked) : ticked;
    for (const Index f : ticked.empty() ? profiler.drivers(linked) : Indices()) {
        const model::Factor& factor = profiler.factors()[f];
        if (canMove(factor) && factor.levels.isEmpty() &&
            (ticked.empty() ||
             (ticked.size() == 1 && factor.drives == profiler.factors()[ticked[0].factor].drives))) {
            ticked.push_back({f, factor.low, factor.high});
        }
    }
    return ticked;
}

}  // namespace

GoalPanel::GoalPanel(const Settings& specs)
    : form_(new QFormLayout), goal_(new QComboBox), for_(new QComboBox), wishes_(new QPlainTextEdit),
      target_(addField(specs.spec("target"))), lower_(addField(specs.spec("lower-limit"))),
      upper_(addField(specs.spec("upper-limit"))), bounds_(new QTableWidget(0, 3)),
      extrapolates_(new QCheckBox(specs.spec("extrapolate").label)) {
    const OptionSpec& goal = specs.spec("goal");
    goal_->setObjectName(goal.key);
    goal_->setAccessibleName(goal.label);
    goal_->setToolTip(widgets::helpToolTip(goal.label, goal.help));
    std::ranges::for_each(
        goal.choices, [this](const OptionSpec::Choice& choice) { goal_->addItem(choice.label, choice.key); });
    form_->insertRow(0, goal.label, goal_);
    for (const auto& [control, key] : {std::pair<QWidget*, const char*>(wishes_, "desire"), {for_, "for"}}) {
        control->setObjectName(key);
        control->setAccessibleName(specs.spec(key).label);
        control->setToolTip(widgets::helpToolTip(specs.spec(key).label, specs.spec(key).help));
        form_->insertRow(1, specs.spec(key).label, control);
        form_->setRowVisible(control, false);
    }
    for_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    wishes_->setFixedHeight(4 * fontMetrics().height());
    wishes_->setTabChangesFocus(true);
    wishes_->setPlaceholderText(Tr::tr("Yield = 80..97"));
    connect(for_, &QComboBox::currentIndexChanged, this, &GoalPanel::showLimitsOfMember);
    extrapolates_->setObjectName("extrapolate");
    extrapolates_->setToolTip(widgets::helpToolTip(extrapolates_->text(), specs.spec("extrapolate").help));
    auto* suggest = new QPushButton(Tr::tr("Suggest a change"));
    suggest->setObjectName("suggest");
    suggest->setToolTip(Tr::tr("Finds the smallest change to the ticked columns that reaches the goal. The "
                               "change in each column is measured in its standard deviations."));
    bounds_->setObjectName("bounds");
    bounds_->setAccessibleName(Tr::tr("May move"));
    bounds_->setHorizontalHeaderLabels({Tr::tr("May move"), Tr::tr("From"), Tr::tr("To")});
    bounds_->verticalHeader()->hide();
    bounds_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("000000000"));
    bounds_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    bounds_->setTabKeyNavigation(false);
    bounds_->setWordWrap(false);
    bounds_->setTextElideMode(Qt::ElideMiddle);  // Tags often differ only at their ends.
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(form_);
    layout->addWidget(bounds_, 1);
    layout->addWidget(extrapolates_);
    layout->addWidget(suggest);
    setTabOrder(goal_, target_);
    connect(goal_, &QComboBox::currentIndexChanged, this, [this](int index) {
        form_->setRowVisible(target_, index == 0);
        form_->setRowVisible(wishes_, goal_->currentData() == "desirability");
    });
    connect(bounds_, &QTableWidget::cellChanged, this, [this](int row) {
        typed_[bounds_->item(row, 0)->text()] = {bounds_->item(row, 0)->checkState(),
                                                 bounds_->item(row, 1)->text(),
                                                 bounds_->item(row, 2)->text()};
    });
    connect(suggest, &QPushButton::clicked, this, &GoalPanel::suggestionRequested);
    connect(target_, &QLineEdit::returnPressed, this, &GoalPanel::suggestionRequested);
    for (const QLineEdit* limit : {lower_, upper_}) {
        connect(limit, &QLineEdit::editingFinished, this, &GoalPanel::limitsChanged);
    }
}

QLineEdit* GoalPanel::addField(const OptionSpec& option) {
    auto* field = new QLineEdit;
    field->setObjectName(option.key);
    field->setAccessibleName(option.label);
    field->setToolTip(widgets::helpToolTip(option.label, option.help));
    form_->addRow(option.label, field);
    return field;
}

void GoalPanel::offer(const model::Profiler& profiler, const Settings& settings) {
    constexpr int most = 300;
    const std::vector<model::FactorBounds> ticked = tickedAtFirst(profiler, settings);
    const QSignalBlocker quietly(bounds_);
    bounds_->setRowCount(0);
    for (const Index f : profiler.drivers(settings.flag("link"))) {
        const model::Factor& factor = profiler.factors()[f];
        const int row = bounds_->rowCount();
        const auto known = std::ranges::find(ticked, f, &model::FactorBounds::factor);
        if (!canMove(factor) || (row >= most && known == ticked.end())) {
            continue;
        }
        const model::FactorBounds range =
            known == ticked.end() ? model::FactorBounds{f, factor.low, factor.high} : *known;
        auto* name = new QTableWidgetItem(printable(factor.name));
        name->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsUserCheckable);
        name->setCheckState(known != ticked.end() ? Qt::Checked : Qt::Unchecked);
        name->setData(Qt::UserRole, qlonglong{f});
        name->setToolTip(widgets::plainToolTip(factor.name));
        bounds_->insertRow(row);
        bounds_->setItem(row, 0, name);
        for (const int end : {1, 2}) {
            auto* bound = new QTableWidgetItem(
                factor.levels.isEmpty() ? widgets::editableNumber(end == 1 ? range.low : range.high)
                                        : QString());
            bound->setFlags(factor.levels.isEmpty() ? bound->flags() : Qt::NoItemFlags);
            bounds_->setItem(row, end, bound);
        }
        if (const auto typed = typed_.constFind(name->text()); typed != typed_.constEnd()) {
            name->setCheckState(typed->ticked);
            bounds_->item(row, 1)->setText(typed->low);
            bounds_->item(row, 2)->setText(typed->high);
        }
    }
    const bool hasLimits = !profiler.model().fit.family.givesProbability();
    form_->setRowVisible(lower_, hasLimits);
    form_->setRowVisible(upper_, hasLimits);
    offerMembers(profiler.model(), settings);
}

void GoalPanel::offerMembers(const model::SavedModel& model, const Settings& settings) {
    members_ =
        model.isJoint() ? model::membersOf(std::make_shared<model::SavedModel>(model)) : model::Models();
    specifications_ = settings.list("spec");
    const QSignalBlocker quietly(for_);
    for_->clear();
    for (const std::shared_ptr<const model::SavedModel>& member : members_) {
        for_->addItem(printable(model::memberName(*member)), model::memberName(*member));
    }
    for_->setCurrentIndex(std::max(for_->findData(settings.text("for")), 0));
    form_->setRowVisible(for_, !members_.empty());
    qobject_cast<QListView*>(goal_->view())->setRowHidden(goal_->findData("desirability"), members_.empty());
    showLimitsOfMember();
}

void GoalPanel::showLimitsOfMember() {
    if (members_.empty()) {
        return;
    }
    const model::SavedModel& member = *members_[for_->currentIndex()];
    const capability::Limits given = study::specificationOf(member.response, specifications_);
    const capability::Limits& limits = given.given() ? given : member.limits;
    for (const auto& [field, limit] : {std::pair(lower_, limits.lower), {upper_, limits.upper}}) {
        field->setText(std::isfinite(limit) ? widgets::editableNumber(limit, 12) : QString());
        form_->setRowVisible(field, !model::predictsChance(member));
    }
}

void GoalPanel::showGoal(const Settings& settings) {
    goal_->setCurrentIndex(goal_->findData(settings.text("goal")));
    for (QLineEdit* field : {target_, lower_, upper_}) {
        const std::optional<double> value = settings.optionalNumber(field->objectName());
        field->setText(value ? widgets::editableNumber(*value, 12) : QString());
    }
    extrapolates_->setChecked(settings.flag("extrapolate"));
    wishes_->setPlainText(settings.list("desire").join(u'\n'));
}

QVariantMap GoalPanel::limits() {
    if (!members_.empty()) {
        if (!lower_->isHidden()) {
            const auto limitIn = [](const QLineEdit* field, double open) {
                return numberInField(*field).isValid() ? numberInField(*field).toDouble() : open;
            };
            specifications_ =
                study::withSpecification(specifications_, members_[for_->currentIndex()]->response,
                                         {limitIn(lower_, -infinity), limitIn(upper_, infinity)});
        }
        return {{"spec", specifications_.isEmpty() ? QVariant() : specifications_},
                {"for", for_->currentData()}};
    }
    QVariantMap settings;
    for (const QLineEdit* limit : {lower_, upper_}) {
        settings[limit->objectName()] = limit->isHidden() ? QVariant() : numberInField(*limit);
    }
    return settings;
}

QVariantMap GoalPanel::request(const model::Profiler& profiler) {
    QVariantMap settings = limits();
    const bool hasTarget = goal_->currentIndex() == 0;
    settings["goal"] = hasTarget ? QVariant() : goal_->currentData();
    settings["target"] = hasTarget ? numberInField(*target_) : QVariant();
    settings["extrapolate"] = extrapolates_->isChecked() ? QVariant(true) : QVariant();
    const QStringList lines = mapped<QList>(
        bounds(), [&](const model::FactorBounds& range) { return present::boundsLine(profiler, range); });
    settings["move"] = lines;
    settings["desire"] =
        wishes_->isHidden() ? QVariant() : wishes_->toPlainText().split(u'\n', Qt::SkipEmptyParts);
    if (hasTarget && !settings["target"].isValid()) {
        throw usageError(Tr::tr("Type the target as a number."));
    }
    if (lines.isEmpty()) {
        throw usageError(Tr::tr("Tick at least one column that may move."));
    }
    return settings;
}

std::vector<model::FactorBounds> GoalPanel::bounds() const {
    std::vector<model::FactorBounds> bounds;
    for (int row = 0; row < bounds_->rowCount(); ++row) {
        const QTableWidgetItem& name = *bounds_->item(row, 0);
        const std::optional<double> low = widgets::typedNumber(bounds_->item(row, 1)->text());
        const std::optional<double> high = widgets::typedNumber(bounds_->item(row, 2)->text());
        if (name.checkState() != Qt::Checked) {
            continue;
        }
        if (!bounds_->item(row, 1)->flags().testFlag(Qt::ItemIsEnabled)) {
            bounds.push_back({name.data(Qt::UserRole).toLongLong()});
            continue;
        }
        if (!low || !high || *low > *high) {
            throw usageError(Tr::tr("The bounds of %1 must be two numbers, the lower one first.")
                                 .arg(quoted(name.text())));
        }
        bounds.push_back({name.data(Qt::UserRole).toLongLong(), *low, *high});
    }
    return bounds;
}

}  // namespace covaria::gui
