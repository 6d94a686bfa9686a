#pragma once

#include "core/base/types.h"
#include "core/text/json.h"

#include <cmath>
#include <optional>
#include <ranges>
#include <stdexcept>
#include <tuple>
#include <variant>

namespace covaria::project {

/// Plain structs to JSON and back, from one list of their fields.
///
/// Specialise Schema with `fields`, a tuple of Field, for a struct; or with `kinds`, a name for each
/// alternative, for a variant. A struct's may also have valid(). A field that the JSON lacks keeps its
/// default, so that fields can be added.
template <typename T>
struct Schema;

/// Specialise it for an enumeration, which is stored as its number.
template <typename T>
constexpr auto lastValue = nullptr;

template <typename Owner, typename Value>
struct Field {
    const char* name;
    Value Owner::* member;
};

template <typename Owner, typename Value>
Field(const char*, Value Owner::*) -> Field<Owner, Value>;

/// The JSON does not fit the schema.
class SchemaError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

template <typename T>
concept OptionalValue = std::same_as<T, std::optional<typename T::value_type>>;

template <typename T>
QJsonValue toJson(const T& value) {
    if constexpr (std::same_as<T, QString> || std::same_as<T, bool>) {
        return value;
    } else if constexpr (std::same_as<T, QVariantMap>) {
        return QJsonObject::fromVariantMap(value);
    } else if constexpr (std::is_enum_v<T>) {
        return static_cast<int>(value);
    } else if constexpr (std::is_arithmetic_v<T>) {
        const auto number = static_cast<double>(value);
        return std::isinf(number) ? QJsonValue(number > 0 ? "inf" : "-inf") : QJsonValue(number);
    } else if constexpr (OptionalValue<T>) {
        return value ? toJson(*value) : QJsonValue();
    } else if constexpr (std::ranges::range<T>) {
        return jsonArray(value, [](const auto& item) { return toJson(item); });
    } else if constexpr (std::same_as<T, std::variant<QString, double>>) {
        return std::visit(
            [](const auto& held) {
                return std::same_as<decltype(held), const QString&>
                           ? toJson(held)
                           : QJsonValue(toJson(held).toDouble(missingValue));
            },
            value);
    } else if constexpr (requires { Schema<T>::kinds; }) {
        return QJsonObject{{Schema<T>::kinds[value.index()],
                            std::visit([](const auto& held) { return toJson(held); }, value)}};
    } else {
        QJsonObject object;
        std::apply(
            [&](const auto&... field) {
                (object.insert(QLatin1String(field.name), toJson(value.*field.member)), ...);
            },
            Schema<T>::fields);
        return object;
    }
}

inline void expectJson(bool condition) {
    if (!condition) {
        throw SchemaError("unexpected JSON");
    }
}

template <typename T>
T fromJson(const QJsonValue& json);

template <typename T>
T numberFromJson(const QJsonValue& json) {
    const double number = json.isString() ? json.toString().toDouble() : json.toDouble(missingValue);
    if constexpr (std::is_enum_v<T>) {
        expectJson(number >= 0 && number <= static_cast<int>(lastValue<T>));
        return static_cast<T>(json.toInt());
    } else {
        expectJson(std::is_floating_point_v<T> ||
                   std::abs(number) < static_cast<double>(std::numeric_limits<T>::max()));
        return static_cast<T>(number);
    }
}

template <typename T, std::size_t... Kinds>
T variantFromJson(const QJsonObject& object, std::index_sequence<Kinds...> /*kinds*/) {
    T value;
    expectJson(
        ((object.contains(Schema<T>::kinds[Kinds]) &&
          (value = fromJson<std::variant_alternative_t<Kinds, T>>(object[Schema<T>::kinds[Kinds]]), true)) ||
         ...));
    return value;
}

template <typename T>
T structFromJson(const QJsonValue& json) {
    expectJson(json.isObject());
    const QJsonObject object = json.toObject();
    T value;
    const auto read = [&]<typename Value>(const Field<T, Value>& field) {
        if (object.contains(QLatin1String(field.name))) {
            value.*field.member = fromJson<Value>(object[QLatin1String(field.name)]);
        }
    };
    std::apply([&](const auto&... field) { (read(field), ...); }, Schema<T>::fields);
    if constexpr (requires { Schema<T>::valid(value); }) {
        expectJson(Schema<T>::valid(value));
    }
    return value;
}

/// Throws a SchemaError.
template <typename T>
T fromJson(const QJsonValue& json) {
    if constexpr (std::same_as<T, QString>) {
        expectJson(json.isString());
        return json.toString();
    } else if constexpr (std::same_as<T, bool>) {
        return json.toBool();
    } else if constexpr (std::same_as<T, QVariantMap>) {
        return json.toObject().toVariantMap();
    } else if constexpr (std::is_enum_v<T> || std::is_arithmetic_v<T>) {
        return numberFromJson<T>(json);
    } else if constexpr (OptionalValue<T>) {
        return json.isNull() ? T() : T(fromJson<typename T::value_type>(json));
    } else if constexpr (std::ranges::range<T>) {
        expectJson(json.isArray());
        T items;
        for (const auto& item : json.toArray()) {
            items.insert(items.end(), fromJson<typename T::value_type>(item));
        }
        return items;
    } else if constexpr (std::same_as<T, std::variant<QString, double>>) {
        return json.isString() ? T(json.toString()) : T(json.toDouble(missingValue));
    } else if constexpr (requires { Schema<T>::kinds; }) {
        return variantFromJson<T>(json.toObject(), std::make_index_sequence<std::variant_size_v<T>>());
    } else {
        return structFromJson<T>(json);
    }
}

}  // namespace covaria::project
