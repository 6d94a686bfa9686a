#include "core/analysis/model_file.h"

#include "core/io/save_file.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace covaria {
namespace {

constexpr int modelVersion = 1;
constexpr const char* modelFormat = "covaria-model";

/// Reads fields, and names the first that is absent or of the wrong type.
class ModelFields {
public:
    ModelFields(QJsonObject object, QString path) : object_(std::move(object)), path_(std::move(path)) {}

    double number(const char* key) const { return get(key, QJsonValue::Double).toDouble(); }
    QString text(const char* key) const { return get(key, QJsonValue::String).toString(); }
    QJsonArray array(const char* key) const { return get(key, QJsonValue::Array).toArray(); }
    QJsonObject object(const char* key) const { return get(key, QJsonValue::Object).toObject(); }
    bool has(const char* key) const { return object_.contains(QLatin1String(key)); }

private:
    QJsonValue get(const char* key, QJsonValue::Type type) const {
        QJsonValue value = object_[QLatin1String(key)];
        if (value.type() != type) {
            throw dataError(
                Tr::tr("The model file %1 is damaged: %2 is absent or unreadable.").arg(path_, quoted(key)));
        }
        return value;
    }

    QJsonObject object_;
    QString path_;
};

QJsonObject readModelJson(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw dataError(Tr::tr("%1 cannot be opened: %2.").arg(path, file.errorString()));
    }
    // A data file given here by mistake is not read whole.
    const bool isJson = file.peek(64).trimmed().startsWith('{');
    QJsonObject json = isJson ? QJsonDocument::fromJson(file.readAll()).object() : QJsonObject();
    if (json.value("format") != modelFormat) {
        throw dataError(
            Tr::tr("%1 is not a Covaria model, or is damaged. Save one with “fit --save”.").arg(path));
    }
    return json;
}

}  // namespace

void saveModel(const SavedModel& model, const QString& path) {
    QJsonArray terms;
    for (const SavedModel::Term& term : model.terms) {
        QJsonObject json{{"column", term.column}, {"coefficient", term.coefficient}, {"fill", term.fill}};
        if (term.level) {
            json["level"] = *term.level;
        }
        terms.append(json);
    }
    QJsonObject categories;
    for (const auto& [column, levels] : model.categories.asKeyValueRange()) {
        categories[column] = QJsonArray::fromStringList(levels);
    }
    const QJsonObject json{
        {"format", modelFormat},        {"version", modelVersion},    {"method", model.method},
        {"model", model.model},         {"response", model.response}, {"unit", model.unit},
        {"intercept", model.intercept}, {"margin", model.margin},     {"terms", terms},
        {"categories", categories}};
    saveFile(path, QJsonDocument(json).toJson());
}

SavedModel loadModel(const QString& path) {
    const ModelFields fields(readModelJson(path), path);
    if (fields.number("version") > modelVersion) {
        throw dataError(
            Tr::tr("%1 was saved by a newer version of Covaria. Update Covaria to use it.").arg(path));
    }
    SavedModel model{fields.text("method"), fields.text("model"),       fields.text("response"),
                     fields.text("unit"),   fields.number("intercept"), fields.number("margin")};
    for (const auto& value : fields.array("terms")) {
        const ModelFields term(value.toObject(), path);
        model.terms.push_back({term.text("column"),
                               term.has("level") ? std::optional(term.text("level")) : std::nullopt,
                               term.number("coefficient"), term.number("fill")});
    }
    const QJsonObject categories = fields.object("categories");
    for (const QString& column : categories.keys()) {
        model.categories[column] = categories[column].toVariant().toStringList();
    }
    return model;
}

}  // namespace covaria
