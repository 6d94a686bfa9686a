#include "app/gui/pages/page.h"

#include "widgets/forms/options_form.h"
#include "widgets/style/labels.h"

namespace covaria::gui {

Page::Page(QString name, analyses::Analysis analysis, Workspace& workspace, JobQueue* sharedJobs)
    : name_(std::move(name)), analysis_(std::move(analysis)),
      ownJobs_(sharedJobs ? nullptr : std::make_unique<JobQueue>()), workspace_(workspace),
      jobs_(sharedJobs ? *sharedJobs : *ownJobs_),
      banner_(new widgets::ParagraphLabel(Paragraph::Tone::Warning, {}, this)) {
    banner_->setObjectName("pageBanner");
    banner_->hide();
}

void Page::createForm(const QVariantMap& settings) {
    form_ = new widgets::OptionsForm(Settings(analysis_.options, settings), workspace_.columnNames());
    const auto take = [this](const QString& key, const QVariant& value) {
        if (std::ranges::count(form_->specs(), key, &OptionSpec::key) > 0 && form_->value(key) != value) {
            form_->setValue(key, value);
        }
    };
    for (const auto& [key, value] : workspace_.sharedSettings().asKeyValueRange()) {
        take(key, value);
    }
    connect(&workspace_, &Workspace::settingShared, this, take);
    connect(&workspace_, &Workspace::dataChanged, this,
            [this] { form_->setColumns(workspace_.columnNames()); });
    connect(form_, &widgets::OptionsForm::changed, this, [this](const QString& key) {
        if (std::ranges::find(form_->specs(), key, &OptionSpec::key)->shared) {
            workspace_.share(key, form_->value(key));
        }
    });
}

void Page::showBanner(const QString& message) {
    banner_->setText(message);
    banner_->setVisible(!message.isEmpty());
}

void Page::setValues(const QVariantMap& values) {
    for (const auto& [key, value] : values.asKeyValueRange()) {
        form_->setValue(key, value);
    }
}

project::RunInputs Page::inputs() const {
    return {.data = workspace_.dataset(),
            .dataVersion = analysis_.needsData || analysis_.takesData ? workspace_.version() : 0,
            .roles = analysis_.needsData ? workspace_.roles() : Roles(),
            .settings = form_ ? form_->validSettings().given() : QVariantMap()};
}

void Page::refresh() {
    if (upToDate()) {
        return;
    }
    jobs_.discard(this);
    started_.reset();
    if (isVisible()) {
        run();
    }
}

void Page::showEvent(QShowEvent* /*event*/) {
    refresh();
}

}  // namespace covaria::gui
