#pragma once

#include "core/base/matrix.h"
#include "core/text/json.h"

#include <QJsonDocument>

#include <optional>

namespace covaria::model {

/// An object of a saved file. Each reader throws a DataError that names the file and the faulty field.
class JsonFields {
public:
    JsonFields(QJsonObject object, QString path) : object_(std::move(object)), path_(std::move(path)) {}

    /// `stranger` is the message for a file that is not of this format.
    static JsonFields open(const QString& path, const QString& format, int newestVersion,
                           const QString& stranger);

    /// The same checks, on a file's JSON that is at hand.
    void checkFormat(const QString& format, int newestVersion, const QString& stranger) const;

    bool has(const char* key) const { return object_.contains(QLatin1String(key)); }
    double number(const char* key) const { return get(key, QJsonValue::Double).toDouble(); }
    QString text(const char* key) const { return get(key, QJsonValue::String).toString(); }
    QStringList texts(const char* key) const;
    /// There must be `count` of them, if that is given.
    Vector numbers(const char* key, std::optional<Index> count = {}) const;
    /// Whole numbers from 0 up to, and not including, `limit`.
    Index index(const char* key, Index limit) const;
    Indices indices(const char* key, Index limit) const;
    JsonFields object(const char* key) const { return {get(key, QJsonValue::Object).toObject(), path_}; }
    std::vector<JsonFields> objects(const char* key) const;
    std::vector<JsonFields> objectsIfAny(const char* key) const {
        return has(key) ? objects(key) : std::vector<JsonFields>();
    }
    const QJsonObject& json() const { return object_; }

    /// Blames the field unless the condition holds.
    void check(bool condition, const char* key) const;

private:
    QJsonValue get(const char* key, QJsonValue::Type type) const;
    QJsonArray array(const char* key, QJsonValue::Type itemType) const;

    QJsonObject object_;
    QString path_;
};

void saveJson(QJsonObject json, const QString& format, int version, const QString& path,
              QJsonDocument::JsonFormat layout = QJsonDocument::Indented);

}  // namespace covaria::model
