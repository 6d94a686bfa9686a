#pragma once

#include "core/base/types.h"

#include <QStringList>
#include <QVariantMap>

#include <optional>

namespace covaria::inline options {

/// One setting of an analysis. The form, the command-line flag, its help and its checks all come from this.
struct OptionSpec {
    enum class Type { Flag, Integer, Number, Choice, Choices, Column, Columns, Text, Texts, File };

    struct Choice {
        QString key;
        QString label;
    };

    /// Met when the setting `key` is, or includes, one of `values`, and itself applies.
    struct Condition {
        QString key;
        QStringList values;
    };

    QString key;  ///< The flag, without its dashes.
    QString label;
    QString help;
    Type type = Type::Flag;
    QVariant initial;  ///< Invalid when the analysis decides for itself.
    double minimum = 0;
    double maximum = 0;
    std::vector<Choice> choices;  ///< For Text, only suggestions.
    bool advanced = false;
    bool optional = false;  ///< Without a value it is off, rather than automatic.
    bool shared = false;    ///< It belongs to the data: the window keeps one value for all pages.
    Condition appliesWhen;  ///< Always, if its key is empty.
    bool freeText = false;  ///< Its Texts name no columns, so the form completes none.

    static OptionSpec flag(const QString& key, const QString& label, const QString& help,
                           bool initial = false);
    static OptionSpec integer(const QString& key, const QString& label, const QString& help,
                              const QVariant& initial, double minimum, double maximum);
    static OptionSpec number(const QString& key, const QString& label, const QString& help,
                             const QVariant& initial, double minimum, double maximum);
    static OptionSpec choice(const QString& key, const QString& label, const QString& help,
                             std::vector<Choice> choices);
    static OptionSpec several(const QString& key, const QString& label, const QString& help,
                              std::vector<Choice> choices, const QStringList& initial);
    static OptionSpec text(const QString& key, const QString& label, const QString& help,
                           std::vector<Choice> suggestions = {});

    /// A list: the flag repeats, and the form has a line for each.
    static OptionSpec texts(const QString& key, const QString& label, const QString& help);
    static OptionSpec column(const QString& key, const QString& label, const QString& help);

    /// The flag repeats, and each value may list several names. Read them with columnsNamed().
    static OptionSpec columns(const QString& key, const QString& label, const QString& help);

    /// The path of a file to read.
    static OptionSpec file(const QString& key, const QString& label, const QString& help);

    OptionSpec asAdvanced() const { return with(&OptionSpec::advanced); }
    OptionSpec asOptional() const { return with(&OptionSpec::optional); }
    OptionSpec asShared() const { return with(&OptionSpec::shared); }
    OptionSpec asFreeText() const { return with(&OptionSpec::freeText); }
    OptionSpec when(const QString& otherKey, const QStringList& values) const;

    bool repeats() const { return type == Type::Texts || type == Type::Columns; }

    /// Reads a value as typed on a command line. Throws a UsageError that says what is allowed.
    QVariant parse(const QString& text) const;

    /// A value, for people.
    QString describe(const QVariant& value) const;

private:
    OptionSpec with(bool OptionSpec::* trait) const;
};

using OptionSpecs = std::vector<OptionSpec>;

OptionSpecs operator+(OptionSpecs first, const OptionSpecs& second);
OptionSpecs allAdvanced(const OptionSpecs& specs);

/// Of every analysis that draws random numbers.
OptionSpec seedOption();

/// Written with a decimal point. Empty unless it is a number small enough to compute with.
std::optional<double> ordinaryNumber(const QString& text);

/// The values chosen for a list of options.
class Settings {
public:
    Settings() = default;

    /// Throws a UsageError if a value is not allowed.
    explicit Settings(OptionSpecs specs, const QVariantMap& given = {});

    const OptionSpecs& specs() const { return specs_; }

    /// The values that were set, rather than left to their defaults.
    const QVariantMap& given() const { return given_; }
    void set(const QString& key, const QVariant& value);

    QVariant value(const QString& key) const;
    bool has(const QString& key) const { return value(key).isValid(); }
    bool flag(const QString& key) const { return value(key).toBool(); }
    Index integer(const QString& key) const { return value(key).toLongLong(); }
    double number(const QString& key) const { return value(key).toDouble(); }
    /// Empty if the analysis is to decide.
    std::optional<Index> optionalInteger(const QString& key) const {
        return has(key) ? std::optional(integer(key)) : std::nullopt;
    }
    std::optional<double> optionalNumber(const QString& key) const {
        return has(key) ? std::optional(number(key)) : std::nullopt;
    }
    QString text(const QString& key) const { return value(key).toString(); }
    QStringList list(const QString& key) const { return value(key).toStringList(); }

    /// A choice's position in its list, as the enumeration that the list follows.
    template <typename Enum>
    Enum choice(const QString& key) const {
        return static_cast<Enum>(position(key, text(key)));
    }
    Index position(const QString& key, const QString& choiceKey) const;

    /// The values that were set, as they would be typed in a shell.
    QString asFlags(const QString& prefix = {}) const;

    bool applies(const OptionSpec& option) const;
    const OptionSpec& spec(const QString& key) const;

private:
    OptionSpecs specs_;
    QVariantMap given_;
};

}  // namespace covaria::inline options
