#include "app/cli/flags.h"

#include "core/text/tr.h"

namespace covaria::cli {
namespace {

QString helpOf(const OptionSpec& option) {
    QStringList help{option.help};
    if (option.repeats()) {
        help << Tr::tr("Repeatable.");
    }
    QStringList keys =
        mapped<QList>(option.choices, [](const OptionSpec::Choice& choice) { return choice.key; });
    if (option.type == OptionSpec::Type::Choices) {
        keys << "all";
    }
    if (!keys.isEmpty()) {
        help << (option.type == OptionSpec::Type::Text ? Tr::tr("For example: %1.") : Tr::tr("Choices: %1."))
                    .arg(keys.join(", "));
    }
    if (option.initial.isValid() && option.type != OptionSpec::Type::Flag) {
        help << Tr::tr("Default: %1.")
                    .arg(option.type == OptionSpec::Type::Choices ? option.initial.toStringList().join(u',')
                                                                  : option.initial.toString());
    }
    if (!option.appliesWhen.key.isEmpty()) {
        const QString values = option.appliesWhen.values.join(u'|');
        help << Tr::tr("With --%1.")
                    .arg(option.appliesWhen.key + (values == "true" ? QString() : u' ' + values));
    }
    return help.join(u' ');
}

}  // namespace

CLI::Option* addText(CLI::App& command, const char* name, const char* kind, QString& target,
                     const QString& help) {
    const auto store = [&target](const std::string& value) { target = QString::fromStdString(value); };
    return command.add_option_function<std::string>(name, store, help.toStdString())->type_name(kind);
}

CLI::Option* addRepeatable(CLI::App& command, const QString& name, const QString& help,
                           const std::function<void(QStringList)>& store) {
    const auto convert = [store](const std::vector<std::string>& values) {
        const QStringList texts =
            mapped<QList>(values, [](const std::string& value) { return QString::fromStdString(value); });
        store(texts);
    };
    return command
        .add_option_function<std::vector<std::string>>(name.toStdString(), convert, help.toStdString())
        ->allow_extra_args(false);
}

std::vector<CLI::Option*> addSettings(CLI::App& command, const OptionSpecs& options, const SettingSink& store,
                                      const QString& group, const QString& prefix) {
    std::vector<CLI::Option*> flags;
    for (const OptionSpec& option : options) {
        const QString name = prefix + option.key;
        if (option.type == OptionSpec::Type::Flag) {
            const auto addSpelling = [&](bool on) {
                return command.add_flag_callback(
                    ((on ? "--" : "--no-") + name).toStdString(), [store, option, on] { store(option, on); },
                    (on ? helpOf(option) : Tr::tr("Turns off: %1").arg(helpOf(option))).toStdString());
            };
            // The default may be spelled out too, since it can differ between commands.
            flags.push_back(addSpelling(option.initial.toBool())->group(""));
            flags.push_back(addSpelling(!option.initial.toBool()));
        } else {
            flags.push_back(addRepeatable(
                command, "--" + name, helpOf(option), [store, option](const QStringList& texts) {
                    const QString text =
                        option.type == OptionSpec::Type::Choices ? texts.join(u',') : texts.last();
                    store(option, option.repeats() ? texts : option.parse(text));
                }));
            flags.back()->type_name(option.type == OptionSpec::Type::File ? "FILE" : "VALUE");
        }
        flags.back()->group(group.toStdString());
    }
    return flags;
}

SettingSink into(QVariantMap& settings) {
    return [&settings](const OptionSpec& option, const QVariant& value) { settings[option.key] = value; };
}

}  // namespace covaria::cli
