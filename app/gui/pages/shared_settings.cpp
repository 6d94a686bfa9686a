#include "app/gui/pages/shared_settings.h"

#include "app/gui/work/workspace.h"
#include "widgets/forms/options_form.h"

namespace covaria {

void shareSettings(OptionsForm& form, Workspace& workspace) {
    const auto take = [&form](const QString& key, const QVariant& value) {
        if (std::ranges::count(form.specs(), key, &OptionSpec::key) > 0 && form.value(key) != value) {
            form.setValue(key, value);
        }
    };
    for (const auto& [key, value] : workspace.sharedSettings().asKeyValueRange()) {
        take(key, value);
    }
    QObject::connect(&workspace, &Workspace::settingShared, &form, take);
    QObject::connect(&form, &OptionsForm::changed, &workspace, [&form, &workspace](const QString& key) {
        if (std::ranges::find(form.specs(), key, &OptionSpec::key)->shared) {
            workspace.share(key, form.value(key));
        }
    });
}

}  // namespace covaria
