#include "core/model/json_file.h"

#include "core/io/save_file.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QFile>

#include <algorithm>
#include <cmath>

namespace covaria::model {

namespace {

bool isIndex(double value, Index limit) {
    return value >= 0 && value < static_cast<double>(limit) && value == std::floor(value);
}

}  // namespace

JsonFields JsonFields::open(const QString& path, const QString& format, int newestVersion,
                            const QString& stranger) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw dataError(Tr::tr("%1 cannot be opened: %2").arg(path, file.errorString()));
    }
    // A data file given here by mistake is not read whole.
    const bool isJson = file.peek(64).trimmed().startsWith('{');
    JsonFields fields(isJson ? QJsonDocument::fromJson(file.readAll()).object() : QJsonObject(), path);
    fields.checkFormat(format, newestVersion, stranger);
    return fields;
}

void JsonFields::checkFormat(const QString& format, int newestVersion, const QString& stranger) const {
    if (object_.value("format") != format) {
        throw dataError(stranger);
    }
    if (number("version") > newestVersion) {
        throw dataError(
            Tr::tr("%1 was saved by a newer version of Covaria. Update Covaria to use it.").arg(path_));
    }
}

void JsonFields::check(bool condition, const char* key) const {
    if (!condition) {
        throw dataError(Tr::tr("%1 is damaged: %2 is absent or unreadable.").arg(path_, quoted(key)));
    }
}

QJsonValue JsonFields::get(const char* key, QJsonValue::Type type) const {
    QJsonValue value = object_[QLatin1String(key)];
    check(value.type() == type, key);
    return value;
}

QJsonArray JsonFields::array(const char* key, QJsonValue::Type itemType) const {
    QJsonArray items = get(key, QJsonValue::Array).toArray();
    for (const auto& item : std::as_const(items)) {
        check(item.type() == itemType, key);
    }
    return items;
}

QStringList JsonFields::texts(const char* key) const {
    return mapped<QList>(array(key, QJsonValue::String), [](const auto& item) { return item.toString(); });
}

Vector JsonFields::numbers(const char* key, std::optional<Index> count) const {
    const QJsonArray items = array(key, QJsonValue::Double);
    check(!count || items.size() == *count, key);
    Vector all(items.size());
    for (Index i = 0; i < all.size(); ++i) {
        all[i] = items[i].toDouble();
    }
    return all;
}

Index JsonFields::index(const char* key, Index limit) const {
    check(isIndex(number(key), limit), key);
    return static_cast<Index>(number(key));
}

Indices JsonFields::indices(const char* key, Index limit) const {
    Indices all;
    for (const double value : numbers(key)) {
        check(isIndex(value, limit), key);
        all.push_back(static_cast<Index>(value));
    }
    return all;
}

std::vector<JsonFields> JsonFields::objects(const char* key) const {
    return mapped(array(key, QJsonValue::Object),
                  [&](const auto& item) { return JsonFields(item.toObject(), path_); });
}

void saveJson(QJsonObject json, const QString& format, int version, const QString& path,
              QJsonDocument::JsonFormat layout) {
    json["format"] = format;
    json["version"] = version;
    io::saveFile(path, QJsonDocument(json).toJson(layout));
}

}  // namespace covaria::model
