#include "core/text/json.h"

#include <algorithm>

namespace covaria {

QJsonObject jsonByName(const QStringList& names, const std::function<QJsonValue(Index)>& valueOf) {
    Indices order = firstIndices(names.size());
    std::ranges::sort(order, {}, [&](Index j) { return QStringView(names[j]); });
    QJsonObject object;
    for (const Index j : order) {
        object.insert(names[j], valueOf(j));
    }
    return object;
}

}  // namespace covaria
