#pragma once

#include "core/base/types.h"

#include <QJsonArray>
#include <QJsonObject>

#include <functional>

namespace covaria {

template <typename Items, typename Function>
QJsonArray jsonArray(const Items& items, const Function& jsonOf) {
    QJsonArray array;
    for (const auto& item : items) {
        array.append(jsonOf(item));
    }
    return array;
}

template <typename Numbers>
QJsonArray jsonNumbers(const Numbers& numbers) {
    return jsonArray(numbers, [](auto number) { return static_cast<double>(number); });
}

/// An object with a value for each name. It takes n log n, where inserting in any order would take n².
QJsonObject jsonByName(const QStringList& names, const std::function<QJsonValue(Index)>& valueOf);

}  // namespace covaria
