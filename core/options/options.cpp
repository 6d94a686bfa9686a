#include "core/options/options.h"

#include "core/base/run_context.h"
#include "core/text/format.h"
#include "core/text/shell.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::inline options {
namespace {

QVariant parseQuantity(const OptionSpec& spec, const QString& text) {
    bool valid = false;
    const double value = text.toDouble(&valid);
    const bool whole = spec.type == OptionSpec::Type::Integer;
    if (valid && value >= spec.minimum && value <= spec.maximum && (!whole || value == std::floor(value))) {
        return whole ? QVariant(static_cast<qlonglong>(value)) : QVariant(value);
    }
    const QString message = whole ? Tr::tr("%1 (--%2) must be a whole number from %3 to %4, not %5.")
                                  : Tr::tr("%1 (--%2) must be a number from %3 to %4, not %5.");
    throw usageError(message.arg(spec.label, spec.key, formatNumber(spec.minimum), formatNumber(spec.maximum),
                                 quoted(text)));
}

QString parseChoice(const OptionSpec& spec, const QString& text) {
    QStringList keys;
    for (const OptionSpec::Choice& choice : spec.choices) {
        if (choice.key.compare(text.trimmed(), Qt::CaseInsensitive) == 0) {
            return choice.key;
        }
        keys << choice.key;
    }
    throw usageError(Tr::tr("%1 (--%2) cannot be %3. The choices are: %4.")
                         .arg(spec.label, spec.key, quoted(text), keys.join(", ")));
}

}  // namespace

OptionSpec OptionSpec::flag(const QString& key, const QString& label, const QString& help, bool initial) {
    return {key, label, help, Type::Flag, initial};
}

OptionSpec OptionSpec::integer(const QString& key, const QString& label, const QString& help,
                               const QVariant& initial, double minimum, double maximum) {
    return {key, label, help, Type::Integer, initial, minimum, maximum};
}

OptionSpec OptionSpec::number(const QString& key, const QString& label, const QString& help,
                              const QVariant& initial, double minimum, double maximum) {
    return {key, label, help, Type::Number, initial, minimum, maximum};
}

OptionSpec OptionSpec::choice(const QString& key, const QString& label, const QString& help,
                              std::vector<Choice> choices) {
    const QString first = choices.front().key;
    return {key, label, help, Type::Choice, first, 0, 0, std::move(choices)};
}

OptionSpec OptionSpec::several(const QString& key, const QString& label, const QString& help,
                               std::vector<Choice> choices, const QStringList& initial) {
    return {key, label, help, Type::Choices, initial, 0, 0, std::move(choices)};
}

OptionSpec OptionSpec::text(const QString& key, const QString& label, const QString& help,
                            std::vector<Choice> suggestions) {
    return {key, label, help, Type::Text, {}, 0, 0, std::move(suggestions)};
}

OptionSpec OptionSpec::texts(const QString& key, const QString& label, const QString& help) {
    return {key, label, help, Type::Texts};
}

OptionSpec OptionSpec::column(const QString& key, const QString& label, const QString& help) {
    return {key, label, help, Type::Column};
}

OptionSpec OptionSpec::columns(const QString& key, const QString& label, const QString& help) {
    return {key, label, help, Type::Columns};
}

OptionSpec OptionSpec::file(const QString& key, const QString& label, const QString& help) {
    return {key, label, help, Type::File};
}

OptionSpec OptionSpec::with(bool OptionSpec::* trait) const {
    OptionSpec copy = *this;
    copy.*trait = true;
    return copy;
}

OptionSpec OptionSpec::when(const QString& otherKey, const QStringList& values) const {
    OptionSpec copy = *this;
    copy.appliesWhen = {otherKey, values};
    return copy;
}

QVariant OptionSpec::parse(const QString& text) const {
    switch (type) {
    case Type::Flag:
        return text == "true";
    case Type::Integer:
    case Type::Number:
        return parseQuantity(*this, text);
    case Type::Choice:
        return parseChoice(*this, text);
    case Type::Column:
    case Type::Text:
    case Type::File:
        return text;
    case Type::Columns:
    case Type::Texts:
        return QStringList(text);
    case Type::Choices:
        break;
    }
    if (text == "all") {
        return mapped<QList>(choices, &Choice::key);
    }
    QStringList keys = mapped<QList>(text.split(u',', Qt::SkipEmptyParts),
                                     [&](const QString& part) { return parseChoice(*this, part); });
    if (keys.isEmpty()) {
        throw usageError(Tr::tr("%1 (--%2) needs at least one choice.").arg(label, key));
    }
    keys.removeDuplicates();
    return keys;
}

QString OptionSpec::describe(const QVariant& value) const {
    if (!value.isValid()) {
        return optional || type == Type::Column || repeats() || type == Type::File ? Tr::tr("none")
                                                                                   : Tr::tr("automatic");
    }
    if (type == Type::Flag) {
        return value.toBool() ? Tr::tr("yes") : Tr::tr("no");
    }
    if (type == Type::Number) {
        return formatNumber(value.toDouble(), 6);
    }
    QStringList labels =
        type == Type::Choices || repeats() ? value.toStringList() : QStringList(value.toString());
    for (const Choice& known : choices) {
        std::ranges::replace(labels, known.key, known.label);
    }
    return labels.join(type == Type::Texts ? " | " : ", ");
}

OptionSpecs operator+(OptionSpecs first, const OptionSpecs& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

OptionSpecs allAdvanced(const OptionSpecs& specs) {
    return mapped(specs, &OptionSpec::asAdvanced);
}

std::optional<double> ordinaryNumber(const QString& text) {
    bool valid = false;
    const double value = text.toDouble(&valid);
    return valid && std::abs(value) < 1e100 ? std::optional(value) : std::nullopt;
}

OptionSpec seedOption() {
    return OptionSpec::integer("seed", Tr::tr("Seed"),
                               Tr::tr("The starting value of the random number generator. The same data, "
                                      "settings and seed always give the same result."),
                               static_cast<int>(RunContext::defaultSeed), 0, 1e15)
        .asAdvanced();
}

Settings::Settings(OptionSpecs specs, const QVariantMap& given) : specs_(std::move(specs)) {
    for (const auto& [key, chosen] : given.asKeyValueRange()) {
        set(key, chosen);
    }
}

void Settings::set(const QString& key, const QVariant& value) {
    if (value.isValid() && spec(key).repeats()) {
        given_[key] = value.toStringList();
    } else if (value.isValid()) {
        const bool isList =
            value.typeId() == QMetaType::QStringList || value.typeId() == QMetaType::QVariantList;
        given_[key] = spec(key).parse(isList ? value.toStringList().join(u',') : value.toString());
    } else {
        given_.remove(key);
    }
}

const OptionSpec& Settings::spec(const QString& key) const {
    const auto found = std::ranges::find(specs_, key, &OptionSpec::key);
    if (found == specs_.end()) {
        throw usageError(Tr::tr("There is no setting named %1.").arg(quoted(key)));
    }
    return *found;
}

QVariant Settings::value(const QString& key) const {
    return given_.value(key, spec(key).initial);
}

Index Settings::position(const QString& key, const QString& choiceKey) const {
    const std::vector<OptionSpec::Choice>& choices = spec(key).choices;
    return std::ranges::find(choices, choiceKey, &OptionSpec::Choice::key) - choices.begin();
}

QString Settings::asFlags(const QString& prefix) const {
    QStringList words;
    for (const OptionSpec& option : specs_) {
        const QVariant chosen = given_.value(option.key);
        if (chosen.isValid() && option.type == OptionSpec::Type::Flag) {
            words << (chosen.toBool() ? "--" : "--no-") + prefix + option.key;
        } else if (chosen.isValid()) {
            const QStringList texts =
                chosen.canConvert<QStringList>() ? chosen.toStringList() : QStringList(chosen.toString());
            for (const QString& text : option.repeats() ? texts : QStringList(texts.join(u','))) {
                words << "--" + prefix + option.key << shellWord(text);
            }
        }
    }
    return words.join(u' ');
}

bool Settings::applies(const OptionSpec& option) const {
    for (const OptionSpec::Condition* condition = &option.appliesWhen; !condition->key.isEmpty();
         condition = &spec(condition->key).appliesWhen) {
        const QStringList chosen = spec(condition->key).type == OptionSpec::Type::Choices
                                       ? list(condition->key)
                                       : QStringList(text(condition->key));
        if (std::ranges::none_of(chosen,
                                 [&](const QString& key) { return condition->values.contains(key); })) {
            return false;
        }
    }
    return true;
}

}  // namespace covaria::inline options
